"""The station officer's seat. A trainee and a computer-played officer act through the same one."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from trainer.content.language import _
from trainer.content.names import match, suggestion
from trainer.world import events as line_events
from trainer.world.actions import ActionError
from trainer.world.interlocking import Refusal
from trainer.world.panel import Panel
from trainer.world.panel_events import Commanded
from trainer.world.radio import DISPATCHER, Facts, Message
from trainer.world.railway import Railway
from trainer.world.station import OPERATOR, SEEN, actions, events, post_of
from trainer.world.station.events import Entry
from trainer.world.station.fieldwork import Fieldwork
from trainer.world.station.officer import DESK, ON_TRACK, PLATFORM, THROUGH_THE_DOOR, WALKING, Officer
from trainer.world.station.senses import Senses
from trainer.world.station.territory import Territory
from trainer.world.track import Points
from trainer.world.units import Metres, Seconds

GLANCE_EVERY = 5  # steps
# Estimates.
CHECKING: Seconds = 3
LOOKING: Seconds = 6
HANDING: Seconds = 4
BOARDS_WITHIN: Metres = 1000

_AT_THE_DESK = (
    *("take_control", "route", "cancel", "release", "automatic", "call_on", "throw", "cap"),
    *("lights", "check", "write"),
)
_BY_THE_PLATFORM = ("cut_power", "sound", "fill")
_READ_BACK = ("stop", "route_change", "points_change", "proceed", "shunt", "people")


class Post:
    """It refuses only nonsense. An act that is against the rules, or has no effect, goes through."""

    def __init__(self, railway: Railway, station: str, place: str = DESK) -> None:
        self.railway, self.name = railway, post_of(station)
        self.territory = Territory(railway, station)
        self.panel = Panel(railway, self.name)
        self.officer = Officer(railway, self.territory, place)
        self.senses = Senses(railway, self.territory, self.officer, self._emit, self.note)
        self.field = Fieldwork(railway, self.territory, self.officer, self.senses, self._emit)
        self.messages = railway.inboxes[self.name]
        self.said: list[Message] = []
        self.journal: list[Entry] = []
        self.checked: set[str] = set()
        self.on_duty = True
        # What the dispatcher has heard back and confirmed: from then on it binds (irp:V.5).
        self.confirmed: set[Message] = set()
        self.sounds: list[events.Sounded] = []
        # The form that has been filled in and not yet handed over.
        self.form: tuple[str, Facts] | None = None
        self.commands: list[tuple[Seconds, Commanded]] = []
        # Where the operator has been sent, and when word will come.
        self.errands: list[tuple[str, Seconds]] = []
        self._listeners: list[Callable[[object], None]] = []
        railway.listen_to_all(self._overhear)

    @property
    def time(self) -> Seconds:
        return self.railway.time

    @property
    def glances(self) -> int:
        return self.railway.steps // GLANCE_EVERY

    @property
    def counter(self) -> int:
        return self.railway.interlocking.counters[self.territory.name]

    def told(self, *kinds: str) -> list[Message]:
        """What has been heard of these kinds, each named without its «officer.»."""
        return [each for each in self.messages if each.kind.removeprefix("officer.") in kinds]

    def spoken(self, *kinds: str, since: Seconds = 0, to: str | None = None, **facts: Any) -> list[Message]:
        """What the officer has said of these kinds with these facts, and been heard to say."""
        return [
            each
            for each in self.said
            if each.kind.removeprefix("officer.") in kinds
            and each.time >= since
            and to in (None, each.to)
            and not each.lost
            and facts.items() <= each.fields.items()
        ]

    def written(self, kind: str, since: Seconds = 0, **facts: Any) -> list[Entry]:
        own = (each for each in self.journal if each.kind == kind and each.by is None and each.time >= since)
        return [each for each in own if facts.items() <= each.facts.items()]

    def listen(self, listener: Callable[[object], None]) -> None:
        """To this post's own events and commands, and to those of every train."""
        self._listeners.append(listener)

    def _emit(self, event: object) -> None:
        for listener in self._listeners:
            listener(event)

    def note(self, sender: str, kind: str, facts: Facts) -> Message:
        return self.railway.say(sender, self.name, kind, facts)

    def step(self) -> None:
        if self.railway.steps % GLANCE_EVERY == 0:
            self.senses.glance()
            self._emit(events.Glanced())

    def _overhear(self, event: line_events.Event) -> None:
        if isinstance(event, Commanded):
            if event.post == self.name:
                self.commands.append((self.time, event))
                self._emit(event)
                self.senses.pressed(event)
        elif isinstance(event, line_events.Spoke) and event.message.to == self.name:
            if event.message.kind in ("officer.approved", "officer.correct") and event.message.original:
                self.confirmed.add(event.message.original)
            elif event.message.kind == "officer.do.send_to":
                self.territory.destinations[event.message.fields["train"]] = event.message.fields["track"]
            self._emit(events.Told(event.message))
        elif event.train:
            self.field.train_moved(event)
            self.senses.platform.train_moved(event)
            self._emit(event)

    def known(self, argument: str, action: str) -> Iterable[str] | None:
        """The names that an argument can take here; None if it is not a name, or may be miswritten."""
        territory, line = self.territory, self.railway.line
        devices = [*territory.signals, *territory.points]
        names: dict[str, Iterable[str]] = {
            "signal": territory.signals,
            "points": territory.points,
            "track": territory.platforms if action == "cut_power" else territory.tracks,
            "device": devices if action == "cap" else [*devices, *territory.circuits, *actions.EQUIPMENT],
            "target": [*devices, *territory.circuits],
            "place": [DESK, PLATFORM, *territory.points],
            "toward": [each.name for each in territory.neighbours.values()],
            **dict.fromkeys(("station", "held_at"), tuple(it.station.name for it in line.platforms_of("1"))),
            **({"train": self.railway.trains} if action in ("tell", "hand") else {}),
        }
        return names.get(argument)

    def check(self, name: str, arguments: dict[str, Any]) -> Facts:
        """The arguments in their plain form, with this station's own spelling of each name."""
        facts = actions.parse(name, arguments)
        for key, value in facts.items():
            if (known := self.known(key, name)) is not None:
                facts[key] = match(value, known)
                if facts[key] is None:
                    unknown = _("Unknown value «{value}».").format(value=value)
                    raise ActionError(f"{name}, {key}: {unknown} {suggestion(value, known)}")
        if "signals" in facts:
            facts["signals"] = [match(each, self.railway.line.signals) or each for each in facts["signals"]]
        if name == "place_board":
            sections, centre = self.railway.line.tracks[facts["track"]], self.territory.centre
            low = max(sections[0].low, centre - BOARDS_WITHIN)
            high = min(sections[-1].high, centre + BOARDS_WITHIN)
            if not low <= facts["at"] <= high:
                message = _("Choose a place between {low:g} and {high:g} m.")
                raise ActionError(message.format(low=low, high=high))
        if "message" in facts:
            self._heard(facts["message"])
        return facts

    def within_reach(self, name: str) -> bool:
        if name in _AT_THE_DESK:
            return self.officer.is_free_at(DESK)
        return name not in _BY_THE_PLATFORM or self.officer.is_free_at(DESK, PLATFORM)

    def act(self, name: str, arguments: dict[str, Any]) -> Facts | None:
        """Do it, and return the arguments in their plain form; None if it cannot be done from here."""
        facts = self.check(name, arguments)
        if not self.within_reach(name):
            return None
        perform = getattr(self, f"_{name}", None) or getattr(self.field, name)
        return None if perform(**facts) is False else facts

    def _take_control(self) -> bool:
        if self.territory.local_control or not self.territory.signals:
            return False
        self.panel.local_control(self.territory.name, True)
        return True

    def _route(self, signal: str, track: str) -> Refusal | None:
        return self.panel.set_route(signal, track)

    def _cancel(self, signal: str) -> Refusal | None:
        return self.panel.cancel_route(signal)

    def _release(self, signal: str) -> Refusal | None:
        return self.panel.release_route(signal)

    def _automatic(self, signal: str, on: bool) -> Refusal | None:
        return self.panel.work_automatically(signal, on)

    def _call_on(self, signal: str, on: bool) -> Refusal | None:
        return self.panel.call_on(signal, on, bare=True)

    def _throw(self, points: str, position: str, using: Any = "main") -> Refusal | None:
        return self.panel.throw(points, position == "reverse", using)

    def _cap(self, device: str, on: bool) -> Refusal | None:
        return self.panel.cap(device, on)

    def _cut_power(self, track: str) -> None:
        self.panel.feed([self.territory.platform_section(track).haul], False)

    def _lights(self, group: str, on: bool, toward: str | None = None) -> None:
        territory = self.territory
        sides = [side for side, each in territory.neighbours.items() if toward in (None, each.name)]
        works = not (group == "working" and "working_lights" in self.senses.flaws)
        self.panel.light([haul for side in sides for haul in territory.tunnels(side)], group, on and works)

    def _sound(self, sound: str) -> None:
        self.sounds.append(events.Sounded(sound, self.time))
        self._emit(self.sounds[-1])

    def _check(self, item: str) -> None:
        def find() -> None:
            self.checked.add(item)
            if item in self.senses.flaws:
                self.senses.notice(item, "out_of_order")
            else:
                self.note(SEEN, f"officer.checked.{item}", self._reading(item))

        self.officer.spend("checking", CHECKING, find)

    def _reading(self, item: str) -> Facts:
        territory = self.territory
        if item == "timetable":
            return territory.traffic()
        return {"local": territory.local_control} if item == "controls" and territory.signals else {}

    def _go(self, place: str) -> bool:
        officer, points = self.officer, self.territory.points.get(place)
        if place == (officer.place or officer.heading):
            return False
        self.field.lower()
        officer.walk(place, points.at if points else None)
        return True

    def _inspect(self, target: str) -> None:
        officer, extent = self.officer, self.senses.extent(target)
        at = self.senses.viewpoint(extent)
        look = partial(officer.spend, "looking", LOOKING, partial(self.senses.look, extent, SEEN))
        self.field.lower()
        if isinstance(extent, Points):
            officer.walk(target, at, look)
        else:
            officer.walk(PLATFORM if self.territory.alongside(at) else ON_TRACK, at, look)

    def _send(self, target: str) -> bool:
        """The operator runs one errand at a time, and sets out on each from the platform."""
        if any(target == sent for sent, _due in self.errands):
            return False
        extent = self.senses.extent(target)
        at = self.senses.viewpoint(extent)
        walk = THROUGH_THE_DOOR + abs(at - self.officer.nearest_end(at)) / WALKING + LOOKING
        errand = (target, round(max([self.time, *(due for _sent, due in self.errands)]) + walk, 1))
        self.errands.append(errand)
        self._say(
            OPERATOR, "officer.send_points" if isinstance(extent, Points) else "officer.send", target=target
        )

        def report() -> None:
            self.errands.remove(errand)
            self.senses.look(extent, OPERATOR)

        self.railway.later(errand[1] - self.time, report)
        return True

    def _lower_signal(self) -> bool:
        return self.field.lower()

    def _write(self, entry: str, **facts: Any) -> None:
        self.journal.append(Entry(self.time, entry, facts))
        self._emit(self.journal[-1])
        self.on_duty = self.on_duty or entry == "duty"

    def _fill(self, form: str, **facts: Any) -> None:
        self.form = (form, facts)

    def _hand(self, train: str) -> bool:
        driver, form = self.railway.trains[train], self.form

        def at_hand() -> bool:
            return driver.standing and self.territory.is_in(driver)

        def give() -> None:
            if form and at_hand():
                self.form = None
                self._speak(train, form[0], dict(form[1]))

        if not (form and at_hand() and self.officer.is_free_at(PLATFORM)):
            return False
        self.officer.spend("handing", HANDING, give)
        return True

    def _report(self, topic: str, to: str = DISPATCHER, **facts: Any) -> None:
        task = self._heard(facts.pop("message")) if topic == "done" else None
        self._speak(to, f"officer.report.{topic}", facts, original=task and (task.original or task))

    def _ask(self, about: str, **facts: Any) -> None:
        self._say(DISPATCHER, f"officer.ask.{about}", **facts)

    def _tell(self, train: str, say: str, **facts: Any) -> None:
        driver = self.railway.trains[train]
        fields = {"signals": [facts["signal"]], "track": facts["track"]} if facts else {}
        if say in _READ_BACK:
            fields = fields or {"track": driver.section.track.partition("/")[0]}
        lost = not self.railway.in_touch(driver) and not (
            self.officer.place == PLATFORM and driver.standing and self.territory.is_in(driver)
        )
        self._speak(train, f"officer.tell.{say}", fields, needs_read_back=say in _READ_BACK, lost=lost)

    def _read_back(self, message: int, fields: Facts) -> None:
        heard = self._heard(message)
        original = heard.original or heard
        for each in self.messages:
            if original in (each, each.original):
                each.answered = True
        self._speak(heard.sender, "officer.read_back", dict(fields), original=original)

    def _heard(self, number: int) -> Message:
        for message in self.messages:
            if message.id == number:
                return message
        raise ActionError(_("No message number {number} has been heard.").format(number=number))

    def _say(self, to: str, kind: str, **facts: Any) -> None:
        self._speak(to, kind, facts)

    def _speak(self, to: str, kind: str, fields: Facts, **details: Any) -> None:
        about = {"at_station": self.territory.station.title}
        self.said.append(self.railway.say(self.name, to, kind, fields, about=about, **details))
        self._emit(events.Said(self.said[-1]))
