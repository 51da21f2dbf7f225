name: Modelled sands
section: clastic
matrix: quartz
neutron: {tool: tnph, scale: limestone}
gamma: {unit: api, clean: 20, shale: 120}
sp: {shale: 0, sand: -75}
zones:
  - {top: 2530, base: 2532, pores: {fluid: gas}, formation: {pressure_mpa: 12}}
  - {top: 2532, base: 2534, formation: {pressure_mpa: 60}}
  - {top: 2534, base: 2536, matrix: polymictic}
  - {top: 2536, base: 2538, clay: kaolinite, neutron: {tool: ngk60, scale: sandstone}}
  - {top: 2538, base: 2540, clay: chlorite, neutron: {tool: ngk60, scale: sandstone}}
  - {top: 2540, base: 2542, clay: illite, neutron: {tool: ngk60, scale: sandstone}}
  - {top: 2542, base: 2544, clay: kaolinite, neutron: {tool: nnkt50, scale: sandstone}}
  - {top: 2544, base: 2546, clay: chlorite, neutron: {tool: nnkt50, scale: sandstone}}
  - {top: 2546, base: 2548, clay: illite, neutron: {tool: nnkt50, scale: sandstone}}
  - {top: 2548, base: 2550, clay: mixed, neutron: {tool: nnkt50, scale: sandstone}}
  - {top: 2550, base: 2552, clay: mixed, neutron: {tool: k7, scale: sandstone}}
