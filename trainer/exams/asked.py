"""A question as it is put to one trainee: its options shuffled, and its key kept apart."""

from collections.abc import Sequence
from random import Random

from trainer.books.pictures import Picture
from trainer.content.text import Text
from trainer.exams.bank import Origin, Question
from trainer.exams.generated import Generated
from trainer.exams.numbers import numbers_in, written
from trainer.exams.question_file import FormField, Kind, QuestionSpec
from trainer.exams.stored import Stored

Answer = tuple[int | str | None, ...]
"""`one`, `several`: the indexes of the chosen options. `order`: the indexes of the options, first step first.
`number`, `matching`, `form`: for each blank, the index of one of its options, or the typed text, or None.
The empty tuple is no answer."""


class Blank(Stored):
    """A place to fill in: by choosing one of `options`, or by typing if there are none."""

    label: str = ""
    options: tuple[str, ...] = ()
    numeric: bool = False
    unit: str = ""


class Prompt(Stored):
    """All that the trainee may have before the end. It has either `options` or `blanks`."""

    kind: Kind
    text: Text
    picture: Picture | None = None
    options: tuple[Text, ...] = ()
    blanks: tuple[Blank, ...] = ()
    form: str = ""
    must_be_right: bool = False


class Asked(Stored):
    """`key` is the right answer. With `up_to`, so is any number from the key up to it."""

    id: str
    clause: str
    also: tuple[str, ...] = ()
    difficulty: int
    origin: Origin
    approved_by: str | None = None
    topic: Text | None = None
    prompt: Prompt
    key: Answer
    up_to: float | None = None
    explanation: Text


def ask(question: Question, random: Random) -> Asked:
    spec = question.spec
    options, blanks, key = _laid_out(spec, random)
    return Asked(
        id=spec.id,
        clause=spec.clause,
        also=spec.also,
        difficulty=spec.difficulty,
        origin=question.origin,
        approved_by=question.approved_by,
        prompt=Prompt(
            kind=spec.kind,
            text=_text(spec.text),
            options=tuple(map(_text, options)),
            blanks=tuple(blanks),
            form=spec.form,
        ),
        key=key,
        up_to=spec.up_to,
        explanation=_text(spec.explanation),
    )


def ask_generated(made: Generated, random: Random) -> Asked:
    options = [made.right, *made.wrong]
    random.shuffle(options)
    return Asked(
        id=made.id,
        clause=made.clause,
        also=tuple(made.also),
        difficulty=made.difficulty,
        origin="generated",
        prompt=Prompt(kind="one", text=made.text, picture=made.picture, options=tuple(options)),
        key=(options.index(made.right),),
        explanation=made.explanation,
    )


def _text(words: str) -> Text:
    return Text(uk=words, en=words)


def _shuffled(options: Sequence[str], random: Random) -> tuple[str, ...]:
    return tuple(random.sample(options, len(options)))


def _laid_out(spec: QuestionSpec, random: Random) -> tuple[tuple[str, ...], list[Blank], Answer]:
    if spec.answer is not None:
        return (), [Blank(numeric=True, unit=spec.unit)], (written(spec.answer),)
    if spec.kind == "form":
        blanks, keys = zip(*(_field(each, random) for each in spec.fields), strict=True)
        return (), list(blanks), keys
    if spec.kind == "matching":
        sides = _shuffled([*dict.fromkeys(pair.right for pair in spec.pairs), *spec.wrong], random)
        pairs = random.sample(spec.pairs, len(spec.pairs))
        key = tuple(sides.index(pair.right) for pair in pairs)
        return (), [Blank(label=pair.left, options=sides) for pair in pairs], key
    options = _shuffled(spec.steps or spec.right + spec.wrong, random)
    places = [options.index(each) for each in spec.steps or spec.right]
    return options, [], tuple(places if spec.steps else sorted(places))


def _field(field: FormField, random: Random) -> tuple[Blank, int | str]:
    if not field.wrong:
        return Blank(label=field.label, numeric=len(numbers_in(field.right)) == 1), field.right
    options = _shuffled((field.right, *field.wrong), random)
    return Blank(label=field.label, options=options), options.index(field.right)
