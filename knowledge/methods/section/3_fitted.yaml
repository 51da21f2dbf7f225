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
      porosity: [3, 14.1, 22.2, 24.2, 13, 19.9, 18]
      porosity_spread: [2.48, 6.93, 6.92, 7.17, 7.99, 8.93, 7.99]
      softness: [1, 0.974, 1.3, 1.6, 0.55, 0.919, 1.05]
      softness_spread: [0.25, 0.121, 0.249, 0.301, 0.22, 0.2, 0.25]
      resistivity: [0.106, 0.102, 0.0039, 0.0948, 0.4, 1.2, 1.5]
      resistivity_spread: [0.601, 0.547, 0.398, 0.398, 0.7, 0.702, 0.7]
      scatter: [0.648, 0.65, 0.896, 1.01, 0.65, 0.648, 0.8]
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
      clay: [0.5, 5.97, 1, 1, 3, 19.8, 18, 2, 2, 1.5, 1.5, 1, 1, 1, 11.9, 21.5]
      clay_spread: [0.7, 3, 1.2, 1.2, 3, 7.99, 8, 2, 2, 1.5, 1.5, 1.2, 1.2, 1.2, 6.99, 8.01]
      gamma_index: [0.0577, 0.188, 0.0882, 0.0892, 0.6, 0.351, 0.331, 0.121, 0.101, 0.0802, 0.0801, 0.08, 0.0799, 0.0603, 0.302, 0.502]
      gamma_index_spread: [0.0888, 0.101, 0.0998, 0.11, 0.349, 0.0999, 0.1, 0.12, 0.12, 0.1, 0.1, 0.1, 0.1, 0.1, 0.2, 0.199]
      api: [13.9, 26.9, 17.1, 17, 61.7, 43.9, 41.8, 20, 20, 15, 15, 15, 15, 15, 45.4, 58]
      mixing: [0.25, 0.3, 0.42, 0.3, 0.6, 0.35, 0.45, 0.35, 0.4, 0.33, 0.33, 0.24, 0.24, 0.33, 0.35, 0.35]
      share: [[2.08, 2.45, 1.06, 0, 0.591, 1.92, 0.299], [0.631, 0.683, 0.908, 0, 0.141, 0.408, 0], [0.439, 0.665, 0.0983, 0, 0.367, 0.497, 0.0928], [0.655, 0.708, 0, 0, 0.598, 0.278, 0.13], [0.259, 0.186, 0, 0, 0.0899, 0.0974, 0], [0.656, 0.709, 0.275, 0, 0, 0.0927, 0], [0.253, 0.228, 0, 0, 0, 0, 0], [0.35, 0.378, 0, 0, 0.0912, 0.247, 0], [0.349, 0.377, 0, 0, 0.273, 0.0985, 0], [0.175, 0.0756, 0, 0, 0, 0, 0], [0.212, 0.229, 0, 0, 0.0442, 0.0479, 0], [0.00874, 0.0189, 0, 0, 0, 0, 0], [0.0175, 0.0283, 0, 0, 0, 0, 0], [0.0873, 0, 0, 0, 0, 0, 0], [0, 0.588, 0.406, 0, 0, 0, 0], [0, 0, 0, 0.935, 0, 0, 0]]
      dolomitic: [0.0101, 0.0312, 0.49, 0.98, 0.389, 0.0417, 0.842, 0.0933, 0.929, 0.0694, 0.931, 0.025, 0.95, 1, 0, 0]
      calcitic: [0.99, 0.969, 0.51, 0.0202, 0.611, 0.958, 0.158, 0.907, 0.0714, 0.931, 0.0694, 0.975, 0.05, 0, 1, 1]
    <<: *fitted
  marl_kinds:
    en: "kinds of marl: soft marl, firm marl"
    ru: разновидности мергеля
    value:
      calcite: [0.75, 0.75]
      quartz: [0.25, 0.25]
      porosity: [21.4, 12]
      porosity_spread: [5.01, 4.01]
      clay: [23.3, 24.4]
      clay_spread: [8.07, 7.94]
      softness: [1.78, 1.5]
      softness_spread: [0.302, 0.302]
      gamma_index: [0.562, 0.452]
      gamma_index_spread: [0.164, 0.169]
      api: [68.5, 51.2]
      resistivity: [0.00326, -0.00632]
      resistivity_spread: [0.294, 0.4]
      scatter: [1.02, 0.999]
      mixing: [0.35, 0.35]
      share: [3.94, 1.37]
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
      porosity: [8.03, 22.2, 33.1, 22, 31.6, 22]
      porosity_spread: [3.97, 5.98, 5.06, 6.07, 3.99, 9.02]
      softness: [1.2, 1.11, 1.7, 1.1, 1.3, 1.45]
      softness_spread: [0.299, 0.161, 0.298, 0.199, 0.25, 0.446]
      resistivity: [0.301, 0.00487, -0.0192, 1.3, 1.5, 1.6]
      resistivity_spread: [0.7, 0.392, 0.397, 0.599, 0.6, 0.697]
      scatter: [0.893, 0.819, 1.02, 0.896, 0.999, 1]
    <<: *fitted
  sand_grains:
    en: "grains of sand: quartz sandstone, feldspathic sandstone, radioactive sandstone, clayey sandstone, limy sandstone"
    ru: скелет песчаников
    value:
      quartz: [0.99, 0.97, 0.97, 0.97, 0.75]
      calcite: [0.01, 0.03, 0.03, 0.03, 0.25]
      clean: [1, 1, 1, 0, 0]
      clayey: [0, 0, 0, 1, 0]
      clay: [1.5, 7.03, 6.01, 19, 5]
      clay_spread: [2, 4.51, 4, 7.24, 4]
      gamma_index: [0.0802, 0.286, 0.697, 0.424, 0.22]
      gamma_index_spread: [0.0989, 0.168, 0.3, 0.181, 0.17]
      api: [22, 44.5, 90.6, 49.8, 38.1]
      mixing: [0.25, 0.3, 0.3, 0.3, 0.3]
      share: [[0.592, 2.56, 1.36, 1.09, 0.302, 0.607], [0.622, 3.19, 1.04, 1.02, 0.423, 0.568], [0.0784, 0.453, 0.0656, 0.231, 0.08, 0.143], [0.494, 6.28, 2.48, 0.388, 0.101, 0.18], [0.346, 0.299, 0, 0, 0, 0]]
    <<: *fitted
  shale_kinds:
    en: "kinds of shale: hard shale, firm shale, soft shale, clay, organic shale, silty shale, silty clay, shale behind a washout, siltstone"
    ru: разновидности глин
    value:
      quartz: [0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.92]
      calcite: [0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.08]
      any_matrix: [1, 1, 1, 1, 1, 1, 1, 1, 0]
      silty: [0, 0, 0, 0, 0, 0, 0, 0, 1]
      porosity: [7.08, 17.5, 31, 39.2, 24.1, 15.1, 33.5, 57.5, 9.99]
      porosity_spread: [4.01, 4.99, 4.94, 4.92, 7, 5.01, 6.96, 14, 4]
      clay: [49, 48.9, 38.9, 28, 35, 30.8, 15, 12, 16]
      clay_spread: [12, 10.8, 10.9, 11, 12, 7, 10.1, 9.98, 6.01]
      softness: [1.5, 1.59, 1.9, 1.79, 1.9, 1.4, 1.9, 1.1, 1.2]
      softness_spread: [0.4, 0.298, 0.296, 0.244, 0.4, 0.298, 0.3, 0.35, 0.25]
      gamma_index: [0.899, 0.808, 0.726, 0.585, 1.5, 0.699, 0.7, 0.349, 0.619]
      gamma_index_spread: [0.249, 0.223, 0.21, 0.256, 0.5, 0.201, 0.252, 0.25, 0.17]
      api: [102, 78.9, 69.3, 62, 150, 75.6, 70.4, 40.5, 78.4]
      resistivity: [0.103, 0.0284, 0.0235, 0.0337, 0.3, 0.00602, -0.000305, 0.301, 0.1]
      resistivity_spread: [0.499, 0.304, 0.295, 0.29, 0.499, 0.301, 0.399, 0.449, 0.4]
      scatter: [0.998, 0.999, 1.01, 1.04, 1, 1, 1.01, 1.5, 0.901]
      mixing: [0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35]
      share: [4.87, 8.3, 13.9, 18.1, 1.77, 2.51, 1.85, 0.771, 1.27]
    <<: *fitted
  coal_kinds:
    en: "kinds of coal: coal, thin or dirty coal"
    ru: разновидности угля
    value:
      coal: [1, 0.85]
      quartz: [0, 0.15]
      porosity: [5, 10.3]
      porosity_spread: [4, 4.11]
      clay: [12, 40.7]
      clay_spread: [12, 9.97]
      softness: [1, 1.11]
      softness_spread: [0.3, 0.309]
      gamma_index: [0.251, 0.451]
      gamma_index_spread: [0.301, 0.246]
      api: [35, 55.7]
      resistivity: [0.8, 0.704]
      resistivity_spread: [0.699, 0.441]
      scatter: [1, 1.04]
      mixing: [0.45, 0.45]
      share: [0.277, 0.78]
    <<: *fitted
  log_spreads:
    en: "spread of each log, and what each trouble adds"
    ru: разброс каждого метода и добавка от каждой помехи
    value:
      sound: [0.0436, 2.71, 7.27, 0.0746, 0.246, 0.222, 0.674, 2, 0.1, 0.1, 0.1]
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
      carbonate: [0.517, -0.141, -0.00644, 0.148, 0.42, 0.551, -0.00439, 0.0258, -0.00567, -0.639, 0.0162, 0]
      marl: [-1.01, -0.019, -0.000341, -0.117, -0.264, -0.265, 0.00115, -0.41, -0.00105, -1.12, 0.0552, 0]
      sand: [-0.74, 0.882, 0.00494, -0.304, -0.236, 0.193, 0.00104, -0.272, 0.00217, -0.665, -0.0309, 0]
      shale: [-0.879, 0.41, 0.00666, 0.376, 0.116, -0.268, -0.00114, 0.518, -0.000767, 1.97, -0.00465, 0]
      coal: [0, -6, 0, -0.0828, 1.5, -0.653, 0.0036, 0.13, 0.0102, -1.93, -0.129, 0]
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
      power: [0.33, 0.277, 0.193]
    <<: *fitted
  trust_in_fit:
    en: "power to which a rock's fit is trusted"
    ru: степень доверия к соответствию породы показаниям
    value: 0.596
    <<: *fitted
