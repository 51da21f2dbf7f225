section: carbonate
hole: {diameter_mm: 197}
gamma: {unit: counts, clay_curve: larionov_young, clean_clay: 0, shale_clay: 90, shows_clay: yes}
radiometry: {speed_m_h: 200, time_constant_s: 6, indicator_factor: 0.35}
zones:
  - {top: 1500, base: 1506, lithology: limestone}
  - {top: 1512, base: 1518, lithology: sandstone}
  - {top: 1518, base: 1530.4, lithology: limestone}
  - {top: 1530.4, base: 1536.4, lithology: dolomite}
  - {top: 1536.4, base: 1542.4, geology: {bitumen: yes}}
