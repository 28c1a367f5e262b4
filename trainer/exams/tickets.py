"""Drawing a ticket: so many questions of each topic, in the plan's mix of difficulty."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from random import Random, SystemRandom

from trainer.books.profile import load_profile
from trainer.content.document import Location
from trainer.content.language import _
from trainer.content.problems import InputError
from trainer.content.text import Text
from trainer.exams.asked import Asked, ask, ask_generated
from trainer.exams.bank import Bank, Question
from trainer.exams.generated import GENERATORS, Generated
from trainer.exams.plans import Mix, PlanFile, Topic
from trainer.exams.refusal import RefusedError
from trainer.exams.stored import Stored
from trainer.scenario.courses import Stage
from trainer.scenario.lessons import load_lesson

VARIANTS = 10_000
TRIES = 30
# How many questions a generator makes for each that the ticket takes.
SAMPLES = 20


class Task(Stored):
    """A lesson of the practical part, and its variant."""

    title: Text
    lesson: str
    seed: int


class Ticket(Stored):
    questions: tuple[Asked, ...]
    practical: tuple[Task, ...] = ()


@dataclass(frozen=True, eq=False)
class _Candidate:
    topic: int
    id: str
    clause: str
    difficulty: int
    critical: bool
    source: Question | Generated


def draw(plan: PlanFile, bank: Bank, random: Random | None = None) -> Ticket:
    """Topics get exactly their counts, and no question comes twice.

    As far as the bank allows, difficulty follows the plan's mix and no two written questions share a
    clause, since one might answer the other.
    """
    random = random or SystemRandom()
    pools = _pools(plan, bank, random)
    for _location, shortage in _shortages(plan, pools):
        raise RefusedError(shortage)
    chosen = _best_choice(plan, pools, random)
    if chosen is None:
        raise RefusedError(_too_tight())
    decisive = chosen[: plan.local.must_be_right]
    random.shuffle(chosen)
    questions = (
        _asked(each, plan.topics[each.topic], each in decisive, random)
        for each in sorted(chosen, key=lambda each: each.topic)
    )
    tasks: list[Task] = []
    for part in plan.practical:
        tasks.append(draw_task(part, [task.lesson for task in tasks], random))
    return Ticket(questions=tuple(questions), practical=tuple(tasks))


def draw_task(part: Stage, met: list[str], random: Random) -> Task:
    lesson = random.choice([name for name in part.lessons if name not in met] or part.lessons)
    return Task(title=part.title, lesson=lesson, seed=random.randrange(VARIANTS))


def shortages(plan: PlanFile, bank: Bank) -> list[tuple[Location, str]]:
    """Why no ticket can be drawn or sat, each with its place in the plan's file."""
    random = Random(0)
    pools = _pools(plan, bank, random)
    found = list(_shortages(plan, pools))
    if not found and _best_choice(plan, pools, random) is None:
        found.append((("topics",), _too_tight()))
    for index, part in enumerate(plan.practical):
        for place, name in enumerate(part.lessons):
            if fault := _lesson_fault(name, plan.profile):
                found.append((("practical", index, "lessons", place), fault))
    return found


def _lesson_fault(name: str, profile: str) -> str | None:
    try:
        lesson = load_lesson(name)
    except InputError as error:
        return str(error)
    if lesson.profile.id != profile:
        return _("The lesson «{name}» belongs to another profile.").format(name=name)
    return None


def _too_tight() -> str:
    return _("The topics share too many questions to fill a ticket. Lower a count, or widen a topic.")


def _pools(plan: PlanFile, bank: Bank, random: Random) -> list[list[_Candidate]]:
    written = [each for each in bank.in_use(plan.post) if each.approved_by or not plan.local.approved_only]
    profile, pools = load_profile(plan.profile), []
    for index, topic in enumerate(plan.topics):
        pool = [
            _Candidate(index, each.id, each.spec.clause, each.spec.difficulty, each.spec.critical, each)
            for each in written
            if topic.covers(each.spec.clause)
        ]
        if topic.generator:
            made = (
                GENERATORS[topic.generator](profile, plan.post, random) for _n in range(SAMPLES * topic.count)
            )
            # One clause lists many signs, so the id without its last part, the variant, stands in for it.
            pool = [
                _Candidate(index, name, name.rpartition(".")[0], each.difficulty, each.critical, each)
                for name, each in {each.id: each for each in made}.items()
                if name not in bank.withdrawn
            ]
        pools.append(pool)
    return pools


def _shortages(plan: PlanFile, pools: list[list[_Candidate]]) -> Iterator[tuple[Location, str]]:
    critical = 0
    for index, (topic, pool) in enumerate(zip(plan.topics, pools, strict=True)):
        critical += min(topic.count, sum(each.critical for each in pool))
        if len(pool) < topic.count:
            message = _("The topic «{title}» needs {count} questions, and this post has only {found} in use.")
            yield ("topics", index), message.format(title=topic.title, count=topic.count, found=len(pool))
    if critical < plan.local.must_be_right:
        message = _("{count} questions must be right, and the topics can give only {found} critical ones.")
        yield ("local", "must_be_right"), message.format(count=plan.local.must_be_right, found=critical)


def _quotas(mix: Mix, count: int) -> Counter[int]:
    shares = {1: mix.easy * count, 2: mix.medium * count, 3: mix.hard * count}
    quotas = Counter({level: share // 100 for level, share in shares.items()})
    quotas.update(sorted(shares, key=lambda level: -(shares[level] % 100))[: count - quotas.total()])
    return quotas


def _best_choice(plan: PlanFile, pools: list[list[_Candidate]], random: Random) -> list[_Candidate] | None:
    quotas = _quotas(plan.local.difficulty, plan.count)
    best: tuple[int, list[_Candidate]] | None = None
    for _try in range(TRIES):
        if (chosen := _choice(plan, pools, quotas.copy(), random)) is None:
            continue
        off_mix = (Counter(each.difficulty for each in chosen) - quotas).total()
        flaws = off_mix + len(chosen) - len({each.clause for each in chosen})
        if best is None or flaws < best[0]:
            best = (flaws, chosen)
        if not flaws:
            break
    return best[1] if best else None


def _choice(
    plan: PlanFile, pools: list[list[_Candidate]], quotas: Counter[int], random: Random
) -> list[_Candidate] | None:
    """The questions that must be right come first."""
    slots = [index for index, topic in enumerate(plan.topics) for _n in range(topic.count)]
    random.shuffle(slots)
    chosen: list[_Candidate] = []

    def fill(slot: int, critical: bool) -> bool:
        ids, clauses = {each.id for each in chosen}, {each.clause for each in chosen}
        free = [each for each in pools[slot] if each.id not in ids and (each.critical or not critical)]
        free = [each for each in free if each.clause not in clauses] or free
        free = [each for each in free if quotas[each.difficulty] > 0] or free
        if free:
            chosen.append(random.choice(free))
            quotas[chosen[-1].difficulty] -= 1
        return bool(free)

    rest = [slot for slot in slots if not (len(chosen) < plan.local.must_be_right and fill(slot, True))]
    if len(chosen) < plan.local.must_be_right:
        return None
    return chosen if all(fill(slot, False) for slot in rest) else None


def _asked(candidate: _Candidate, topic: Topic, decisive: bool, random: Random) -> Asked:
    source = candidate.source
    asked = ask(source, random) if isinstance(source, Question) else ask_generated(source, random)
    prompt = asked.prompt.model_copy(update={"must_be_right": decisive})
    return asked.model_copy(update={"topic": topic.title, "prompt": prompt})
