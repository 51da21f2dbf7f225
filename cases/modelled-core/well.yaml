lithology: sandstone
core: {file: core.csv, calibrate: yes, shift: {3: 1}}
tops: {A: 2000, B: 2020, C: 2040, D: 2060, E: 2080, F: 2085, G: 2090}
porosity_from: manual
zones:
  - {name: B, lithology: limestone}
  - {name: D, lithology: limestone, core: {shift: 0.5}}
