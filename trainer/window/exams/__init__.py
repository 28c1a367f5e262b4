"""Knowledge exams and revision. Each way in loads its screens when it is first used."""

from trainer.window.screen import Navigator, Screen


def entrance(go: Navigator) -> Screen:
    """Signing in to an exam, and the instructor's way in."""
    from trainer.window.exams.lobby import Entrance

    return Entrance(go)


def revision(go: Navigator) -> Screen:
    """Raises `InputError` while an exam is running on this PC."""
    from trainer.window.exams.revising import RevisionStart

    return RevisionStart(go)
