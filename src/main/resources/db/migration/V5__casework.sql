-- What regulators ask about the harm.
alter table entry add column occurrence varchar(20);
alter table entry add column from_hour integer;
alter table entry add column until_hour integer;
alter table entry add column severity varchar(20);
alter table entry add column bearing_deg double precision;
alter table entry add column own_equipment_ruled_out boolean;

-- With no content, the form that had this stamp has been sent.
create table draft (
    account_id uuid not null references account (id),
    name varchar(64) not null,
    stamp varchar(64) not null,
    content bytea,
    saved_at timestamp with time zone not null,
    primary key (account_id, name)
);

-- How far an account has read one complaint's notices.
create table notice_mark (
    account_id uuid not null references account (id),
    complaint varchar(20) not null,
    notice_id bigint not null,
    primary key (account_id, complaint)
);

-- The words of sealed files, as tokens that say nothing without the key.
create table file_word (
    reader varchar(30) not null,
    token varchar(40) ${by-code-point} not null,
    entry_serial bigint not null,
    complaint_id bigint not null,
    primary key (reader, token, entry_serial)
);
create index file_word_entry on file_word (entry_serial, reader);

create table search_key (
    id integer primary key check (id = 1),
    sealed bytea not null
);

create table unindexed_entry (
    entry_serial bigint primary key,
    attempts integer not null
);
insert into unindexed_entry (entry_serial, attempts) select serial, 0 from entry;

alter table organisation add column erasure_needs_approval boolean default false not null;
alter table erasure add column approved boolean default false not null;

create table complaint_hold (
    complaint_id bigint not null references complaint (id),
    administration varchar(30) not null references organisation (code),
    since date not null,
    primary key (complaint_id, administration)
);

create table public_statement (
    name varchar(20) not null,
    language varchar(2) not null,
    text varchar(41000) not null,
    published_on date not null,
    primary key (name, language)
);

update party set assignee = null where assignee in (select id from account where state <> 'ACTIVE');
