-- A complaint's two administrations. The neighbour is a party only once the complaint has been forwarded.
alter table complaint add column home varchar(30);
alter table complaint add column neighbour varchar(30);
update complaint c set home = (select p.organisation from party p where p.complaint_id = c.id and p.side = 'HOME');
update complaint c set neighbour = (select min(o.code) from organisation o where o.kind = 'ADMINISTRATION' and o.code <> c.home);
alter table complaint alter column home set not null;
alter table complaint alter column neighbour set not null;

-- What reinstating brings back. Null for a complaint that ended under an earlier release, or in an old register.
alter table complaint add column state_before_end varchar(30);
alter table complaint add column outcome_before_end varchar(30);
