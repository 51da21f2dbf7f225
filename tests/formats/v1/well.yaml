name: Format 1
section: auto
hole: {diameter_mm: 216}
mud: {kind: clay, density: 1.15}
neutron: {tool: tnph, scale: limestone}
gamma: {unit: api, clean: 15, shale: 120, clay_chart: [[0, 0], [0.5, 30], [1, 90]]}
curves: {density: RHOB}
zones:
  - {name: Lower, top: 1008, base: 1016, geology: {gypsum: no}}
overrules:
  - {top: 1012, base: 1016, lithology: siltstone, author: Interpreter, reason: The core is siltstone.}
