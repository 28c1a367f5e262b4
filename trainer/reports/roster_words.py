"""The words of a roster's preview, shared by the page and the command."""

from trainer.content.language import _
from trainer.exams.plans import post_name
from trainer.records.roster import Change, Preview
from trainer.reports.exam_words import DAY


def summary(preview: Preview) -> str:
    words = _("New: {new}. Changed: {changed}. Unchanged: {same}. Left out: {left_out}.")
    counts = {kind: preview.count(kind) for kind in ("new", "changed", "same")}
    return words.format(left_out=preview.left_out, **counts)


def changed(change: Change) -> str:
    """All that is news, beyond the number, name and post of someone new."""
    person, was = change.person, change.was or change.person
    parts = [
        was.name != person.name and f"{was.name} → {person.name}",
        was.post != person.post and f"{post_name(was.post)} → {post_name(person.post)}",
        not person.active and (change.was is None or was.active) and _("becomes inactive"),
        *(_("joins «{group}»").format(group=name) for name in change.joins),
        change.examined and _("last exam on {day}").format(day=f"{change.examined:{DAY}}"),
    ]
    return "; ".join(each for each in parts if isinstance(each, str))
