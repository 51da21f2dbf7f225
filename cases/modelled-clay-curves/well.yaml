section: clastic
gamma: {clean: 20, shale: 120}
sp: {shale: 10, sand: -70}
zones:
  - {top: 3004, base: 3008, gamma: {clay_curve: larionov_young}}
  - {top: 3008, base: 3012, gamma: {clay_curve: linear}}
  - {top: 3012, base: 3016, gamma: {clay_curve: linear, clean_clay: 5, shale_clay: 85}}
  - {top: 3016, base: 3020, gamma: {clay_chart: [[0, 0], [0.5, 20], [1, 90]]}}
  - {top: 3024, base: 3028, matrix: polymictic}
