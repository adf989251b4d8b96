"""The arguments and options that the commands share."""

from collections.abc import Collection
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from booklet.cli.console import say_mends
from booklet.errors import Faults

if TYPE_CHECKING:
    from booklet.results.model import Model
    from booklet.ship.ship import Ship

FOR_HULL = ("dimensions", "hull")

ShipPath = Annotated[Path, typer.Argument(metavar="SHIP", help="A ship's folder, or its ship.yaml.")]
Out = Annotated[Path | None, typer.Option(metavar="DIR", help="Default: output/<ship's folder name>/")]
AllowOutside = Annotated[
    bool, typer.Option("--allow-outside", help="Embed attachments, logo, fonts and templates from outside the folder.")
]


def opened(path: Path, needs: Collection[str]) -> "Model":
    from booklet.pipeline import open_model

    model = open_model(path, needs)
    say_mends(model.ship.mends)
    return model


def opened_for_form(path: Path, needs: Collection[str]) -> "Model":
    """For her hull and her spaces alone, which can be worked out while the light ship is not settled."""
    from booklet.readers.ship_folder import read_without_light_ship
    from booklet.results.model import Model

    faults = Faults()
    ship = read_without_light_ship(path, needs, faults)
    faults.raise_any()
    say_mends(ship.mends)
    return Model(ship, ())


def out_folder(out: Path | None, ship: "Ship") -> Path:
    return out or Path("output", ship.folder.name)
