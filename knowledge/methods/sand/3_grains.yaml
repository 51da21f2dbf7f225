# Grain size: the gamma that clay does not explain comes from the grains' surface, which grows as they get finer.
stage: criteria
when: [method == clastic]

facts:
  grain_activity: {en: gamma of the grains, ru: активность скелета, decimals: 2}
  grain_size: {en: grain size, ru: размер зёрен, like: lithotype}

constants:
  fine_sand_activity:
    value: 0.09
    en: gamma of the grains from which sandstone is fine
    ru: "активность скелета, с которой песчаник мелкозернистый"
    <<: &halfway
      source: golovatskaya1984 §6.6.2, Table П.10
      basis: reconstructed
      how:
        en: "Figure 6.15 is lost. The bounds lie halfway between the table's borehole values: 0.06, 0.12, 0.26 and 0.52."
        ru: "Рис. 6.15 утрачен. Границы приняты посередине между скважинными значениями таблицы: 0,06, 0,12, 0,26 и 0,52."
  coarse_silt_activity: {value: 0.19, en: gamma of the grains from which the rock is siltstone, ru: "активность скелета, с которой порода — алевролит", <<: *halfway}
  fine_silt_activity: {value: 0.39, en: gamma of the grains from which siltstone is fine, ru: "активность скелета, с которой алевролит мелкозернистый", <<: *halfway}

rules:
  - id: grains.activity
    when: [procedure == by_sand_pair, gamma_index is known]
    then: {grain_activity: "(100 * gamma_index - mineral_clay) / (100 - sand_porosity - mineral_clay)"}
    because:
      en: Less the clay's part, an index of {gamma_index} leaves {grain_activity} for each unit of grain volume.
      ru: За вычетом вклада глин из ΔJγ = {gamma_index} на единицу объёма скелета приходится {grain_activity}.
    source: golovatskaya1984 §6.6.1
    basis: published
  - id: grains.coarse_sandstone
    when: [matrix == quartz, grain_activity < fine_sand_activity]
    then: {grain_size: coarse_sandstone}
    <<: &size
      voice: lead
      because:
        en: Finer quartz has more surface to hold radioactive salts. The grains' own gamma is {grain_activity}, as in {grain_size}.
        ru: Чем мельче кварц, тем больше поверхность, сорбирующая радиоактивные соли. Активность скелета равна {grain_activity}, то есть это {grain_size}.
      source: golovatskaya1984 §6.6.2, П.4.4
      basis: published
  - {id: grains.fine_sandstone, when: [matrix == quartz, grain_activity >= fine_sand_activity, grain_activity < coarse_silt_activity], then: {grain_size: fine_sandstone}, <<: *size}
  - {id: grains.coarse_siltstone, when: [matrix == quartz, grain_activity >= coarse_silt_activity, grain_activity < fine_silt_activity], then: {grain_size: coarse_siltstone}, <<: *size}
  - {id: grains.fine_siltstone, when: [matrix == quartz, grain_activity >= fine_silt_activity], then: {grain_size: fine_siltstone}, <<: *size}
  - id: grains.lithotype
    stage: verdict
    when: [reading == sand]
    then: {lithotype: grain_size}
    because: {en: Grain size is read only in quartz sand with no gas., ru: Размер зёрен оценивают только в кварцевых песчаниках без газа.}
    source: golovatskaya1984 §6.6
    basis: published
