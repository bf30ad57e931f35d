alter table provider add column failed_at timestamp with time zone;
alter table provider add column fault varchar(30);
alter table provider add column detail varchar(200);
