"""`office`: the instructor's pages."""

import os
import sys
from contextlib import suppress
from pathlib import Path
from threading import Lock, Thread
from typing import TYPE_CHECKING

import click

from trainer.cli import office_work, output
from trainer.content.language import N_, _, language

if TYPE_CHECKING:
    from trainer.books.pictures import Picture

_SHOW_LESSON = """
import sys, pathlib, trainer.window, trainer.scenario.lessons as lessons
trainer.window.open_window(sys.argv[1], lessons.load_lesson(pathlib.Path(sys.argv[2])))
"""
# pygame's fonts are shared, and requests come on many threads.
_one_painter = Lock()


def draw_picture(picture: "Picture", size: tuple[int, int]) -> bytes:
    with _one_painter:
        return office_work.renderer()(picture, size)


def open_lesson(path: Path) -> None:
    """In a process of its own, since a window needs the main thread."""
    from subprocess import DEVNULL, Popen

    window = Popen([sys.executable, "-c", _SHOW_LESSON, language(), str(path)], stdin=DEVNULL)
    Thread(target=window.wait, daemon=True).start()


def has_display() -> bool:
    return sys.platform in ("win32", "darwin") or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY")))


@click.command(
    cls=office_work.Command,
    help=N_("Serve the instructor's pages, and open them in a browser."),
    epilog="office --port 8080 --no-browser",
)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    metavar="N",
    help=N_("The port. If not given: 8373, or any that is free."),
)
@click.option("--no-browser", is_flag=True, help=N_("Only print the address."))
def office(port: int | None, no_browser: bool) -> int:
    import webbrowser

    from trainer.office.app import Options
    from trainer.office.serving import serve

    def announce(address: str, running: bool) -> None:
        if output.wants_json():
            output.print_json({"address": address, "already_running": running})
        elif running:
            click.echo(_("The office is already running at {address}").format(address=address))
        else:
            click.echo(_("The office is at {address}\nCtrl+C stops it.").format(address=address))
        if not no_browser and has_display():
            # Some browsers return only when they are closed.
            Thread(target=webbrowser.open, args=(address,), daemon=not running).start()

    with suppress(KeyboardInterrupt):
        serve(
            Options(draw_picture=draw_picture, open_lesson=open_lesson if has_display() else None),
            port,
            announce,
        )
    return output.EXIT_DONE
