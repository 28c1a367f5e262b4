"""Running every rule of a profile over one train's driver."""

from functools import partial

from trainer.books.profile import Profile
from trainer.rules.driver import DRIVER_RULES
from trainer.rules.judge import Judge
from trainer.rules.situation import Situation
from trainer.world.events import CodeChanged, DangerSignalSighted
from trainer.world.railway import Railway
from trainer.world.train import Train


class Grader(Judge[Situation]):
    def __init__(self, railway: Railway, train: Train, profile: Profile) -> None:
        super().__init__(partial(Situation, railway, train, profile), DRIVER_RULES, profile)
        railway.listen(train.number, self.notice)
        self.notice(CodeChanged(train.number, train.code, train.warning))
        self.notice_the_red()

    def notice_the_red(self) -> None:
        """One that came into sight as the scene was set, before anyone listened."""
        if red := self.now.lookout.danger_signal:
            self.notice(DangerSignalSighted(self.now.train.number, red))

    def close(self) -> None:
        # After a crash nobody is blamed for what was still to be done.
        if not self.now.train.wrecked:
            super().close()
