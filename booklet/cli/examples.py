"""`booklet new`: a copy of an example ship."""

import shutil
from pathlib import Path
from typing import Annotated

import typer

from booklet import resources
from booklet.cli.console import say
from booklet.errors import Fault, InputError, SetupError, nearest

_EXAMPLES = {path.parent.name: path.parent for path in sorted(resources.folder("ship_inputs").glob("*/ship.yaml"))}
_NAMES = ", ".join(_EXAMPLES)


def new(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
    example: Annotated[str, typer.Option(metavar="NAME", help=f"One of: {_NAMES}.")] = "general_cargo",
) -> None:
    """Copy a commented example ship to start from."""
    if example not in _EXAMPLES:
        remedy = f"{nearest(example, _EXAMPLES, '')} The examples are: {_NAMES}.".strip()
        raise InputError(Fault("--example", f"There is no example '{example}'.", remedy))
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError(Fault(str(folder), "This already exists and is not empty.", "Name a new folder."))
    try:
        # File by file, so that a read-only installation does not give a read-only copy.
        for source in (path for path in _EXAMPLES[example].rglob("*") if path.is_file()):
            target = folder / source.relative_to(_EXAMPLES[example])
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, target)
    except OSError as error:
        raise SetupError(f"{folder} cannot be written: {error.strerror}. Name another folder.") from None
    say(f"Copied the example '{example}'. Edit {folder / 'ship.yaml'}, then run: booklet check {folder}")
