"""Whether an answer is right, and how it reads. A question is right as a whole or not at all."""

from collections.abc import Sequence

from trainer.content.language import _
from trainer.content.names import fold
from trainer.exams.asked import Answer, Asked, Blank, Prompt
from trainer.exams.numbers import numbers_in, written
from trainer.exams.refusal import RefusedError

LONGEST_TYPED = 200


def checked(prompt: Prompt, answer: Sequence[object]) -> Answer:
    """The answer in its stored form. It may be incomplete. This needs no key.

    What is not a number is refused where one is asked for, so that nobody is marked wrong for a spelling.
    """
    if prompt.blanks and len(answer) == len(prompt.blanks):
        filled = tuple(_filled(blank, given) for blank, given in zip(prompt.blanks, answer, strict=True))
        return filled if any(each is not None for each in filled) else ()
    chosen = [_index(each, len(prompt.options)) for each in answer]
    if len(set(chosen)) < len(chosen) or (prompt.kind == "one" and len(chosen) > 1):
        raise _misfit()
    return tuple(chosen if prompt.kind == "order" else sorted(chosen))


def is_complete(prompt: Prompt, answer: Answer) -> bool:
    if prompt.kind == "order":
        return len(answer) == len(prompt.options)
    return bool(answer) and None not in answer


def is_right(asked: Asked, answer: Answer) -> bool:
    """`answer` has been through `checked`."""
    blanks = asked.prompt.blanks
    if not blanks or not answer:
        return answer == asked.key
    return all(_fits(*each, asked.up_to) for each in zip(blanks, answer, asked.key, strict=True))


def in_words(prompt: Prompt, answer: Answer) -> list[str]:
    """A line for each chosen option, step or blank; none for no answer."""
    if prompt.blanks:
        return [_blank_in_words(*each) for each in zip(prompt.blanks, answer, strict=False)]
    lines = [str(prompt.options[each]) for each in answer if isinstance(each, int)]
    return [f"{place}. {line}" for place, line in enumerate(lines, 1)] if prompt.kind == "order" else lines


def key_in_words(asked: Asked) -> list[str]:
    key = asked.key if asked.up_to is None else (f"{asked.key[0]}–{written(asked.up_to)}",)
    return in_words(asked.prompt, key)


def _misfit() -> RefusedError:
    return RefusedError(_("This answer does not fit the question."))


def _index(given: object, count: int) -> int:
    if isinstance(given, bool) or not isinstance(given, int) or not 0 <= given < count:
        raise _misfit()
    return given


def _filled(blank: Blank, given: object) -> int | str | None:
    if given is None:
        return None
    if blank.options:
        return _index(given, len(blank.options))
    if not isinstance(given, str) or len(given) > LONGEST_TYPED:
        raise _misfit()
    typed = "".join(each for each in " ".join(given.split()) if each.isprintable())
    if typed and blank.numeric and not numbers_in(typed, blank.unit):
        raise RefusedError(_("«{typed}» is not a number. Type the figure alone.").format(typed=typed))
    return typed or None


def _fits(blank: Blank, given: int | str | None, key: int | str | None, up_to: float | None) -> bool:
    if not isinstance(given, str) or not isinstance(key, str):
        return given == key
    if not blank.numeric:
        return fold(given).rstrip(".") == fold(key).rstrip(".")
    [least], typed = numbers_in(key), numbers_in(given, blank.unit)
    return bool(typed) and all(least <= each <= (least if up_to is None else up_to) for each in typed)


def _blank_in_words(blank: Blank, given: int | str | None) -> str:
    value = blank.options[given] if isinstance(given, int) else given or "—"
    if blank.unit and value[-1].isdigit():
        value = f"{value} {blank.unit}"
    return f"{blank.label} → {value}" if blank.label else value
