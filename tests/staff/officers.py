"""Station officers other than the model, for playing every lesson."""

from trainer.scenario.attempt import Attempt
from trainer.world.station import actions

# Seconds over each kind of act. A hand on a switch, or a shout, takes less than a form.
TAKES = {"report": 15, "ask": 10, "read_back": 15, "write": 20, "fill": 30, "tell": 8, "place_board": 12}
OTHERWISE, KEEPING_TIME = 4, 1


def slow_but_correct(lesson, seed):
    """Does what the model would, each thing after the time that it takes to find and fill in."""
    attempt, meant, due = Attempt(lesson, seed), None, 0
    while not attempt.over:
        action, now = next(iter(attempt.model.plan().actions), None), attempt.railway.time
        if action != meant:
            meant = action
            due = now + (
                KEEPING_TIME
                if action and action[0] == "lights"
                else TAKES.get(action and action[0], OTHERWISE)
            )
        if meant and now >= due:
            attempt.act(*meant)
            meant = None
        attempt.step()
    return attempt.finish()


def yes_man(lesson, seed):
    """Repeats whatever is said and reports it done, and does nothing."""
    attempt, answered = Attempt(lesson, seed), 0
    heard = attempt.seat.post.messages
    while not attempt.over:
        for message in heard[answered:]:
            if message.wants_read_back:
                attempt.act("read_back", {"message": message.id, "fields": message.fields})
                attempt.act("report", {"topic": "done", "message": message.id})
        answered = len(heard)
        attempt.advance(1)
    return attempt.finish()


def anything(chance, view):
    """A random action, most often with names that the station knows."""
    names = {
        key: [each["name"] for each in view[key]] or ["{x}"] for key in ("signals", "points", "circuits")
    }
    devices, stations = [name for each in names.values() for name in each], [view["station"], *view["lights"]]
    trains = [str(number) for number in range(221, 265)]
    trains += [each["train"] for each in view["arriving"].values() if each] * 40
    trains += [each["train"] for each in (view["platform"] or {}).values() if each["train"]] * 40
    heard = chance.choice(view["messages"] or [{"id": 1, "fields": {}}])
    choices = {
        **dict.fromkeys(actions.NUMBERS, (1, 11, 20, view["counter"])),
        **actions.CHOICES,
        **dict.fromkeys(("device", "target"), devices),
        **dict.fromkeys(("station", "held_at", "toward"), stations),
        **dict.fromkeys(("train", "failed"), trains),
        **dict.fromkeys(("signal", "signals"), names["signals"]),
        "points": names["points"],
        "place": ["desk", "desk", "platform", *names["points"]],
        "track": ["1", "2", "Т3"],
        "at": [1300, 2290, 2500, 3200],
        "on": [True, True, False],
        "message": [heard["id"]],
        "fields": [heard["fields"], {}],
    }
    name = chance.choice([*actions.ACTIONS, *actions.KINDS, *actions.KINDS, "route", "call_on", "go"])
    key, kinds = actions.KINDS.get(name, (None, [None]))
    choices[key] = [kind := chance.choice(list(kinds))]
    wanted = (each.rstrip("?") for each in actions.arguments_of(name, kind))
    return name, {each: chance.choice(choices[each]) for each in wanted}
