-- The database as it was when 1.0.0 had written sqlite.jsonl. First, what was there before.
create table teams (id integer primary key, name text not null);
create table users (id integer primary key, email text not null unique, name text not null, team_id int not null references teams);
create table notes (id integer primary key, title text not null, body text not null, created_at text default '2020-01-02 03:04:05+00:00');
create table tags (id text primary key, label text not null);
create table logs (line text not null);
create table sessions (token text primary key, user_id int not null references users on delete cascade);
create table members (user_id int not null references users on delete cascade, role text not null, primary key (user_id, role));
create table invoices (id integer primary key, team_id int not null references teams);
insert into teams (name) values ('Older');
insert into users (email, name, team_id) values ('older@example.com', 'Older', 1);
insert into sessions values ('older', 1);
insert into members values (1, 'owner');
insert into invoices (team_id) values (1);

-- What the factories created.
insert into teams (name) values ('Red'), ('Blue');
insert into users (email, name, team_id) values ('ada@example.com', 'ada', 2), ('bob@example.com', 'bob', 2);
insert into notes (title, body) values ('one', 'Body of one'), ('two', 'Body of two'), ('three', 'Body of three');
insert into tags values ('671225cf-ca06-4731-9285-acacf37f594a', 'Tag');
insert into logs values ('Line');
