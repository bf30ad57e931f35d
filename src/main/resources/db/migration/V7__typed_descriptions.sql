-- The administration that typed an operator's description for it.
alter table entry add column typed_by varchar(30);
update entry set typed_by = (
    select line.organisation from event line
    where line.complaint_id = entry.complaint_id and line.position = 0 and line.entry_id = entry.id and line.on_behalf)
where kind = 'DESCRIPTION';
