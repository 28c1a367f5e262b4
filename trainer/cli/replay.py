"""The `replay` command."""

from pathlib import Path

import click

from trainer.cli import output
from trainer.cli.output import EXIT_DONE, EXIT_NOT_PASSED, Command, ComplaintError
from trainer.content.language import N_, _, language
from trainer.content.problems import InputError


@click.command(
    cls=Command,
    help=N_("Play again the run in a log that the window wrote after an error."),
    epilog="replay metro-trainer-error.json --window",
)
@click.argument("log", type=Path)
@click.option("--window", "watched", is_flag=True, help=N_("Watch it in the window."))
def replay(log: Path, watched: bool) -> int:
    import traceback

    from trainer import window
    from trainer.reports.plain import as_text
    from trainer.scenario import error_log

    playback = error_log.playback(log)
    if watched:
        if not window.watch(language(), playback):
            raise ComplaintError(_("There is no display to open a window on."))
        return EXIT_DONE
    debrief = error = None
    try:
        debrief = playback.finish()
    except InputError:
        raise
    except Exception:
        error = traceback.format_exc()
    if output.wants_json():
        output.print_json({"time": playback.time, "error": error, "result": debrief and debrief.result()})
    elif debrief:
        click.echo(as_text(debrief) + "\n" + _("No error came. If it was one of drawing, add --window."))
    else:
        click.echo(_("The error came again at {time:.2f} s:").format(time=playback.time) + f"\n{error}")
    return EXIT_NOT_PASSED if error else EXIT_DONE
