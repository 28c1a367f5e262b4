"""Listing the profiles, and copying one for a depot to amend."""

import re
import shutil
from typing import TYPE_CHECKING

import click

from trainer.books.about import own_profiles, profile_folder, profile_ids
from trainer.books.profile import Profile, all_profiles, load_profile
from trainer.cli import output
from trainer.cli.output import EXIT_DONE, EXIT_NOT_PASSED, ComplaintError
from trainer.content.files import writing
from trainer.content.language import N_, _
from trainer.content.problems import InputError

if TYPE_CHECKING:
    from trainer.exams.bank import Bank


def chosen(name: str | None) -> list[Profile]:
    """That one, or else all that can be read."""
    if name:
        return [load_profile(name)]
    found, problems = all_profiles()
    output.complain(problems)
    return found


def bank_despite_damage(profile: str) -> "Bank":
    """For commands that do not depend on the records: damaged ones are named and passed over."""
    from trainer.exams.bank import load_bank
    from trainer.records.approvals import rulings

    try:
        ruled = rulings()
    except InputError as error:
        output.complain(error.problems)
        ruled = []
    return load_bank(profile, ruled)


@click.group(
    cls=output.Group,
    invoke_without_command=True,
    help=N_("List the profiles, each with its books and their edition."),
    epilog="profiles",
)
@click.pass_context
def profiles(context: click.Context) -> int:
    if context.invoked_subcommand:
        return EXIT_DONE
    found = chosen(None)
    if output.wants_json():
        output.print_json(
            [
                {
                    "id": each.id,
                    "title": str(each.about.title),
                    "books": list(each.about.books),
                    "edition": str(each.about.edition),
                    "checked_in_force": each.about.checked_in_force,
                }
                for each in found
            ]
        )
    for each in () if output.wants_json() else found:
        click.echo(f"{each.id}: {each.about.title} ({', '.join(each.about.books)})\n    {each.about.notice}")
    return EXIT_DONE if len(found) == len(profile_ids()) else EXIT_NOT_PASSED


@profiles.command(
    help=N_(
        "Copy a profile into the data folder, to amend it. Under the same name, it replaces the original."
    ),
    epilog="profiles copy ru-metro my-metro",
)
@click.argument("profile")
@click.argument("name", required=False)
def copy(profile: str, name: str | None) -> int:
    source, name = profile_folder(profile), name or profile
    if not re.fullmatch(r"[a-z][a-z0-9-]{0,39}", name):
        raise ComplaintError(_("A profile's name consists of small Latin letters, digits and hyphens."))
    target = own_profiles() / name
    if target.exists():
        raise ComplaintError(_("{folder} is already there, and was left as it is.").format(folder=target))
    # It takes its name only when whole, since half a profile would hide the shipped one.
    unfinished = target.with_name(f".{name}")
    with writing(target):
        shutil.rmtree(unfinished, ignore_errors=True)
        shutil.copytree(source, unfinished, copy_function=shutil.copyfile)
        unfinished.rename(target)
    if output.wants_json():
        output.print_json({"profile": name, "folder": str(target)})
    else:
        click.echo(_("Saved {file}").format(file=target))
    return EXIT_DONE
