"""A call that the dispatcher has taken, with what the diagram showed as it was made."""

from dataclasses import dataclass

from trainer.world.codes import Code
from trainer.world.dispatching.diagram import Diagram, Shown
from trainer.world.dispatching.stretches import Stretch
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.radio import Facts, Message
from trainer.world.units import PICKET, Metres, Seconds

# An estimate: a train further off than this does not count as following another.
FOLLOWS_WITHIN: Metres = 4000


@dataclass(eq=False, repr=False)
class Report:
    """`subject` is what it is about, whoever made it. `seen` is the train that it comes from or names."""

    message: Message
    subject: str
    run: Stretch
    seen: Shown | None = None
    behind: str | None = None
    ahead: str | None = None
    # Something on the diagram would give that train a stop code.
    obstructed: bool = False
    # The trains on either track that were on that run, or at the station before it.
    near: tuple[str, ...] = ()
    taken_at: Seconds = 0.0

    @property
    def facts(self) -> Facts:
        return self.message.fields

    @property
    def time(self) -> Seconds:
        return self.message.time

    @property
    def train(self) -> str:
        return self.seen.number if self.seen else ""

    @property
    def stop_code(self) -> bool:
        return self.subject == "als" and not Code(self.facts["indication"]).permissive


def report_of(message: Message, diagram: Diagram) -> Report:
    facts, geography, line = message.fields, diagram.geography, diagram.line
    number = message.sender if message.sender in diagram.numbers else facts.get("train")
    seen = diagram.place(number) if number else None
    subject = facts.get("says") or facts.get("what") or facts.get("topic") or message.kind
    run = geography.named(facts)
    if seen and "picket" in facts and seen.track in MAIN_TRACKS:
        run = geography.run_of(line.section_at(seen.track, (facts["picket"] + 0.5) * PICKET))
    elif facts.get("circuit") in line.circuits:
        run = geography.run_of(line.circuits[facts["circuit"]].sections[0])
    elif not run and facts.get("signal") in line.signals:
        run = geography.run_of(line.signals[facts["signal"]].section)
    whole_line = Stretch(None, 0, len(geography.names) - 1)
    report = Report(message, subject, run or (seen.run if seen else whole_line), seen)
    sides = (geography.inside(report.run)._replace(track=track) for track in MAIN_TRACKS)
    report.near = tuple(each.number for side in sides for each in diagram.within(side))
    if facts.get("aboard"):
        report.subject = "people_gone"
    if seen:
        behind, ahead = diagram.behind(seen, FOLLOWS_WITHIN), diagram.ahead_of(seen, FOLLOWS_WITHIN)
        report.behind, report.ahead = behind.number if behind else None, ahead.number if ahead else None
        report.obstructed = diagram.obstructed(seen)
    return report
