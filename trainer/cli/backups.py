"""The `backup` and `restore` commands."""

from dataclasses import asdict
from pathlib import Path

import click

from trainer.cli import output
from trainer.cli.office_work import report
from trainer.cli.output import EXIT_DONE, EXIT_NOT_PASSED, Command
from trainer.cli.progress import working
from trainer.content.language import N_, _


@click.command(
    cls=Command,
    help=N_("Save the whole data folder as one archive, in FILE or in a folder. The office may be running."),
    epilog="backup depot.zip",
)
@click.argument("file", type=Path, default=Path())
def backup(file: Path) -> int:
    from trainer.classroom import backup

    file = file / backup.usual_name() if file.is_dir() else file
    with working(_("Backing up")):
        manifest = backup.make(file)
    return report({"file": str(file), "files": len(manifest.files)}, [[_("Saved {file}").format(file=file)]])


@click.command(
    cls=Command,
    help=N_("Put a backup in the place of the data folder's contents, which are kept."),
    epilog="restore depot.zip",
)
@click.argument("file", type=Path)
def restore(file: Path) -> int:
    from trainer.classroom import restoring

    with working(_("Restoring")):
        done = restoring.restore(file)
    if output.wants_json():
        output.print_json(asdict(done) | {"made_at": done.made_at.isoformat(), "kept": str(done.kept)})
    else:
        click.echo("\n".join([*done.account(), *(each.message for each in done.faults)]))
    return EXIT_NOT_PASSED if done.faults else EXIT_DONE
