-- A row of an administration's old register. Both administrations can have one for the same complaint.
create table imported_row (
    import_key varchar(64) primary key,
    complaint_id bigint not null references complaint (id),
    importer varchar(30) not null references organisation (code),
    imported_at timestamp with time zone not null,
    entry_id uuid,
    unique (complaint_id, importer)
);
create index imported_row_import on imported_row (importer, imported_at);

-- Earlier releases kept no trace of which rows came together, so those of one hour count as one import.
insert into imported_row (import_key, complaint_id, importer, imported_at, entry_id)
select c.import_key, c.id, e.organisation, date_trunc('hour', e.at), e.entry_id
from complaint c join event e on e.complaint_id = c.id and e.position = 0
where c.import_key is not null;

-- What a register said beyond the summary. All are null for a complaint that was not imported.
alter table complaint add column accused varchar(200);
alter table complaint add column other_technologies varchar(200);
alter table complaint add column other_bands varchar(200);
alter table complaint add column import_undone boolean;
update complaint set accused = '', other_technologies = '', other_bands = '', import_undone = false
where import_key is not null;
alter table complaint drop column import_key;
