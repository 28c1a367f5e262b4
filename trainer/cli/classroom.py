"""The commands of a paired PC."""

import click

from trainer.cli import output
from trainer.cli.office_work import done, typed
from trainer.cli.output import EXIT_DONE, EXIT_NOT_PASSED, Command
from trainer.content.language import N_, _


@click.command(
    cls=Command,
    help=N_("Pair this PC with the depot's office, by a code from its «Classroom» page."),
    epilog="pair https://office.example:8443 1234-5678-9012-3456",
)
@click.argument("address")
@click.argument("code", nargs=-1)
@click.option("--name", metavar="NAME", help=N_("What the office calls this PC; its host name if not given."))
def pair(address: str, code: tuple[str, ...], name: str | None) -> int:
    import socket

    from trainer.classroom import codes, link

    digits = "".join(code) or typed(_("Pairing code"), secret=False)
    office = link.pair(address, digits, socket.gethostname()[:60] if name is None else name)
    if not output.wants_json():
        click.echo(_("Paired with {address}.").format(address=office.address))
        click.echo(f"{_('Fingerprint of the certificate (SHA-256)')}: {codes.grouped(office.fingerprint)}")
    return _sync({"address": str(office.address), "name": office.name, "fingerprint": office.fingerprint})


@click.command(cls=Command, help=N_("Let this PC keep its own records again."), epilog="unpair")
def unpair() -> int:
    from trainer.classroom import link

    link.unpair()
    return done(paired=False)


@click.command(
    cls=Command, help=N_("Send this PC's attempts to its office, and fetch the depot's files."), epilog="sync"
)
def sync() -> int:
    return _sync({})


def _sync(document: dict[str, object]) -> int:
    from trainer.classroom import syncing

    round_ = syncing.sync(refused_too=True)
    counts = {
        "sent": round_.sent,
        "waiting": round_.waiting,
        "refused": round_.refused,
        "files": round_.files,
    }
    notes = [str(each) for each in round_.notes]
    failure = str(round_.failure) if round_.failure else None
    if output.wants_json():
        output.print_json(document | counts | {"notes": notes, "error": failure})
    else:
        words = _("Attempts sent: {sent}, waiting: {waiting}, refused: {refused}. Files changed: {files}.")
        click.echo("\n".join([words.format(**counts), *notes]))
    if failure:
        click.echo(failure, err=True)
    return EXIT_NOT_PASSED if failure or round_.waiting or round_.refused else EXIT_DONE
