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
      porosity: [2.99, 14.2, 21, 24.9, 13, 19.8, 18, 21.9]
      porosity_spread: [2.46, 6.89, 6.76, 7.34, 7.97, 8.9, 8, 7.99]
      softness: [1, 0.974, 1.29, 1.61, 0.551, 0.919, 1.05, 0.999]
      softness_spread: [0.251, 0.121, 0.248, 0.301, 0.22, 0.199, 0.25, 0.2]
      resistivity: [0.119, 0.103, 0.0084, 0.0898, 0.401, 1.2, 1.5, 1.4]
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
      calcite: [0.985, 0.93, 0.5, 0.02, 0.85, 0.07, 0.92, 0.15, 0.65, 0.05, 0.67, 0.05, 0.78, 0.04, 0, 0.45, 0.7, 0.75]
      dolomite: [0.01, 0.03, 0.48, 0.97, 0.07, 0.88, 0.04, 0.8, 0.05, 0.65, 0.05, 0.67, 0.02, 0.76, 0.75, 0, 0, 0]
      quartz: [0.005, 0.04, 0.02, 0.005, 0.08, 0.05, 0.04, 0.05, 0.3, 0.3, 0, 0, 0, 0, 0, 0, 0.3, 0.25]
      clean: [1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      anhydrite: [0, 0, 0, 0.005, 0, 0, 0, 0, 0, 0, 0.28, 0.28, 0, 0, 0, 0.33, 0, 0]
      clayey: [0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]
      siliceous: [0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 1, 0]
      anhydritic: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0]
      gypsum: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.2, 0.2, 0, 0, 0, 0]
      gypsiferous: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0]
      halite: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.25, 0.22, 0, 0]
      salty: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0]
      clay: [0.2, 5.93, 1, 0.999, 3, 3, 19.6, 18, 2, 2, 1.5, 1.5, 1, 1, 1, 1, 11.8, 21.2]
      clay_spread: [0.4, 3, 1.2, 1.2, 3, 3, 7.98, 7.99, 2, 2, 1.5, 1.5, 1.2, 1.2, 1.2, 1.2, 6.97, 8.01]
      gamma_index: [0.0563, 0.214, 0.0861, 0.0892, 0.601, 0.6, 0.352, 0.332, 0.124, 0.101, 0.0803, 0.0805, 0.0799, 0.08, 0.0609, 0.0805, 0.305, 0.504]
      gamma_index_spread: [0.0875, 0.102, 0.0995, 0.11, 0.349, 0.35, 0.0998, 0.1, 0.12, 0.12, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.2, 0.198]
      api: [13.9, 29, 17.2, 16.9, 61.6, 61.9, 43.7, 41.5, 20, 19.9, 15, 14.9, 15, 15, 14.9, 15, 45.5, 59.7]
      mixing: [0.25, 0.3, 0.42, 0.3, 0.45, 0.45, 0.35, 0.45, 0.35, 0.4, 0.33, 0.33, 0.24, 0.24, 0.33, 0.3, 0.35, 0.35]
      share: [[2.06, 2.16, 1.56, 0, 0.553, 1.84, 0.283, 0.473], [0.633, 0.61, 1.29, 0, 0.134, 0.396, 0, 0.0733], [0.433, 0.585, 0.103, 0, 0.342, 0.474, 0.0876, 0.105], [0.598, 0.576, 0, 0, 0.516, 0.245, 0.113, 0.0908], [0.15, 0.0963, 0, 0, 0.0411, 0.0638, 0, 0], [0.121, 0.0935, 0, 0, 0.0559, 0.0354, 0, 0], [0.594, 0.573, 0.265, 0, 0, 0.0813, 0, 0], [0.236, 0.189, 0, 0, 0, 0, 0, 0], [0.749, 0.481, 0, 0, 0.0821, 0.228, 0, 0], [0.339, 0.326, 0, 0, 0.251, 0.0926, 0, 0], [0.119, 0.049, 0, 0, 0, 0, 0, 0], [0.203, 0.195, 0, 0, 0.04, 0.0443, 0, 0], [0.00844, 0.0163, 0, 0, 0, 0, 0, 0], [0.0168, 0.0243, 0, 0, 0, 0, 0, 0], [0.0845, 0, 0, 0, 0, 0, 0, 0], [0.0505, 0, 0, 0, 0, 0, 0, 0], [0, 0.521, 0.429, 0, 0, 0, 0, 0], [0, 0, 0, 0.943, 0, 0, 0, 0]]
      dolomitic: [0.0101, 0.0312, 0.49, 0.98, 0.0761, 0.926, 0.0417, 0.842, 0.0714, 0.929, 0.0694, 0.931, 0.025, 0.95, 1, 0, 0, 0]
      calcitic: [0.99, 0.969, 0.51, 0.0202, 0.924, 0.0737, 0.958, 0.158, 0.929, 0.0714, 0.931, 0.0694, 0.975, 0.05, 0, 1, 1, 1]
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
      resistivity: [0.00465, -0.00968]
      resistivity_spread: [0.289, 0.4]
      scatter: [1.03, 0.997]
      mixing: [0.35, 0.35]
      share: [4.28, 1.1]
    <<: *fitted
  sand_pores:
    en: "pores of sand: tight, porous, loose, with oil, loose with oil, with gas, loose with gas"
    ru: поровое пространство песчаников
    value:
      tight: [1, 0, 0, 0, 0, 0, 0]
      wet: [0, 1, 1, 0, 0, 0, 0]
      oily: [0, 0, 0, 1, 1, 0, 0]
      oil_saturation: [0, 0, 0, 65, 50, 0, 0]
      saturation_spread: [0, 0, 0, 0.35, 0.4, 0.4, 0.45]
      gassy: [0, 0, 0, 0, 0, 1, 1]
      gas_saturation: [0, 0, 0, 0, 0, 50, 40]
      porosity: [8.06, 23.1, 34.2, 21.9, 31.3, 18.9, 33.8]
      porosity_spread: [3.93, 5.93, 5.05, 6.16, 3.98, 6.99, 4.01]
      softness: [1.2, 1.13, 1.7, 1.1, 1.3, 1.35, 1.7]
      softness_spread: [0.297, 0.159, 0.292, 0.198, 0.249, 0.397, 0.348]
      resistivity: [0.302, 0.00798, -0.0361, 1.3, 1.5, 1.6, 1.71]
      resistivity_spread: [0.701, 0.384, 0.391, 0.599, 0.6, 0.699, 0.691]
      scatter: [0.883, 0.838, 1.04, 0.892, 0.998, 1, 1]
    <<: *fitted
  sand_grains:
    en: "grains of sand: quartz sandstone, feldspathic sandstone, radioactive sandstone, clayey sandstone, limy sandstone"
    ru: скелет песчаников
    value:
      quartz: [0.99, 0.97, 0.97, 0.97, 0.75]
      calcite: [0.01, 0.03, 0.03, 0.03, 0.25]
      clean: [1, 1, 1, 0, 0]
      clayey: [0, 0, 0, 1, 0]
      clay: [1.5, 7.06, 7.08, 19.6, 3]
      clay_spread: [2, 4.51, 3.99, 7.41, 3]
      gamma_index: [0.0814, 0.287, 0.69, 0.425, 0.181]
      gamma_index_spread: [0.0975, 0.165, 0.249, 0.181, 0.169]
      api: [22, 43.9, 79.1, 49.7, 33.5]
      mixing: [0.25, 0.3, 0.3, 0.3, 0.3]
      share: [[0.626, 2.03, 1.2, 0.761, 0.235, 0.301, 0.171], [0.521, 3.08, 0.887, 1.07, 0.405, 0.409, 0.232], [0.0877, 0.483, 0.269, 0.227, 0.0876, 0.091, 0.0533], [0.522, 6.79, 2.4, 0.406, 0.104, 0.134, 0.0762], [0.385, 0.728, 0, 0.112, 0, 0, 0]]
    <<: *fitted
  shale_kinds:
    en: "kinds of shale: hard shale, firm shale, soft shale, clay, organic shale, silty shale, silty clay, shale behind a washout, siltstone"
    ru: разновидности глин
    value:
      quartz: [0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.92]
      calcite: [0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.08]
      any_matrix: [1, 1, 1, 1, 1, 1, 1, 1, 0]
      silty: [0, 0, 0, 0, 0, 0, 0, 0, 1]
      porosity: [7.15, 17.3, 30.8, 38.8, 24.2, 15.2, 37.2, 57, 9.97]
      porosity_spread: [4.02, 4.97, 4.92, 4.88, 6.99, 5, 6.97, 13.9, 4]
      clay: [49.6, 50.2, 39, 28.1, 34.9, 31.4, 18, 12, 16]
      clay_spread: [11.9, 10.6, 10.8, 11, 12, 6.99, 8.03, 9.97, 6.01]
      softness: [1.51, 1.59, 1.9, 1.8, 1.9, 1.39, 1.9, 1.1, 1.2]
      softness_spread: [0.401, 0.297, 0.295, 0.238, 0.399, 0.297, 0.299, 0.35, 0.25]
      gamma_index: [0.899, 0.814, 0.717, 0.581, 1.5, 0.697, 0.699, 0.348, 0.618]
      gamma_index_spread: [0.247, 0.224, 0.215, 0.262, 0.5, 0.201, 0.251, 0.249, 0.171]
      api: [99.8, 76.4, 68.4, 62.6, 149, 76.7, 70.8, 40.8, 78.8]
      resistivity: [0.106, 0.0563, 0.0356, 0.0622, 0.299, 0.0133, 0.000866, 0.302, 0.1]
      resistivity_spread: [0.499, 0.307, 0.291, 0.277, 0.498, 0.301, 0.398, 0.449, 0.4]
      scatter: [0.994, 0.996, 1.02, 1.09, 1, 0.998, 1.01, 1.5, 0.902]
      mixing: [0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35]
      share: [4.29, 7.89, 12.8, 23.9, 1.61, 2.31, 1.71, 0.74, 1.11]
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
      clay_spread: [12, 9.93]
      softness: [1, 1.12]
      softness_spread: [0.3, 0.316]
      gamma_index: [0.252, 0.452]
      gamma_index_spread: [0.302, 0.244]
      api: [35.1, 56.3]
      resistivity: [0.801, 0.707]
      resistivity_spread: [0.699, 0.432]
      scatter: [0.999, 1.08]
      mixing: [0.45, 0.45]
      share: [0.255, 0.897]
    <<: *fitted
  log_spreads:
    en: "spread of each log, and what each trouble adds"
    ru: разброс каждого метода и добавка от каждой помехи
    value:
      sound: [0.0472, 2.8, 7.4, 0.0701, 0.23, 0.202, 0.58, 2, 0.1, 0.1, 0.1]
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
      carbonate: [0.213, -0.309, -0.0075, 0.282, 0.58, 0.609, -0.00652, 0.115, -0.00471, -1.15, 0.00917, 0]
      marl: [-1.7, -0.0841, -0.000707, -0.162, -0.404, -0.469, 0.0019, -0.673, -0.000782, -1.71, 0.0583, 0]
      sand: [-1.09, 1.17, 0.00723, -0.538, -0.129, 0.184, 0.001, -0.392, 0.00165, -1.14, -0.0462, 0]
      shale: [-1.37, 0.59, 0.0106, 0.492, 0.286, -0.396, -0.00193, 0.675, 0.000486, 1.55, -0.024, 0]
      coal: [0, -6, 0, -0.0227, 1.5, -0.596, 0.00607, 0.309, 0.0119, -2.5, -0.155, 0]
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
      power: [0.357, 0.303, 0.238]
    <<: *fitted
  trust_in_fit:
    en: "power to which a rock's fit is trusted"
    ru: степень доверия к соответствию породы показаниям
    value: 0.604
    <<: *fitted
