# Written by benchmarks/fit_rocks.py. docs/developer/overlays.md explains the columns.

constants:
  carbonate_pores:
    en: "pores of carbonate: tight, porous, chalky, soft, vuggy, with oil, with gas"
    ru: поровое пространство карбонатов
    value:
      tight: [1, 0, 0, 0, 0, 0, 0]
      wet: [0, 1, 1, 1, 1, 0, 0]
      vuggy: [0, 0, 0, 0, 1, 0, 0]
      oily: [0, 0, 0, 0, 0, 1, 0]
      oil_saturation: [0, 0, 0, 0, 0, 35, 0]
      saturation_spread: [0, 0, 0, 0, 0, 0.6, 0.5]
      gassy: [0, 0, 0, 0, 0, 0, 1]
      gas_saturation: [0, 0, 0, 0, 0, 0, 35]
      porosity: [2.99, 14.2, 20.9, 24.9, 13, 19.8, 18]
      porosity_spread: [2.46, 6.88, 6.76, 7.37, 7.97, 8.89, 8]
      softness: [1, 0.975, 1.29, 1.61, 0.551, 0.919, 1.05]
      softness_spread: [0.25, 0.121, 0.248, 0.301, 0.22, 0.199, 0.25]
      resistivity: [0.114, 0.104, 0.00887, 0.0902, 0.4, 1.2, 1.5]
      resistivity_spread: [0.602, 0.546, 0.396, 0.396, 0.699, 0.704, 0.7]
      scatter: [0.646, 0.647, 0.886, 1.02, 0.649, 0.645, 0.8]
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
      clay: [0.5, 5.93, 1, 0.999, 3, 19.5, 18, 2, 2, 1.5, 1.5, 1, 1, 1, 1, 11.8, 21.3]
      clay_spread: [0.7, 3, 1.2, 1.2, 3, 7.98, 8, 2, 2, 1.5, 1.5, 1.2, 1.2, 1.2, 1.2, 6.97, 8.03]
      gamma_index: [0.0578, 0.185, 0.0871, 0.0895, 0.601, 0.353, 0.332, 0.123, 0.101, 0.0804, 0.0805, 0.0799, 0.08, 0.0608, 0.0806, 0.305, 0.505]
      gamma_index_spread: [0.0878, 0.102, 0.0996, 0.11, 0.349, 0.0998, 0.1, 0.12, 0.12, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.199, 0.198]
      api: [13.7, 27, 17.2, 16.9, 61.4, 43.7, 41.5, 20.1, 20, 15, 14.9, 15, 15, 15, 15, 45.6, 60.2]
      mixing: [0.25, 0.3, 0.42, 0.3, 0.6, 0.35, 0.45, 0.35, 0.4, 0.33, 0.33, 0.24, 0.24, 0.33, 0.3, 0.35, 0.35]
      share: [[2.07, 2.18, 1.52, 0, 0.55, 1.87, 0.283], [0.659, 0.638, 1.3, 0, 0.138, 0.415, 0], [0.436, 0.591, 0.1, 0, 0.34, 0.481, 0.0875], [0.6, 0.581, 0, 0, 0.512, 0.248, 0.113], [0.248, 0.16, 0, 0, 0.0808, 0.0914, 0], [0.613, 0.593, 0.264, 0, 0, 0.0845, 0], [0.239, 0.193, 0, 0, 0, 0, 0], [0.345, 0.334, 0, 0, 0.0842, 0.238, 0], [0.343, 0.332, 0, 0, 0.251, 0.0946, 0], [0.121, 0.0503, 0, 0, 0, 0, 0], [0.206, 0.199, 0, 0, 0.0402, 0.0454, 0], [0.0086, 0.0166, 0, 0, 0, 0, 0], [0.0171, 0.0249, 0, 0, 0, 0, 0], [0.0859, 0, 0, 0, 0, 0, 0], [0.0514, 0, 0, 0, 0, 0, 0], [0, 0.545, 0.432, 0, 0, 0, 0], [0, 0, 0, 1.01, 0, 0, 0]]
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
      porosity_spread: [5.05, 4.02]
      clay: [22.2, 24.2]
      clay_spread: [8.17, 7.94]
      softness: [1.84, 1.5]
      softness_spread: [0.294, 0.302]
      gamma_index: [0.575, 0.456]
      gamma_index_spread: [0.16, 0.169]
      api: [68.8, 49.9]
      resistivity: [0.0073, -0.00931]
      resistivity_spread: [0.289, 0.4]
      scatter: [1.03, 0.997]
      mixing: [0.35, 0.35]
      share: [4.31, 1.1]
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
      porosity: [8.05, 22.8, 33.9, 21.9, 31.4, 22.1]
      porosity_spread: [3.94, 5.93, 5.08, 6.12, 3.98, 9.07]
      softness: [1.2, 1.13, 1.7, 1.1, 1.3, 1.45]
      softness_spread: [0.297, 0.16, 0.295, 0.198, 0.249, 0.443]
      resistivity: [0.302, 0.00779, -0.0373, 1.3, 1.5, 1.61]
      resistivity_spread: [0.7, 0.384, 0.391, 0.599, 0.6, 0.695]
      scatter: [0.883, 0.839, 1.06, 0.892, 0.997, 1]
    <<: *fitted
  sand_grains:
    en: "grains of sand: quartz sandstone, feldspathic sandstone, radioactive sandstone, clayey sandstone, limy sandstone"
    ru: скелет песчаников
    value:
      quartz: [0.99, 0.97, 0.97, 0.97, 0.75]
      calcite: [0.01, 0.03, 0.03, 0.03, 0.25]
      clean: [1, 1, 1, 0, 0]
      clayey: [0, 0, 0, 1, 0]
      clay: [1.5, 7.06, 6.02, 19.3, 5]
      clay_spread: [2, 4.51, 4, 7.41, 4]
      gamma_index: [0.0822, 0.289, 0.694, 0.428, 0.221]
      gamma_index_spread: [0.0974, 0.166, 0.299, 0.182, 0.17]
      api: [22.1, 43.8, 91.4, 49.9, 38.2]
      mixing: [0.25, 0.3, 0.3, 0.3, 0.3]
      share: [[0.634, 2.11, 1.31, 0.754, 0.24, 0.402], [0.526, 3.18, 0.967, 1.06, 0.412, 0.544], [0.0713, 0.431, 0.059, 0.204, 0.0719, 0.121], [0.504, 6.7, 2.5, 0.384, 0.102, 0.17], [0.329, 0.298, 0, 0, 0, 0]]
    <<: *fitted
  shale_kinds:
    en: "kinds of shale: hard shale, firm shale, soft shale, clay, organic shale, silty shale, silty clay, shale behind a washout, siltstone"
    ru: разновидности глин
    value:
      quartz: [0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.92]
      calcite: [0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.08]
      any_matrix: [1, 1, 1, 1, 1, 1, 1, 1, 0]
      silty: [0, 0, 0, 0, 0, 0, 0, 0, 1]
      porosity: [7.14, 17.4, 30.7, 39, 24.2, 15.2, 33.6, 57, 9.98]
      porosity_spread: [4.02, 4.97, 4.94, 4.88, 6.99, 5.01, 6.95, 13.9, 4]
      clay: [49.5, 50.1, 39.3, 28.2, 34.9, 31.3, 15, 12, 16]
      clay_spread: [11.9, 10.6, 10.8, 10.9, 12, 6.99, 10.1, 9.97, 6.01]
      softness: [1.51, 1.59, 1.9, 1.79, 1.9, 1.39, 1.9, 1.1, 1.2]
      softness_spread: [0.401, 0.297, 0.295, 0.239, 0.399, 0.297, 0.3, 0.35, 0.25]
      gamma_index: [0.899, 0.813, 0.712, 0.579, 1.5, 0.696, 0.699, 0.348, 0.618]
      gamma_index_spread: [0.248, 0.225, 0.215, 0.26, 0.501, 0.201, 0.253, 0.249, 0.171]
      api: [99.9, 76.3, 67.6, 62.4, 150, 76.8, 71.2, 40.8, 78.7]
      resistivity: [0.106, 0.0561, 0.0382, 0.062, 0.299, 0.0137, -0.000458, 0.302, 0.1]
      resistivity_spread: [0.499, 0.307, 0.291, 0.278, 0.498, 0.301, 0.397, 0.449, 0.4]
      scatter: [0.995, 0.997, 1.02, 1.08, 1, 0.998, 1.01, 1.5, 0.902]
      mixing: [0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35]
      share: [4.21, 7.72, 12.8, 22.4, 1.62, 2.33, 1.69, 0.754, 1.13]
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
      share: [0.258, 0.901]
    <<: *fitted
  log_spreads:
    en: "spread of each log, and what each trouble adds"
    ru: разброс каждого метода и добавка от каждой помехи
    value:
      sound: [0.047, 2.87, 7.42, 0.0702, 0.228, 0.202, 0.725, 2, 0.1, 0.1, 0.1]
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
      carbonate: [0.255, -0.323, -0.00763, 0.277, 0.59, 0.594, -0.00637, 0.122, -0.00485, -1.02, 0.00721, 0]
      marl: [-1.72, -0.071, -0.000376, -0.161, -0.388, -0.45, 0.00179, -0.654, -0.00111, -1.65, 0.0558, 0]
      sand: [-1.12, 1.09, 0.00701, -0.529, -0.164, 0.246, 0.00105, -0.34, 0.00326, -1.02, -0.045, 0]
      shale: [-1.43, 0.647, 0.0109, 0.487, 0.291, -0.43, -0.00195, 0.61, -0.000282, 1.65, -0.0174, 0]
      coal: [0, -6, 0, -0.0255, 1.5, -0.579, 0.00604, 0.295, 0.0117, -2.49, -0.151, 0]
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
    value: 0.611
    <<: *fitted
