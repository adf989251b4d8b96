# A fictitious inclining test, simulated on this hull for a light ship of 2950 t at lcg 49.9 and vcg 7.25.
date: 2026-11-20
place: Example Shipyard, outfitting quay
report: 108-100-040
circumstances: Wind under 3 m/s, no current, 6 m of water, moorings slack
witnessed_by: Example Register
water_density: 1.018
draughts:                     # from the underside of the keel; or `draught`, the mean of both sides
  - {x: fr6, port: 3.59, starboard: 3.58}
  - {x: 27, port: 3.00, starboard: 3.01}
  - {x: 54, port: 2.335, starboard: 2.335}
  - {x: 81, port: 1.67, starboard: 1.67}
  - {x: fr148, port: 1.15, starboard: 1.15}
pendulums: {aft: 5.2, mid: 6.0, fwd: 5.0}       # lengths in m
moves:                        # shift: this move alone; deflections: from the first zero; both positive to port
  - {mass: 16, shift: 14.5, deflections_mm: {aft: 95, mid: 108, fwd: 90}}
  - {mass: 16, shift: 14.5, deflections_mm: {aft: 188, mid: 217, fwd: 181}}
  - {mass: 16, shift: -14.5, deflections_mm: {aft: 94, mid: 109, fwd: 90}}
  - {mass: 16, shift: -14.5, deflections_mm: {aft: 1, mid: 0, fwd: 0}}
  - {mass: 16, shift: -14.5, deflections_mm: {aft: -94, mid: -108, fwd: -90}}
  - {mass: 16, shift: -14.5, deflections_mm: {aft: -188, mid: -217, fwd: -181}}
  - {mass: 16, shift: 14.5, deflections_mm: {aft: -94, mid: -109, fwd: -91}}
  - {mass: 16, shift: 14.5, deflections_mm: {aft: 0, mid: 0, fwd: 0}}
roll_period: 7.4              # s, from one side to the other and back
surplus:                      # aboard at the test, but no part of the light ship
  - {name: Inclining weights, mass: 64, lcg: 53, vcg: 11.9, test_ballast: true}
  - {name: Test party, mass: 1.2, lcg: 50, vcg: 10.5}
  - {name: Yard tools and staging, mass: 5.5, lcg: 47, vcg: 9.8}
missing:
  - {name: Rescue boat, mass: 1.8, lcg: 12, vcg: 17.5}
  - {name: Mooring lines, mass: 3.4, lcg: 30, vcg: 9.6}
tanks: {DOP: 50%, DOS: 50%}
