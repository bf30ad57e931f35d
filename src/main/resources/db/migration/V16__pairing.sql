-- An administration's keys and its peer's card are sealed. The rest says how direct delivery stands.
create table pairing (
    administration varchar(30) primary key references organisation (code),
    content bytea not null,
    peer varchar(30) references organisation (code),
    direct boolean not null,
    generation bigint not null,
    peer_generation bigint not null,
    lists_delivered varchar(64),
    caught_up_at timestamp with time zone,
    failing_since timestamp with time zone,
    fault varchar(60)
);

-- Whether parcels carry it, and no letter is recorded by hand.
alter table complaint add column carried boolean default false not null;

-- What has been sent and received of such a complaint.
create table carriage (
    complaint_id bigint primary key references complaint (id),
    ledger varchar(1000000) not null,
    changes bigint not null,
    due_since timestamp with time zone,
    retry_at timestamp with time zone,
    delivered varchar(64)
);

-- Of an original that stays in its owner's installation.
alter table entry add column withheld_size bigint;
alter table entry add column withheld_sha256 varchar(64);
