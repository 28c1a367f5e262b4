"""Choices that outlast a run of the program."""

from trainer.books.about import DEFAULT_PROFILE, profile_ids
from trainer.content.problems import InputError
from trainer.records.database import records


def setting(name: str) -> str | None:
    with records() as db:
        return next((row["value"] for row in db.table("settings").rows_where("name = ?", [name])), None)


def remember(name: str, value: str) -> None:
    with records() as db:
        db.table("settings").insert({"name": name, "value": value}, replace=True)


def profile() -> str:
    """The one that was chosen, if it is still there. Practice goes on even without the records."""
    try:
        chosen = setting("profile")
    except InputError:
        chosen = None
    return chosen if chosen and chosen in profile_ids() else DEFAULT_PROFILE
