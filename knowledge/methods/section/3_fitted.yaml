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
      porosity_spread: [2.46, 6.88, 6.77, 7.38, 7.97, 8.9, 8, 7.99]
      softness: [1, 0.974, 1.29, 1.61, 0.551, 0.918, 1.05, 0.999]
      softness_spread: [0.25, 0.121, 0.248, 0.301, 0.22, 0.199, 0.25, 0.2]
      resistivity: [0.114, 0.103, 0.00874, 0.0901, 0.4, 1.2, 1.5, 1.4]
      resistivity_spread: [0.602, 0.546, 0.396, 0.396, 0.699, 0.704, 0.7, 0.601]
      scatter: [0.646, 0.647, 0.885, 1.02, 0.649, 0.645, 0.8, 0.65]
    <<: &fitted
      source: paletka; force2020
      basis: extension
      how:
        en: Fitted to labelled and cored wells, starting from our judgement and held near it. No end point is fitted.
        ru: Подобрано по изученным скважинам вблизи принятых нами значений. Свойства минералов не подбирались.
  carbonate_grains:
    en: "grains of carbonate: limestone, limestone with a little clay, calcareous dolomite, dolomite, carbonate with uranium, clayey limestone, clayey dolomite, cherty limestone, cherty dolomite, anhydritic limestone, anhydritic dolomite, gypsiferous limestone, gypsiferous dolomite, dolomite with salt, limestone with salt and anhydrite, hard streak in sand, hard streak in shale"
    ru: скелет карбонатов
    value:
      calcite: [0.985, 0.93, 0.5, 0.02, 0.55, 0.92, 0.15, 0.68, 0.05, 0.67, 0.05, 0.78, 0.04, 0, 0.45, 0.7, 0.75]
      dolomite: [0.01, 0.03, 0.48, 0.97, 0.35, 0.04, 0.8, 0.07, 0.65, 0.05, 0.67, 0.02, 0.76, 0.75, 0, 0, 0]
      quartz: [0.005, 0.04, 0.02, 0.005, 0.1, 0.04, 0.05, 0.25, 0.3, 0, 0, 0, 0, 0, 0, 0.3, 0.25]
      clean: [1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      anhydrite: [0, 0, 0, 0.005, 0, 0, 0, 0, 0, 0.28, 0.28, 0, 0, 0, 0.33, 0, 0]
      clayey: [0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]
      siliceous: [0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 1, 0]
      anhydritic: [0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0]
      gypsum: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.2, 0.2, 0, 0, 0, 0]
      gypsiferous: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0]
      halite: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.25, 0.22, 0, 0]
      salty: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0]
      clay: [0.5, 5.93, 1, 0.999, 3, 19.5, 18, 2, 2, 1.5, 1.5, 1, 1, 1, 1, 11.8, 21.2]
      clay_spread: [0.7, 3, 1.2, 1.2, 3, 7.98, 8, 2, 2, 1.5, 1.5, 1.2, 1.2, 1.2, 1.2, 6.97, 8.03]
      gamma_index: [0.0579, 0.186, 0.0871, 0.0893, 0.601, 0.353, 0.332, 0.123, 0.101, 0.0804, 0.0806, 0.0799, 0.08, 0.0608, 0.0806, 0.305, 0.505]
      gamma_index_spread: [0.0878, 0.102, 0.0996, 0.11, 0.349, 0.0998, 0.1, 0.12, 0.12, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.199, 0.198]
      api: [13.7, 27, 17.2, 17, 61.4, 43.7, 41.5, 20.1, 20, 15, 14.9, 15, 15, 15, 15, 45.6, 60.2]
      mixing: [0.25, 0.3, 0.42, 0.3, 0.6, 0.35, 0.45, 0.35, 0.4, 0.33, 0.33, 0.24, 0.24, 0.33, 0.3, 0.35, 0.35]
      share: [[2.03, 2.13, 1.47, 0, 0.535, 1.77, 0.274, 0.459], [0.666, 0.64, 1.3, 0, 0.138, 0.407, 0, 0.0757], [0.441, 0.593, 0.101, 0, 0.341, 0.471, 0.0873, 0.105], [0.608, 0.584, 0, 0, 0.514, 0.244, 0.113, 0.0906], [0.252, 0.161, 0, 0, 0.0811, 0.0898, 0, 0], [0.622, 0.598, 0.266, 0, 0, 0.0832, 0, 0], [0.242, 0.194, 0, 0, 0, 0, 0, 0], [0.35, 0.336, 0, 0, 0.0846, 0.234, 0, 0], [0.347, 0.334, 0, 0, 0.252, 0.0929, 0, 0], [0.123, 0.0505, 0, 0, 0, 0, 0, 0], [0.208, 0.2, 0, 0, 0.0403, 0.0446, 0, 0], [0.0087, 0.0167, 0, 0, 0, 0, 0, 0], [0.0174, 0.025, 0, 0, 0, 0, 0, 0], [0.087, 0, 0, 0, 0, 0, 0, 0], [0.0521, 0, 0, 0, 0, 0, 0, 0], [0, 0.549, 0.434, 0, 0, 0, 0, 0], [0, 0, 0, 1.02, 0, 0, 0, 0]]
      dolomitic: [0.0101, 0.0312, 0.49, 0.98, 0.389, 0.0417, 0.842, 0.0933, 0.929, 0.0694, 0.931, 0.025, 0.95, 1, 0, 0, 0]
      calcitic: [0.99, 0.969, 0.51, 0.0202, 0.611, 0.958, 0.158, 0.907, 0.0714, 0.931, 0.0694, 0.975, 0.05, 0, 1, 1, 1]
    <<: *fitted
  marl_kinds:
    en: "kinds of marl: soft marl, firm marl"
    ru: разновидности мергеля
    value:
      calcite: [0.75, 0.75]
      quartz: [0.25, 0.25]
      porosity: [21.6, 11.9]
      porosity_spread: [5.06, 4.02]
      clay: [22.2, 24.2]
      clay_spread: [8.18, 7.94]
      softness: [1.84, 1.5]
      softness_spread: [0.294, 0.302]
      gamma_index: [0.575, 0.456]
      gamma_index_spread: [0.16, 0.169]
      api: [68.9, 49.9]
      resistivity: [0.00765, -0.00929]
      resistivity_spread: [0.289, 0.4]
      scatter: [1.03, 0.997]
      mixing: [0.35, 0.35]
      share: [4.35, 1.1]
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
      porosity: [8.06, 23.1, 34.2, 21.9, 31.4, 22.1]
      porosity_spread: [3.93, 5.9, 5.06, 6.12, 3.98, 9.06]
      softness: [1.2, 1.13, 1.7, 1.1, 1.3, 1.45]
      softness_spread: [0.297, 0.16, 0.293, 0.198, 0.25, 0.443]
      resistivity: [0.302, 0.00834, -0.0356, 1.3, 1.5, 1.61]
      resistivity_spread: [0.701, 0.384, 0.392, 0.599, 0.6, 0.694]
      scatter: [0.883, 0.841, 1.04, 0.892, 0.998, 1]
    <<: *fitted
  sand_grains:
    en: "grains of sand: quartz sandstone, feldspathic sandstone, radioactive sandstone, clayey sandstone, limy sandstone"
    ru: скелет песчаников
    value:
      quartz: [0.99, 0.97, 0.97, 0.97, 0.75]
      calcite: [0.01, 0.03, 0.03, 0.03, 0.25]
      clean: [1, 1, 1, 0, 0]
      clayey: [0, 0, 0, 1, 0]
      clay: [1.5, 7.06, 7.09, 19.7, 5]
      clay_spread: [2, 4.51, 3.99, 7.41, 4]
      gamma_index: [0.0822, 0.288, 0.69, 0.425, 0.221]
      gamma_index_spread: [0.0974, 0.165, 0.249, 0.181, 0.17]
      api: [22.1, 43.8, 79.1, 49.7, 38.2]
      mixing: [0.25, 0.3, 0.3, 0.3, 0.3]
      share: [[0.653, 2.12, 1.24, 0.776, 0.245, 0.408], [0.536, 3.16, 0.905, 1.08, 0.417, 0.546], [0.0911, 0.501, 0.277, 0.231, 0.0911, 0.127], [0.523, 6.78, 2.38, 0.398, 0.105, 0.174], [0.331, 0.293, 0, 0, 0, 0]]
    <<: *fitted
  shale_kinds:
    en: "kinds of shale: hard shale, firm shale, soft shale, clay, organic shale, silty shale, silty clay, shale behind a washout, siltstone"
    ru: разновидности глин
    value:
      quartz: [0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.92]
      calcite: [0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.08]
      any_matrix: [1, 1, 1, 1, 1, 1, 1, 1, 0]
      silty: [0, 0, 0, 0, 0, 0, 0, 0, 1]
      porosity: [7.14, 17.4, 30.7, 38.8, 24.2, 15.2, 37.2, 57, 9.98]
      porosity_spread: [4.02, 4.98, 4.93, 4.88, 6.99, 5.01, 6.97, 13.9, 4]
      clay: [49.6, 50.1, 38.9, 28.1, 34.9, 31.3, 18, 12, 16]
      clay_spread: [11.9, 10.6, 10.8, 11, 12, 6.99, 8.03, 9.97, 6.01]
      softness: [1.51, 1.59, 1.9, 1.8, 1.9, 1.39, 1.9, 1.1, 1.2]
      softness_spread: [0.401, 0.297, 0.295, 0.238, 0.399, 0.297, 0.3, 0.35, 0.25]
      gamma_index: [0.899, 0.813, 0.715, 0.581, 1.5, 0.696, 0.699, 0.348, 0.618]
      gamma_index_spread: [0.248, 0.225, 0.215, 0.262, 0.501, 0.201, 0.251, 0.249, 0.171]
      api: [99.9, 76.2, 68.3, 62.5, 149, 76.8, 70.9, 40.8, 78.8]
      resistivity: [0.106, 0.0562, 0.0369, 0.0612, 0.299, 0.0136, 0.000647, 0.302, 0.1]
      resistivity_spread: [0.499, 0.307, 0.291, 0.278, 0.498, 0.301, 0.397, 0.449, 0.4]
      scatter: [0.995, 0.998, 1.02, 1.09, 1, 0.999, 1.01, 1.5, 0.902]
      mixing: [0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35]
      share: [4.23, 7.8, 12.9, 23, 1.63, 2.33, 1.73, 0.75, 1.13]
    <<: *fitted
  coal_kinds:
    en: "kinds of coal: coal, thin or dirty coal"
    ru: разновидности угля
    value:
      coal: [1, 0.85]
      quartz: [0, 0.15]
      porosity: [5, 10.6]
      porosity_spread: [4, 4.2]
      clay: [12, 42.3]
      clay_spread: [12, 9.93]
      softness: [1, 1.12]
      softness_spread: [0.3, 0.316]
      gamma_index: [0.252, 0.452]
      gamma_index_spread: [0.302, 0.244]
      api: [35.1, 56.4]
      resistivity: [0.801, 0.707]
      resistivity_spread: [0.699, 0.432]
      scatter: [0.999, 1.08]
      mixing: [0.45, 0.45]
      share: [0.258, 0.908]
    <<: *fitted
  log_spreads:
    en: "spread of each log, and what each trouble adds"
    ru: разброс каждого метода и добавка от каждой помехи
    value:
      sound: [0.0474, 2.84, 7.41, 0.0701, 0.23, 0.201, 0.726, 2, 0.1, 0.1, 0.1]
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
      carbonate: [0.285, -0.306, -0.00778, 0.281, 0.583, 0.599, -0.00644, 0.121, -0.005, -1.07, 0.00855, 0]
      marl: [-1.71, -0.0779, -0.000475, -0.161, -0.39, -0.454, 0.00181, -0.648, -0.000755, -1.71, 0.0551, 0]
      sand: [-1.14, 1.15, 0.00716, -0.539, -0.135, 0.216, 0.000984, -0.374, 0.00262, -1.09, -0.0439, 0]
      shale: [-1.4, 0.603, 0.0107, 0.491, 0.278, -0.427, -0.00191, 0.625, -0.000258, 1.59, -0.0199, 0]
      coal: [0, -6, 0, -0.024, 1.5, -0.588, 0.00607, 0.303, 0.0118, -2.5, -0.153, 0]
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
      power: [0.358, 0.304, 0.238]
    <<: *fitted
  trust_in_fit:
    en: "power to which a rock's fit is trusted"
    ru: степень доверия к соответствию породы показаниям
    value: 0.613
    <<: *fitted
