import re
from pathlib import Path

import pytest

from tests.messages import messages_in_source
from trainer.content.text import Text

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings}


def links(page):
    for target in re.findall(r"\]\((?!http)([^)]+)\)", page.read_text(encoding="utf-8")):
        file, _hash, anchor = target.partition("#")
        yield (page.parent / file).resolve() if file else page, anchor


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    assert [(to, at) for to, at in links(page) if not to.exists() or (at and at not in anchors(to))] == []


def test_every_page_is_linked_to():
    assert set(PAGES[1:]) - {to for page in PAGES for to, _anchor in links(page) if to != page} == set()


def test_the_ukrainian_guides_name_controls_as_the_screen_does():
    labels = {Text.translated(each).uk for each in messages_in_source() if isinstance(each, str)}
    guides = "".join(page.read_text(encoding="utf-8") for page in PAGES if page.parent.name == "uk")
    named = set(re.findall(r"\*\*(.+?)\*\*", guides))
    assert named and named - labels == set()
