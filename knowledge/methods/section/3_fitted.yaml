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
      porosity: [3, 14, 24, 24, 13, 20, 18]
      porosity_spread: [2.5, 7, 7, 7, 8, 9, 8]
      softness: [1, 0.97, 1.3, 1.6, 0.55, 0.92, 1.05]
      softness_spread: [0.25, 0.12, 0.25, 0.3, 0.22, 0.2, 0.25]
      resistivity: [0.1, 0.1, 0, 0.1, 0.4, 1.2, 1.5]
      resistivity_spread: [0.6, 0.55, 0.4, 0.4, 0.7, 0.7, 0.7]
      scatter: [0.65, 0.65, 0.9, 1, 0.65, 0.65, 0.8]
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
      clay: [0.5, 6, 1, 1, 3, 20, 18, 2, 2, 1.5, 1.5, 1, 1, 1, 12, 22]
      clay_spread: [0.7, 3, 1.2, 1.2, 3, 8, 8, 2, 2, 1.5, 1.5, 1.2, 1.2, 1.2, 7, 8]
      gamma_index: [0.06, 0.19, 0.09, 0.09, 0.6, 0.35, 0.33, 0.12, 0.1, 0.08, 0.08, 0.08, 0.08, 0.06, 0.3, 0.5]
      gamma_index_spread: [0.09, 0.1, 0.1, 0.11, 0.35, 0.1, 0.1, 0.12, 0.12, 0.1, 0.1, 0.1, 0.1, 0.1, 0.2, 0.2]
      api: [14, 27, 17, 17, 62, 44, 42, 20, 20, 15, 15, 15, 15, 15, 45, 55]
      mixing: [0.25, 0.3, 0.42, 0.3, 0.6, 0.35, 0.45, 0.35, 0.4, 0.33, 0.33, 0.24, 0.24, 0.33, 0.35, 0.35]
      share: [[2.2, 2.4, 1, 0, 0.6, 1.8, 0.3], [0.7, 0.7, 0.9, 0, 0.15, 0.4, 0], [0.5, 0.7, 0.1, 0, 0.4, 0.5, 0.1], [0.8, 0.8, 0, 0, 0.7, 0.3, 0.15], [0.3, 0.2, 0, 0, 0.1, 0.1, 0], [0.8, 0.8, 0.3, 0, 0, 0.1, 0], [0.3, 0.25, 0, 0, 0, 0, 0], [0.4, 0.4, 0, 0, 0.1, 0.25, 0], [0.4, 0.4, 0, 0, 0.3, 0.1, 0], [0.2, 0.08, 0, 0, 0, 0, 0], [0.25, 0.25, 0, 0, 0.05, 0.05, 0], [0.01, 0.02, 0, 0, 0, 0, 0], [0.02, 0.03, 0, 0, 0, 0, 0], [0.1, 0, 0, 0, 0, 0, 0], [0, 0.6, 0.4, 0, 0, 0, 0], [0, 0, 0, 1, 0, 0, 0]]
      dolomitic: [0.0101, 0.0312, 0.49, 0.98, 0.389, 0.0417, 0.842, 0.0933, 0.929, 0.0694, 0.931, 0.025, 0.95, 1, 0, 0]
      calcitic: [0.99, 0.969, 0.51, 0.0202, 0.611, 0.958, 0.158, 0.907, 0.0714, 0.931, 0.0694, 0.975, 0.05, 0, 1, 1]
    <<: *fitted
  marl_kinds:
    en: "kinds of marl: soft marl, firm marl"
    ru: разновидности мергеля
    value:
      calcite: [0.75, 0.75]
      quartz: [0.25, 0.25]
      porosity: [20, 12]
      porosity_spread: [5, 4]
      clay: [25, 25]
      clay_spread: [8, 8]
      softness: [1.7, 1.5]
      softness_spread: [0.3, 0.3]
      gamma_index: [0.55, 0.45]
      gamma_index_spread: [0.17, 0.17]
      api: [62, 52]
      resistivity: [0, 0]
      resistivity_spread: [0.3, 0.4]
      scatter: [1, 1]
      mixing: [0.35, 0.35]
      share: [3, 2]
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
      porosity: [8, 21, 33, 22, 32, 22]
      porosity_spread: [4, 6, 5, 6, 4, 9]
      softness: [1.2, 1.08, 1.7, 1.1, 1.3, 1.45]
      softness_spread: [0.3, 0.16, 0.3, 0.2, 0.25, 0.45]
      resistivity: [0.3, 0, 0, 1.3, 1.5, 1.6]
      resistivity_spread: [0.7, 0.4, 0.4, 0.6, 0.6, 0.7]
      scatter: [0.9, 0.8, 1, 0.9, 1, 1]
    <<: *fitted
  sand_grains:
    en: "grains of sand: quartz sandstone, feldspathic sandstone, radioactive sandstone, clayey sandstone, limy sandstone"
    ru: скелет песчаников
    value:
      quartz: [0.99, 0.97, 0.97, 0.97, 0.75]
      calcite: [0.01, 0.03, 0.03, 0.03, 0.25]
      clean: [1, 1, 1, 0, 0]
      clayey: [0, 0, 0, 1, 0]
      clay: [1.5, 7, 6, 18, 5]
      clay_spread: [2, 4.5, 4, 7, 4]
      gamma_index: [0.08, 0.28, 0.7, 0.42, 0.22]
      gamma_index_spread: [0.1, 0.17, 0.3, 0.18, 0.17]
      api: [21, 46, 90, 54, 38]
      mixing: [0.25, 0.3, 0.3, 0.3, 0.3]
      share: [[0.8, 3, 2.2, 1.5, 0.4, 0.9], [0.9, 4, 1.8, 1.5, 0.6, 0.9], [0.1, 0.5, 0.1, 0.3, 0.1, 0.2], [0.5, 5.5, 3, 0.4, 0.1, 0.2], [0.4, 0.3, 0, 0, 0, 0]]
    <<: *fitted
  shale_kinds:
    en: "kinds of shale: hard shale, firm shale, soft shale, clay, organic shale, silty shale, silty clay, shale behind a washout, siltstone"
    ru: разновидности глин
    value:
      quartz: [0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.92]
      calcite: [0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.08]
      any_matrix: [1, 1, 1, 1, 1, 1, 1, 1, 0]
      silty: [0, 0, 0, 0, 0, 0, 0, 0, 1]
      porosity: [7, 18, 30, 40, 24, 15, 33, 58, 10]
      porosity_spread: [4, 5, 5, 5, 7, 5, 7, 14, 4]
      clay: [48, 45, 38, 28, 35, 30, 15, 12, 16]
      clay_spread: [12, 11, 11, 11, 12, 7, 10, 10, 6]
      softness: [1.5, 1.6, 1.9, 1.8, 1.9, 1.4, 1.9, 1.1, 1.2]
      softness_spread: [0.4, 0.3, 0.3, 0.25, 0.4, 0.3, 0.3, 0.35, 0.25]
      gamma_index: [0.9, 0.8, 0.75, 0.6, 1.5, 0.7, 0.7, 0.35, 0.62]
      gamma_index_spread: [0.25, 0.22, 0.2, 0.25, 0.5, 0.2, 0.25, 0.25, 0.17]
      api: [105, 85, 72, 60, 150, 75, 70, 40, 78]
      resistivity: [0.1, 0, 0, 0, 0.3, 0, 0, 0.3, 0.1]
      resistivity_spread: [0.5, 0.3, 0.3, 0.3, 0.5, 0.3, 0.4, 0.45, 0.4]
      scatter: [1, 1, 1, 1, 1, 1, 1, 1.5, 0.9]
      mixing: [0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35]
      share: [6, 10, 12, 10, 2, 3, 2, 0.8, 1.5]
    <<: *fitted
  coal_kinds:
    en: "kinds of coal: coal, thin or dirty coal"
    ru: разновидности угля
    value:
      coal: [1, 0.85]
      quartz: [0, 0.15]
      porosity: [5, 10]
      porosity_spread: [4, 4]
      clay: [12, 38]
      clay_spread: [12, 10]
      softness: [1, 1.1]
      softness_spread: [0.3, 0.3]
      gamma_index: [0.25, 0.45]
      gamma_index_spread: [0.3, 0.25]
      api: [35, 55]
      resistivity: [0.8, 0.7]
      resistivity_spread: [0.7, 0.45]
      scatter: [1, 1]
      mixing: [0.45, 0.45]
      share: [0.3, 0.6]
    <<: *fitted
  log_spreads:
    en: "spread of each log, and what each trouble adds"
    ru: разброс каждого метода и добавка от каждой помехи
    value:
      sound: [0.04, 2.5, 7, 0.08, 0.3, 0.25, 0.6, 2, 0.1, 0.1, 0.1]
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
      carbonate: [0.75, -0.393, -0.00693, 0.0402, 0.396, 0.669, -0.00472, -0.0798, -0.00729, -0.764, 0.0265, 0]
      marl: [-0.829, -0.0869, -0.000586, -0.11, -0.249, -0.112, 0.000825, -0.422, -0.000342, -1.25, 0.0538, 0]
      sand: [-0.729, 1.14, 0.00449, -0.225, -0.263, 0.302, 0.0011, -0.19, 0.00133, -0.689, -0.0272, 0]
      shale: [-0.809, 0.473, 0.00653, 0.43, 0.12, -0.101, -0.00146, 0.486, -0.00347, 1.61, 0.00112, 0]
      coal: [0, -6, 0, -0.232, 1.5, -0.781, 0.00384, 0.0121, 0.00927, -2.48, -0.163, 0]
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
      power: [0.339, 0.286, 0.2]
    <<: *fitted
  trust_in_fit:
    en: "power to which a rock's fit is trusted"
    ru: степень доверия к соответствию породы показаниям
    value: 0.597
    <<: *fitted
