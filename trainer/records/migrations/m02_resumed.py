"""A run that was taken up in the middle is marked, so that it can be left out of anyone's progress."""

from sqlite_utils import Database

from trainer.records.migrations import migrations


@migrations()
def resumed_attempts(db: Database) -> None:
    db.execute("alter table attempts add column resumed integer")
