-- What an audit found. Null until there is one.
alter table installation add column accessibility varchar(20);
