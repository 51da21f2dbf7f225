name: Modelled rocks, groups I–XII
section: carbonate
hole: {diameter_mm: 190}
mud: {kind: clay, density: 1.2}
neutron: {tool: ngk60, scale: conventional}
gamma: {unit: uR/h, clean: 2, shale: 14}
zones:
  - {name: gypsum known, top: 1054, base: 1058, geology: {gypsum: yes}}
  - {name: chalk known, top: 1058, base: 1060, geology: {chalk: yes}}
  - {name: no gypsum, top: 1060, base: 1062, geology: {gypsum: no}}
