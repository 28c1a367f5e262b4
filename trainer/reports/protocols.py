"""Protocols for the commission to sign, as PDF, in the user's language."""

from trainer.books.clauses import cite
from trainer.content.language import _
from trainer.content.text import minutes
from trainer.exams import marking
from trainer.exams.outcome import Marked, Outcome
from trainer.exams.plans import post_name
from trainer.records import chain, clock, results, sittings
from trainer.reports import exam_words as words
from trainer.reports.exam_words import MOMENT
from trainer.reports.pdf import Pages, Renderer
from trainer.reports.wording import verdict


def person_protocol(result_id: int, render: Renderer | None = None) -> bytes:
    """The page to sign, then every question as it was asked, with the answer given and the right one."""
    result, outcome = results.find(result_id), results.outcome(result_id)
    plan = outcome.plan.spec
    title = _("Protocol of a knowledge exam, no. {number}").format(number=result.id)
    pages = _begun(title, str(plan.title), f"{outcome.person} · {result.hash[:16]}")
    if result.annulment:
        pages.say(words.annulled(result.annulment), 12, bold=True)
        pages.ln(3)
    pages.facts(
        [
            (_("Name"), outcome.name),
            (_("Personnel number"), outcome.person),
            (_("Post"), f"{post_name(plan.post)} ({plan.profile})"),
            (_("Sitting"), str(outcome.sitting)),
            (_("Began and ended"), f"{outcome.started_at:{MOMENT}} – {outcome.finished_at:{MOMENT}}"),
            (_("Time on questions"), minutes(outcome.seconds_used)),
            (_("Conditions"), words.conditions(plan)),
            (_("Questions"), words.theory(outcome)),
            (_("Practical part"), "\n".join(map(words.drive, outcome.practical))),
            (_("Notes"), "\n".join(map(words.note, outcome.notes))),
        ]
    )
    pages.heading(f"{_('Result')}: {words.result_verdict(result)}. {words.what_next(result)}", 12)
    pages.signatures(outcome.commission, outcome.name)
    _small_print(pages, [outcome])
    pages.say(f"{_('Hash of this result')}: {result.hash}", 7.5, grey=True)
    pages.add_page()
    pages.say(_("The questions as they were asked"), 12, bold=True)
    for number, marked in enumerate(outcome.questions, 1):
        _question(pages, number, marked, render)
    for driven in outcome.practical:
        pages.heading(f"{_('Practical part')}: {driven.task.title}")
        variant = _("variant {seed}").format(seed=driven.task.seed)
        pages.say(
            f"{words.drive(driven)} ({driven.task.lesson}, {variant})",
            9,
        )
        for finding in driven.findings:
            pages.item("✗", f"{finding.title}. {finding.observed} ({cite(finding.clause)})", 9)
    return pages.as_bytes()


def sitting_protocol(sitting_id: int) -> bytes:
    """A line for everyone whom the sitting names. While it is open, the protocol says so."""
    sitting, roll = sittings.find(sitting_id), sittings.roll(sitting_id)
    outcomes = {each.person.number: results.outcome(each.result.id) for each in roll if each.result}
    plan = sitting.plan.spec
    pages = _begun(_("Protocol of sitting no. {number}").format(number=sitting.id), str(plan.title), "")
    closed = f"{sitting.closed_at:{MOMENT}}" if sitting.closed_at else _("Not yet: results may be added.")
    pages.facts(
        [
            (_("Post"), f"{post_name(plan.post)} ({plan.profile})"),
            (_("Opened"), f"{sitting.opened_at:{MOMENT}}, {sitting.opened_by}"),
            (_("Closed"), closed),
            (_("Conditions"), words.conditions(plan)),
        ]
    )
    rows = [
        [_("Personnel number"), _("Name"), _("Questions"), _("Practical part"), _("Result"), _("Signature")]
    ]
    notes = []
    for each in roll:
        outcome, result = outcomes.get(each.person.number), each.result
        if outcome is None or result is None:
            rows.append([each.person.number, each.person.name, "", "", words.progress(each, sitting), ""])
            continue
        decisive = " *" if outcome.decisive_missed else ""
        rows.append(
            [
                outcome.person,
                outcome.name,
                f"{outcome.right} / {len(outcome.questions)}{decisive}",
                "\n".join(verdict(driven.passed) for driven in outcome.practical) or "—",
                f"{words.result_verdict(result)} (№ {result.id})\n{words.what_next(result)}".strip(),
                "",
            ]
        )
        noted = [
            *map(words.note, outcome.notes),
            *([words.annulled(result.annulment)] if result.annulment else []),
        ]
        notes += [f"{outcome.name}: {line}" for line in noted]
    pages.ln(2)
    pages.grid((23, 42, 22, 27, 42, 20), rows, 8.5)
    pages.ln(2)
    if any(each.decisive_missed for each in outcomes.values()):
        pages.say("* " + _("A question that had to be right was not."), 8.5)
    pages.say("\n".join(notes), 8.5)
    pages.signatures(sitting.commission)
    _small_print(pages, list(outcomes.values()))
    return pages.as_bytes()


def _begun(title: str, exam: str, foot: str) -> Pages:
    pages = Pages(title, f"{title} · {foot}" if foot else title)
    pages.add_page()
    pages.say(title, 15, bold=True)
    pages.say(exam, 11)
    pages.ln(5)
    return pages


def _small_print(pages: Pages, outcomes: list[Outcome]) -> None:
    head = chain.head()
    pages.ln(7)
    pages.say(words.local_figures(), 7.5, grey=True)
    pages.say(
        words.unapproved(each.asked for outcome in outcomes for each in outcome.questions), 7.5, grey=True
    )
    sealed = _(
        "Head of the chain on {moment}, row {row}. To check it: metro-trainer records verify --head HASH"
    )
    pages.say(sealed.format(moment=f"{clock.now():{MOMENT}}", row=head.rows), 7.5, grey=True)
    pages.say(" ".join(head.hash[at : at + 8] for at in range(0, len(head.hash), 8)), 9)


def _question(pages: Pages, number: int, marked: Marked, render: Renderer | None) -> None:
    asked, prompt = marked.asked, marked.asked.prompt
    pages.ln(2.5)
    pages.keep(62 if prompt.picture and render else 22)
    decisive = f" [{_('Must be right')}]" if prompt.must_be_right else ""
    pages.item(f"{number}. {'✓' if marked.right else '✗'}", f"{prompt.text}{decisive}", 9, hang=12)
    if prompt.picture:
        pages.picture(prompt.picture, render, 12)
    given = "\n".join(marking.in_words(prompt, marked.answer)) or _("No answer")
    pages.item(_("Answer"), given, 8.5, 12, 26)
    if not marked.right:
        pages.item(_("Right answer"), "\n".join(marking.key_in_words(asked)), 8.5, 12, 26)
    pages.say(f"{words.source(asked)} · {asked.id}", 7, grey=True, indent=12)
