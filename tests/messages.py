"""Every message that the program can show."""

import ast
from pathlib import Path

from babel.messages.extract import extract_from_dir

SOURCE = Path(__file__).parent.parent / "trainer"


def messages_in_source():
    pages = extract_from_dir(SOURCE, [("**.html", "jinja2.ext:babel_extract")])
    return list(dict.fromkeys([*_in_python(), *(message for _file, _line, message, *_rest in pages)]))


def _in_python():
    # Babel's own extractor misses calls inside f-strings on Python 3.11.
    for path in sorted(SOURCE.rglob("*.py")):
        calls = (node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call))
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            name = getattr(call.func, "id", None)
            words = tuple(each.value for each in call.args if isinstance(each, ast.Constant))
            if name in ("_", "N_", "ngettext") and words:
                yield words[:2] if name == "ngettext" else words[0]
