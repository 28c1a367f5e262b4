"""What the driver of a hauled train remembers, whoever has been driving."""

from collections.abc import Container
from math import inf
from typing import Any

from trainer.content.names import fold
from trainer.world.cab_signals import PERMISSIVE_LIGHTS
from trainer.world.cab_view import PassedSignal
from trainer.world.hauled_view import HauledView
from trainer.world.map_file import BLOCK_SIGNALS, MAIN_TRACKS
from trainer.world.radio import Message, same_facts
from trainer.world.sights import Sight
from trainer.world.units import KmH, Metres, Seconds

# A train that stands this near a signal is stopped at it.
AT_SIGNAL: Metres = 45
STEEP_ASCENT = 30


class Memory:
    def __init__(self, view: HauledView, duties: Container[str]) -> None:
        self._view = view
        # Whether the profile words a duty of that id.
        self.owes = duties.__contains__
        self._heard = self._passed = 0
        self._last_done: dict[str, Seconds] = {}
        # What has been reported: a topic, or a topic and its subject.
        self.told: set[object] = set()
        # The last message of each kind that has been heard, and repeated if it had to be.
        self.orders: dict[str, Message] = {}
        self.stood_at: set[str] = set()
        self.may_pass: set[str] = set()
        self.flaw: str | None = None
        self.past: PassedSignal | None = None
        self._passed_at: Metres = 0.0
        self.last_lights: tuple[str, ...] = ()
        self.last_role: str | None = None
        self.furthest: Metres = 0.0
        self.overran: str | None = None
        self.dark_signals: list[str] = []
        self.warnings: list[Message] = []
        # Limits over stretches that have been seen: where each begins and ends, by distance travelled.
        self.zones: dict[object, tuple[Metres, Metres, str, KmH | None]] = {}
        self.hazards: dict[int, Sight] = {}
        self.sounded: set[object] = set()
        self.horn_for: dict[object, str] = {}
        self.stood_since: Seconds = 0.0
        self.helper_near_since: Seconds | None = None
        self.protected: set[str] = set()
        self.errand: str | None = None
        self.hand_signal: str | None = None
        self.word = "stop"
        self.held = self.help_asked = self.shared = self.warned_of_train = False
        self._block_end: Sight | None = None
        self._light = view.cab_light
        self._red: Sight | None = None
        self._could_roll = False
        self.observe()

    def since_done(self, *actions: str) -> Seconds:
        return self._view.time - max(self._last_done.get(each, -inf) for each in actions)

    @property
    def past_by(self) -> Metres:
        """How far behind the signal `past` is."""
        return self._view.travelled - self._passed_at

    @property
    def sent_to_help(self) -> bool:
        return "assist" in self.orders or any(each.kind == "assist" for each in self._view.messages[-2:])

    @property
    def closure(self) -> tuple[Metres, Metres] | None:
        notice = next((each for each in self._view.messages if each.kind == "track_closed"), None)
        return notice.about["between"] if notice else None

    def closed_at(self, ahead: Metres = 0) -> bool:
        closure, view = self.closure, self._view
        return closure is not None and closure[0] <= view.chainage + view.direction * ahead <= closure[1]

    @property
    def shunting(self) -> bool:
        view = self._view
        return "shunt_to" in self.orders or (view.track not in MAIN_TRACKS and "/" not in view.track)

    def ignores(self, signal: Sight) -> bool:
        view = self._view
        if view.main_line:
            dark = signal["type"] == "automatic" and not signal["lights"]
            return dark and self._light in PERMISSIVE_LIGHTS
        out_of_use = signal["type"] in BLOCK_SIGNALS and self.closed_at(signal["distance"])
        return out_of_use or (view.wrong_way and signal["type"] in ("semi_automatic", "danger"))

    def need_not_stop(self, signal: Sight) -> bool:
        view, change = self._view, self._view.gradient_ahead
        if view.main_line:
            return bool(signal.get("t_plate") and signal["lights"])
        there = change[1] if change and change[0] < signal["distance"] else view.gradient
        return signal["type"] == "automatic" and round(there, 1) >= STEEP_ASCENT

    def observe(self) -> None:
        view = self._view
        self.furthest = max(self.furthest, view.travelled)
        if not view.standing:
            self.stood_since = view.time
            self.told.discard("stop")
            self.protected.clear()
            self.errand = self.hand_signal = None
        for message in view.messages[self._heard :]:
            self._hear(message)
        self._heard = len(view.messages)
        self._watch_signals()
        self._watch_the_track()
        other = view.other_train
        if other and not other.ahead and other.standing:
            self.helper_near_since = self.helper_near_since or view.time
        elif other:
            self.helper_near_since = None

    def _hear(self, message: Message) -> None:
        view, kind = self._view, message.kind
        if kind.startswith("intercom."):
            self.word = kind.removeprefix("intercom.")
        elif kind.startswith("copy_") and "train" in message.fields:
            self.told.discard("paper")
            signals = message.fields.get("signals", ())
            wrong_signal = "wrong_signal" if not set(signals) <= set(view.route_signals) else None
            self.flaw = "wrong_train" if message.fields["train"] != view.duty.number else wrong_signal
            if self.flaw is None:
                self._take(message)
        elif kind == "stop_order":
            self.held = True
            self.told.discard("done")
        elif not message.needs_read_back:
            self._take(message)
        self.warned_of_train = self.warned_of_train or kind == "train_ahead"
        self.shared = {"track_shared": True, "track_vacated": False}.get(kind, self.shared)
        self.warnings += [message] * (kind in ("oral_warning", "written_warning"))

    def _take(self, message: Message) -> None:
        kind = message.kind
        self.orders[kind] = message
        if kind in ("order_to_pass", "copy_to_pass"):
            self.may_pass.update(message.fields["signals"])
            self.orders |= {"may_depart": message} if kind == "order_to_pass" else {}
        elif kind == "order_past_signal":
            self.overran = None
        elif kind in ("proceed", "proceed_coupled"):
            self.held = self.help_asked = False
        elif kind == "assist_cancelled":
            self.orders.pop("assist", None)

    def _watch_signals(self) -> None:
        view, passed = self._view, self._view.last_signal
        if passed and view.signals_passed != self._passed:
            self._passed = view.signals_passed
            self._went_by(passed)
        end, known = view.block_end, self._block_end
        if known and (end is None or end["name"] != known["name"]) and known["distance"] < 5:
            forbade = self._light == "yellow_red" or (self.past and self._light not in PERMISSIVE_LIGHTS)
            self.past = PassedSignal(known["name"], "automatic", None, True, False, ()) if forbade else None
            self.warned_of_train, self._passed_at = False, view.travelled
        self._block_end, self._light, self._red = end, view.cab_light, view.red_signal
        red = self._red or (end if view.cab_light not in PERMISSIVE_LIGHTS else None)
        if red and view.standing and red["distance"] <= AT_SIGNAL:
            self.stood_at.add(red["name"])
        self._could_roll = self._red is not None and self.need_not_stop(self._red)
        self.warned_of_train = self.warned_of_train and red is not None

    def _went_by(self, signal: PassedSignal) -> None:
        red, name = self._red, signal.name
        if signal.type in BLOCK_SIGNALS:
            self.past, self.last_lights, self.last_role = None, signal.lights, signal.role
            self.orders.pop("may_depart", None)
        if signal.type == "automatic" and not signal.lights and red and red["dark"]:
            self.dark_signals.append(name)
        if signal.at_danger and not (red and red["name"] == name and self.ignores(red)):
            self.past, self._passed_at = signal, self._view.travelled
            stopped = name in self.stood_at or self._could_roll
            allowed = stopped if signal.type == "automatic" else signal.call_on or name in self.may_pass
            self.overran = None if allowed else name
            self.told.discard(("signal", fold(name)))
        self.may_pass.discard(name)
        self.stood_at.discard(name)

    def _watch_the_track(self) -> None:
        view, here, zones = self._view, self._view.travelled, self.zones
        if view.main_line:
            return
        for sight in (*view.hazards, *view.staff):
            at, key, signal = here + sight["distance"], sight["id"], sight.get("signal")
            if sight["kind"] == "hazard":
                self.hazards.setdefault(key, sight)
            if sight.get("what") == "water":
                zones[key] = (at, at + sight["length"] + view.length, sight["level"], None)
            elif sight.get("staff") == "gang":
                zones[key] = (at, at + view.length, "gang_slow" if signal == "slow" else "gang", None)
            elif sight.get("staff") == "board" and signal == "slow":
                zones.setdefault("board", (at, inf, "board", None))
            elif sight.get("staff") == "board" and signal == "clear" and "board" in zones:
                zones[key] = (zones.pop("board")[0], at, "board", None)
            answer = {
                "stop": "...",
                "attention": ".-",
                "slow": ".." if sight.get("staff") == "gang" else ".-",
            }
            if sight.get("staff") in ("gang", "board") and signal in answer:
                self.horn_for[key, signal] = answer[signal]
        if view.steps % 5 == 0:
            self._read_signs()

    def _read_signs(self) -> None:
        view, here, zones = self._view, self._view.travelled, self.zones
        if (station := view.station) and station.entrance < 200:
            start = here + station.entrance
            zones.setdefault(
                station.name, (start, here + station.distance + 6 + view.length, "platform", None)
            )
        if (points := view.next_points) and points["reversed"]:
            at = here + points["distance"]
            zones[points["name"]] = (at, at + view.length, "points", None)
        if (sign := view.next_sign("horn")) and sign["distance"] < 100:
            self.horn_for["sign", round((here + sign["distance"]) / 10)] = "-"
        if sign := view.next_sign("speed_limit", "speed_limit_end"):
            at = here + sign["distance"]
            for key, (start, end, what, speed) in list(zones.items()):
                if what == "sign" and end == inf and start < at - 1:
                    zones[key] = (start, at, what, speed)
            if (sign["value"] or "").isdigit():
                zones.setdefault(("sign", round(at)), (at, inf, "sign", int(sign["value"])))
        self.zones = {key: zone for key, zone in zones.items() if zone[1] > here - 50}
        red = view.red_signal
        if red and red["distance"] < 150 and (red["role"] == "entrance" or red["type"] not in BLOCK_SIGNALS):
            self.horn_for[red["name"]] = ".-"

    def did(self, name: str, arguments: dict[str, Any]) -> None:
        view = self._view
        self._last_done[name] = view.time
        if name == "report" and (view.in_touch or view.main_line):
            self._reported(arguments)
        elif name == "read_back":
            heard = next(each for each in view.messages if each.id == arguments["message"])
            original = heard.original or heard
            if same_facts(original.fields, arguments["fields"]):
                self._take(original)
        elif name == "horn":
            self.sounded.update(
                key for key, pattern in self.horn_for.items() if pattern == arguments["pattern"]
            )
        elif name == "protect" and view.standing:
            self.protected.add(arguments["end"])
        elif name in ("meet_helper", "lift_protection") and view.standing:
            self.errand = name
        elif name == "hand_signal":
            self.hand_signal = arguments["signal"]
        elif name == "intercom":
            self.word = arguments["say"]

    def _reported(self, facts: dict[str, Any]) -> None:
        topic = facts["topic"]
        if topic in ("signal", "signal_fault"):
            self.told.add((topic, fold(facts.get("signal", ""))))
        elif topic == "hazard":
            self.told.update(
                (topic, key) for key, each in self.hazards.items() if each["what"] == facts.get("what")
            )
        elif topic != "stop":
            self.told.add(topic)
        if self._view.standing and topic in ("stop", "fault", "hazard", "assistance", "signal"):
            self.told.add("stop")
        if topic == "assistance":
            self.help_asked = True
            self.told.discard("ready")
