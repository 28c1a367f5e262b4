"""Paired PCs and what they delivered, for an office; what is yet to be sent, for a paired PC."""

from sqlite_utils import Database

from trainer.records.migrations import migrations


@migrations()
def classroom(db: Database) -> None:
    db.executescript("""
        create table pairing_codes (key text primary key not null, issued_by text not null,
            issued_at real not null);
        create table computers (
            id integer primary key autoincrement, name text not null, token text unique not null,
            paired_by text not null, paired_at text not null, seen_at text, revoked_by text, revoked_at text);
        create table issued_drives (
            id text primary key not null, computer integer not null references computers,
            sitting integer not null, person text not null, position integer not null, lesson text not null);
        create table deliveries (
            id text primary key not null, computer integer not null references computers,
            person text not null, lesson text not null, at text not null, verdict text not null, reason text);
        create index deliveries_of_note on deliveries (at) where verdict != 'stored';

        create table outbox (attempt text primary key not null, state text not null, reason text);
        create table received_people (number text primary key not null references people);
    """)
