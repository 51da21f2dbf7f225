name: Modelled pore fluids
section: carbonate
lithology: limestone
zones:
  - {top: 1002, base: 1004, mud: {salinity_g_l: 107}, formation: {temperature_c: 60, pressure_mpa: 20}}
  - {top: 1004, base: 1006, mud: {kind: water, resistivity_ohm_m: 0.0735}, formation: {temperature_c: 60, pressure_mpa: 20}}
  - {top: 1006, base: 1008, formation: {temperature_c: 130, pressure_mpa: 50}}
