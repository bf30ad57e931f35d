-- An operator's stations, as one supplier gave them: the operator itself, or its administration.
create table station_register (
    operator varchar(30) not null references organisation (code),
    supplier varchar(30) not null references organisation (code),
    content bytea not null,
    primary key (operator, supplier)
);

-- reminder_on is null unless an administration's answer is awaited.
create table coordination (
    id uuid primary key,
    made_at timestamp with time zone not null,
    reminder_on date,
    content bytea not null
);

create table coordination_reader (
    organisation varchar(30) not null references organisation (code),
    coordination_id uuid not null references coordination (id),
    its_turn boolean not null,
    primary key (organisation, coordination_id)
);
