"""`office`: the instructor's pages."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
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
    cls=output.Command,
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
@click.option(
    "--network",
    metavar="NAME[:PORT]",
    help=N_("Open it to the depot's network, with TLS, at this name or IP address. The usual port is 8443."),
)
@click.option("--listen", metavar="IP", help=N_("Listen at this one of the computer's addresses alone."))
@click.option("--certificate", type=Path, metavar="FILE", help=N_("The depot's own certificate, as PEM."))
@click.option("--key", type=Path, metavar="FILE", help=N_("Its private key, if that is in another file."))
def office(
    port: int | None,
    no_browser: bool,
    network: str | None,
    listen: str | None,
    certificate: Path | None,
    key: Path | None,
) -> int:
    import webbrowser

    from trainer.office.app import Options
    from trainer.office.serving import serve

    if (network is None and (listen or certificate)) or (key and not certificate):
        raise output.ComplaintError(
            _("--listen and --certificate need --network, and --key needs --certificate.")
        )
    opened: dict[str, str] = {}

    @contextmanager
    def beside(options: Options) -> Iterator[Options]:
        if network is None:
            yield options
            return
        from trainer.office.network import opened as on_the_network

        with on_the_network(options, network, listen, certificate, key) as known:
            assert known.network
            opened.update(network=known.network.address, fingerprint=known.network.fingerprint)
            yield known

    def announce(address: str, running: bool) -> None:
        if running and network is not None:
            message = _(
                "The office is already running at {address} Stop it, and start it again with --network."
            )
            raise output.ComplaintError(message.format(address=address))
        if opened and not output.wants_json():
            click.echo(_("The depot's other computers reach the office at {network}").format(**opened))
        if output.wants_json():
            output.print_json({"address": address, "already_running": running, **opened})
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
            beside,
        )
    return output.EXIT_DONE
