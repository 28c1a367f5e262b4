"""Questions made afresh for each ticket, with a picture that the simulator's code draws or sounds."""

from trainer.exams.generated.cases import from_cases
from trainer.exams.generated.question import Generated, Generator

__all__ = ["GENERATORS", "Generated", "Generator"]

GENERATORS: dict[str, Generator] = {
    name: from_cases(name) for name in ("aspects", "signs", "hand-signals", "horn-codes", "portable-signals")
}
