# The conditions of the manual's carbonate example (§6.2.3).
name: Table 6.1
section: carbonate
hole: {diameter_mm: 190}
mud: {kind: clay, density: 1.2, resistivity_ohm_m: 1.5}
neutron: {tool: ngk60, scale: conventional}
# The manual prints no gamma levels for this well. Clean is the table's lowest reading; shale is Table 6.2's.
gamma: {unit: uR/h, clean: 1.7, shale: 14.4}
