"""The conditions at sea that a ship with cargo tanks must show."""

from dataclasses import dataclass

from booklet.loading.tanks import NOMINALLY_FULL
from booklet.results.required import Generator, stage_name
from booklet.ship.loading import Condition
from booklet.ship.spaces import GREATEST_DENSITY, LEAST_DENSITY
from booklet.ship.weights import Filling
from booklet.ship_types.tanker.regime import Regime, spec_of

PART_CARGO = 0.75  # VRS 3.4.2
APART = 0.01  # a density so near to that of the full load needs no condition of its own


@dataclass(frozen=True, eq=False)
class Voyages:
    regime: Regime
    generator: Generator

    def of_tanker(self) -> list[Condition]:
        """VRS 3.4.1.1 and .2, the same for each end of her range of densities, and 3.4.2."""
        ship, summer = self.generator.model.ship, self.generator.model.ship.dimensions.summer_draught
        space = NOMINALLY_FULL * sum(tank.capacity for tank in self.regime.tanks("cargo").values())
        if not (space and summer and self.regime.deadweight):
            return []
        spec, key = spec_of(ship), "FULL" if ship.type == "tanker" else "LIQ"
        lightest, heaviest = spec.density_range or (None, None)

        def laden(key: str, name: str, density: float, share: float = 1.0, stores: int = 100) -> Condition:
            condition = self.generator.condition(f"{key}-{stores}", stage_name(name, stores), stores=stores)
            return condition.model_copy(update={"tanks": self._fillings(share), "cargo_density": density})

        # Densities and fillings are rounded down, so as to stay within the load line.
        cargo = self.generator.cargo_to(summer, lambda cargo: laden(key, "", max(cargo / space, 1e-9)))
        density = min(int(1e4 * cargo / space) / 1e4, heaviest or GREATEST_DENSITY)
        if density < LEAST_DENSITY:
            return []
        name = "Full load" if ship.type == "tanker" else "Full load of liquid cargo"
        found = self.generator.voyage(laden(key, name, density), name)
        if lightest and lightest < (1 - APART) * density:
            found += self.generator.voyage(laden("LOW", "Lightest cargo", lightest), "Lightest cargo", (10,))
        if heaviest and heaviest > (1 + APART) * density:
            share = int(1e4 * cargo / space / heaviest) / 1e4
            found += self.generator.voyage(laden("HIGH", "Heaviest cargo", heaviest, share), "Heaviest cargo", (10,))
        if spec.duty:
            found.append(laden("PART", "75 % of the cargo, in slack tanks", density, PART_CARGO, stores=50))
        return found

    def of_dry_cargo_ship(self) -> list[Condition]:
        """IS Code B 3.4: the cargo tanks full, and the rest of her deadweight in the holds."""
        generator, summer = self.generator, self.generator.model.ship.dimensions.summer_draught
        if not (summer and self.regime.deadweight):
            return []
        name = "Full load with cargo tanks full"

        def loaded(cargo: float) -> Condition:
            keys = {"stores": 100, "holds": generator.in_holds(cargo), "tanks": self._fillings(1.0)}
            return generator.condition("LIQ-100", stage_name(name, 100), **keys)

        cargo = generator.cargo_to(summer, loaded) - 0.05 * len(generator.model.holds)
        return generator.voyage(loaded(cargo), name, (10,)) if cargo > 0 else []

    def _fillings(self, share: float) -> dict[str, Filling]:
        return dict.fromkeys(self.regime.tanks("cargo"), Filling(100 * NOMINALLY_FULL * share, "%"))
