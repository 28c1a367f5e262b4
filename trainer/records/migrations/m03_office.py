"""What the office keeps: who is signed in, groups, assignments, and instructors' remarks on attempts."""

from sqlite_utils import Database

from trainer.records.migrations import migrations


@migrations()
def office(db: Database) -> None:
    db.executescript("""
        create table visits (
            token text primary key not null, instructor text, person text, seen_at real not null);
        create trigger instructor_signed_out after update of password, active on instructors
        when new.password is not old.password or not new.active
        begin delete from visits where instructor = old.name; end;
        create trigger person_signed_out after update of pin, active on people
        when new.pin is not old.pin or not new.active
        begin delete from visits where person = old.number; end;

        create table teams (
            id integer primary key autoincrement, name text not null, folded text not null unique);
        create table members (
            team integer not null references teams on delete cascade, person text not null references people,
            primary key (team, person));
        create index members_by_person on members (person);

        create table assignments (
            id integer primary key autoincrement, title text not null, lessons text not null,
            team integer references teams on delete cascade, person text references people,
            starts text not null, due text not null, note text not null, given_by text not null,
            given_at text not null, check ((team is null) != (person is null)));
        create index assignments_by_person on assignments (person);
        create index assignments_by_team on assignments (team);

        create table remarks (
            id integer primary key, attempt text not null, finding integer, kind text not null,
            words text not null, instructor text not null, at text not null);
        create index remarks_by_attempt on remarks (attempt);
        create trigger remarks_unchanged before update on remarks
        begin select raise(abort, 'these rows are kept for good'); end;
        create trigger remarks_kept before delete on remarks
        begin select raise(abort, 'these rows are kept for good'); end;
    """)
