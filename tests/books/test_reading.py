import io
import zipfile

import pytest

from trainer.books import from_docx
from trainer.books.reading import read_lines
from trainer.content.problems import InputError

TEXT = "I. Вступ\n\n1. Її ґанок є зразком для цієї перевірки, яка читає рядки.\n"
SPACE = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


@pytest.fixture
def read(tmp_path):
    def call(content, name="book"):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return [line.text for line in read_lines(path)]

    return call


def archive(parts):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as file:
        for name, content in parts.items():
            file.writestr(name, content)
    return packed.getvalue()


def word(body, numbering="", styles=""):
    parts = {"document": f"<w:body>{body}</w:body>", "numbering": numbering, "styles": styles}
    return archive({f"word/{name}.xml": f"<w:{name} {SPACE}>{xml}</w:{name}>" for name, xml in parts.items()})


def paragraph(text, properties=""):
    return f"<w:p><w:pPr>{properties}</w:pPr><w:r><w:t>{text}</w:t></w:r></w:p>"


def item(list_, depth=0):
    return f'<w:numPr><w:ilvl w:val="{depth}"/><w:numId w:val="{list_}"/></w:numPr>'


def level(depth, kind, pattern):
    inside = f'<w:start w:val="1"/><w:numFmt w:val="{kind}"/><w:lvlText w:val="{pattern}"/>'
    return f'<w:lvl w:ilvl="{depth}">{inside}</w:lvl>'


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1251", "koi8-u", "cp1125"]
)
@pytest.mark.parametrize("end", ["\r\n", "\r"])
def test_text_reads_the_same_however_it_was_saved(read, encoding, end):
    assert read(TEXT.replace("\n", end).encode(encoding)) == [line for line in TEXT.split("\n") if line]


def test_a_file_over_a_megabyte_is_read(read):
    assert len(read(("слово " * 200 + "\n") * 600)) == 600


def test_a_page_gives_what_a_browser_shows(read):
    page = """<!DOCTYPE html><title>Назва</title><style>p {}</style><script>"<p>1. Код"</script>
    <ol type="I" start="3"><li><h2>Розділ</h2>
      <ol><li><p>Пер<b>ший</b>
      рядок&nbsp;&amp; знак<br>Далі</p><li value="7">Сьомий<ul><li>риска</ul><li>Восьмий</ol>
    <li>Інший</ol>
    <p><![if !supportLists]>9. <![endif]>Word <del>старе</del></p>
    <table><tr><td><p>А</p><p>а</p><td>Б<tr><td>4<td>80</table><pre>один
    два</pre>"""
    assert read(page.encode("cp1251")) == [
        *("III. Розділ", "1. Перший рядок & знак", "Далі", "7. Сьомий", "риска", "8. Восьмий", "IV. Інший"),
        *("9. Word", "А а\tБ", "4\t80", "один", "два"),
    ]


def test_a_page_that_is_laid_out_with_a_table_keeps_its_paragraphs(read):
    clauses = [f"{number}. Пункт." for number in range(1, 12)]
    assert read(f"<table><tr><td>Меню<td><p>{'<p>'.join(clauses)}</table>") == ["Меню", *clauses]


def test_words_automatic_numbers_are_counted(read):
    levels = level(0, "upperRoman", "%1.") + level(1, "decimal", "%2.") + level(2, "russianLower", "%2.%3)")
    afresh = '<w:lvlOverride w:ilvl="1"><w:startOverride w:val="5"/></w:lvlOverride>'
    numbering = f'<w:abstractNum w:abstractNumId="0">{levels}</w:abstractNum>' + "".join(
        f'<w:num w:numId="{number}"><w:abstractNumId w:val="0"/>{more}</w:num>'
        for number, more in ((1, ""), (2, ""), (3, afresh))
    )
    styles = f'<w:style w:styleId="base"><w:pPr>{item(1)}</w:pPr></w:style>'
    styles += '<w:style w:styleId="own"><w:basedOn w:val="base"/></w:style>'
    styled = '<w:pStyle w:val="own"/>'
    places = (
        styled,
        item(1, 1),
        item(1, 2),
        item(1, 2),
        item(2, 1),
        styled,
        item(1, 1),
        item(3, 1),
        item(3, 1),
    )
    body = "".join(paragraph("Т", each) for each in (*places, styled + item(0)))
    labels = ["I.", "1.", "1.а)", "1.б)", "2.", "II.", "1.", "5.", "6."]
    assert read(word(body, numbering, styles)) == [*(f"{label} Т" for label in labels), "Т"]


def test_tracked_deletions_hidden_text_and_the_contents_are_left_out(read):
    body = paragraph("I. Вступ 3", '<w:pStyle w:val="11"/>') + (
        "<w:p><w:r><w:t>До </w:t></w:r><w:del><w:r><w:delText>40</w:delText></w:r></w:del>"
        "<w:ins><w:r><w:t>20</w:t></w:r></w:ins><w:r><w:rPr><w:vanish/></w:rPr><w:t>0</w:t></w:r></w:p>"
        f"<w:tbl><w:tr><w:tc>{paragraph('4')}</w:tc><w:tc>{paragraph('80')}</w:tc></w:tr></w:tbl>"
    )
    styles = '<w:style w:styleId="11"><w:name w:val="toc 1"/></w:style>'
    assert read(word(body, styles=styles)) == ["До 20", "4\t80"]


BAD = {
    "empty": (b" \n", "no text"),
    "pdf": (b"%PDF-1.7", "text, HTML or DOCX"),
    "doc": (b"\xd0\xcf\x11\xe0\xa1\xb1", "text, HTML or DOCX"),
    "picture": (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "text, HTML or DOCX"),
    "odt": (archive({"content.xml": "<a/>"}), "text, HTML or DOCX"),
    "cut short": (word(paragraph("Т"))[:-30], "damaged"),
    "bad xml": (word("<w:p>"), "damaged"),
    "deep": (word("<w:sdt>" * 3000 + "</w:sdt>" * 3000), "damaged"),
    "entities": (archive({"word/document.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "damaged"),
    "stray byte": (TEXT.encode() + b"\xff", "book:4: This line has a damaged character"),
    "stray zero": ("\n\0" + TEXT * 30, "book:2: This line has a damaged character"),
    "long": (b"a" * 3_000_001, "too large"),
}


@pytest.mark.parametrize("kind", BAD)
def test_a_file_that_cannot_be_used_is_refused_with_its_cause(read, kind):
    content, cause = BAD[kind]
    with pytest.raises(InputError, match=cause):
        read(content)


@pytest.mark.parametrize("limit", ["MAX_UNPACKED", "MAX_ELEMENTS"])
def test_a_small_archive_that_swells_is_refused(read, monkeypatch, limit):
    monkeypatch.setattr(from_docx, limit, 1000)
    with pytest.raises(InputError, match="too large"):
        read(word(paragraph("Т") * 1000))
