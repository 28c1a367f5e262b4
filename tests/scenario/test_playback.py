import pytest

from trainer import InputError
from trainer.scenario import model_run
from trainer.scenario.attempt import Attempt
from trainer.scenario.debrief import Debrief
from trainer.scenario.headings import lesson_files
from trainer.scenario.lessons import load_lesson
from trainer.scenario.playback import Playback


def stored(debrief):
    return Debrief.model_validate_json(debrief.model_dump_json())


def cut_short():
    attempt = Attempt(load_lesson("speed-sign"), 3)
    model_run.drive(attempt, 12.3)
    attempt.act("emergency_brake", {})
    return stored(attempt.finish())


@pytest.mark.parametrize("lesson", [pytest.param(each, marks=pytest.mark.sweep) for each in lesson_files()])
def test_every_lesson_replays_to_the_same_debrief(lesson):
    record = stored(model_run.play(load_lesson(lesson), 1))
    assert stored(Playback.of(record).finish()) == record


def test_a_replay_keeps_the_last_action_of_a_run_that_was_cut_short():
    record = cut_short()
    assert record.actions[-1].name == "emergency_brake"
    assert stored(Playback.of(record).finish()) == record


def test_a_replay_needs_no_file(tmp_path):
    path = tmp_path / "own.yaml"
    path.write_text(load_lesson("brief-och").source, encoding="utf-8")
    record = stored(model_run.play(load_lesson(path)))
    path.unlink()
    assert stored(Playback.of(record).finish()) == record


def test_a_replay_that_parts_from_its_record_is_refused():
    record = cut_short()
    with pytest.raises(InputError, match="cannot be replayed"):
        Playback.of(record.model_copy(update={"actions": []})).finish()
