section: carbonate
neutron: {tool: tnph, scale: limestone, normalise: no}
gamma: {clean: 0, shale: 100, clay_curve: linear}
zones:
  - {top: 500, base: 504, lithology: limestone}
  - {top: 3000, base: 3004, lithology: limestone}
  - {top: 3004, base: 3008, lithology: calcareous_dolomite}
  - {top: 3008, base: 3012, lithology: dolomite, gamma: {shows_clay: yes}}
  - {top: 3016, base: 3020, lithology: limestone, gamma: {shows_clay: yes}}
  - {top: 3020, base: 3024, lithology: limestone, pores: {fluid: oil}}
  - {top: 3024, base: 3028, lithology: limestone, pores: {fluid: gas}}
  - {top: 3028, base: 3032, lithology: dolomite, geology: {gypsum: yes}}
  - {top: 3032, base: 3044, lithology: limestone}
  - {top: 3044, base: 3048, lithology: limestone, neutron: {tool: ngk60}}
  - {top: 3048, base: 3052, lithology: limestone, neutron: {tool: ngk60}, mud: {salinity_g_l: 250}}
  - {top: 3052, base: 3056, lithology: limestone, neutron: {tool: ngk60}, formation: {salinity_g_l: 250}}
  - {top: 3056, base: 3060, lithology: limestone, neutron: {tool: nnkt50}}
  - {top: 3060, base: 3064, lithology: dolomite}
  - {top: 3068, base: 3077, lithology: limestone}
  - {top: 3077, base: 3081, lithology: limestone, gamma: {shows_clay: yes}}
  - {top: 3081, base: 3085, lithology: limestone, gamma: {shows_clay: yes}, neutron: {tool: ngk60}}
  - {top: 3085, base: 3089, lithology: limestone, gamma: {shows_clay: yes}}
  - {top: 3089, base: 3093, lithology: dolomite, geology: {gypsum: yes}}
  - {top: 3093, base: 3097, lithology: limestone, pores: {fluid: gas}, formation: {temperature_c: 60, pressure_mpa: 20}}
  - {top: 3097, base: 3101, lithology: limestone}
  - {top: 3105, base: 3109, lithology: limestone, gamma: {shows_clay: yes}}
  - {top: 3109, base: 3113, lithology: limestone, geology: {chalk: yes}}
  - {top: 3113, base: 3117, lithology: limestone, radiometry: {speed_m_h: 200}}
  - {top: 3117, base: 3121, lithology: limestone, radiometry: {time_constant_s: 6}}
  - {top: 3121, base: 3125, lithology: limestone}
  - {top: 3129, base: 3133, porosity_from: density}
