"""The panel over a paused run, in any seat."""

from pygame import FRect

from trainer.content.language import _
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.widgets import Deed, Ui


def paint_pause(ui: Ui, canvas: Canvas, height: float, resume: Deed, finish: Deed, instruct: Deed) -> FRect:
    """Returns the place for the seat's keys."""
    ui.begin(canvas)
    ui.spoil()
    canvas.veil(canvas.area, 0.35)
    panel = FRect(0, 0, 820, height)
    panel.center = canvas.area.center
    canvas.box(panel, theme.PANEL, 12)
    canvas.text(_("Pause"), (panel.x + 28, panel.y + 42), 26, weight="bold")
    ui.button(_("Resume"), FRect(panel.x + 28, panel.y + 84, 250, 42), resume, main=True)
    ui.button(_("End the run"), FRect(panel.x + 28, panel.y + 136, 250, 42), finish)
    note = _("If you end the run now, duties that are still open count as missed.")
    canvas.paragraph(note, (panel.x + 28, panel.y + 192), 250, 12.5, theme.QUIET)
    ui.button(_("Instructor"), FRect(panel.x + 28, panel.bottom - 70, 250, 42), instruct)
    return FRect(panel.x + 320, panel.y + 28, 472, panel.h - 56)
