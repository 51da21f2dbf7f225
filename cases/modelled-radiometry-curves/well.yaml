section: carbonate
hole: {diameter_mm: 197}
gamma: {unit: counts, clay_curve: larionov_young, clean_clay: 0, shale_clay: 90, shows_clay: yes}
radiometry: {speed_m_h: 200, time_constant_s: 6, indicator_factor: 0.35}
layers: {min_thickness_m: 0.8}
zones:
  - {top: 1512, base: 1518, lithology: sandstone}
  - {top: 1531, base: 1537, lithology: dolomite}
  - {top: 1537, base: 1543, geology: {bitumen: yes}}
