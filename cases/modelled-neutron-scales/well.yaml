name: Modelled neutron scales
section: carbonate
lithology: limestone
zones:
  - {top: 1002, base: 1004, neutron: {scale: sandstone}}
  - {top: 1004, base: 1006, neutron: {scale: dolomite, tool: cnl}}
  - {top: 1006, base: 1008, neutron: {scale: sandstone, tool: snp}}
  - {top: 1008, base: 1010, neutron: {shift: -2}}
  - {top: 1012, base: 1014, hole: {diameter_mm: 190}, mud: {density: 1.6}}
  - {top: 1014, base: 1016, hole: {diameter_mm: 245}}
  - {top: 1016, base: 1018, hole: {diameter_mm: 190}}
  - {top: 1018, base: 1020, hole: {diameter_mm: 190}}
  - {top: 1020, base: 1022, neutron: {tool: nnkt50}}
  - {top: 1024, base: 1026, mud: {kind: water}, neutron: {tool: nnkt50, chart: {reading: [5, 2.5, 1.25], porosity: [2, 12, 36]}}}
  - {top: 1026, base: 1028, mud: {kind: water}, neutron: {tool: nnkt50, chart: {reading: [5, 2.5, 1.25], porosity: [2, 12, 36]}}}
  - {top: 1028, base: 1030, neutron: {reference_beds: {reading: [8000, 2000], porosity: [2, 32]}}}
  - {top: 1030, base: 1032, neutron: {tool: ngk60, reference_beds: {reading: [6893, 1901], porosity: [2, 30]}}}
  - {top: 1032, base: 1034, neutron: {normalise: yes}}
