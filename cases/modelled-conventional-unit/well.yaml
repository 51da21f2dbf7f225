name: Modelled unit error
section: carbonate
hole: {diameter_mm: 190}
mud: {kind: clay, density: 1.2}
neutron: {tool: ngk60, normalise: yes}
gamma: {unit: uR/h, clean: 2, shale: 14}
