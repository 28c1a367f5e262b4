"""Plays the steps of a station officer's rule case through the public interface. See docs/station.md."""

from tests.case_driver import flattened

STEP = 0.5


class CaseOfficer:
    def __init__(self, run):
        self.run = run

    def play(self, steps):
        for number, step in enumerate(flattened(steps), 1):
            name, arguments = (step, {}) if isinstance(step, str) else next(iter(step.items()))
            assert name == "finish" or not self.run.over, f"the run ended before step {number}, {step}"
            if name in ("wait", "model", "repeat", "finish"):
                getattr(self, f"_{name}")(arguments)
            else:
                self._act(name, arguments)
        self._model({"over": True})
        return self.run.finish()

    def _act(self, name, arguments):
        """And wait until it is done. `shown` is the counter's reading, and `last` the last instruction."""
        view = self.run.view()
        tasks = [each["id"] for each in view["messages"] if each["kind"].startswith("officer.do.")]
        known = {"shown": view["counter"], "last": tasks and tasks[-1]}
        self.run.act(name, **{key: known.get(str(value), value) for key, value in arguments.items()})
        while not self.run.over and ((view := self.run.view())["busy_with"] or view["errands"]):
            self.run.advance(STEP)

    def _finish(self, _arguments):
        self.run.finish()

    def _repeat(self, changes):
        self._wait({"read_back_wanted": True})
        message = next(each for each in self.run.view()["messages"] if each["wants_read_back"])
        self.run.act("read_back", message=message["id"], fields=message["fields"] | changes)

    def _wait(self, until):
        self._until(until if isinstance(until, dict) else {"after": until}, lambda: ())

    def _model(self, until):
        self._until(until, self.run.suggest)

    def _until(self, conditions, actions):
        start = self.run.view()["time"]
        while not all(self._holds(name, value, start) for name, value in conditions.items()):
            if self.run.over and list(conditions) == ["after"]:
                return  # a duty that is missed is no longer open, so the run may end during the wait
            assert not self.run.over, f"the run ended while waiting for {conditions}"
            for name, arguments in actions():
                self.run.act(name, **arguments)
            self.run.advance(STEP)

    def _holds(self, name, value, start):
        if name == "over":
            return self.run.over
        if name == "would":
            return any(
                {"do": action, **facts}.items() >= value.items() for action, facts in self.run.suggest()
            )
        view = self.run.view()
        match name:
            case "after":
                return view["time"] - start >= value
            case "heard":
                return any(each["kind"] == f"officer.{value}" for each in view["messages"])
            case "read_back_wanted":
                return any(each["wants_read_back"] for each in view["messages"])
            case "platform":
                return any(each.get("state") == value for each in (view["platform"] or {}).values())
            case "occupied":
                return any(each["name"] == str(value) and each["trains"] for each in view["circuits"])
        return view[name] == value
