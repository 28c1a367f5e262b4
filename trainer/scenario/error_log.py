"""The log of an unexpected error. It holds the run up to that moment, whatever becomes of its files."""

import json
import platform
import traceback
from contextlib import suppress
from datetime import datetime
from importlib import metadata
from pathlib import Path
from tempfile import gettempdir
from typing import Literal

from pydantic import BaseModel

from trainer.content.files import cause_of, put
from trainer.content.language import _
from trainer.content.paths import data_folder
from trainer.content.problems import InputError, Problem
from trainer.scenario.debrief import Debrief
from trainer.scenario.playback import Playback
from trainer.world.units import STEPS_PER_SECOND

LARGEST = 50_000_000


class ErrorLog(BaseModel):
    format: Literal[1] = 1
    version: str
    system: str
    screen: str
    error: list[str]
    run: Debrief | None = None


def write(error: BaseException, screen: str, run: Debrief | None) -> Path | None:
    """Into the data folder, or else the system's temporary one. None if neither takes it."""
    version = "unknown"
    with suppress(metadata.PackageNotFoundError):
        version = metadata.version("metro-trainer")
    text = "".join(traceback.format_exception(error)).encode(errors="backslashreplace").decode()
    system = f"{platform.platform()}, Python {platform.python_version()}"
    log = ErrorLog(version=version, system=system, screen=screen, error=text.splitlines(), run=run)
    name = f"metro-trainer-error-{datetime.now():%Y%m%d-%H%M%S-%f}.json"
    for folder in (data_folder() / "logs", None):
        with suppress(InputError, OSError):
            put(path := (folder or Path(gettempdir())) / name, log.model_dump_json(indent=1).encode())
            return path
    return None


def playback(path: Path) -> Playback:
    """It goes one step past the log's last moment, since the error may have come within that step."""
    try:
        with path.open("rb") as file:
            run = ErrorLog.model_validate_json(_decoded(file.read(LARGEST))).run
        message = _("This log holds no run: the error came on another screen.")
    except OSError as error:
        run, message = None, _("The file cannot be read: {cause}.").format(cause=cause_of(error))
    except ValueError:
        run, message = None, _("This is not an error log of this version of Metro Trainer.")
    if run is None:
        raise InputError(Problem(str(path), None, message))
    more = 0.5 / STEPS_PER_SECOND if run.ending == "left" else 0
    return Playback.of(run.model_copy(update={"duration": run.duration + more}))


def _decoded(raw: bytes) -> str:
    """Someone may have read it in an editor, and saved it."""
    return raw.decode(json.detect_encoding(raw))
