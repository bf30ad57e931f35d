-- Null for the agreement's organisations and complaints. Otherwise such as FR-ES: the country that added it comes first.
alter table organisation add column border varchar(5);
alter table complaint add column border varchar(5);

-- Of a further border's administration: the days to solve a complaint, and what those rest on.
alter table organisation add column deadline_days integer;
alter table organisation add column deadline_basis varchar(40000);
