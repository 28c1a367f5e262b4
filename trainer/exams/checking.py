"""Checking any file that users bring, questions and plans included."""

from collections.abc import Callable
from pathlib import Path

from trainer.content.document import Document
from trainer.content.problems import InputError, Problem
from trainer.exams.bank import Bank, read_questions
from trainer.exams.plans import PlanFile, read_plan
from trainer.exams.question_file import QuestionFile
from trainer.exams.tickets import shortages
from trainer.scenario import checking


def check_file(path: Path, bank_of: Callable[[str], Bank]) -> list[Problem]:
    """A plan is checked against its profile's bank, and a file of the bank against its neighbours."""

    def questions(document: Document) -> None:
        problems = bank_of(read_questions(document).profile).problems
        if own := [each for each in problems if Path(each.file).resolve() == path.resolve()]:
            raise InputError(*own)

    def plan(document: Document) -> None:
        spec = read_plan(document).spec
        if faults := shortages(spec, bank_of(spec.profile)):
            raise InputError(*(document.problem(*fault) for fault in faults))

    return checking.check_file(path, {QuestionFile: questions, PlanFile: plan})
