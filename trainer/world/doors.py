"""The doors of a train, by side."""

from trainer.world.units import STEP, Seconds, Side

SIDES: tuple[Side, Side] = ("left", "right")


class Doors:
    def __init__(self, travel: Seconds) -> None:
        self._travel = travel
        self.told_open: set[Side] = set()
        self.opening: dict[Side, float] = dict.fromkeys(SIDES, 0.0)
        self.shut = True

    def open(self, side: Side) -> None:
        self.told_open.add(side)
        self.shut = False

    def close(self) -> None:
        self.told_open.clear()

    def change_ends(self) -> None:
        """Left and right are the driver's."""
        other = dict(zip(SIDES, reversed(SIDES), strict=True))
        self.told_open = {other[side] for side in self.told_open}
        self.opening = {side: self.opening[other[side]] for side in SIDES}

    def step(self) -> None:
        for side, share in self.opening.items():
            if share != (opens := side in self.told_open):
                change = STEP / self._travel if opens else -STEP / self._travel
                self.opening[side] = min(1.0, max(0.0, round(share + change, 6)))
        self.shut = not self.told_open and not any(self.opening.values())
