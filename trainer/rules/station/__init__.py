"""The rules of a station officer, with or without an interlocking."""

from functools import partial

from trainer.books.profile import Profile
from trainer.rules.judge import Judge, rules_in
from trainer.rules.station.scene import Station
from trainer.world.station.post import Post

STATION_RULES = rules_in(
    __name__,
    ("duty", "faults", "routes", "authority", "points", "orders", "platform", "protection", "contact_rail"),
)


class StationJudge(Judge[Station]):
    def __init__(self, post: Post, profile: Profile) -> None:
        super().__init__(partial(Station, post, profile), STATION_RULES, profile)
        post.listen(self.notice)

    def close(self) -> None:
        # After a crash nobody is blamed for what was still to be done.
        if not any(train.wrecked for train in self.now.post.railway.trains.values()):
            super().close()
