-- vault

create table installation (
    id integer primary key check (id = 1),
    demo boolean not null,
    key_proof varchar(200) not null,
    mail_held boolean not null,
    backup_tried_at timestamp with time zone,
    backed_up_at timestamp with time zone
);

create table file_chunk (
    file_id uuid not null,
    number integer not null,
    sealed bytea not null,
    primary key (file_id, number)
);

create table file_to_erase (
    file_id uuid primary key
);

-- audit

create table log_chain (
    name varchar(60) primary key,
    length integer not null,
    signature varchar(200) not null,
    seal varchar(200) not null
);

create table log_record (
    chain varchar(60) not null,
    position integer not null,
    at timestamp with time zone not null,
    account_id uuid,
    organisation varchar(30),
    recorded_by varchar(30),
    action varchar(40) not null,
    subject varchar(60) not null,
    detail varchar(60),
    checksum varchar(128),
    signature varchar(200) not null,
    primary key (chain, position)
);
create index log_record_subject on log_record (subject);
create index log_record_organisation on log_record (organisation, at, chain, action);
create index log_record_recorder on log_record (recorded_by, at);

-- directory

create table organisation (
    code varchar(30) primary key,
    short_name varchar(200) not null,
    name varchar(200) not null,
    kind varchar(20) not null,
    country varchar(2) not null,
    networks varchar(200) not null,
    second_factor_required boolean not null,
    retention_months integer
);

create table contact (
    id uuid primary key,
    organisation varchar(30) not null references organisation (code),
    name varchar(200) not null,
    job_title varchar(200) not null,
    email varchar(200) not null,
    phone varchar(60) not null,
    language varchar(2) not null,
    level integer not null,
    absent_from date,
    absent_until date,
    deputy_id uuid
);

create table sent_list (
    id uuid primary key,
    country varchar(2) not null,
    number integer not null,
    sent_at timestamp with time zone not null,
    acknowledged_at timestamp with time zone,
    unique (country, number)
);

create table sent_contact (
    list_id uuid not null references sent_list (id),
    position integer not null,
    contact_id uuid not null,
    organisation varchar(30) not null,
    name varchar(200) not null,
    job_title varchar(200) not null,
    email varchar(200) not null,
    phone varchar(60) not null,
    language varchar(2) not null,
    level integer not null,
    primary key (list_id, position)
);

create table list_check (
    organisation varchar(30) primary key references organisation (code),
    since date not null,
    confirmed boolean not null,
    asked_on date
);

-- account

create table account (
    id uuid primary key,
    email varchar(200) not null unique,
    name varchar(200) not null,
    organisation varchar(30) references organisation (code),
    role varchar(20) not null,
    language varchar(2) not null,
    state varchar(20) not null,
    language_chosen boolean not null,
    joined boolean not null,
    password_hash varchar(200),
    provider_subject varchar(64),
    last_read_notice bigint not null
);

create table credential (
    id uuid primary key,
    account_id uuid references account (id),
    kind varchar(20) not null,
    hash varchar(64) not null unique,
    label varchar(200) not null,
    issued_at timestamp with time zone not null,
    used_at timestamp with time zone
);

create table factor (
    id uuid primary key,
    account_id uuid not null references account (id),
    kind varchar(20) not null,
    label varchar(200) not null,
    key_hash varchar(64) unique,
    sealed bytea not null,
    counter bigint not null,
    added_at timestamp with time zone not null,
    used_at timestamp with time zone
);

create table provider (
    organisation varchar(30) primary key references organisation (code),
    issuer varchar(200) not null,
    client_id varchar(200) not null,
    client_secret bytea not null
);

create table attempt (
    id uuid primary key,
    name varchar(64) not null,
    at timestamp with time zone not null
);
create index attempt_name on attempt (name);

create table answered_request (
    account_id uuid not null,
    name varchar(64) not null,
    fingerprint varchar(64) not null,
    answer bytea,
    at timestamp with time zone not null,
    primary key (account_id, name)
);
create index answered_request_at on answered_request (at);

-- Spring Session's own layout. Only instances that share PostgreSQL use it.
create table spring_session (
    primary_id char(36) primary key,
    session_id char(36) not null unique,
    creation_time bigint not null,
    last_access_time bigint not null,
    max_inactive_interval integer not null,
    expiry_time bigint not null,
    principal_name varchar(100)
);
create index spring_session_expiry on spring_session (expiry_time);

create table spring_session_attributes (
    session_primary_id char(36) not null references spring_session (primary_id) on delete cascade,
    attribute_name varchar(200) not null,
    attribute_bytes bytea not null,
    primary key (session_primary_id, attribute_name)
);

-- notice

create table notice (
    id bigint generated by default as identity primary key,
    organisation varchar(30) not null,
    kind varchar(20) not null,
    sentence varchar(200) not null,
    path varchar(100) not null,
    complaint varchar(20),
    level integer,
    entry_id uuid,
    at timestamp with time zone not null
);
create index notice_inbox on notice (organisation, id);
create index notice_complaint on notice (complaint, organisation);
create index notice_entry on notice (entry_id);

create table mail (
    id uuid primary key,
    notice_id bigint references notice (id) on delete cascade,
    organisation varchar(30),
    address varchar(200) not null,
    content bytea not null,
    state varchar(20) not null,
    written_at timestamp with time zone not null,
    due_at timestamp with time zone not null,
    attempts integer not null,
    refused boolean not null,
    failure varchar(300)
);
create index mail_due on mail (state, due_at);
create index mail_address on mail (organisation, refused, address);

-- agreement

create table agreement_version (
    name varchar(40) primary key,
    in_force_from date not null unique,
    edition varchar(4000000) not null
);

create table withdrawal (
    administration varchar(30) primary key references organisation (code),
    notice_on date not null
);

-- arrangement

create table revision (
    id uuid primary key,
    proposer varchar(30) not null references organisation (code),
    reason varchar(20000) not null,
    base varchar(40) not null,
    edition varchar(4000000) not null,
    standing varchar(20) not null,
    proposed_at timestamp with time zone not null,
    answered_at timestamp with time zone
);

create table arrangement (
    id uuid primary key,
    proposer varchar(30) not null references organisation (code),
    partner varchar(30) not null references organisation (code),
    band varchar(20) not null,
    technology varchar(10) not null,
    valid_from date not null,
    valid_until date,
    limit_dbuvm double precision,
    proposer_share varchar(400) not null,
    partner_share varchar(400) not null,
    text varchar(20000) not null,
    standing varchar(20) not null,
    proposed_on date not null,
    accepted_on date,
    ended_on date
);

-- complaint

create table complaint (
    id bigint generated by default as identity primary key,
    reference varchar(20) not null unique,
    complainant varchar(30) not null references organisation (code),
    title varchar(200) not null,
    harm varchar(20) not null,
    technology varchar(10) not null,
    band varchar(20),
    place varchar(200) not null,
    state varchar(30) not null,
    logged_on date not null,
    notified_on date not null,
    deadline date not null,
    ended_on date,
    counted_until date,
    level_by_hand integer not null,
    remedy_reported_on date,
    outcome varchar(30),
    closure_proposer varchar(30),
    state_before_proposal varchar(30),
    merged_into varchar(20),
    recurrence_of varchar(20),
    import_key varchar(64) unique,
    next_check_on date
);
create index complaint_next_check on complaint (next_check_on);

create table party (
    complaint_id bigint not null references complaint (id),
    organisation varchar(30) not null references organisation (code),
    side varchar(20) not null,
    joined_after integer not null,
    awaited_since date,
    answer_by date,
    days_awaited integer not null,
    replied boolean not null,
    assignee uuid,
    acknowledged_level integer not null,
    primary key (complaint_id, organisation)
);
create index party_organisation on party (organisation, complaint_id);

create table event (
    complaint_id bigint not null references complaint (id),
    position integer not null,
    step varchar(30) not null,
    organisation varchar(30) not null,
    account_id uuid not null,
    recorded_by varchar(30),
    letter_on date,
    at timestamp with time zone not null,
    on_behalf boolean not null,
    operator varchar(30),
    field varchar(20),
    old_value varchar(200),
    new_value varchar(200),
    entry_id uuid,
    primary key (complaint_id, position)
);

create table entry (
    serial bigint generated by default as identity primary key,
    id uuid not null unique,
    complaint_id bigint not null,
    origin varchar(20) not null,
    kind varchar(20) not null,
    owner varchar(30) not null,
    account_id uuid not null,
    recorded_by varchar(30),
    letter_on date,
    at timestamp with time zone not null,
    text varchar(41000) not null,
    file_name varchar(255),
    share_original boolean not null,
    headline varchar(4000),
    corrects uuid,
    technology varchar(10),
    channel integer,
    code integer,
    latitude double precision,
    longitude double precision,
    first_seen_on date,
    effect varchar(200)
);
-- In this order, or H2 would make a second index for the foreign key.
create index entry_complaint on entry (complaint_id);
alter table entry add foreign key (complaint_id) references complaint (id);
create index entry_origin on entry (origin);

create table entry_part (
    entry_serial bigint not null references entry (serial),
    name varchar(20) not null,
    file_id uuid not null,
    size bigint not null,
    sha256 varchar(64) not null,
    primary key (entry_serial, name)
);

create table reader (
    entry_serial bigint not null references entry (serial),
    organisation varchar(30) not null,
    by_step boolean not null,
    primary key (entry_serial, organisation)
);

create table consent (
    entry_serial bigint not null references entry (serial),
    operator varchar(30) not null,
    state varchar(20) not null,
    primary key (entry_serial, operator)
);
create index consent_state on consent (state);

-- An entry's words stand once for each reader. A summary's stand once for all, with the reader '' and the entry_serial 0.
-- Rows are removed by their key, since a second index would double each write.
create table search_word (
    reader varchar(30) not null,
    word varchar(40) ${by-code-point} not null,
    complaint_id bigint not null,
    entry_serial bigint not null,
    primary key (reader, word, complaint_id, entry_serial)
);


create table queue_place (
    complaint_id bigint not null,
    organisation varchar(30) not null,
    tab varchar(10) not null,
    sort_day date not null,
    deadline date not null,
    primary key (complaint_id, organisation)
);
create index queue_place_found on queue_place (organisation, complaint_id, tab, sort_day, deadline);
create index queue_place_deadline on queue_place (organisation, deadline, complaint_id, tab, sort_day);
create index queue_place_order on queue_place (organisation, tab, sort_day, complaint_id);
create index queue_place_latest on queue_place (organisation desc, tab desc, sort_day desc, complaint_id desc);

create table queue_count (
    id bigint generated by default as identity primary key,
    organisation varchar(30) not null,
    tab varchar(10) not null,
    deadline date not null,
    difference bigint not null
);
create index queue_count_organisation on queue_count (organisation, tab, deadline, difference);

create table saved_filter (
    id uuid primary key,
    account_id uuid not null references account (id),
    name varchar(200) not null,
    query varchar(4000) not null
);

create table erasure (
    complaint_id bigint not null references complaint (id),
    administration varchar(30) not null references organisation (code),
    due_on date not null,
    done boolean not null,
    primary key (complaint_id, administration)
);

-- escalation

create table sent_alarm (
    id uuid primary key,
    complaint varchar(20) not null,
    organisation varchar(30) not null,
    name varchar(60) not null,
    rung_day integer,
    level integer not null,
    sent_on date not null,
    told varchar(2000) not null,
    unique (complaint, organisation, name)
);

-- sitecheck

create table column_choice (
    organisation varchar(30) not null references organisation (code),
    layout varchar(64) not null,
    meaning varchar(30) not null,
    position integer not null,
    primary key (organisation, layout, meaning)
);
