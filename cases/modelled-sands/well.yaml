name: Modelled sands
section: clastic
matrix: quartz
neutron: {tool: tnph, scale: limestone}
gamma: {unit: api, clean: 20, shale: 120}
sp: {shale: 0, sand: -75}
zones:
  - {top: 2530, base: 2532, pores: {fluid: gas}, formation: {pressure_mpa: 12}}
  - {top: 2532, base: 2534, formation: {pressure_mpa: 60}}
  - {top: 2534, base: 2536, formation: {temperature_c: 150}, geology: {gypsum: yes}}
  - {top: 2536, base: 2538, geology: {coaly_matter: 8}}
  - {top: 2538, base: 2540, gamma: {clean: 120, shale: 20}}
  - {top: 2540, base: 2542, neutron: {scale: conventional}}
  - {top: 2542, base: 2544, matrix: polymictic}
  - {top: 2544, base: 2546, clay: kaolinite, neutron: {tool: ngk60, scale: sandstone}}
  - {top: 2546, base: 2548, clay: chlorite, neutron: {tool: ngk60, scale: sandstone}}
  - {top: 2548, base: 2550, clay: illite, neutron: {tool: ngk60, scale: sandstone}}
  - {top: 2550, base: 2552, clay: kaolinite, neutron: {tool: nnkt50, scale: sandstone}}
  - {top: 2552, base: 2554, clay: chlorite, neutron: {tool: nnkt50, scale: sandstone}}
  - {top: 2554, base: 2556, clay: illite, neutron: {tool: nnkt50, scale: sandstone}}
  - {top: 2556, base: 2558, clay: mixed, neutron: {tool: nnkt50, scale: sandstone}}
  - {top: 2558, base: 2560, clay: mixed, neutron: {tool: k7, scale: sandstone}}
