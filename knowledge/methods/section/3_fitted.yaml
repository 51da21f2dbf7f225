# Written by benchmarks/fit_rocks.py. docs/developer/overlays.md explains the columns.

constants:
  carbonate_pores:
    en: "pores of carbonate: tight, porous, chalky, soft, vuggy, with oil, with gas, with light oil"
    ru: поровое пространство карбонатов
    value:
      tight: [1, 0, 0, 0, 0, 0, 0, 0]
      wet: [0, 1, 1, 1, 1, 0, 0, 0]
      vuggy: [0, 0, 0, 0, 1, 0, 0, 0]
      oily: [0, 0, 0, 0, 0, 1, 0, 1]
      oil_saturation: [0, 0, 0, 0, 0, 35, 0, 30]
      saturation_spread: [0, 0, 0, 0, 0, 0.6, 0.5, 0.4]
      gassy: [0, 0, 0, 0, 0, 0, 1, 0]
      gas_saturation: [0, 0, 0, 0, 0, 0, 35, 16]
      porosity: [2.99, 14.2, 21, 24.9, 13, 19.7, 18, 21.9]
      porosity_spread: [2.46, 6.88, 6.76, 7.34, 7.97, 8.9, 8, 7.99]
      softness: [1, 0.974, 1.29, 1.61, 0.551, 0.919, 1.05, 0.999]
      softness_spread: [0.251, 0.12, 0.248, 0.301, 0.22, 0.199, 0.25, 0.2]
      resistivity: [0.119, 0.103, 0.00842, 0.0898, 0.401, 1.2, 1.5, 1.4]
      resistivity_spread: [0.609, 0.547, 0.395, 0.396, 0.7, 0.704, 0.7, 0.601]
      scatter: [0.645, 0.647, 0.886, 1.02, 0.649, 0.646, 0.8, 0.65]
    <<: &fitted
      source: paletka; force2020
      basis: extension
      how:
        en: Fitted to labelled and cored wells, starting from our judgement and held near it. No end point is fitted.
        ru: Подобрано по изученным скважинам вблизи принятых нами значений. Свойства минералов не подбирались.
  carbonate_grains:
    en: "grains of carbonate: limestone, limestone with a little clay, calcareous dolomite, dolomite, limestone with uranium, dolomite with uranium, clayey limestone, clayey dolomite, cherty limestone, cherty dolomite, anhydritic limestone, anhydritic dolomite, gypsiferous limestone, gypsiferous dolomite, dolomite with salt, limestone with salt and anhydrite, hard streak in sand, hard streak in shale"
    ru: скелет карбонатов
    value:
      calcite: [0.985, 0.93, 0.5, 0.02, 0.85, 0.07, 0.92, 0.15, 0.68, 0.05, 0.67, 0.05, 0.78, 0.04, 0, 0.45, 0.7, 0.75]
      dolomite: [0.01, 0.03, 0.48, 0.97, 0.07, 0.88, 0.04, 0.8, 0.07, 0.65, 0.05, 0.67, 0.02, 0.76, 0.75, 0, 0, 0]
      quartz: [0.005, 0.04, 0.02, 0.005, 0.08, 0.05, 0.04, 0.05, 0.25, 0.3, 0, 0, 0, 0, 0, 0, 0.3, 0.25]
      clean: [1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      anhydrite: [0, 0, 0, 0.005, 0, 0, 0, 0, 0, 0, 0.28, 0.28, 0, 0, 0, 0.33, 0, 0]
      clayey: [0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]
      siliceous: [0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 1, 0]
      anhydritic: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0]
      gypsum: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.2, 0.2, 0, 0, 0, 0]
      gypsiferous: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0]
      halite: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.25, 0.22, 0, 0]
      salty: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0]
      clay: [0.2, 5.92, 1, 0.999, 3, 3, 19.6, 18, 2, 2, 1.5, 1.5, 1, 1, 1, 1, 11.8, 21.2]
      clay_spread: [0.4, 3, 1.2, 1.2, 3, 3, 7.98, 7.99, 2, 2, 1.5, 1.5, 1.2, 1.2, 1.2, 1.2, 6.97, 8.01]
      gamma_index: [0.0568, 0.215, 0.0862, 0.0893, 0.601, 0.6, 0.352, 0.332, 0.122, 0.101, 0.0804, 0.0805, 0.0799, 0.08, 0.061, 0.0806, 0.305, 0.504]
      gamma_index_spread: [0.0876, 0.102, 0.0995, 0.11, 0.349, 0.35, 0.0998, 0.1, 0.12, 0.12, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.2, 0.198]
      api: [13.9, 29, 17.2, 16.9, 61.6, 61.9, 43.7, 41.5, 20.1, 19.9, 15, 14.9, 15, 15, 14.9, 15, 45.5, 59.7]
      mixing: [0.25, 0.3, 0.42, 0.3, 0.45, 0.45, 0.35, 0.45, 0.35, 0.4, 0.33, 0.33, 0.24, 0.24, 0.33, 0.3, 0.35, 0.35]
      share: [[2.12, 2.19, 1.55, 0, 0.556, 1.85, 0.285, 0.475], [0.657, 0.62, 1.29, 0, 0.135, 0.4, 0, 0.074], [0.446, 0.59, 0.103, 0, 0.343, 0.475, 0.0877, 0.106], [0.612, 0.578, 0, 0, 0.515, 0.245, 0.113, 0.0905], [0.154, 0.0972, 0, 0, 0.0412, 0.0639, 0, 0], [0.125, 0.0943, 0, 0, 0.056, 0.0355, 0, 0], [0.611, 0.577, 0.263, 0, 0, 0.0813, 0, 0], [0.243, 0.191, 0, 0, 0, 0, 0, 0], [0.35, 0.331, 0, 0, 0.0841, 0.233, 0, 0], [0.35, 0.331, 0, 0, 0.253, 0.0933, 0, 0], [0.122, 0.0496, 0, 0, 0, 0, 0, 0], [0.208, 0.197, 0, 0, 0.0401, 0.0444, 0, 0], [0.00869, 0.0164, 0, 0, 0, 0, 0, 0], [0.0173, 0.0246, 0, 0, 0, 0, 0, 0], [0.0871, 0, 0, 0, 0, 0, 0, 0], [0.052, 0, 0, 0, 0, 0, 0, 0], [0, 0.525, 0.426, 0, 0, 0, 0, 0], [0, 0, 0, 0.94, 0, 0, 0, 0]]
      dolomitic: [0.0101, 0.0312, 0.49, 0.98, 0.0761, 0.926, 0.0417, 0.842, 0.0933, 0.929, 0.0694, 0.931, 0.025, 0.95, 1, 0, 0, 0]
      calcitic: [0.99, 0.969, 0.51, 0.0202, 0.924, 0.0737, 0.958, 0.158, 0.907, 0.0714, 0.931, 0.0694, 0.975, 0.05, 0, 1, 1, 1]
    <<: *fitted
  marl_kinds:
    en: "kinds of marl: soft marl, firm marl"
    ru: разновидности мергеля
    value:
      calcite: [0.75, 0.75]
      quartz: [0.25, 0.25]
      porosity: [21.6, 11.9]
      porosity_spread: [5.02, 4.02]
      clay: [22.1, 24.2]
      clay_spread: [8.14, 7.92]
      softness: [1.84, 1.5]
      softness_spread: [0.293, 0.302]
      gamma_index: [0.572, 0.455]
      gamma_index_spread: [0.159, 0.169]
      api: [68.6, 49.9]
      resistivity: [0.00469, -0.0097]
      resistivity_spread: [0.289, 0.4]
      scatter: [1.03, 0.997]
      mixing: [0.35, 0.35]
      share: [4.28, 1.1]
    <<: *fitted
  sand_pores:
    en: "pores of sand: tight, porous, loose, with oil, loose with oil, with gas"
    ru: поровое пространство песчаников
    value:
      tight: [1, 0, 0, 0, 0, 0]
      wet: [0, 1, 1, 0, 0, 0]
      oily: [0, 0, 0, 1, 1, 0]
      oil_saturation: [0, 0, 0, 65, 50, 0]
      saturation_spread: [0, 0, 0, 0.35, 0.4, 0.4]
      gassy: [0, 0, 0, 0, 0, 1]
      gas_saturation: [0, 0, 0, 0, 0, 50]
      porosity: [8.06, 23, 34.1, 21.9, 31.4, 22.1]
      porosity_spread: [3.93, 5.93, 5.04, 6.12, 3.98, 9.06]
      softness: [1.2, 1.13, 1.7, 1.1, 1.3, 1.45]
      softness_spread: [0.297, 0.16, 0.293, 0.198, 0.25, 0.443]
      resistivity: [0.302, 0.00813, -0.0358, 1.3, 1.5, 1.61]
      resistivity_spread: [0.701, 0.385, 0.392, 0.599, 0.6, 0.694]
      scatter: [0.883, 0.838, 1.04, 0.892, 0.998, 1]
    <<: *fitted
  sand_grains:
    en: "grains of sand: quartz sandstone, feldspathic sandstone, radioactive sandstone, clayey sandstone, limy sandstone"
    ru: скелет песчаников
    value:
      quartz: [0.99, 0.97, 0.97, 0.97, 0.75]
      calcite: [0.01, 0.03, 0.03, 0.03, 0.25]
      clean: [1, 1, 1, 0, 0]
      clayey: [0, 0, 0, 1, 0]
      clay: [1.5, 7.06, 7.09, 19.7, 3]
      clay_spread: [2, 4.51, 3.99, 7.41, 3]
      gamma_index: [0.0815, 0.288, 0.691, 0.424, 0.18]
      gamma_index_spread: [0.0976, 0.165, 0.249, 0.181, 0.169]
      api: [22, 44, 79.1, 49.5, 33.5]
      mixing: [0.25, 0.3, 0.3, 0.3, 0.3]
      share: [[0.621, 2.01, 1.2, 0.755, 0.237, 0.398], [0.526, 3.09, 0.903, 1.08, 0.417, 0.549], [0.0887, 0.486, 0.274, 0.23, 0.0903, 0.126], [0.521, 6.73, 2.41, 0.405, 0.106, 0.178], [0.381, 0.716, 0, 0.111, 0, 0]]
    <<: *fitted
  shale_kinds:
    en: "kinds of shale: hard shale, firm shale, soft shale, clay, organic shale, silty shale, silty clay, shale behind a washout, siltstone"
    ru: разновидности глин
    value:
      quartz: [0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.92]
      calcite: [0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.08]
      any_matrix: [1, 1, 1, 1, 1, 1, 1, 1, 0]
      silty: [0, 0, 0, 0, 0, 0, 0, 0, 1]
      porosity: [7.15, 17.3, 30.8, 38.8, 24.2, 15.2, 37.2, 57, 9.98]
      porosity_spread: [4.02, 4.97, 4.92, 4.89, 6.99, 5, 6.97, 13.9, 4]
      clay: [49.6, 50.2, 38.9, 28.2, 34.9, 31.4, 18, 12, 16]
      clay_spread: [11.9, 10.6, 10.8, 11, 12, 6.99, 8.03, 9.97, 6.01]
      softness: [1.51, 1.59, 1.9, 1.8, 1.9, 1.39, 1.9, 1.1, 1.2]
      softness_spread: [0.401, 0.297, 0.294, 0.238, 0.399, 0.297, 0.3, 0.35, 0.25]
      gamma_index: [0.899, 0.814, 0.716, 0.581, 1.5, 0.697, 0.699, 0.348, 0.618]
      gamma_index_spread: [0.247, 0.224, 0.215, 0.262, 0.5, 0.201, 0.251, 0.249, 0.171]
      api: [99.8, 76.4, 68.4, 62.5, 149, 76.7, 70.8, 40.8, 78.8]
      resistivity: [0.106, 0.0562, 0.0361, 0.0619, 0.299, 0.0134, 0.000651, 0.302, 0.1]
      resistivity_spread: [0.499, 0.307, 0.291, 0.277, 0.498, 0.301, 0.397, 0.449, 0.4]
      scatter: [0.994, 0.996, 1.02, 1.09, 1, 0.998, 1.01, 1.5, 0.902]
      mixing: [0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35]
      share: [4.29, 7.87, 12.9, 23.4, 1.61, 2.32, 1.71, 0.745, 1.12]
    <<: *fitted
  coal_kinds:
    en: "kinds of coal: coal, thin or dirty coal"
    ru: разновидности угля
    value:
      coal: [1, 0.85]
      quartz: [0, 0.15]
      porosity: [5, 10.6]
      porosity_spread: [4, 4.2]
      clay: [12, 42.2]
      clay_spread: [12, 9.94]
      softness: [1, 1.12]
      softness_spread: [0.3, 0.316]
      gamma_index: [0.252, 0.452]
      gamma_index_spread: [0.302, 0.244]
      api: [35.1, 56.3]
      resistivity: [0.801, 0.707]
      resistivity_spread: [0.699, 0.432]
      scatter: [0.999, 1.08]
      mixing: [0.45, 0.45]
      share: [0.256, 0.898]
    <<: *fitted
  log_spreads:
    en: "spread of each log, and what each trouble adds"
    ru: разброс каждого метода и добавка от каждой помехи
    value:
      sound: [0.0468, 2.8, 7.41, 0.0701, 0.23, 0.202, 0.58, 2, 0.1, 0.1, 0.1]
      bad_hole: [0.14, 3, 18, 0, 0, 0, 3]
      bad_hole_bias: [-0.07, 1, 5, 0, 0, 0, 0]
      neutron: [0, 10, 0, 0, 0, 0, 0]
      neutron_bias: [0, 3, 0, 0, 0, 0, 0]
      slowness: [0, 0, 100, 0, 0, 0, 0]
      slowness_bias: [0, 0, 0, 0, 0, 0, 0]
      pe: [0, 0, 0, 0, 0, 0, 2.5]
      pe_bias: [0, 0, 0, 0, 0, 0, 1.5]
    <<: *fitted
  sign_effects:
    en: "effect of each contrast on each rock: denser than the next beds, lighter than the next beds, faster than the next beds, gamma above the next beds, resistivity above the next beds, density above the section, slowness above the section, gamma above the section, neutron above the section, gamma below the shales, separation below the shales, steadiness of the sonic"
    ru: влияние каждого контраста на вес каждой породы
    value:
      least: [0, -0.5, -75, -0.4, -0.4, -0.35, -130, -0.6, -20, -0.6, -18, -1]
      most: [0.2, 0, 0, 0.4, 0.4, 0.35, 130, 0.6, 20, 0, 0, 1]
      carbonate: [0.218, -0.307, -0.00753, 0.28, 0.58, 0.612, -0.00651, 0.116, -0.00505, -1.14, 0.00825, 0]
      marl: [-1.68, -0.0848, -0.000707, -0.165, -0.395, -0.467, 0.00192, -0.675, -0.000892, -1.72, 0.0582, 0]
      sand: [-1.12, 1.18, 0.00716, -0.531, -0.145, 0.197, 0.00104, -0.388, 0.00188, -1.12, -0.0473, 0]
      shale: [-1.38, 0.576, 0.0107, 0.49, 0.295, -0.397, -0.00198, 0.675, 0.000498, 1.53, -0.0227, 0]
      coal: [0, -6, 0, -0.0208, 1.5, -0.599, 0.00607, 0.307, 0.012, -2.51, -0.154, 0]
      salt: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2.5]
      anhydrite: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1.5]
      gypsum: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      chert: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      basement: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      other: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    <<: *fitted
  company_powers:
    en: "how much the neighbours count at each reach"
    ru: значимость соседних пластов на каждом расстоянии
    value:
      reach: [2.5, 20, 100]
      floor: [0.02, 0.02, 0.02]
      power: [0.358, 0.304, 0.239]
    <<: *fitted
  trust_in_fit:
    en: "power to which a rock's fit is trusted"
    ru: степень доверия к соответствию породы показаниям
    value: 0.605
    <<: *fitted
