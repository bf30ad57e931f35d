-- A file is listed from before it is written until a row names it. Null means that it is to go at the next sweep.
alter table file_to_erase add column not_before timestamp with time zone;
