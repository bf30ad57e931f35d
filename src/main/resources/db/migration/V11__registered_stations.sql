-- One sealed row for each station. A list that release 0.2 sealed whole stays in station_register until it is next changed.
create table registered_station (
    id uuid primary key,
    position bigint not null,
    operator varchar(30) not null references organisation (code),
    supplier varchar(30) not null references organisation (code),
    content bytea not null
);
create index registered_station_list on registered_station (operator, supplier, position);
