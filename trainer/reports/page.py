"""A debrief as one self-contained HTML file."""

from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from trainer.books.clauses import cite
from trainer.content.files import writing
from trainer.content.language import _, language
from trainer.content.text import minutes
from trainer.reports import wording
from trainer.reports.chart import SPEED_TICKS, Chart
from trainer.reports.timeline import LANES, GraphChart, moments
from trainer.scenario.debrief import Debrief


def as_html(debrief: Debrief) -> str:
    return _render("debrief.html", debrief)


def chart_of(debrief: Debrief) -> Markup:
    """The speed chart, or at a desk the train graph if there is one."""
    return Markup(_render("chart.html", debrief))


def _render(template: str, debrief: Debrief) -> str:
    pages = Environment(loader=PackageLoader(__package__), autoescape=True, undefined=StrictUndefined)
    pages.filters |= {
        "cite": cite,
        "minutes": minutes,
        "points": lambda points: " ".join(f"{x},{y}" for x, y in points),
    }
    plot = Chart(debrief, left=150, top=14, width=620, height=260)
    return pages.get_template(template).render(
        _=_,
        language=language(),
        debrief=debrief,
        wording=wording,
        chart=Chart(debrief, left=64, top=14, width=720, height=200),
        speed_ticks=SPEED_TICKS,
        plot=plot,
        graph=GraphChart.over(plot, debrief.graph) if debrief.graph else None,
        lanes=LANES,
        moments=moments(debrief) if debrief.at_a_desk else [],
    )


def write_page(debrief: Debrief, path: Path) -> None:
    page = as_html(debrief)
    with writing(path):
        path.write_text(page, encoding="utf-8")
