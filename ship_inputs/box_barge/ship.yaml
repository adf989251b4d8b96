# A fictitious box, 100 × 20 × 10 m: the least that builds, as a draft, with figures that can be checked by hand.
# Metres and tonnes. x runs forward from the aft perpendicular, y to port, z up from the baseline.
format: 1
booklet: {number: SB-BOX-1, revision: A, date: 2026-12-01}
ship: {name: Example Box, type: dry_cargo, fictitious: true}
dimensions: {lpp: 100, breadth: 20, depth: 10, summer_draught: 6}
rules: {set: is-code-2008, area: unrestricted}

hull:
  file: hull.csv              # offsets; a mesh or a CAD file does as well
  bilge: sharp                # or round; a sharp bilge lessens the roll in the weather criterion

openings:                     # the lower edge of each opening that cannot be closed weathertight
  - {name: Engine room vent, at: [20, 7, 12], both_sides: true}
windage:                      # profiles above the hull's own, as [x, z] corners
  - {name: Deckhouse, outline: [[5, 10], [20, 10], [20, 22], [5, 22]]}

tanks:
  - id: WB1
    name: No. 1 ballast
    contents: ballast
    density: 1.025
    box: {x: [35, 65], y: [-8, 8], z: [1, 7]}

lightship: {mass: 3000, lcg: 50, tcg: 0, vcg: 7}

conditions:
  - id: LC1
    name: Loaded, with a slack tank
    weights:
      - {name: Cargo, mass: 6000, lcg: 50, tcg: 0, vcg: 5.5}
    tanks: {WB1: 30%}         # or in t, or in m3
  - id: LC2
    name: Ballast
    tanks: {WB1: 100%}
