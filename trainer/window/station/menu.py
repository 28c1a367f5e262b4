"""What the officer can do, as the buttons of each tab. A button with facts left open brings up a form."""

from typing import NamedTuple

from trainer.content.language import N_, _
from trainer.world.panel import LIGHTING_GROUPS
from trainer.world.radio import DISPATCHER, Facts
from trainer.world.station import SIGNALLING, TRACK
from trainer.world.station.actions import CHOICES
from trainer.world.station.phrasing import Phrasing
from trainer.world.station.post import Post
from trainer.world.station.snapshot import points_show, signal_shows

TABS = {
    "panel": N_("Panel"),
    "platform_view": N_("Platform"),
    "lineside": N_("Track and lights"),
    "telephone": N_("Telephone"),
    "journals": N_("Journals"),
    "forms": N_("Forms"),
}
_REPORTS = {
    "route_ready": N_("Route is ready"),
    "repaired": N_("Fault mended"),
    "done": N_("Instruction done"),
    "person": N_("Person on the track"),
    "power_off": N_("Cut the rail, please"),
    "person_out": N_("Nobody on the track"),
    "obstacle": N_("An obstacle"),
    "protected": N_("Place protected"),
    "tail_lights": N_("Dark tail lights"),
    "departed": N_("Train has left"),
    "passed": N_("Train has passed"),
    "arrived": N_("Train has arrived"),
    "warning_issued": N_("Warning issued"),
}
_QUESTIONS = {
    "section": N_("What is in the section?"),
    "warnings": N_("Any warnings?"),
    "opposing": N_("Is the opposing train held?"),
    "crank": N_("I am going to crank"),
    "release": N_("May I cancel the route?"),
}
_TO_A_DRIVER = {
    "stop": N_("Stop!"),
    "route_change": N_("Stand: the route changes"),
    "points_change": N_("Stand: the points will move"),
    "proceed": N_("You may go on"),
    "shunt": N_("Shunt past the red"),
    "people": N_("People in the tunnel"),
    "tail_lights": N_("No tail lights ahead"),
    "ask_warning": N_("Have you the warning?"),
}
_ENTRIES = {
    "duty": N_("Duty taken over"),
    "fault": N_("A fault"),
    "button": N_("Seal or counter"),
    "repair": N_("Fault mended"),
    "shunt": N_("Shunting instruction"),
    "order": N_("An order"),
    "authority": N_("Pass at danger"),
    "warning": N_("A warning"),
}


class Item(NamedTuple):
    label: str
    action: str
    facts: Facts
    lit: bool = False


Row = tuple[str, list[Item]]


class Menu:
    def __init__(self, post: Post, words: Phrasing) -> None:
        self._post, self._words, self._territory = post, words, post.territory
        # The device that is chosen on the diagram, and the platform track that signals are given on.
        self.device: str | None = None
        self.track = "1"

    def _named(self, name: str, value: object) -> str:
        words = str(self._words.value(name, value))
        return words[0].upper() + words[1:]

    def _each(self, action: str, name: str, **facts: object) -> list[Item]:
        return [Item(self._named(name, each), action, {name: each, **facts}) for each in CHOICES[name]]

    def rows(self, tab: str) -> list[Row]:
        rows: list[Row] = getattr(self, f"_{tab}")()
        return [row for row in rows if row[1]]

    def _panel(self) -> list[Row]:
        post, territory, name = self._post, self._territory, self.device or ""
        control = [Item(_("Take local control"), "take_control", {})] * bool(
            territory.signals and not territory.local_control
        )
        looks = [
            Item(_("Send the operator"), "send", {"target": name}),
            Item(_("Go and look"), "inspect", {"target": name}),
        ]
        if name in territory.signals:
            rows = self._signal(name)
        elif name in territory.points:
            rows = self._points(name)
        else:
            rows = []
        named = str(self._words.fact("circuit", name)) if name in territory.circuits else _("Look at it")
        work = self._work() if post.officer.place == name else []
        return [(_("Control"), control), *rows, (named[0].upper() + named[1:], looks if name else []), *work]

    def _cap(self, name: str, capped: bool) -> Item:
        return Item(_("Red cap"), "cap", {"device": name, "on": not capped}, capped)

    def _signal(self, name: str) -> list[Row]:
        shown, it = signal_shows(self._post, self._territory.signals[name]), {"signal": name}
        routes = [
            Item(
                _("Route to track {track}").format(track=each),
                "route",
                it | {"track": each},
                each == shown["route"],
            )
            for each in sorted(shown["routes"])
        ]
        routes += [
            Item(_("Cancel the route"), "cancel", it),
            Item(
                _("Automatic working"), "automatic", it | {"on": not shown["automatic"]}, shown["automatic"]
            ),
            self._cap(name, shown["capped"]),
        ]
        sealed = [
            Item(
                _("Call-on signal (counted)"), "call_on", it | {"on": not shown["call_on"]}, shown["call_on"]
            ),
            Item(_("Release the route (sealed)"), "release", it),
        ]
        return [(_("Signal {name}").format(name=name), routes), (_("Special buttons"), sealed)]

    def _points(self, name: str) -> list[Row]:
        shown = points_show(self._post, self._territory.points[name])

        def throws(using: str, label: str) -> list[Item]:
            return [
                Item(
                    f"{label} {mark}".strip(), "throw", {"points": name, "position": position, "using": using}
                )
                for position, mark in (("normal", "+"), ("reverse", "−"))
            ]

        usual = [
            *throws("main", _("Throw to")),
            *throws("reserve", _("Reserve set")),
            self._cap(name, shown["capped"]),
        ]
        sealed = throws("auxiliary", _("Auxiliary button (sealed)"))
        return [(_("Points {name}").format(name=name), usual), (_("Special buttons"), sealed)]

    def _work(self) -> list[Row]:
        points = self._territory.points.get(self._post.officer.place or "")
        possible = [
            it
            for it in self._each("work", "work")
            if points and self._post.field.can_work(points, it.facts["work"])
        ]
        return [(_("At the points"), possible)]

    def _platform_view(self) -> list[Row]:
        post, shown = self._post, self._post.field.shown
        tracks = [
            Item(each, "choose_track", {"track": each}, each == self.track) for each in self._territory.tracks
        ]
        signals = [
            each._replace(
                lit=shown is not None and (shown.gesture, shown.track) == (each.facts["gesture"], self.track)
            )
            for each in self._each("signal", "gesture", track=self.track)
        ]
        signals += [Item(_("Lower the signal"), "lower_signal", {})] * bool(shown)
        rail = [Item(_("Cut the contact rail"), "cut_power", {"track": self.track})] * (
            self.track in self._territory.platforms
        )
        people = [
            it._replace(label=f"{_('Lead out')} {it.label.lower()}")
            for it in self._each("lead_out", "through")
        ]
        people = people * bool(post.field.people_at_platform())
        people += [Item(_("Hand over to the police"), "hand_to_police", {})] * bool(post.field.rescued)
        return [(_("Track"), tracks), (_("Hand signal"), signals), (_("Emergency"), rail + people)]

    def _lineside(self) -> list[Row]:
        territory, rows = self._territory, self._work()
        places = [
            Item(name, "go", {"place": name}, self._post.officer.place == name) for name in territory.points
        ]
        boards = self._each("place_board", "board") + [
            Item(_("Remove them all"), "remove_boards", {})
        ] * bool(self._post.field.boards)
        rows += [(_("Go to points"), places), (_("Portable signals"), boards)]
        for group in LIGHTING_GROUPS:
            lit = {
                each.name: group in territory.tunnels(side)[0].lights
                for side, each in territory.neighbours.items()
            }
            both = Item(
                _("Both tunnels"), "lights", {"group": group, "on": not all(lit.values())}, all(lit.values())
            )
            sides = [
                Item(
                    self._named("toward", name), "lights", {"group": group, "on": not on, "toward": name}, on
                )
                for name, on in lit.items()
            ]
            failed = group == "working" and "working_lights" in self._post.senses.flaws
            title = _("Working lights") if group == "working" else _("Emergency lights")
            rows.append((_("Working lights (failed)") if failed else title, [both, *sides]))
        return [*rows, (_("Sound"), self._each("sound", "sound"))]

    def _telephone(self) -> list[Row]:
        def fault(to: str) -> Item:
            return Item(self._named("to", to), "report", {"topic": "fault", "to": to})

        return [
            (_("To a driver"), [Item(_(label), "tell", {"say": it}) for it, label in _TO_A_DRIVER.items()]),
            (_("A fault, to"), [fault(DISPATCHER), fault(SIGNALLING), fault(TRACK)]),
            (
                _("Tell the dispatcher"),
                [Item(_(label), "report", {"topic": it}) for it, label in _REPORTS.items()],
            ),
            (
                _("Ask the dispatcher"),
                [Item(_(label), "ask", {"about": it}) for it, label in _QUESTIONS.items()],
            ),
        ]

    def _journals(self) -> list[Row]:
        def entries(*kinds: str) -> list[Item]:
            return [Item(_(_ENTRIES[each]), "write", {"entry": each}) for each in kinds]

        checks = [
            each._replace(lit=each.facts["item"] in self._post.checked)
            for each in self._each("check", "item")
        ]
        return [
            (_("Check"), [] if self._post.on_duty else checks),
            (_("Inspection journal"), entries("duty", "fault", "button", "repair", "shunt")),
            (_("Other journals"), entries("order", "warning", "authority")),
        ]

    def _forms(self) -> list[Row]:
        blanks = ("copy_to_pass", "copy_wrong_way", "permit_wrong_way", "written_warning")
        trains = filter(None, map(self._territory.at_platform, self._territory.platforms))
        hand = [
            Item(_("To train {number}").format(number=it.number), "hand", {"train": it.number})
            for it in trains
        ]
        return [
            (_("Fill in"), [Item(self._named("form", each), "fill", {"form": each}) for each in blanks]),
            (_("Hand it over"), hand if self._post.form else []),
        ]
