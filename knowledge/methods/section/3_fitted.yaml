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
      porosity: [3, 14.2, 20.9, 24.9, 13, 19.8, 18]
      porosity_spread: [2.47, 6.88, 6.75, 7.37, 7.98, 8.88, 7.99]
      softness: [1, 0.974, 1.29, 1.61, 0.551, 0.919, 1.05]
      softness_spread: [0.25, 0.12, 0.248, 0.301, 0.22, 0.199, 0.25]
      resistivity: [0.113, 0.104, 0.00905, 0.0902, 0.4, 1.2, 1.5]
      resistivity_spread: [0.602, 0.546, 0.396, 0.396, 0.699, 0.704, 0.7]
      scatter: [0.643, 0.646, 0.887, 1.02, 0.649, 0.645, 0.8]
    <<: &fitted
      source: paletka; force2020
      basis: extension
      how:
        en: Fitted to labelled and cored wells, starting from our judgement and held near it. No end point is fitted.
        ru: Подобрано по изученным скважинам вблизи принятых нами значений. Свойства минералов не подбирались.
  carbonate_grains:
    en: "grains of carbonate: limestone, limestone with a little clay, calcareous dolomite, dolomite, carbonate with uranium, clayey limestone, clayey dolomite, cherty limestone, cherty dolomite, anhydritic limestone, anhydritic dolomite, gypsiferous limestone, gypsiferous dolomite, dolomite with salt, hard streak in sand, hard streak in shale"
    ru: скелет карбонатов
    value:
      calcite: [0.985, 0.93, 0.5, 0.02, 0.55, 0.92, 0.15, 0.68, 0.05, 0.67, 0.05, 0.78, 0.04, 0, 0.7, 0.75]
      dolomite: [0.01, 0.03, 0.48, 0.97, 0.35, 0.04, 0.8, 0.07, 0.65, 0.05, 0.67, 0.02, 0.76, 0.75, 0, 0]
      quartz: [0.005, 0.04, 0.02, 0.005, 0.1, 0.04, 0.05, 0.25, 0.3, 0, 0, 0, 0, 0, 0.3, 0.25]
      clean: [1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      anhydrite: [0, 0, 0, 0.005, 0, 0, 0, 0, 0, 0.28, 0.28, 0, 0, 0, 0, 0]
      clayey: [0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1]
      siliceous: [0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 1, 0]
      anhydritic: [0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0]
      gypsum: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.2, 0.2, 0, 0, 0]
      gypsiferous: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0]
      halite: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.25, 0, 0]
      salty: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0]
      clay: [0.5, 5.93, 1, 0.999, 3, 19.6, 18, 2, 2, 1.5, 1.5, 1, 1, 1, 11.8, 21.3]
      clay_spread: [0.7, 3, 1.2, 1.2, 3, 7.98, 8, 2, 2, 1.5, 1.5, 1.2, 1.2, 1.2, 6.97, 8.03]
      gamma_index: [0.0566, 0.184, 0.087, 0.0885, 0.601, 0.353, 0.332, 0.122, 0.101, 0.0809, 0.0802, 0.0799, 0.0799, 0.0607, 0.305, 0.505]
      gamma_index_spread: [0.0878, 0.102, 0.0997, 0.11, 0.349, 0.0998, 0.1, 0.12, 0.12, 0.1, 0.1, 0.1, 0.1, 0.1, 0.199, 0.198]
      api: [13.8, 27, 17.2, 17, 61.4, 43.7, 41.5, 20.1, 20, 15, 15, 15, 15, 15, 45.6, 60.1]
      mixing: [0.25, 0.3, 0.42, 0.3, 0.6, 0.35, 0.45, 0.35, 0.4, 0.33, 0.33, 0.24, 0.24, 0.33, 0.35, 0.35]
      share: [[1.9, 2.16, 1.51, 0, 0.542, 1.84, 0.277], [0.616, 0.641, 1.32, 0, 0.138, 0.416, 0], [0.407, 0.593, 0.102, 0, 0.341, 0.481, 0.087], [0.58, 0.604, 0, 0, 0.531, 0.257, 0.116], [0.234, 0.162, 0, 0, 0.0816, 0.0922, 0], [0.578, 0.601, 0.271, 0, 0, 0.0854, 0], [0.226, 0.196, 0, 0, 0, 0, 0], [0.322, 0.335, 0, 0, 0.0842, 0.238, 0], [0.321, 0.334, 0, 0, 0.252, 0.0948, 0], [0.322, 0.101, 0, 0, 0, 0, 0], [0.192, 0.2, 0, 0, 0.0402, 0.0455, 0], [0.00808, 0.0168, 0, 0, 0, 0, 0], [0.0161, 0.0252, 0, 0, 0, 0, 0], [0.0806, 0, 0, 0, 0, 0, 0], [0, 0.55, 0.44, 0, 0, 0, 0], [0, 0, 0, 1.02, 0, 0, 0]]
      dolomitic: [0.0101, 0.0312, 0.49, 0.98, 0.389, 0.0417, 0.842, 0.0933, 0.929, 0.0694, 0.931, 0.025, 0.95, 1, 0, 0]
      calcitic: [0.99, 0.969, 0.51, 0.0202, 0.611, 0.958, 0.158, 0.907, 0.0714, 0.931, 0.0694, 0.975, 0.05, 0, 1, 1]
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
      resistivity: [0.00736, -0.00926]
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
      porosity: [8.05, 22.8, 33.8, 21.9, 31.4, 22.1]
      porosity_spread: [3.94, 5.93, 5.08, 6.13, 3.98, 9.07]
      softness: [1.2, 1.13, 1.71, 1.1, 1.3, 1.45]
      softness_spread: [0.297, 0.16, 0.295, 0.198, 0.249, 0.443]
      resistivity: [0.302, 0.00791, -0.0376, 1.3, 1.5, 1.61]
      resistivity_spread: [0.7, 0.384, 0.391, 0.599, 0.6, 0.695]
      scatter: [0.884, 0.837, 1.05, 0.892, 0.997, 1]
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
      clay_spread: [2, 4.51, 4, 7.42, 4]
      gamma_index: [0.0829, 0.289, 0.694, 0.427, 0.221]
      gamma_index_spread: [0.0975, 0.166, 0.299, 0.182, 0.17]
      api: [22.3, 44.2, 91.4, 49.8, 38.2]
      mixing: [0.25, 0.3, 0.3, 0.3, 0.3]
      share: [[0.563, 2.52, 1.29, 1, 0.286, 0.536], [0.554, 2.94, 0.92, 0.877, 0.375, 0.469], [0.0713, 0.426, 0.0592, 0.203, 0.0724, 0.121], [0.517, 6.8, 2.58, 0.393, 0.105, 0.175], [0.328, 0.294, 0, 0, 0, 0]]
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
      porosity_spread: [4.02, 4.97, 4.94, 4.87, 6.99, 5.01, 6.95, 13.9, 4]
      clay: [49.5, 50.1, 39.3, 28.2, 34.9, 31.3, 15, 12, 16]
      clay_spread: [11.9, 10.6, 10.8, 10.9, 12, 6.99, 10.1, 9.97, 6.01]
      softness: [1.51, 1.59, 1.9, 1.79, 1.9, 1.39, 1.9, 1.1, 1.2]
      softness_spread: [0.401, 0.297, 0.295, 0.239, 0.399, 0.297, 0.3, 0.35, 0.25]
      gamma_index: [0.899, 0.813, 0.712, 0.58, 1.5, 0.696, 0.699, 0.348, 0.618]
      gamma_index_spread: [0.248, 0.225, 0.215, 0.26, 0.501, 0.201, 0.253, 0.249, 0.171]
      api: [99.9, 76.3, 67.6, 62.4, 150, 76.8, 71.2, 40.8, 78.8]
      resistivity: [0.106, 0.0562, 0.0385, 0.062, 0.299, 0.0137, -0.000471, 0.302, 0.1]
      resistivity_spread: [0.499, 0.307, 0.291, 0.278, 0.498, 0.301, 0.397, 0.449, 0.4]
      scatter: [0.995, 0.997, 1.02, 1.08, 1, 0.998, 1.01, 1.5, 0.902]
      mixing: [0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35]
      share: [4.23, 7.76, 12.9, 22.7, 1.62, 2.33, 1.69, 0.755, 1.13]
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
      share: [0.258, 0.897]
    <<: *fitted
  log_spreads:
    en: "spread of each log, and what each trouble adds"
    ru: разброс каждого метода и добавка от каждой помехи
    value:
      sound: [0.0466, 2.86, 7.44, 0.0701, 0.228, 0.202, 0.725, 2, 0.1, 0.1, 0.1]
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
      carbonate: [0.189, -0.322, -0.00752, 0.28, 0.534, 0.512, -0.0064, 0.113, -0.00407, -0.766, 0.0102, 0]
      marl: [-1.77, -0.0699, -0.000223, -0.15, -0.397, -0.462, 0.00183, -0.644, -0.000847, -1.45, 0.0583, 0]
      sand: [-1.18, 1.09, 0.00713, -0.524, -0.179, 0.225, 0.00112, -0.335, 0.00363, -0.808, -0.0421, 0]
      shale: [-1.49, 0.655, 0.011, 0.492, 0.274, -0.454, -0.0019, 0.613, -0.0000251, 1.86, -0.0146, 0]
      coal: [0, -6, 0, -0.0127, 1.5, -0.578, 0.00606, 0.308, 0.0119, -2.33, -0.147, 0]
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
      power: [0.357, 0.303, 0.237]
    <<: *fitted
  trust_in_fit:
    en: "power to which a rock's fit is trusted"
    ru: степень доверия к соответствию породы показаниям
    value: 0.612
    <<: *fitted
