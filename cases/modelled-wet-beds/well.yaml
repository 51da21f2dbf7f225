name: Water picked from wet beds
neutron: {tool: tnph, scale: limestone}
gamma: {unit: api, clean: 20, shale: 120}
pores: {residual_saturation: 0}
formation: {bottom_temperature_c: 130}
porosity_from: manual
zones:
  - {top: 2010, base: 2016, lithology: sandstone}
  - {top: 2400, base: 2410, pores: {fluid: water}}
  - {top: 2600, base: 2610, saturation: {rw_from: sp}, mud: {filtrate_ohm_m: 1}, sp: {shale: 0, sand: -100}}
  - {top: 2800, base: 2810, formation: {salinity_g_l: 80}}
