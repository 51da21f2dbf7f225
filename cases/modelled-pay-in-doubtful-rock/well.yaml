neutron: {tool: tnph, scale: limestone}
gamma: {unit: api, clean: 20, shale: 120}
pores: {residual_saturation: 0}
formation: {temperature_c: 80}
saturation: {rw_ohm_m: 0.05}
