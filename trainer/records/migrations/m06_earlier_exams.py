"""The last exam that someone passed elsewhere, as a roster gives it, for the due list to start from."""

from sqlite_utils import Database

from trainer.records.migrations import migrations


@migrations()
def earlier_exams(db: Database) -> None:
    db.execute("""
        create table earlier_exams (
            person text not null references people, post text not null, day text not null,
            next_by text not null, primary key (person, post))
    """)
