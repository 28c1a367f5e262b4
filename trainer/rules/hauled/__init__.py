"""The duties of a driver who has no ARS: of a works train in the metro, or of a train on a railway.

A profile binds its driver to those that it words.
"""

from functools import partial

from trainer.books.profile import Profile
from trainer.rules.driver import DRIVER_RULES
from trainer.rules.grader import Grader
from trainer.rules.hauled.situation import HauledSituation
from trainer.rules.judge import Judge, rules_in
from trainer.world.hauled_cab import HauledCab

# Those of an electric train's driver that bind anyone who drives.
_OF_ANY_DRIVER = (
    *("read-back", "report-facts", "false-report", "order-to-stop", "done-report"),
    *("passed-signal-stop", "passed-signal-report", "aspect-speed", "collision", "hazard-report"),
    *("warning-speed", "board-speed", "hand-slow-speed", "sign-speed"),
    *("hand-stop", "board-stop", "hand-stop-at-once"),
    *("signal-horn", "gang-horn", "board-horn", "hand-slow-repeated", "hand-stop-repeated", "horn-sign"),
)
HAULED_RULES = rules_in(__name__, ("signals", "speeds", "forced_stops", "closures", "railway", "wrong_line"))


class HauledGrader(Grader):
    def __init__(self, cab: HauledCab, profile: Profile) -> None:
        rules = [each for each in DRIVER_RULES if each.id in _OF_ANY_DRIVER] + HAULED_RULES
        Judge.__init__(self, partial(HauledSituation, cab, profile), rules, profile)
        cab.railway.listen(cab.train.number, self.notice)
        self.notice_the_red()
