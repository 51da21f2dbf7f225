name: Modelled unit by sonic
section: carbonate
neutron: {tool: ngk60, normalise: yes}
gamma: {unit: uR/h, clean: 2, shale: 14}
