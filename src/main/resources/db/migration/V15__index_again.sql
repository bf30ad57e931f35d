-- Search reads forms, hyphenated words and mails inside mails now, so the attachments are indexed anew, in the background.
insert into unindexed_entry (entry_serial, attempts)
select serial, 0 from entry where kind = 'ATTACHMENT' and serial not in (select entry_serial from unindexed_entry);
