-- Statistics start from the few entries that have a position or correct another, and not from all.
create index entry_latitude on entry (latitude);
create index entry_corrects on entry (corrects);
