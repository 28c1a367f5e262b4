"""Choices that outlast a run of the program."""

from trainer.records.database import records


def setting(name: str) -> str | None:
    with records() as db:
        return next((row["value"] for row in db.table("settings").rows_where("name = ?", [name])), None)


def remember(name: str, value: str) -> None:
    with records() as db:
        db.table("settings").insert({"name": name, "value": value}, replace=True)
