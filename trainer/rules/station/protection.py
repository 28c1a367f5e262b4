"""Portable signals (isi:IV.1.4, IV.2.1, IV.3.2)."""

from collections.abc import Hashable

from trainer.rules.base import Due
from trainer.rules.station.scene import Owed, Rule, is_task
from trainer.rules.watcher import on
from trainer.world.hazards import Hazard
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.radio import Message
from trainer.world.station.events import BoardPlaced, Glanced, HazardSeen, Said, Told
from trainer.world.units import Metres


def _boards(rule: Rule, signal: str, track: str) -> list[Metres]:
    return [
        each.at for each in rule.post.field.boards if (each.signal, each.section.track) == (signal, track)
    ]


class _Protecting(Owed):
    """It is judged when the officer says that it is done, so a board may be moved until then."""

    main: bool
    _reported_safe: frozenset[Hazard] = frozenset()

    def protected(self, site: Hazard) -> bool:
        raise NotImplementedError

    @on(HazardSeen)
    def _seen(self, event: HazardSeen) -> None:
        site = event.hazard
        if not site.is_person and (site.section.track in MAIN_TRACKS) == self.main:
            self.expect(site, lambda: self.protected(site), self.figures.entry_time, **self._facts(site))

    def _facts(self, site: Hazard) -> dict[str, object]:
        return {"track": site.section.track, "metre": round(site.at), "distance": self.distance(site)}

    def distance(self, site: Hazard) -> Metres:
        figures, line = self.figures, self.senses.profile(site.at, site.at)
        tight = line.get("radius", figures.tight_curve + 1) <= figures.tight_curve
        far = tight or line["gradient"] >= figures.steep_site
        return float(figures.red_board_far if far else figures.red_board)

    @on(Said)
    def _reported(self, event: Said) -> None:
        if event.message.kind != "officer.report.protected":
            return
        track = event.message.fields["track"]
        for site in self.senses.hazards if (track in MAIN_TRACKS) == self.main else ():
            if site.is_person or site.section.track != track:
                continue
            if self.protected(site):
                self._reported_safe |= {site}
            else:
                self.excuse(site)
                self.broken("default", site, **self._facts(site))

    @on(Glanced)
    def _glanced(self, _event: Glanced) -> None:
        for site in self._reported_safe:
            if site.present and not self.protected(site):
                self._reported_safe -= {site}
                self.broken("removed", site, **self._facts(site))


class ProtectSite(_Protecting):
    id = "post-protect"
    main = True

    def protected(self, site: Hazard) -> bool:
        offsets = [at - round(site.at) for at in _boards(self, "stop", site.section.track)]
        return all(any(each * side >= self.distance(site) for each in offsets) for side in (-1, 1))


class ProtectSiding(_Protecting):
    id = "post-protect-siding"
    main = False

    def protected(self, site: Hazard) -> bool:
        track = site.section.track
        on_site = any(
            abs(at - site.at) <= self.figures.board_tolerance for at in _boards(self, "stop", track)
        )
        return on_site and all(each.secured and not each.reversed for each in self.territory.ways_into(track))


class ExpectedSideFirst(Rule):
    id = "post-protect-order"

    @on(BoardPlaced)
    def _placed(self, event: BoardPlaced) -> None:
        board, track = event.board, event.board.section.track
        sites = [it for it in self.senses.hazards if it.section.track == track and not it.is_person]
        if (
            sites
            and board.signal == "stop"
            and track in MAIN_TRACKS
            and len(_boards(self, "stop", track)) == 1
        ):
            train = self.territory.arriving(track)
            way = train.direction if train else MAIN_TRACKS[track]
            self.require((sites[0].at - board.at) * way > 0, "default", (self.id, sites[0]), track=track)


class SlowBoards(Owed):
    id = "post-slow-boards"

    @on(Told)
    def _told(self, event: Told) -> None:
        task = event.message
        if is_task(task, "slow_boards"):
            yellow, green = self._places(task)
            self.expect(task, lambda: self._placed(task), self.figures.entry_time, yellow=yellow, green=green)

    def _places(self, task: Message) -> tuple[int, int]:
        facts = task.fields
        reach = round(getattr(self.figures, f"yellow_board_{facts['cars']}"))
        low, high = facts["from_metre"] - reach, facts["to_metre"] + reach
        return (low, high) if MAIN_TRACKS[facts["track"]] > 0 else (high, low)

    def _placed(self, task: Message) -> bool:
        return all(
            any(
                abs(at - place) <= self.figures.board_tolerance
                for at in _boards(self, signal, task.fields["track"])
            )
            for signal, place in zip(("slow", "clear"), self._places(task), strict=True)
        )

    @on(Said)
    def _reported(self, event: Said) -> None:
        task = event.message.original
        if (
            event.message.kind == "officer.report.done"
            and task
            and task in self.owed
            and not self._placed(task)
        ):
            self.missed(task, self.owed.pop(task))

    def missed(self, key: Hashable, due: Due) -> None:
        self.broken("default", key, **due.facts)
