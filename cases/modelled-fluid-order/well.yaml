name: Streaks, and fluids out of their order
neutron: {tool: tnph, scale: limestone}
gamma: {unit: api, clean: 20, shale: 120}
pores: {residual_saturation: 0}
formation: {temperature_c: 80}
zones:
  - {top: 2000, base: 2030, lithology: sandstone}
  - {top: 2070, base: 2075, cutoffs: {thickness_m: 0.4}}
  - {top: 2106, base: 2115, saturation: {rw_ohm_m: 0.5}}
  - {top: 2115, base: 2122, saturation: {rw_ohm_m: 0.05}}
