"""The tables of limiting KG for deck cargo that no condition of the user's need show."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import product

from booklet.loading.deck_cargo import Stow
from booklet.results.cases import Situation, case_key
from booklet.results.limits import OperatingCase

SLACK = "-slack"  # ends the key of a case's twin for slack cargo tanks


def covering(cases: Mapping[str, OperatingCase], stows: Sequence[Stow]) -> Mapping[str, OperatingCase]:
    """The cases with deck cargo take these in as well, and are made where there are none."""

    def covered(key: str, one: Situation) -> Situation:
        return replace(one, silhouette=one.silhouette.carrying(stow.profile for stow in stows), case=key)

    found = dict(cases)
    for iced, end in product((False, True), ("", SLACK)) if stows else ():
        general = case_key(deck_cargo=True, iced=iced)
        key = general + end
        if base := cases.get(key) or cases.get(case_key(deck_cargo=False, iced=iced) + end):
            name = base.name.replace("no deck cargo", "with deck cargo")
            windage_as = general if end else base.windage_as
            found[key] = replace(base.changed(partial(covered, key)), key=key, name=name, windage_as=windage_as)
    return found
