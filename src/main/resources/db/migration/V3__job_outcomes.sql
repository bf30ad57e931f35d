-- A fault is the key of its message, and is null once the job has succeeded again.
alter table installation add column backup_failed_at timestamp with time zone;
alter table installation add column backup_fault varchar(60);
alter table installation add column backup_detail varchar(300);
alter table installation add column mail_sent_at timestamp with time zone;
alter table installation add column mail_failed_at timestamp with time zone;
alter table installation add column mail_fault varchar(60);
alter table installation add column mail_detail varchar(300);
update installation set mail_sent_at = (select max(written_at) from mail where state = 'SENT');

-- Signed with the keys that were copied, so it lapses when they are rotated.
alter table installation add column key_copy_proof varchar(200);

alter table mail add column fault varchar(20);

-- Names that a sentence takes, one on each line.
alter table notice add column names varchar(500);

update notice n set sentence = replace(sentence, 'side.neighbour', 'notice.your-administration')
where exists (select 1 from party p join complaint c on c.id = p.complaint_id
              where c.reference = n.complaint and p.organisation = n.organisation and p.side = 'NAMED');
