"""An A4 document in the shipped font. Text is never read as markup."""

import io
import logging
from collections.abc import Callable, Sequence

from fpdf import FPDF, FontFace

from trainer.books.pictures import Picture
from trainer.content.language import _, language
from trainer.content.paths import shipped

# Turns a picture into a PNG of a size in pixels. Drawing needs pygame, so the caller supplies it.
Renderer = Callable[[Picture, tuple[int, int]], bytes]

GREY, BLACK = 95, 0
LEADING = 0.47  # mm of line for each point of type
PICTURE = (52, 39)

# A character that the font lacks is printed as a box, which says enough.
logging.getLogger("fpdf").setLevel(logging.ERROR)


class Pages(FPDF):
    def __init__(self, title: str, foot: str) -> None:
        super().__init__(format="A4")
        self.foot = foot
        self.add_font("text", "", shipped("assets", "fonts", "DejaVuSans.ttf"))
        self.add_font("text", "B", shipped("assets", "fonts", "DejaVuSans-Bold.ttf"))
        self.set_title(title)
        self.set_lang(language())
        self.set_margins(20, 16, 14)
        self.set_auto_page_break(True, 18)
        self.c_margin = 0
        # Otherwise «{nb}» in a user's text would become the number of pages.
        self.alias_nb_pages("")

    def footer(self) -> None:
        self.set_y(-13)
        self._style(7, grey=True)
        self.cell(self.epw - 20, 4, self.foot)
        self.cell(20, 4, _("page {number}").format(number=self.page_no()), align="R")

    def say(
        self, words: str, size: float = 10, bold: bool = False, grey: bool = False, indent: float = 0
    ) -> None:
        if words:
            self._style(size, bold, grey)
            self.set_x(self.l_margin + indent)
            self.multi_cell(0, size * LEADING, words, align="L", new_x="LMARGIN", new_y="NEXT")

    def item(self, mark: str, words: str, size: float = 10, indent: float = 0, hang: float = 6) -> None:
        """A paragraph with a mark hanging before it."""
        self.keep(size * LEADING)
        self._style(size)
        self.set_x(self.l_margin + indent)
        self.cell(hang, size * LEADING, mark)
        self.say(words, size, indent=indent + hang)

    def heading(self, words: str, size: float = 11) -> None:
        self.ln(3.5)
        self.keep(22)
        self.say(words, size, bold=True)
        self.ln(1)

    def facts(self, rows: Sequence[tuple[str, str]]) -> None:
        for label, words in rows:
            if words:
                self.item(label, words, hang=46)
                self.ln(0.8)

    def grid(self, widths: Sequence[float], rows: Sequence[Sequence[str]], size: float = 9) -> None:
        """The first row is the heading, repeated on each page."""
        self._style(size)
        self.set_draw_color(GREY)
        with self.table(
            rows,
            col_widths=tuple(widths),
            line_height=size * LEADING,
            text_align="LEFT",
            padding=1.3,
            headings_style=FontFace(emphasis="BOLD", fill_color=235),
        ):
            pass

    def picture(self, picture: Picture, render: Renderer | None, indent: float) -> None:
        """Its description goes with it, since a printer may lose the colours."""
        if render and not picture.horn:
            self.keep(PICTURE[1] + 2)
            image = io.BytesIO(render(picture, (PICTURE[0] * 12, PICTURE[1] * 12)))
            self.image(image, x=self.l_margin + indent, w=PICTURE[0], h=PICTURE[1])
            self.ln(1)
        self.say(str(picture.described()), 9, grey=True, indent=indent)

    def height_of(self, words: str, size: float, indent: float) -> float:
        """Near enough to decide on a page break."""
        self._style(size)
        return (1 + self.get_string_width(words) * 1.08 // (self.epw - indent)) * size * LEADING

    def keep(self, height: float) -> None:
        """Start a new page unless so much fits on this one."""
        if height < self.eph and self.will_page_break(height):
            self.add_page()

    def signatures(self, commission: Sequence[str], examinee: str | None = None) -> None:
        roles = [_("Chair of the commission"), *[_("Member of the commission")] * (len(commission) - 1)]
        lines = list(zip(roles, commission, strict=True))
        lines += [(_("Has seen the result"), examinee)] if examinee else []
        self.keep(11 * len(lines) + 4)
        for role, name in lines:
            self.ln(6)
            self.keep(10)
            self.set_draw_color(BLACK)
            self.line(self.l_margin + 58, self.y + 4.4, self.l_margin + 98, self.y + 4.4)
            self.item(role, name, hang=102)

    def as_bytes(self) -> bytes:
        return bytes(self.output())

    def _style(self, size: float, bold: bool = False, grey: bool = False) -> None:
        self.set_font("text", "B" if bold else "", size)
        self.set_text_color(GREY if grey else BLACK)
