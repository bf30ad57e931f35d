alter table complaint add column expected_on date;

alter table party add column own_reference varchar(200);
alter table party add column finding varchar(20);
alter table party add column expected_on date;
alter table party add column reminded_on date;

-- What waits for a party besides its steps. These follow from the entries, and are kept so that a queue need not read those.
alter table party add column consents_asked integer default 0 not null;
alter table party add column entries_to_pass integer default 0 not null;
alter table party add column consent_pending boolean default false not null;

-- A request for consent whose entry goes to the operator once it is given, in the name of the account that asked.
create table pass_on_consent (
    entry_serial bigint not null references entry (serial),
    operator varchar(30) not null,
    account_id uuid not null,
    primary key (entry_serial, operator)
);

-- An administration has chosen not to pass this entry on.
create table kept_entry (
    entry_serial bigint not null references entry (serial),
    organisation varchar(30) not null,
    primary key (entry_serial, organisation)
);

-- Nobody is asked now about a complaint that had ended. The next sweep works out the tasks of the open ones.
insert into kept_entry (entry_serial, organisation)
select e.serial, p.organisation from complaint c join entry e on e.complaint_id = c.id join party p on p.complaint_id = c.id
where c.ended_on is not null and p.side in ('HOME', 'NEIGHBOUR') and (e.kind = 'SITE_CHECK' or e.corrects is not null);
update complaint set next_check_on = logged_on where ended_on is null;

alter table account add column mail_rhythm varchar(20) default 'DAILY' not null;
