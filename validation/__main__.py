"""`make validation`. The page is written only once every figure has been computed."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from validation import benchmark_hulls, box, curved, sofia_conditions, sofia_geometry
from validation.page import page

ROOT = Path(__file__).resolve().parents[1]


def main(reference: Path, target: Path) -> int:
    if not reference.is_dir():
        print(f"The reference data is not in {reference}, so {target} is left as it is.", file=sys.stderr)
        return 2
    with TemporaryDirectory(prefix="validation-") as scratch:
        folder = Path(scratch)
        sections = [
            box.section(folder),
            curved.section(folder, reference),
            *benchmark_hulls.sections(folder, reference),
            *sofia_geometry.sections(folder, reference / "sofia"),
            *sofia_conditions.sections(folder, reference / "sofia"),
        ]
    target.write_text(page(sections), "utf-8")
    print(f"Wrote {target}", file=sys.stderr)
    return 0


if __name__ == "__main__":
    sys.exit(main(ROOT.parent / "shared" / "reference", ROOT / "docs" / "validation.md"))
