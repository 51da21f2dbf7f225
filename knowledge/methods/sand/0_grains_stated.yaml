# The grain density that the well file gives a sand: outright, or through its carbonate cement.
stage: corrections
when: [method == clastic]

facts:
  sand_cement: {en: carbonate cement among the sand's solids, ru: доля карбонатного цемента в твёрдой фазе песчаника, unit: "%", decimals: 0, setting: geology.cement, range: [0, 50]}
  cement_mineral:
    en: mineral of the sand's cement
    ru: минерал цемента песчаника
    setting: geology.cement_mineral
    values: {calcite: {en: calcite, ru: кальцит}, dolomite: {en: dolomite, ru: доломит}, siderite: {en: siderite, ru: сидерит}}
    default: {value: calcite, en: It is the commonest., ru: Он встречается чаще всего., source: golovatskaya1984 §2.4.2(3), basis: published}
  sand_cement_density: {en: density of that cement, ru: плотность этого цемента, unit: g/cm³, decimals: 2}
  uncemented_density: {en: stated density of the grains themselves, ru: заданная плотность самих зёрен, unit: g/cm³, decimals: 2}
  stated_sand_density: {en: grain density by the well file, ru: плотность скелета по файлу скважины, unit: g/cm³, decimals: 2}

constants:
  siderite_density: {value: 3.96, unit: g/cm³, en: density of siderite, ru: плотность сидерита, source: golovatskaya1984 §2.4.2(3), basis: published}

rules:
  - id: grains.stated_density
    then:
      uncemented_density: known_or(given_sand_density, stated_matrix_density)
      stated_sand_density: uncemented_density
    because:
      en: In a sand, density.sand and density.matrix both state the grains; the first is the more particular.
      ru: В песчанике плотность зёрен задают и density.sand, и density.matrix; первый ключ точнее.
    source: golovatskaya1984 §2.4.1
    basis: extension
  - id: cement.calcite
    when: [sand_cement > 0, cement_mineral == calcite]
    then: {sand_cement_density: limestone_density}
    <<: &cement
      because: {en: "Carbonate cement is heavier than the grains, and left out it makes density's porosity too low.", ru: "Карбонатный цемент тяжелее зёрен; без его учёта пористость по ГГКП занижена."}
      source: golovatskaya1984 §2.4.2(3)
      basis: published
  - {id: cement.dolomite, when: [sand_cement > 0, cement_mineral == dolomite], then: {sand_cement_density: dolomite_density}, <<: *cement}
  - {id: cement.siderite, when: [sand_cement > 0, cement_mineral == siderite], then: {sand_cement_density: siderite_density}, <<: *cement}
  - id: cement.in_grains
    when: [sand_cement_density is known]
    priority: 1
    then: {stated_sand_density: "known_or(uncemented_density, quartz_sand_density) * (1 - sand_cement / 100) + sand_cement_density * sand_cement / 100"}
    <<: *cement
