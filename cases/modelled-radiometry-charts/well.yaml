section: carbonate
hole: {diameter_mm: 200}
gamma: {unit: counts, clay_chart: [[0, 0], [0.5, 20], [1, 100]], shale_clay: 60, shows_clay: yes}
radiometry: {speed_m_h: 200, time_constant_s: 6, background: 250, clean_bed: 1502, tight_bed: 1502, shale_bed: 1506, washout_bed: 1506, inertia_chart: [[0.2, 0.3], [0.5, 0.6], [3, 1]], hole_chart: [[200, 1, 1], [400, 1, 1], [200, 9, 1], [400, 9, 1.1]], hydrogen_chart: [[0, 50], [0.2, 40], [0.6, 14], [1, 2]]}
zones:
  - {top: 1500, base: 1504, lithology: limestone}
  - {top: 1508, base: 1516.5, lithology: limestone}
  - {top: 1520.5, base: 1521.0, lithology: limestone}
  - {top: 1530, base: 1534, radiometry: {shale_bed: 900}}
  - {top: 1534, base: 1538, radiometry: {tight_bed: 1506}}
