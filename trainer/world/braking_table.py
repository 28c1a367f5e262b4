"""The room that the signalling keeps free for a train to stop in under the ARS."""

from bisect import bisect_left

from trainer.world.units import Metres

# Borrowed: a Russian regulatory table (docs.cntd.ru, document 564855465; an excerpt, car type unknown).
GRADIENTS = (-40, -20, 0, 20, 40)
DISTANCES = {
    80: (561, 370, 320, 284, 260),
    70: (418, 308, 243, 225, 210),
    60: (264, 224, 194, 174, 164),
    40: (146, 122, 105, 99, 94),
    20: (85, 76, 70, 61, 59),
}


def ars_distance(speed: int, per_mille: float) -> Metres:
    """Interpolated by gradient; a descent steeper than the table's is extrapolated."""
    per_mille = min(per_mille, GRADIENTS[-1])
    upper = max(1, bisect_left(GRADIENTS, per_mille))
    share = (per_mille - GRADIENTS[upper - 1]) / (GRADIENTS[upper] - GRADIENTS[upper - 1])
    row = DISTANCES[speed]
    return row[upper - 1] + share * (row[upper] - row[upper - 1])
