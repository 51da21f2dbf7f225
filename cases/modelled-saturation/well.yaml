name: Saturation and pay with a stated water
neutron: {tool: tnph, scale: limestone}
gamma: {unit: api, clean: 20, shale: 120}
pores: {residual_saturation: 0}
formation: {temperature_c: 80}
saturation: {rw_ohm_m: 0.05, clay_water: 25}
porosity_from: manual
zones:
  - {top: 2008, base: 2012, saturation: {a: 0.8, m: 1.8, n: 2.4}}
  - {top: 2012, base: 2016, saturation: {rw_temperature_c: 20}}
  - {top: 2016, base: 2020, lithology: sandstone, saturation: {clay_ohm_m: 2, bound_water_ohm_m: 0.03}}
  - {top: 2020, base: 2024, lithology: sandstone, saturation: {clay_ohm_m: 2, bound_water_ohm_m: 0.03, rw_ohm_m: 0.6}}
  - {top: 2024, base: 2028, lithology: sandstone, saturation: {clay_ohm_m: 2}}
  - {top: 2028, base: 2032, lithology: sandstone, saturation: {clay_ohm_m: 2, bound_water_ohm_m: 0.03, rw_ohm_m: 0.02}}
  - {top: 2032, base: 2036, lithology: sandstone}
  - {top: 2036, base: 2040, lithology: sandstone, saturation: {clay_ohm_m: 2, bound_water_ohm_m: 0.03, model: indonesia}}
  - {top: 2040, base: 2044, lithology: sandstone, saturation: {clay_ohm_m: 2, bound_water_ohm_m: 0.03, model: simandoux}}
  - {top: 2044, base: 2048, lithology: sandstone, saturation: {clay_ohm_m: 2, bound_water_ohm_m: 0.03, model: dual_water, rw_ohm_m: 0.02}}
  - {top: 2048, base: 2052, lithology: limestone, geology: {gypsum: no}}
  - {top: 2052, base: 2056, lithology: limestone, geology: {gypsum: no}}
  - {top: 2056, base: 2060, lithology: limestone}
  - {top: 2060, base: 2064, lithology: limestone}
  - {top: 2072, base: 2076, lithology: sandstone, cutoffs: {clay: 10}}
  - {top: 2076, base: 2080, lithology: sandstone, cutoffs: {clay: 23}}
  - {top: 2080, base: 2084, lithology: sandstone, pores: {fluid: gas}}
  - {top: 2084, base: 2088, pores: {fluid: water}}
  - {top: 2097, base: 2101, lithology: sandstone, geology: {pyrite: 6}}
  - {top: 2101, base: 2105, resistivity: {tool: induction}}
  - {top: 2109, base: 2113, lithology: dolomite, section: carbonate, pores: {fluid: oil}}
  - {top: 2113, base: 2117, lithology: sandstone, saturation: {clay_ohm_m: 2, bound_water_ohm_m: 0.03, model: indonesia}}
  - {top: 2117, base: 2121, lithology: sandstone}
  - {top: 2121, base: 2125, pores: {fluid: water}}
