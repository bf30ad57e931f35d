-- What a party that is reached by letter has yet to be told. Each piece of news takes the next number.
alter table party add column latest_news integer default 0 not null;
alter table party add column latest_reminder integer default 0 not null;
alter table party add column latest_recall integer default 0 not null;
alter table party add column told_news integer default 0 not null;
alter table party add column told_lines integer default 0 not null;

-- A draft, until it has a day. Its e-mail is a sealed file.
create table letter (
    id uuid primary key,
    complaint_id bigint not null references complaint (id),
    writer varchar(30) not null,
    addressee varchar(30) not null,
    made_at timestamp with time zone not null,
    sent_on date,
    file_id uuid not null,
    size bigint not null,
    content bytea not null
);
create index letter_by_complaint on letter (complaint_id);

-- The digests by which a message that was recorded is known again.
create table received_letter (
    recorder varchar(30) not null,
    digest varchar(100) not null,
    complaint_id bigint not null references complaint (id),
    primary key (recorder, digest, complaint_id)
);

-- With no password, dossiers go to that addressee unprotected.
create table letter_password (
    writer varchar(30) not null,
    addressee varchar(30) not null,
    password bytea,
    primary key (writer, addressee)
);
