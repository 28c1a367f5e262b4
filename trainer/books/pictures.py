"""What to draw or sound beside a question or a reference entry.

Pictures are stored inside exam results. Never remove or rename a key or a word here; only add.
"""

from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import Field, model_validator

from trainer.books import picture_words as words
from trainer.content.language import _
from trainer.content.schema import Format, Name, Schema, complaint, one_of
from trainer.content.text import Text

Colour = Annotated[str, one_of(words.LIGHTS)]
Code = Annotated[str, one_of(("80", "70", "60", "40", "0", "ОЧ", "0/ОЧ"))]
End = Annotated[str, one_of(("a", "b"))]
SIGNAL_TYPES = (
    "automatic",
    "semi_automatic",
    "distant",
    "shunting",
    "advance",
    "protection",
    "danger",
    "extra_danger",
)


class Aspect(Schema):
    """Of two lights of one colour, the upper is the one that flashes."""

    type: Annotated[str, one_of(SIGNAL_TYPES)] = "semi_automatic"
    name: Name
    lights: tuple[Colour, ...] = ()
    flashing: tuple[Colour, ...] = ()
    indicator: str | None = None
    repeater: bool = False
    crossed: bool = False
    mount: Annotated[str, one_of(("mast", "dwarf", "bracket"))] = "mast"

    def seen(self) -> Iterator[str]:
        lit = [
            _(words.FLASHING).format(light=_(words.LIGHTS[colour]))
            if colour in self.flashing and colour not in self.lights[:index]
            else _(words.LIGHTS[colour])
            for index, colour in enumerate(self.lights)
        ]
        shown = ", ".join(lit) or _("no light")
        yield _("Signal {name} shows: {lights}.").format(name=self.name, lights=shown)
        if self.indicator:
            yield _("«{letters}» is lit beside it.").format(letters=self.indicator)
        if self.repeater:
            yield _("Its board has one slanting stripe.")
        if self.type == "distant":
            yield _("Its board has three slanting stripes.")
        if self.mount != "mast":
            yield _("It stands low, with no mast.") if self.mount == "dwarf" else _("It hangs on a bracket.")
        if self.crossed:
            yield _("Two bars are crossed over it.")


class Cab(Schema):
    """The ALS display; blank with no `als`."""

    als: Code | None = None
    als_next: Code | None = None
    lamp: Annotated[str, one_of(("РС", "РШ", "1Ч", "ЛН"))] | None = None

    def seen(self) -> Iterator[str]:
        if self.als == "0/ОЧ":
            yield _("The ALS display shows «0» and «ОЧ» in turn.")
        elif lit := [f"«{each}»" for each in (self.als, self.als_next, self.lamp) if each]:
            yield _("The ALS display shows {cells}.").format(cells=", ".join(lit))
        else:
            yield _("The ALS display is blank.")


class Face(Schema):
    """A sign or an indicator."""

    name: Annotated[str, one_of(words.SIGNS)]
    value: Name | None = None

    def seen(self) -> Iterator[str]:
        yield _(words.SIGNS[self.name])
        if self.value:
            yield _("It is marked «{value}».").format(value=self.value)


class Hand(Schema):
    holds: Annotated[str, one_of(words.HELD)]
    motion: Annotated[str, one_of(words.MOTIONS)]
    officer: bool = False

    def seen(self) -> Iterator[str]:
        yield f"{_(words.HELD[self.holds])}: {_(words.MOTIONS[self.motion])}."


class TrainEnd(Schema):
    """Left and right are those of someone in this cab who looks out."""

    stock: Annotated[str, one_of(words.STOCK)] = "electric"
    shows: tuple[Annotated[str, one_of(words.TRAIN_LIGHTS)], ...] = ()

    def seen(self) -> Iterator[str]:
        shown = ", ".join(_(words.TRAIN_LIGHTS[each]) for each in self.shows) or _("no light")
        yield f"{_(words.STOCK[self.stock])}: {shown}."


class Pulses(Schema):
    """The tunnel lights going out, or a bell or siren sounding. With no `count`, again and again."""

    of: Annotated[str, one_of(words.PULSES)]
    count: Annotated[int, Field(ge=1, le=9)] | None = None
    seconds: Annotated[int, Field(ge=1)]

    def seen(self) -> Iterator[str]:
        timing = _("{count} × {seconds} s") if self.count else _("on and off for {seconds} s")
        yield f"{_(words.PULSES[self.of])}: {timing.format(count=self.count, seconds=self.seconds)}."


class Placed(Schema):
    """A portable signal on a plan, toward one end from the site, or with no `end` on the site itself."""

    signal: Annotated[str, one_of(("red", "yellow", "green"))] = "red"
    end: End | None = None
    distance: Name | None = None


class Plan(Schema):
    """Track from above, with end А on the left and Б on the right."""

    layout: Annotated[str, one_of(words.LAYOUTS)] = "line"
    site: Annotated[str, one_of(words.SITES)] = "obstacle"
    per_mille: Annotated[int, Field(ge=0, le=60)] = 0
    radius: Annotated[int, Field(ge=60)] | None = None
    # The end from which a train is expected, or from which the one on the plan came.
    train_from: End | None = None
    signals: tuple[Placed, ...] = ()

    def seen(self) -> Iterator[str]:
        yield _("Plan: {layout}; {site}.").format(
            layout=_(words.LAYOUTS[self.layout]), site=_(words.SITES[self.site])
        )
        if self.per_mille:
            yield _("Gradient {per_mille}‰.").format(per_mille=self.per_mille)
        if self.radius:
            yield _("Curve of radius {radius} m.").format(radius=self.radius)
        if self.train_from:
            yield _("The arrow runs from end {end}.").format(end=_(words.ENDS[self.train_from]))
        for each in self.signals:
            where = (
                _("toward end {end}").format(end=_(words.ENDS[each.end])) if each.end else _("at the site")
            )
            far = f", {_('{metres} m').format(metres=each.distance)}" if each.distance else ""
            yield f"{_(words.LIGHTS[each.signal]).capitalize()}: {where}{far}."


class Picture(Schema):
    """One part; or a `signal` with a `cab`. `horn` is what is sounded: `.` short and `-` long."""

    format: Format = 1
    signal: Aspect | None = None
    cab: Cab | None = None
    sign: Face | None = None
    hand: Hand | None = None
    portable: Annotated[str, one_of(words.PORTABLE)] | None = None
    train: TrainEnd | None = None
    pulses: Pulses | None = None
    plan: Plan | None = None
    horn: Annotated[str, Field(pattern=r"^[.-]{1,12}$")] | None = None

    @model_validator(mode="after")
    def _one_thing(self) -> Self:
        keys = self.file_keys()[1:]
        given = [key for key in keys if getattr(self, key) is not None]
        if len(given) != 1 and given != ["signal", "cab"]:
            raise complaint(_("Give exactly one of these keys: {keys}.").format(keys=", ".join(keys)))
        return self

    def described(self) -> Text:
        """What is seen or heard, and never what it means."""
        return Text.made(lambda: " ".join(self._seen()))

    def _seen(self) -> Iterator[str]:
        for part in (self.signal, self.cab, self.sign, self.hand, self.train, self.pulses, self.plan):
            yield from part.seen() if part else ()
        if self.portable:
            yield _(words.PORTABLE[self.portable])
        if self.horn:
            blasts = ", ".join(_(words.BLASTS[each]) for each in self.horn)
            yield _("Sounds: {blasts}.").format(blasts=blasts)
