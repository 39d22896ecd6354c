set sql_mode = 'NO_AUTO_VALUE_ON_ZERO';
create table teams (id int auto_increment primary key, name varchar(40) unique, lead_id bigint unsigned) auto_increment = 20;
create table users (
  id bigint unsigned auto_increment primary key,
  team_id int,
  email varchar(60) unique,
  shout varchar(60) as (upper(email)) stored,
  size int as (length(email)) virtual,
  seen timestamp(6) default current_timestamp(6) on update current_timestamp(6),
  foreign key (team_id) references teams (id) on delete cascade on update cascade
);
alter table teams add constraint led_by foreign key (lead_id) references users (id) on delete set null;
create table posts (id binary(16) primary key, user_id bigint unsigned, foreign key (user_id) references users (id) on delete cascade);
create table `it's ``odd``` (`a b` varchar(9), c varchar(9)) character set latin1;
create table bag (n int) engine = MyISAM;
create table fresh (id int auto_increment primary key);
create table events (id int primary key) partition by hash (id) partitions 2;
create table audit (id int auto_increment primary key, what varchar(80));
create table kinds (
  id int primary key, f float, d double, amount decimal(30, 10), bits bit(9), body text, bytes blob, doc json, day date,
  moment datetime(6), stamp timestamp null, span time, feeling enum('low', 'high'), tags set('a', 'b'), spot point
);

insert into teams (id, name) values (0, 'zero'), (1, 't1'), (2, 't2'), (3, 't3'), (4, 't4'), (5, 't5');
insert into users (team_id, email) select id, concat('u', id) from teams where id > 0;
update teams set lead_id = (select id from users where team_id = teams.id);
insert into posts select unhex(left(sha2(id, 0), 32)), id from users;
insert into `it's ``odd``` values ('ab', 'c'), ('é', null), ('NULL', '');
insert into bag values (1), (1), (2), (2), (null), (3), (4), (5);
insert into events select id from teams;
insert into kinds select id, 1.2345678, 0.1e0 + 0.2e0, 1.5, b'100000001', 'it''s 😀', x'00ff27', '{"n": 1.0, "big": 18446744073709551615}',
  '0000-00-00', '2020-02-03 04:05:06.789012', '2020-10-25 00:30:00', '-838:59:59', 'none', 'a,b', point(1, 2) from teams;

set sql_mode = 'PIPES_AS_CONCAT';
create trigger z_first after insert on users for each row insert into $SOURCE.audit (what) values ('it''s ' || new.id);
create trigger a_second after insert on users for each row begin insert into `$SOURCE`.`audit` (what) values ('second'); end;
create trigger on_delete before delete on teams for each row insert into audit (what) values ('delete');
create function twice(n int) returns int deterministic return n * 2;
create procedure add_team() insert into teams (name) values (uuid());
create view z_names as select name, twice(id) as n from teams;
create view a_names as select name from z_names;
