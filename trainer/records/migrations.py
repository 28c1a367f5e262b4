"""Every change to the database, in order. A released migration is never edited or renamed."""

from sqlite_utils import Database, Migrations

migrations = Migrations("metro-trainer")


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
