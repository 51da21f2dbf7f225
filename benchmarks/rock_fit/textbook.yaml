# Where fit_rocks.py starts, and what it is held near: our judgement of the common kinds of rock.
# A row starts with its minerals and traits. Carbonate and sand are each of their grains with each of their pores,
# in the shares that end a row of grains.
grain_columns: &grains [clay, clay_spread, gamma_index, gamma_index_spread, api, mixing, share]
pore_columns: &pores [porosity, porosity_spread, softness, softness_spread, resistivity, resistivity_spread, scatter]
kind_columns: &kinds [porosity, porosity_spread, clay, clay_spread, softness, softness_spread, gamma_index,
                      gamma_index_spread, api, resistivity, resistivity_spread, scatter, mixing, share]

tables:
  carbonate_pores:
    columns: *pores
    rows:
      tight: [{tight: 1}, 3, 2.5, 1, 0.25, 0.1, 0.6, 0.65]
      porous: [{wet: 1}, 14, 7, 0.97, 0.12, 0.1, 0.55, 0.65]
      chalky: [{wet: 1}, 24, 7, 1.3, 0.25, 0, 0.4, 0.9]
      soft: [{wet: 1}, 24, 7, 1.6, 0.3, 0.1, 0.4, 1]
      vuggy: [{wet: 1, vuggy: 1}, 13, 8, 0.55, 0.22, 0.4, 0.7, 0.65]
      with oil: [{oily: 1, oil_saturation: 35, saturation_spread: 0.6}, 20, 9, 0.92, 0.2, 1.2, 0.7, 0.65]
      with gas: [{gassy: 1, gas_saturation: 35, saturation_spread: 0.5}, 18, 8, 1.05, 0.25, 1.5, 0.7, 0.8]
      with light oil: [{oily: 1, oil_saturation: 30, gas_saturation: 16, saturation_spread: 0.4}, 22, 8, 1, 0.2, 1.4, 0.6, 0.65]
  carbonate_grains:
    columns: *grains
    rows:
      limestone: [{calcite: 0.985, dolomite: 0.01, quartz: 0.005, clean: 1}, 0.2, 0.4, 0.06, 0.09, 14, 0.25, [2.2, 2.4, 1.4, 0, 0.6, 1.8, 0.3, 0.5]]
      limestone with a little clay: [{calcite: 0.93, dolomite: 0.03, quartz: 0.04, clean: 1}, 6, 3, 0.22, 0.1, 29, 0.3, [0.7, 0.7, 1.2, 0, 0.15, 0.4, 0, 0.08]]
      calcareous dolomite: [{calcite: 0.5, dolomite: 0.48, quartz: 0.02, clean: 1}, 1, 1.2, 0.09, 0.1, 17, 0.42, [0.5, 0.7, 0.1, 0, 0.4, 0.5, 0.1, 0.12]]
      dolomite: [{dolomite: 0.97, calcite: 0.02, quartz: 0.005, anhydrite: 0.005, clean: 1}, 1, 1.2, 0.09, 0.11, 17, 0.3, [0.8, 0.8, 0, 0, 0.7, 0.3, 0.15, 0.12]]
      limestone with uranium: [{calcite: 0.85, dolomite: 0.07, quartz: 0.08, clean: 1}, 3, 3, 0.6, 0.35, 62, 0.45, [0.18, 0.12, 0, 0, 0.05, 0.07, 0, 0]]
      dolomite with uranium: [{calcite: 0.07, dolomite: 0.88, quartz: 0.05, clean: 1}, 3, 3, 0.6, 0.35, 62, 0.45, [0.15, 0.12, 0, 0, 0.07, 0.04, 0, 0]]
      clayey limestone: [{calcite: 0.92, dolomite: 0.04, quartz: 0.04, clayey: 1}, 20, 8, 0.35, 0.1, 44, 0.35, [0.8, 0.8, 0.3, 0, 0, 0.1, 0, 0]]
      clayey dolomite: [{calcite: 0.15, dolomite: 0.8, quartz: 0.05, clayey: 1}, 18, 8, 0.33, 0.1, 42, 0.45, [0.3, 0.25, 0, 0, 0, 0, 0, 0]]
      cherty limestone: [{calcite: 0.65, dolomite: 0.05, quartz: 0.3, siliceous: 1}, 2, 2, 0.12, 0.12, 20, 0.35, [0.9, 0.6, 0, 0, 0.1, 0.25, 0, 0]]
      cherty dolomite: [{calcite: 0.05, dolomite: 0.65, quartz: 0.3, siliceous: 1}, 2, 2, 0.1, 0.12, 20, 0.4, [0.4, 0.4, 0, 0, 0.3, 0.1, 0, 0]]
      anhydritic limestone: [{calcite: 0.67, dolomite: 0.05, anhydrite: 0.28, anhydritic: 1}, 1.5, 1.5, 0.08, 0.1, 15, 0.33, [0.14, 0.06, 0, 0, 0, 0, 0, 0]]
      anhydritic dolomite: [{calcite: 0.05, dolomite: 0.67, anhydrite: 0.28, anhydritic: 1}, 1.5, 1.5, 0.08, 0.1, 15, 0.33, [0.25, 0.25, 0, 0, 0.05, 0.05, 0, 0]]
      gypsiferous limestone: [{calcite: 0.78, dolomite: 0.02, gypsum: 0.2, gypsiferous: 1}, 1, 1.2, 0.08, 0.1, 15, 0.24, [0.01, 0.02, 0, 0, 0, 0, 0, 0]]
      gypsiferous dolomite: [{calcite: 0.04, dolomite: 0.76, gypsum: 0.2, gypsiferous: 1}, 1, 1.2, 0.08, 0.1, 15, 0.24, [0.02, 0.03, 0, 0, 0, 0, 0, 0]]
      dolomite with salt: [{dolomite: 0.75, halite: 0.25, salty: 1}, 1, 1.2, 0.06, 0.1, 15, 0.33, [0.1, 0, 0, 0, 0, 0, 0, 0]]
      limestone with salt and anhydrite: [{calcite: 0.45, anhydrite: 0.33, halite: 0.22, anhydritic: 1, salty: 1}, 1, 1.2, 0.08, 0.1, 15, 0.3, [0.06, 0, 0, 0, 0, 0, 0, 0]]
      hard streak in sand: [{calcite: 0.7, quartz: 0.3, siliceous: 1}, 12, 7, 0.3, 0.2, 45, 0.35, [0, 0.6, 0.4, 0, 0, 0, 0, 0]]
      hard streak in shale: [{calcite: 0.75, quartz: 0.25, clayey: 1}, 22, 8, 0.5, 0.2, 55, 0.35, [0, 0, 0, 1, 0, 0, 0, 0]]
  marl_kinds:
    columns: *kinds
    rows:
      soft marl: [{calcite: 0.75, quartz: 0.25}, 20, 5, 25, 8, 1.7, 0.3, 0.55, 0.17, 62, 0, 0.3, 1, 0.35, 3]
      firm marl: [{calcite: 0.75, quartz: 0.25}, 12, 4, 25, 8, 1.5, 0.3, 0.45, 0.17, 52, 0, 0.4, 1, 0.35, 2]
  sand_pores:
    columns: *pores
    rows:
      tight: [{tight: 1}, 8, 4, 1.2, 0.3, 0.3, 0.7, 0.9]
      porous: [{wet: 1}, 21, 6, 1.08, 0.16, 0, 0.4, 0.8]
      loose: [{wet: 1}, 33, 5, 1.7, 0.3, 0, 0.4, 1]
      with oil: [{oily: 1, oil_saturation: 65, saturation_spread: 0.35}, 22, 6, 1.1, 0.2, 1.3, 0.6, 0.9]
      loose with oil: [{oily: 1, oil_saturation: 50, saturation_spread: 0.4}, 32, 4, 1.3, 0.25, 1.5, 0.6, 1]
      with gas: [{gassy: 1, gas_saturation: 50, saturation_spread: 0.4}, 19, 7, 1.35, 0.4, 1.6, 0.7, 1]
      loose with gas: [{gassy: 1, gas_saturation: 40, saturation_spread: 0.45}, 34, 4, 1.7, 0.35, 1.7, 0.7, 1]
  sand_grains:
    columns: *grains
    rows:
      quartz sandstone: [{quartz: 0.99, calcite: 0.01, clean: 1}, 1.5, 2, 0.08, 0.1, 21, 0.25, [0.8, 2.2, 2, 1, 0.3, 0.42, 0.24]]
      feldspathic sandstone: [{quartz: 0.97, calcite: 0.03, clean: 1}, 7, 4.5, 0.28, 0.17, 46, 0.3, [0.9, 4.5, 2, 1.9, 0.7, 0.77, 0.44]]
      radioactive sandstone: [{quartz: 0.97, calcite: 0.03, clean: 1}, 7, 4, 0.7, 0.25, 80, 0.3, [0.15, 0.7, 0.6, 0.4, 0.15, 0.17, 0.1]]
      clayey sandstone: [{quartz: 0.97, calcite: 0.03, clayey: 1}, 18, 7, 0.42, 0.18, 54, 0.3, [0.5, 5.5, 3, 0.4, 0.1, 0.14, 0.08]]
      limy sandstone: [{quartz: 0.75, calcite: 0.25}, 3, 3, 0.18, 0.17, 33, 0.3, [0.5, 0.8, 0, 0.15, 0, 0, 0]]
  shale_kinds:
    columns: *kinds
    rows:
      hard shale: [&silt {quartz: 0.85, calcite: 0.15, any_matrix: 1}, 7, 4, 48, 12, 1.5, 0.4, 0.9, 0.25, 105, 0.1, 0.5, 1, 0.35, 6]
      firm shale: [*silt, 18, 5, 45, 11, 1.6, 0.3, 0.8, 0.22, 85, 0, 0.3, 1, 0.35, 10]
      soft shale: [*silt, 30, 5, 38, 11, 1.9, 0.3, 0.75, 0.2, 72, 0, 0.3, 1, 0.35, 12]
      clay: [*silt, 40, 5, 28, 11, 1.8, 0.25, 0.6, 0.25, 60, 0, 0.3, 1, 0.35, 10]
      organic shale: [*silt, 24, 7, 35, 12, 1.9, 0.4, 1.5, 0.5, 150, 0.3, 0.5, 1, 0.35, 2]
      silty shale: [*silt, 15, 5, 30, 7, 1.4, 0.3, 0.7, 0.2, 75, 0, 0.3, 1, 0.35, 3]
      silty clay: [*silt, 37, 7, 18, 8, 1.9, 0.3, 0.7, 0.25, 70, 0, 0.4, 1, 0.35, 2]
      shale behind a washout: [*silt, 58, 14, 12, 10, 1.1, 0.35, 0.35, 0.25, 40, 0.3, 0.45, 1.5, 0.35, 0.8]
      siltstone: [{quartz: 0.92, calcite: 0.08, silty: 1}, 10, 4, 16, 6, 1.2, 0.25, 0.62, 0.17, 78, 0.1, 0.4, 0.9, 0.35, 1.5]
  coal_kinds:
    columns: *kinds
    rows:
      coal: [{coal: 1}, 5, 4, 12, 12, 1, 0.3, 0.25, 0.3, 35, 0.8, 0.7, 1, 0.45, 0.3]
      thin or dirty coal: [{coal: 0.85, quartz: 0.15}, 10, 4, 38, 10, 1.1, 0.3, 0.45, 0.25, 55, 0.7, 0.45, 1, 0.45, 0.6]

# Density, neutron, slowness, gamma index, ln API, decades of resistivity, PE; then the clay by a stated curve, and a
# porosity, clay and sonic excess that are known. Each trouble adds its spread and its bias.
log_spreads:
  sound: [0.04, 2.5, 7, 0.08, 0.3, 0.25, 0.4, 2, 0.1, 0.1, 0.1]
  bad_hole: [0.14, 3, 18, 0, 0, 0, 3]
  bad_hole_bias: [-0.07, 1, 5, 0, 0, 0, 0]
  neutron: [0, 10, 0, 0, 0, 0, 0]
  neutron_bias: [0, 3, 0, 0, 0, 0, 0]
  slowness: [0, 0, 100, 0, 0, 0, 0]
  slowness_bias: [0, 0, 0, 0, 0, 0, 0]
  pe: [0, 0, 0, 0, 0, 0, 2.5]
  pe_bias: [0, 0, 0, 0, 0, 0, 1.5]

# In the order of the rule weigh.contrasts: each sign's bounds, the size of a plain one, and the effects that are not fitted.
signs:
  denser than the next beds: {least: 0, most: 0.2, size: 0.085, fixed: {coal: 0}}
  lighter than the next beds: {least: -0.5, most: 0, size: 0.1, fixed: {coal: -6}}
  faster than the next beds: {least: -75, most: 0, size: 27, fixed: {coal: 0}}
  gamma above the next beds: {least: -0.4, most: 0.4, size: 0.2}
  resistivity above the next beds: {least: -0.4, most: 0.4, size: 0.17, fixed: {coal: 1.5}}
  density above the section: {least: -0.35, most: 0.35, size: 0.17}
  slowness above the section: {least: -130, most: 130, size: 68}
  gamma above the section: {least: -0.6, most: 0.6, size: 0.33}
  neutron above the section: {least: -20, most: 20, size: 10}
  gamma below the shales: {least: -0.6, most: 0, size: 0.125}
  separation below the shales: {least: -18, most: 0, size: 3.5}
  steadiness of the sonic: {least: -1, most: 1, size: .inf, fixed: {salt: 2.5, anhydrite: 1.5}}

company: {reach: [2.5, 20, 100], floor: [0.02, 0.02, 0.02], power: [0.3, 0.25, 0.15]}
trust_in_fit: 0.6
