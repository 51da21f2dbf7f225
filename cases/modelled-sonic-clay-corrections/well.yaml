section: clastic
gamma: {clean: 0, shale: 100}
sp: {shale: 0, sand: -80}
sonic: {gamma_factor: 0.6}
zones:
  - {top: 3100, base: 3108, sonic: {clay_correction: sp}}
  - {top: 3108, base: 3112, sonic: {clay_correction: scaled_gamma}}
  - {top: 3112, base: 3116, sonic: {clay_correction: gamma}}
