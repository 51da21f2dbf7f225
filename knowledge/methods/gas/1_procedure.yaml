# The manual's correction for gas, which makes density read too much porosity and the neutron too little.
stage: criteria
when: ["method in [clastic, carbonate]", bulk_density is known, neutron_porosity is known]

facts:
  gas_matrix_density: {en: matrix density for gas, ru: минеральная плотность при оценке газа, unit: g/cm³, decimals: 2}
  gas_matrix_neutron: {en: neutron porosity in that matrix, ru: пористость по НК для этого скелета, unit: "%"}
  gas_clay: {en: clay allowed for before gas, ru: "глинистость, учитываемая до оценки газа", unit: "%", decimals: 0, omit_zero: true}
  gas_clay_effect: {en: that clay's effect on the neutron, ru: влияние этих глин на НК, unit: p.u.}
  gas_by_density: {en: density porosity as if wet, ru: пористость по ГГКП без учёта газа, unit: "%"}
  gas_by_neutron: {en: neutron porosity less the clay, ru: пористость по НК с учётом глин, unit: "%"}
  crossover: {en: density less neutron porosity, ru: превышение Кп по ГГКП над Кп по НК, unit: p.u.}
  one_plus_c:
    en: gas factor 1 + C
    ru: параметр газа 1 + С
    decimals: 1
    setting: gas.one_plus_c
    range: [1.5, 5]
    default:
      value: 2.6
      en: The gap between density and neutron is divided by it to correct porosity for gas. This is the published mean.
      ru: На него делят расхождение ГГКП и НК, чтобы исправить Кп за газ. Это среднее значение наставления.
      how: {en: It holds within 15% from 20 to 50 MPa and 300 to 400 K., ru: Оно верно в пределах 15 % при 20–50 МПа и 300–400 К.}
      source: golovatskaya1984 §6.5.2
      basis: published

constants:
  gas_crossover:
    value: 5
    unit: p.u.
    en: crossover that means gas
    ru: "превышение Кп по ГГКП над НК, означающее газ"
    source: golovatskaya1984 §6.5.1
    basis: reconstructed
    how: {en: The error that the manual allows the neutron porosity here. A smaller crossover is within it., ru: "Допускаемая здесь погрешность Кп по НК; меньшее расхождение лежит в её пределах."}
  rough_limestone_density:
    {value: 2.75, unit: g/cm³, en: density of a roughly known limestone, ru: плотность известняка при грубом разделении карбонатов, source: golovatskaya1984 §6.5.1, basis: published}

rules:
  - id: gas.matrix.sand
    when: [method == clastic]
    then: {gas_matrix_density: sand_density, gas_matrix_neutron: sand_neutron, gas_clay_effect: "clay_effect(gas_matrix_neutron, gas_clay, clay_in_sand)"}
    <<: &matrix
      because:
        en: Gas can be read where the matrix is known, even roughly. Clay works against it on the neutron, so that is taken out first.
        ru: Газ можно учесть там, где скелет известен хотя бы грубо. Глины влияют на НК противоположно, поэтому их исключают сначала.
      source: golovatskaya1984 §6.5.1, §6.5.3, §6.7(9)
      basis: published
  - id: gas.matrix.carbonate
    when: [method == carbonate, stated_fluid == gas]
    then:
      gas_matrix_density: "known_or(stated_matrix_density, known_or(limestone_density + stated_share * (dolomite_density - limestone_density), rough_limestone_density))"
      gas_matrix_neutron: on_matrix_scale(neutron_porosity, dolomite_response, host_share)
      gas_clay_effect: clay_effect(gas_matrix_neutron, gas_clay, clay_in_limestone)
    <<: *matrix
  - id: gas.crossover
    when: [gas_matrix_density is known]
    then:
      gas_clay: "min(known_or(log_clay, 0), most_tabled_clay)"
      gas_by_density: "100 * (bulk_density - gas_matrix_density) / (fluid_density - gas_matrix_density)"
      gas_by_neutron: "gas_matrix_neutron - gas_clay_effect"
      crossover: "gas_by_density - gas_by_neutron"
    because: {en: "In wet rock the two porosities agree, and gas parts them.", ru: "В водонасыщенной породе обе пористости совпадают, а газ их разводит."}
    source: golovatskaya1984 §6.5.1, §6.5.4
    basis: published
  - id: gas.stated
    when: [stated_fluid == gas, crossover > 0]
    priority: 20
    <<: &corrected
      then: {procedure: by_gas, manual_answer: "gas_by_density - crossover / one_plus_c", manual_clay: gas_clay}
      because:
        en: Density shows {gas_by_density} and the neutron only {gas_by_neutron}. Gas moves the neutron more, so the gap is divided by {one_plus_c} and taken from density's porosity.
        ru: По ГГКП пористость {gas_by_density}, по НК — лишь {gas_by_neutron}. Газ сильнее влияет на НК, поэтому разность делится на {one_plus_c} и вычитается из пористости по ГГКП.
      source: golovatskaya1984 §6.5.1 eq. 6.1, §6.5.4
      basis: published
  - id: gas.found
    when: [crossover > gas_crossover, gas_by_density > gas_matrix_neutron, given_fluid is unknown]
    priority: 20
    <<: *corrected
    basis: reconstructed
    how:
      en: The manual corrects beds known to hold gas. We also find them, by a crossover beyond the error that it allows the neutron.
      ru: Наставление вводит поправку в заведомо газоносные пласты. Мы также выделяем их по расхождению, превышающему допустимую погрешность НК.
