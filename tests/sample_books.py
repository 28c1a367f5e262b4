"""A book with the real numbering and placeholder sentences."""

from trainer.books.outline import marks
from trainer.books.shelf import BOOKS


def sample(folder, book, texts=None):
    """`texts` gives some clauses their own words, or None to leave them out."""
    lines, clauses = [BOOKS[book].known_by], BOOKS[book].clauses
    for mark in marks([clause.split(":")[1] for clause in clauses]):
        clause = f"{book}:{mark.path}"
        words = (texts or {}).get(clause, f"Зразок {clause}.")
        if mark.heading or mark.path == "annex":
            lines += [f"{mark.label}. Назва" if mark.heading else "Додаток", *[words] * (clause in clauses)]
        elif words:
            lines.append(f"{mark.label}. {words}")
    path = folder / f"Копія {book}.txt"
    path.write_text("\n".join(lines), encoding="utf-8")
    return path
