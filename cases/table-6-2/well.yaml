# The conditions of the manual's sand and shale example (§6.3.2).
name: Table 6.2
section: clastic
matrix: quartz
clay: mixed
hole: {diameter_mm: 190}
mud: {kind: clay, density: 1.2, resistivity_ohm_m: 1.25}
neutron: {tool: ngk60, scale: conventional, normalise: true}
# The table prints gamma and its index side by side, and these two levels turn one into the other.
gamma: {unit: uR/h, clean: 1.4, shale: 14.4}
