"""Moodle XML."""

import html
import re
from collections.abc import Iterable, Iterator
from functools import partial
from xml.etree.ElementTree import Element, ParseError, SubElement, indent, tostring

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from trainer.authoring.exchange import entry
from trainer.authoring.exchange.entry import Data, Entry, UnfitError
from trainer.content.language import _
from trainer.content.problems import InputError, Problem
from trainer.exams.question_file import FormField, QuestionSpec

_TYPES = {"one": "multichoice", "several": "multichoice", "number": "numerical", "form": "cloze"}


def written(spec: QuestionSpec) -> str:
    question = Element("question", type=_TYPES.get(spec.kind, "matching"))
    _text(question, "name", spec.id)
    lines = [_html(entry.asked(spec)), *([_html(spec.form), *map(_gap, spec.fields)] if spec.form else [])]
    _text(question, "questiontext", "".join(f"<p>{each}</p>" for each in lines), format="html")
    _text(question, "generalfeedback", _html(spec.explanation), format="html")
    SubElement(question, "idnumber").text = spec.id
    if spec.answer is not None:
        high = spec.answer if spec.up_to is None else spec.up_to
        answer = _text(question, "answer", entry.figure((spec.answer + high) / 2), fraction="100")
        SubElement(answer, "tolerance").text = entry.figure((high - spec.answer) / 2)
    elif spec.kind != "form":
        SubElement(question, "shuffleanswers").text = "true"
    if spec.right:
        SubElement(question, "single").text = str(spec.kind == "one").lower()
        for weight, words in entry.weights(spec):
            _text(question, "answer", _html(words), fraction=weight, format="html")
    for left, right in () if spec.right else entry.sides(spec):
        _text(_text(question, "subquestion", _html(left), format="html"), "answer", right)
    tags = SubElement(question, "tags")
    for tag in entry.tags_of(spec):
        _text(tags, "tag", tag)
    indent(question)
    return re.sub("[\0-\b\v\f\x0e-\x1f\ufffe\uffff]", "", tostring(question, encoding="unicode")) + "\n"


def whole(questions: Iterable[str]) -> str:
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n{"".join(questions)}</quiz>\n'


def _text(parent: Element, name: str, words: str, **attributes: str) -> Element:
    made = SubElement(parent, name, attributes)
    SubElement(made, "text").text = words
    return made


def _html(words: str) -> str:
    return html.escape(words, quote=False).replace("\n", "<br>")


def _gap(field: FormField) -> str:
    options = (
        re.sub(r'[{}#~/"\\&<>%=\n]', lambda found: f"&#{ord(found[0])};", each)
        for each in (field.right, *field.wrong)
    )
    return f"{_html(field.label)}: {{1:{'MCS' if field.wrong else 'SA'}:={'~'.join(options)}}}"


def read(text: str, file: str) -> Iterator[Entry]:
    body = text.lstrip()
    skipped = text[: len(text) - len(body)].count("\n")
    try:
        quiz = fromstring(body)
    except ParseError as error:
        raise InputError(Problem(file, error.position[0] + skipped, _("The XML is broken here."))) from None
    except DefusedXmlException:
        raise InputError(
            Problem(file, None, _("The XML declares entities of its own. Remove them."))
        ) from None
    # The parser keeps no lines.
    starts = (
        number
        for number, line in enumerate(text.split("\n"), 1)
        for _each in re.findall(r"<question[\s>]", line)
    )
    for question in quiz.iter("question"):
        line = next(starts, 1)
        if question.get("type") != "category":
            yield entry.entry(line, question.findtext("name/text", ""), partial(_question, question))


def _words(element: Element | None) -> str:
    if element is None:
        return ""
    if element.find("file") is not None:
        raise entry.has_picture()
    words = element.findtext("text", "")
    return words.strip() if element.get("format") in ("plain_text", "markdown") else entry.without_html(words)


def _question(question: Element) -> Data:
    tags = [each.text or "" for each in question.iterfind("tags/tag/text")]
    data = {
        "id": question.findtext("idnumber", "").strip(),
        "text": _words(question.find("questiontext")),
        "explanation": _words(question.find("generalfeedback")),
    }
    if question.get("type") == "cloze" and "kind=form" in tags:
        return entry.with_tags(data | _form(question.findtext("questiontext/text", "")), tags)
    return entry.with_tags(data | _answers(question), tags)


def _answers(question: Element) -> Data:
    kind = question.get("type", "")
    marked = [(entry.number(each.get("fraction", "0")), each) for each in question.findall("answer")]
    if kind == "multichoice":
        single = question.findtext("single", "true").strip().lower() in ("true", "1")
        return entry.choices([(mark, _words(each)) for mark, each in marked], single)
    if kind in ("matching", "match"):
        found = question.findall("subquestion")
        return entry.matching([(_words(each), each.findtext("answer/text", "").strip()) for each in found])
    if kind == "ordering":
        return {"kind": "order", "steps": [_words(each) for _mark, each in marked]}
    if kind not in ("truefalse", "numerical"):
        raise entry.other_kind(kind)
    if len(full := [each for mark, each in marked if mark >= 100]) != 1:
        raise UnfitError(_("It must have exactly one answer that gets full marks."))
    right = full[0].findtext("text", "").strip()
    if kind == "truefalse":
        # Old files have the words in their own language, with the true one first.
        return entry.true_or_false({"true": True, "false": False}.get(right.lower(), full[0] is marked[0][1]))
    value, error = entry.number(right), abs(entry.number(full[0].findtext("tolerance") or "0"))
    return entry.between(value - error, value + error) | {
        "unit": question.findtext("units/unit/unit_name", "").strip()
    }


def _form(source: str) -> Data:
    """Only as `written` lays it out."""
    lines = re.findall(r"<p\b[^>]*>(.*?)</p>", source, re.S)
    gaps = [re.fullmatch(r"(.*): \{1:(?:MCS|SA):=([^{}]*)\}", each, re.S) for each in lines[2:]]
    if not gaps or not all(gaps):
        raise entry.other_kind("cloze")
    fields = []
    for gap in filter(None, gaps):
        right, *wrong = map(html.unescape, gap[2].split("~"))
        fields.append({"label": entry.without_html(gap[1]), "right": right, "wrong": wrong})
    return {
        "kind": "form",
        "text": entry.without_html(lines[0]),
        "form": entry.without_html(lines[1]),
        "fields": fields,
    }
