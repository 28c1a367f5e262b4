"""Every change to the database, in order. A released migration is never edited or renamed.

The later ones are in this folder's numbered modules.
"""

from importlib import import_module
from pkgutil import iter_modules

from sqlite_utils import Database, Migrations

migrations = Migrations("metro-trainer")

_REFUSE = "begin select raise(abort, 'these rows are kept for good'); end"


@migrations()
def attempts_and_settings(db: Database) -> None:
    columns = {
        "id": str,
        "finished_at": str,
        "lesson": str,
        "title": str,
        "profile": str,
        "seed": str,
        "score": int,
        "passed": bool,
        "debrief": str,
    }
    db.create_table("attempts", columns, pk="id", not_null=set(columns)).create_index(["finished_at"])
    db.create_table("settings", {"name": str, "value": str}, pk="name", not_null={"name", "value"})


@migrations()
def people_and_exams(db: Database) -> None:
    db.executescript("""
        alter table attempts add column person text;
        alter table attempts add column mode text;
        update attempts set mode = json_extract(debrief, '$.mode') where json_valid(debrief);
        create index attempts_by_person on attempts (person, finished_at);

        create table people (
            number text primary key not null, name text not null, post text not null,
            active integer not null default 1, pin text, added_at text not null);
        create table instructors (
            login text primary key not null, name text not null,
            active integer not null default 1, password text not null, added_at text not null);
        create table guesses (account text primary key not null, failures integer not null, at real not null);
        create table rulings (id integer primary key, ruling text not null);

        create table sittings (
            id integer primary key autoincrement, plan text not null, commission text not null,
            opened_by text not null, opened_at text not null, closed_by text, closed_at text);
        create table candidates (
            sitting integer not null references sittings, person text not null references people,
            primary key (sitting, person));
        create index candidates_by_person on candidates (person);

        create table exams (
            id integer primary key autoincrement, sitting integer not null, person text not null,
            place text not null, stage text not null, started_at text not null,
            seconds_left real not null, seconds_used real not null, reading text not null,
            walked_away integer not null, practical text not null, notes text not null,
            unique (sitting, person), foreign key (sitting, person) references candidates);
        create index exams_unfinished on exams (place, person) where stage != 'finished';
        create table answers (
            exam integer not null references exams, position integer not null, asked text not null,
            answer text not null default '[]', flagged integer not null default 0,
            primary key (exam, position));

        create table chain (
            id integer primary key, at text not null, person text not null, sitting integer not null,
            profile text not null, post text not null, plan text not null, title text not null,
            passed integer not null, correct integer not null, asked integer not null,
            retake_from text, next_by text, annuls integer unique, instructor text, reason text,
            body_digest text, previous text not null, hash text not null);
        create index chain_by_person on chain (person, id);
        create index chain_by_sitting on chain (sitting);
        create table outcomes (result integer primary key, marks text not null, outcome text not null);

        create table cards (
            person text not null, profile text not null, clause text not null, card text not null,
            due real not null, cause text not null, last_question text,
            primary key (person, profile, clause));
        create table cards_fed (person text not null, source text not null, primary key (person, source));
    """)
    for table in ("chain", "outcomes", "rulings"):
        db.execute(f"create trigger {table}_unchanged before update on {table} {_REFUSE}")
    for table in ("chain", "outcomes", "rulings", "people", "instructors"):
        db.execute(f"create trigger {table}_kept before delete on {table} {_REFUSE}")


for _module in sorted(each.name for each in iter_modules(__path__)):
    import_module(f"{__name__}.{_module}")
