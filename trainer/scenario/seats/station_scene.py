"""What each deed of a station officer's lesson does."""

from collections.abc import Callable
from functools import partial

from trainer.content.names import match
from trainer.scenario.effects import BOARD_TO_SITE
from trainer.scenario.station_file import AtStation
from trainer.staff.station.chief import Chief, Deed
from trainer.staff.station.services import Services
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.panel import LIGHTING_GROUPS
from trainer.world.radio import DISPATCHER, STATION, Facts
from trainer.world.station import SIGNALLING, TRACK
from trainer.world.station.events import Entry
from trainer.world.track import Haul, Points
from trainer.world.train import Train
from trainer.world.units import PICKET, Metres, Seconds, picket

# From the time signal to the first warning (isi:XI.1). The rest is for each line to set (isi:XI.3).
TO_FIRST_WARNING: Seconds = 600
TO_SECOND_WARNING: Seconds = 45
TO_POWER: Seconds = 15


class StationScene:
    def __init__(
        self,
        chief: Chief,
        services: Services,
        station_named: Callable[[str], str],
        train_named: Callable[[str | None], Train],
    ) -> None:
        self._chief, self._services, self._station_named = chief, services, station_named
        self._post, self._territory, self._railway = chief.post, chief.post.territory, chief.post.railway
        self._train_named = train_named
        self._told_to_signal: set[str] = set()
        self._release: Deed = lambda: None

    def perform(self, deed: AtStation, figures: dict[str, float]) -> None:
        train = self._train_named(deed.train)
        chief, post, track, number = self._chief, self._post, deed.track or "", train.number
        points = self._territory.points.get(match(deed.points, self._territory.points) or "")
        match deed.officer:
            case "give_control":
                chief.when(lambda: post.on_duty, chief.give_control)
            case "use_paper":
                chief.on_paper = True
            case "mechanic":
                self._services.mechanic_here = True
            case "power_off":
                self._power_off()
            case "power_on":
                self._light_signal("time")
            case "pass_through":
                chief.instruct("do.pass_through", {"train": number})
            case "stop_through":
                self._tell(number, "run_through", {"at_station": self._territory.name}, needs_read_back=True)
                chief.after(6, partial(chief.instruct, "do.stop_through", {"train": number}))
            case "caught":
                post.senses.platform.caught.add(train)
                self._ready_signal(train.section.track)
            case "send_to":
                self._send_to(number, track)
            case "ready_signal":
                self._ready_signal(track)
            case "flaw":
                post.senses.flaws.add(deed.item or "")
                for haul in self._tunnels() if deed.item == "working_lights" else ():
                    haul.lights.discard("working")
            case "reverse" | "disconnect" | "trail" if points:
                self._at_points(deed.officer, points)
            case "person" | "obstacle":
                self._block(deed.officer, track, round(figures["at"]))
            case "people_in_tunnel":
                toward = {"toward": self._station_named(deed.toward_station or "")}
                chief.instruct("do.lights", toward, done=lambda: None)
                chief.instruct("do.warn_people", dict(toward))
            case "slow_boards":
                start = round(figures["at"] / 5) * 5
                site = {"from_metre": start, "to_metre": start + round(figures["length"] / 5) * 5}
                facts = {"track": track, **site, "cars": deed.cars or min(6, max(4, train.stock.cars))}
                chief.instruct("do.slow_boards", facts, done=chief.hold(track))
            case _:
                self._warn(deed, figures, number)

    def _tell(self, train: str, kind: str, facts: Facts, **details: object) -> None:
        self._railway.say(DISPATCHER, train, kind, facts, **details)

    def _send_to(self, train: str, track: str) -> None:
        self._chief.instruct("do.send_to", {"train": train, "track": track})
        routes = (each[track] for each in self._territory.routes.values() if track in each)
        if route := next((each for each in routes if each.shunting and each.signal.role == "exit"), None):
            tell = partial(self._tell, train, "shunt_to", {"track": track}, needs_read_back=True)
            arrived = partial(self._territory.standing_at, route.signal)
            # The driver is told at the platform, where the passengers can be put out.
            self._chief.when(
                lambda: arrived() is self._railway.trains[train],
                partial(tell, about={"indication": route.indication}),
            )

    def _ready_signal(self, track: str) -> None:
        if track not in self._told_to_signal and track in self._territory.platforms:
            self._told_to_signal.add(track)
            self._chief.instruct("do.ready_signal", {"track": track})
            for train in self._railway.trains:
                self._tell(train, "await_signal", {"at_station": self._territory.name, "track": track})

    def _at_points(self, what: str, points: Points) -> None:
        post, interlocking = self._post, self._railway.interlocking
        if what == "reverse":
            for lock in [it for it in interlocking.locks if any(lie.points is points for lie in it.lies)]:
                interlocking.cancel(lock.route.signal)
            interlocking.throw(points, True)
        elif what == "trail":
            points.trailed = True
            post.senses.notice(points.name, "trailed")
        else:
            pair = [each for each in (points, points.mate) if each]
            post.senses.disconnected.update(pair)
            for each in pair:
                each.faults.append("no_detection")
            facts = {"points": [each.name for each in pair]}
            post.journal.append(Entry(post.time, "disconnected", facts, SIGNALLING))
            post.note(SIGNALLING, "officer.service.disconnected", facts)

    def _block(self, what: str, track: str, at: int) -> None:
        chief, railway = self._chief, self._railway
        section = railway.line.section_at(track, at)
        hazard = railway.add_hazard("in_gauge" if what == "person" else what, section, at)
        if what == "obstacle":
            release = chief.hold(track if track in self._territory.platforms else None)
            self._post.senses.learn_of(hazard, TRACK)

            def cleared() -> None:
                railway.remove_hazard(hazard)
                chief.instruct("do.unprotect", {"track": track}, done=release)

            chief.once_protected(track, cleared)

    def _warn(self, deed: AtStation, figures: dict[str, float], train: str) -> None:
        chief, at = self._chief, figures["at"]
        site = {"from_picket": picket(at), "to_picket": picket(at + figures["length"])}
        facts = {"order": next(chief.orders), "track": deed.track, **site, "speed": deed.speed}
        chief.warnings[deed.track or ""] = facts
        self._mark_out(deed.track or "", site["from_picket"] * PICKET, (site["to_picket"] + 1) * PICKET)
        if deed.issued:
            self._railway.say(STATION, train, "written_warning", facts | {"train": train})
        if deed.officer != "standing_warning":
            chief.instruct(f"order.{deed.officer}", dict(facts))

    def _mark_out(self, track: str, low: Metres, high: Metres) -> None:
        """The track staff have put out their boards."""
        way, line = MAIN_TRACKS[track], self._railway.line
        for at, signal in zip(
            (low - BOARD_TO_SITE, high + BOARD_TO_SITE)[::way], ("slow", "clear"), strict=True
        ):
            self._railway.add_worker("board", line.section_at(track, at), at, signal).facing = way

    def _tunnels(self) -> list[Haul]:
        return [haul for side in self._territory.neighbours for haul in self._territory.tunnels(side)]

    def _feed(self, on: bool) -> None:
        self._chief.dispatcher.desk.panel.feed(self._tunnels(), on)

    def _power_off(self) -> None:
        """For the night: the tunnels are lit for those who work in them, and no train moves."""
        self._release = self._chief.hold()
        self._feed(False)
        failed = {"working"} if "working_lights" in self._post.senses.flaws else set()
        for haul in self._tunnels():
            haul.lights = set(LIGHTING_GROUPS) - failed
        self._chief.say("power_is_off")

    def _light_signal(self, which: str) -> None:
        chief = self._chief
        following: dict[str, tuple[Seconds, Deed]] = {
            "time": (TO_FIRST_WARNING, partial(self._light_signal, "first")),
            "first": (TO_SECOND_WARNING, partial(self._light_signal, "second")),
            "second": (TO_POWER, self._power_on),
        }
        failed = {"working"} if "working_lights" in self._post.senses.flaws else set()
        for haul in self._tunnels() if which == "time" else ():
            haul.lights = set(LIGHTING_GROUPS) - failed
        chief.instruct("do.light_signal", {"which": which}, done=partial(chief.after, *following[which]))

    def _power_on(self) -> None:
        self._feed(True)
        self._chief.say("rail_live")
        self._release()
