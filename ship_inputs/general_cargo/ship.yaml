# A fictitious general cargo ship. Every name and figure in this folder is invented.
#
# Units are metres, tonnes and t/m³. x runs forward from the aft perpendicular, y to port, z up from the baseline.
# Wherever an x is asked for, a frame will do: fr34, or fr34+0.35. Draughts are from the underside of the keel.
format: 1

booklet:
  number: SB-108-01
  revision: B
  date: 2026-12-18
  prepared_by: Example Design Office
  paper: A4                   # or Letter. See docs/booklet.md for a logo, attachments and templates of your own
  sources:
    - {title: Lines plan and offsets, number: 108-100-001}
    - {title: General arrangement, number: 108-100-002}
    - {title: Tank plan and calibration tables, number: 108-100-010}
    - {title: Freeboard calculation and plan of closing appliances, number: 108-100-020}
    - {title: Subdivision and damage stability calculation, number: 108-100-030}
    - {title: Inclining Test Report, number: 108-100-040, date: 2026-11-20}
    - {title: Light-Weight Check Report, number: 108-100-041, date: 2026-12-14}
  revisions:
    - {revision: A, date: 2026-12-01, description: "First issue, on the inclining test."}
    - {revision: B, date: 2026-12-18, description: "Stores crane and ballast treatment plant fitted; light-weight check."}
  notices:                    # `title` adds a notice; `id` replaces a standard one
    - id: top_weights
      text: The stores crane is counted stowed. Use it in port only, with the ship upright.
    - title: Hatch covers
      text: Move the hatch covers only in port, and with the ship upright within 1°.

ship:
  name: Example Trader
  fictitious: true            # prints a notice on the cover; remove it for a real ship
  imo: "0000000"
  type: dry_cargo
  purpose: General and bulk cargo in three box holds, and light cargo on the hatch covers
  builder: Example Shipyard
  yard_number: "108"
  keel_laid: 2025-09-15
  launched: 2026-06-10
  delivered: 2026-12-01
  society: Example Register
  class_notation: General cargo ship, unrestricted service
  register_number: "000108"
  flag: Example Flag State
  port_of_registry: Example Port
  official_number: "000000"
  call_sign: XXXX0
  gross_tonnage: 5180
  net_tonnage: 2740
  engine_power: 3000          # kW
  speed: 12.5                 # knots
  bilge_keels: One each side, 36 m long and 0.30 m deep
  manuals: {loading: 108-100-050, cargo_securing: 108-100-060, damage_control: 108-100-031}

dimensions: {lpp: 108, loa: 114.5, breadth: 17.6, depth: 9, summer_draught: 6.8}
rules: {set: is-code-2008, area: unrestricted}      # she meets vrs-2024 and classnk-2009 too

load_line: {rules: "International Convention on Load Lines, 1966, with the 1988 Protocol", type: B, summer_freeboard: 2.226}    # m

frames:
  spacing: 0.6                # from the stern; frame 0 is at the aft perpendicular
  changes: {10: 0.7, 144: 0.6}    # the spacing forward of each of these frames

hull:
  file: hull.csv              # offsets; a mesh or a CAD file does as well
  shell_thickness: 0.012
  keel_thickness: 0.014
  bilge: round
  bilge_keel_area: 21.6       # m², both keels
  bodies:                     # further weathertight spaces; overlaps count once
    - {name: Poop, on_deck: true, box: {x: [fr-5, fr32], z: [9, 11.8]}}     # follows the deck's outline
    - {name: Forecastle, file: forecastle.csv}
    - {name: No. 1 hatch, box: {x: [fr113, fr137], y: [-5, 5], z: [9, 10.6]}}
    - {name: No. 2 hatch, box: {x: [fr74, fr108], y: [-7.3, 7.3], z: [9, 10.6]}}
    - {name: No. 3 hatch, box: {x: [fr36, fr70], y: [-7.3, 7.3], z: [9, 10.6]}}
    - {name: Rudder, box: {x: [-2, 1], y: [-0.17, 0.17], z: [0.4, 6]}}

openings:                     # the lower edge of each opening that cannot be closed weathertight
  - {name: Engine room air intake, at: [fr13, 4.2, 14.9], both_sides: true}
  - {name: Emergency generator louvre, at: [fr22, 5.6, 16.4], both_sides: true}
  - {name: Bow thruster room ventilator, at: [fr145, 2.8, 13.2], both_sides: true}

closures:                     # to be kept closed at sea
  - {name: Cargo hatches Nos. 1 to 3, kind: hatch}
  - {name: Poop front door P, at: [fr32, 6.4, 9.6]}
  - {name: Poop front door S, at: [fr32, -6.4, 9.6]}
  - {name: Forecastle door, at: [fr142, 0, 9.6]}
  - {name: Steering gear room hatch, kind: hatch, at: [fr-2, 2, 12.3]}
  - {name: Hold ventilators, kind: ventilator}

draught_marks:
  - {name: Aft, x: fr6}
  - {name: Midships, x: 54}
  - {name: Forward, x: fr148}

compartments:                 # for the plans only
  - {name: Engine room, use: machinery, x: [fr8, fr30], z: [1.2, 9]}
  - {name: Steering gear, use: machinery, x: [fr-5, fr2], z: [7.6, 11.8]}
  - {name: Accommodation, use: accommodation, x: [fr12, fr30], y: [-7, 7], z: [11.8, 22.6]}
  - {name: Store, use: store, x: [fr142, fr154], z: [9, 12]}

icing: {allowance: full}      # or half, or none for a ship that keeps out of the winter zones
windage_allowance: true       # 5 % of area and 10 % of moment for rails and rigging
windage:                      # profiles above the hull's own, as [x, z] corners; overlaps count once
  - {name: Deckhouse, outline: [[fr12, 11.8], [fr30, 11.8], [fr30, 22.6], [fr12, 22.6]]}
  - {name: Wheelhouse, outline: [[fr18, 22.6], [fr30, 22.6], [fr31, 25.4], [fr18, 25.4]]}
  - {name: Funnel, factor: 0.6, outline: [[fr5, 11.8], [fr12, 11.8], [fr12, 26.4], [fr7, 25.8]]}   # round: flow coefficient
  - {name: Radar mast, factor: 0.6, outline: [[14.4, 25.4], [15.4, 25.4], [15.1, 31], [14.7, 31]]}
  - {name: Stores crane, factor: 0.6, outline: [[1.8, 11.8], [2.8, 11.8], [2.8, 17], [1.8, 17]]}
  - {name: Foremast, factor: 0.6, outline: [[104, 12], [104.8, 12], [104.6, 21], [104.2, 21]]}
  - {name: Bow bulwark, outline: [[fr146, 12], [111.2, 12], [111.5, 13.1], [fr148, 13.1]]}
  - {name: No. 1 hatch cover, outline: [[fr113, 10.6], [fr137, 10.6], [fr137, 11.2], [fr113, 11.2]]}
  - {name: No. 2 hatch cover, outline: [[fr74, 10.6], [fr108, 10.6], [fr108, 11.2], [fr74, 11.2]]}
  - {name: No. 3 hatch cover, outline: [[fr36, 10.6], [fr70, 10.6], [fr70, 11.2], [fr36, 11.2]]}

# A space is one box or several, cut to the hull. A range left out reaches the shell.
holds:
  - id: H1
    name: No. 1 hold
    bale_capacity: 2290
    max_load: 12                # t/m² on the tank top
    max_mass: 2400
    permeability: 0.99
    box:
      - {x: [fr110, fr126], y: [-7.3, 7.3], z: [1.2, 9]}
      - {x: [fr126, fr141], y: [-5, 5], z: [1.2, 9]}
      - {x: [fr113, fr137], y: [-5, 5], z: [9, 10.6]}
  - id: H2
    name: No. 2 hold
    bale_capacity: 3490
    max_load: 12
    max_mass: 3600
    permeability: 0.99
    box:
      - {x: [fr72, fr110], y: [-7.3, 7.3], z: [1.2, 9]}
      - {x: [fr74, fr108], y: [-7.3, 7.3], z: [9, 10.6]}
  - id: H3
    name: No. 3 hold
    bale_capacity: 3485
    max_load: 12
    max_mass: 3600
    permeability: 0.99
    box:
      - {x: [fr34, fr72], y: [-7.3, 7.3], z: [1.2, 9]}
      - {x: [fr36, fr70], y: [-7.3, 7.3], z: [9, 10.6]}

cargo_decks:
  - {id: HC1, name: No. 1 hatch cover, x: [fr113, fr137], y: [-5, 5], z: 11.2, max_load: 1.75}
  - {id: HC2, name: No. 2 hatch cover, x: [fr74, fr108], y: [-7.3, 7.3], z: 11.2, max_load: 1.75}
  - {id: HC3, name: No. 3 hatch cover, x: [fr36, fr70], y: [-7.3, 7.3], z: 11.2, max_load: 1.75}

tanks:
  # Ballast. The anchor &ballast lends these three keys to the tanks that merge it with <<.
  - {id: DB1P, name: No. 1 double bottom P, <<: &ballast {contents: ballast, density: 1.025, permeability: 0.98},
     box: {x: [fr110, fr141], y: [0, 9], z: [0, 1.2]}}
  - {id: DB1S, name: No. 1 double bottom S, <<: *ballast, box: {x: [fr110, fr141], y: [-9, 0], z: [0, 1.2]}}
  - {id: DB2P, name: No. 2 double bottom P, <<: *ballast, box: {x: [fr91, fr110], y: [0, 9], z: [0, 1.2]}}
  - {id: DB2S, name: No. 2 double bottom S, <<: *ballast, box: {x: [fr91, fr110], y: [-9, 0], z: [0, 1.2]}}
  - {id: DB3P, name: No. 3 double bottom P, <<: *ballast, box: {x: [fr72, fr91], y: [0, 9], z: [0, 1.2]}}
  - {id: DB3S, name: No. 3 double bottom S, <<: *ballast, box: {x: [fr72, fr91], y: [-9, 0], z: [0, 1.2]}}
  - {id: DB4P, name: No. 4 double bottom P, <<: *ballast, box: {x: [fr34, fr72], y: [3.6, 9], z: [0, 1.2]}}
  - {id: DB4S, name: No. 4 double bottom S, <<: *ballast, box: {x: [fr34, fr72], y: [-9, -3.6], z: [0, 1.2]}}
  - {id: WT1P, name: No. 1 wing tank P, <<: *ballast,
     box: [{x: [fr110, fr126], y: [7.3, 9], z: [1.2, 9]}, {x: [fr126, fr141], y: [5, 9], z: [1.2, 9]}]}
  - {id: WT1S, name: No. 1 wing tank S, <<: *ballast,
     box: [{x: [fr110, fr126], y: [-9, -7.3], z: [1.2, 9]}, {x: [fr126, fr141], y: [-9, -5], z: [1.2, 9]}]}
  - {id: WT2P, name: No. 2 wing tank P, <<: *ballast, box: {x: [fr72, fr110], y: [7.3, 9], z: [1.2, 9]}}
  - {id: WT2S, name: No. 2 wing tank S, <<: *ballast, box: {x: [fr72, fr110], y: [-9, -7.3], z: [1.2, 9]}}
  - {id: WT3P, name: No. 3 wing tank P, <<: *ballast, box: {x: [fr34, fr72], y: [7.3, 9], z: [1.2, 9]}}
  - {id: WT3S, name: No. 3 wing tank S, <<: *ballast, box: {x: [fr34, fr72], y: [-9, -7.3], z: [1.2, 9]}}
  # A tank may be given by its calibration table instead: level, volume, lcg, tcg, vcg, inertia.
  - {id: FPT, name: Fore peak, contents: ballast, density: 1.025, table: tanks/fore_peak.csv,
     location: {x: [fr148, 112], z: [0, 9]}}        # where the plans show it
  - {id: APT, name: Aft peak, contents: ballast, density: 1.025, table: tanks/aft_peak.csv,
     location: {x: [-3, fr8], y: [-3, 3], z: [4.4, 7.6]}}

  - {id: FO1P, name: No. 1 fuel P, <<: &fuel {contents: fuel, density: 0.96, permeability: 0.98},
     box: {x: [fr46, fr72], y: [0, 3.6], z: [0, 1.2]}}
  - {id: FO1S, name: No. 1 fuel S, <<: *fuel, box: {x: [fr46, fr72], y: [-3.6, 0], z: [0, 1.2]}}
  - {id: FO2P, name: No. 2 fuel P, <<: *fuel, box: {x: [fr30, fr34], y: [1.6, 6.6], z: [1.2, 8.2]}}
  - {id: FO2S, name: No. 2 fuel S, <<: *fuel, box: {x: [fr30, fr34], y: [-6.6, -1.6], z: [1.2, 8.2]}}
  - {id: FOST, name: Fuel settling, contents: fuel, density: 0.96, always_slack: true, table: tanks/fuel_settling.csv,
     location: {x: [fr30, fr34], y: [0, 1.6], z: [4.2, 8.2]}}
  - {id: FOSV, name: Fuel service, contents: fuel, density: 0.96, always_slack: true, table: tanks/fuel_service.csv,
     location: {x: [fr30, fr34], y: [-1.6, 0], z: [4.2, 8.2]}}

  - {id: DOP, name: Diesel oil P, <<: &diesel {contents: diesel, density: 0.86, permeability: 0.98},
     box: {x: [fr34, fr46], y: [0, 3.6], z: [0, 1.2]}}
  - {id: DOS, name: Diesel oil S, <<: *diesel, box: {x: [fr34, fr46], y: [-3.6, 0], z: [0, 1.2]}}

  - {id: LOST, name: Lube oil storage, <<: &lube {contents: lube_oil, density: 0.9, permeability: 0.98},
     box: {x: [fr9, fr13], y: [-1.2, 1.2], z: [6.2, 8.4]}}
  - {id: LOSP, name: Lube oil reserve, <<: *lube, box: {x: [fr16, fr24], y: [-0.8, 0.8], z: [0.3, 1.2]}}

  - {id: FWP, name: Fresh water P, <<: &water {contents: fresh_water, density: 1.0, permeability: 0.98},
     box: {x: [fr2, fr8], y: [3, 9], z: [6.2, 9]}}
  - {id: FWS, name: Fresh water S, <<: *water, box: {x: [fr2, fr8], y: [-9, -3], z: [6.2, 9]}}

  - {id: SLG, name: Sludge, contents: other, density: 0.98, box: {x: [fr25, fr30], y: [0, 2.4], z: [0, 1.2]}}
  - {id: BLG, name: Bilge water, contents: other, density: 1.0, box: {x: [fr25, fr30], y: [-2.4, 0], z: [0, 1.2]}}

lightship:
  inclining: inclining.yaml   # or mass, lcg, tcg and vcg, which are an estimate unless `measured: true`
  surveys:                    # the checks and tests made since, oldest first; the booklet rests on the last
    - lightweight: lightweight.yaml
free_surface: shift           # the liquid's real shift; or inertia, or k_formula

trim_range: [-0.5, 2.5]       # in service, positive by the stern
limits:
  least_draught_fwd: 3.0
  greatest_draught_fwd: 7.05
  propeller: {x: 2.4, z: 2.3, diameter: 4.0, immersion: 100%}
  visibility: {eye: [fr30, 24.4]}

damage_limits:                # least GM from the subdivision calculation, which this program does not make
  source: Subdivision and damage stability calculation, 108-100-030
  points:
    - {trim: -0.5, draught: 2.0, gm_min: 1.60}
    - {trim: -0.5, draught: 3.9, gm_min: 1.60}
    - {trim: -0.5, draught: 5.64, gm_min: 0.55}
    - {trim: -0.5, draught: 6.8, gm_min: 0.45}
    - {trim: 2.5, draught: 2.0, gm_min: 1.60}
    - {trim: 2.5, draught: 3.9, gm_min: 1.60}
    - {trim: 2.5, draught: 5.64, gm_min: 0.60}
    - {trim: 2.5, draught: 6.8, gm_min: 0.55}

# What she is designed to carry; each entry generates its own conditions. See docs/types/dry_cargo.md for ballast in
# holds, a design deck cargo and heavy cargo.
dry_cargo:
  grain_stowage_factors: [1.3]      # m³/t; gives GRAIN1-100 and GRAIN1-10, without shift
  grain_booklet: 108-100-070

# From this the required conditions are generated: LIGHT, DOCK, FULL-100, FULL-50, FULL-10, BAL-100, BAL-50, BAL-10,
# ICE, and the stages of any ballasting at sea.
operation:
  constants:
    - {name: Crew and effects, mass: 2, lcg: 14, vcg: 16}
    - {name: Spares and deck stores, mass: 18, lcg: 42, vcg: 9.5}
  provisions:
    - {name: Provisions, mass: 6, lcg: 9, vcg: 10.4}
  consumption:                # first to last; tanks of an inner list are drawn on together
    - [FO2P, FO2S]
    - [FO1P, FO1S]
    - [FOST, FOSV]
    - [DOP, DOS]
    - LOST
    - LOSP
    - [FWP, FWS]
  ballasting:
    - [DB4P, DB4S]
    - [DB3P, DB3S]
    - [DB2P, DB2S]
    - [DB1P, DB1S]
    - [WT2P, WT2S]
    - [WT3P, WT3S]
    - APT
    - [WT1P, WT1S]
    - FPT

conditions:
  - id: DECK-100
    name: Deck cargo, departure, 100 % stores
    stores: 100%
    holds: {H1: 1438, H2: 2182, H3: 2179}       # in t; the cargo fills the hold
    deck_cargo:
      - {name: Cased machinery, deck: HC2, mass: 540, height: 5.2}
      - {name: Cased machinery aft, deck: HC3, mass: 500, height: 5.2}
  - id: DECK-10
    name: Deck cargo, arrival, 10 % stores
    based_on: DECK-100
    stores: 10%
    tanks: {DB4P: 100%, DB4S: 100%}
  - id: BULK-100
    name: Heavy bulk cargo, departure, 100 % stores
    stores: 100%
    holds:
      H1: {name: heavy bulk cargo, mass: 1500, stowage_factor: 0.8}       # m³/t
      H2: {name: heavy bulk cargo, mass: 2700, stowage_factor: 0.8}
      H3: {name: heavy bulk cargo, mass: 2550, stowage_factor: 0.8}
    remarks: The ship is stiff in this condition. Trim the cargo level, and expect a short roll period.
  - id: BULK-10
    name: Heavy bulk cargo, arrival, 10 % stores
    based_on: BULK-100
    stores: 10%
