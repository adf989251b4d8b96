"""The tables of limiting KG for deck cargo that no condition of the user's need show."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from booklet.loading.deck_cargo import Stow
from booklet.results.cases import Situation, case_key
from booklet.results.limits import OperatingCase


def changed(case: OperatingCase, change: Callable[[Situation], Situation]) -> OperatingCase:
    """In every situation that its limit holds for."""
    return replace(case, situation=change(case.situation), also=tuple(map(change, case.also)))


def covering(cases: Mapping[str, OperatingCase], stows: Sequence[Stow]) -> Mapping[str, OperatingCase]:
    """The cases with deck cargo take these in as well, and are made where there are none."""
    found = dict(cases)

    def covered(one: Situation) -> Situation:
        silhouette = one.silhouette.carrying(stow.profile for stow in stows)
        return replace(one, silhouette=silhouette, case=case_key(deck_cargo=True, iced=one.iced))

    for iced in (False, True) if stows else ():
        key = case_key(deck_cargo=True, iced=iced)
        if base := cases.get(key) or cases.get(case_key(deck_cargo=False, iced=iced)):
            name = base.name.replace("no deck cargo", "with deck cargo")
            found[key] = replace(changed(base, covered), key=key, name=name)
    return found
