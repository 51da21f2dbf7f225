# The manual's own answer from the three charts: the reading that the group and gamma choose, its rock and its porosity.
stage: criteria
when: [charts_read == yes]

facts:
  manual_reading: {en: the manual's reading, ru: вариант по наставлению, like: reading, sets_basis: true}
  variant:
    en: variant within the group
    ru: вариант в группе
    output: always
    values: {"1": {en: "1", ru: "1", also: [vuggy]}, "2": {en: "2", ru: "2", also: [gypsiferous]}, "3": {en: "3", ru: "3", also: [clayey]}}
  kp_spread: {en: spread of the three chart porosities, ru: размах трёх значений Кп, unit: p.u.}
  clay_host: {en: rock that holds the admixture, ru: "порода, вмещающая примесь", like: lithology}
  manual_share: {en: dolomite share of the manual's rock, ru: доля доломита в породе по наставлению, decimals: 2}
  manual_matrix_density: {en: its matrix density, ru: её минеральная плотность, unit: g/cm³, decimals: 2}
  manual_matrix_slowness: {en: its matrix slowness, ru: её Δtск, unit: µs/m}

constants:
  clay_gap:
    {value: 2, unit: p.u., en: gap between Kp1 and Kp3 for 10% clay, ru: расхождение Кп1 и Кп3 на 10 % глин, source: golovatskaya1984 §6.2.2(2), basis: published}
  clay_in_kp1:
    value: 3
    unit: p.u.
    en: rise of Kp1 for 10% clay
    ru: завышение Кп1 на 10 % глин
    source: golovatskaya1984 П.4.3(1)
    basis: reconstructed
    how: {en: The mean of 3.5 for kaolinite and 2.5 for illite., ru: "Среднее из 3,5 для каолинита и 2,5 для гидрослюды."}
  clay_in_kp3:
    {value: 2.5, unit: p.u., en: rise of Kp3 for 10% clay of unknown type, ru: завышение Кп3 на 10 % глин неизвестного типа, source: golovatskaya1984 П.4.3(3), basis: published}
  vug_gap:
    {value: 12, unit: p.u., en: Kp1 − Kp3 for 10% of vugs (3 for each 2.5), ru: "Кп1 − Кп3 на 10 % каверн (3 на каждые 2,5)", source: golovatskaya1984 §6.2.2(5), basis: published}
  heavy_clay:
    value: 30
    unit: "%"
    en: least clay in group VIII
    ru: наименьшая Кгл в группе VIII
    source: golovatskaya1984 §6.2.3
    basis: reconstructed
    how: &one_layer
      en: The example's one layer of this group has over 30% of clay, and we take that for the whole group.
      ru: У единственного пласта этой группы в примере Кгл выше 30 %; мы распространяем это на всю группу.
  one_chart_error:
    value: 3
    unit: p.u.
    en: porosity error where the lithology is only roughly known
    ru: погрешность Кп при грубо известной литологии
    source: golovatskaya1984 §6.5.1, П.4.3(3)
    basis: published

rules:
  - id: manual.clean
    when: ["group in [I, II, III]"]
    priority: 10
    then: {manual_reading: clean, manual_lithology: lith1, manual_answer: "(kp1 + kp2 + kp3) / 3", kp_spread: "spread(kp1, kp2, kp3)"}
    because:
      en: Within a grade the charts agree, so the manual reads clean {lith1}, with the mean of the three porosities.
      ru: Палетки согласуются с точностью до градации, поэтому по наставлению это чистый {lith1} со средней из трёх пористостей.
    source: golovatskaya1984 §6.2.2(1), §6.2.3, §6.7(1)
    basis: published
  - id: manual.vuggy
    when: ["group in [VI, VII, X, XI, XII]"]
    priority: 10
    then: {manual_reading: vuggy, manual_lithology: lith1, manual_answer: kp1}
    because:
      en: Sound travels round vugs. Pore shape does not affect density with neutron, so that chart gives the rock and its porosity.
      ru: Волна огибает каверны. На ГГКП–НК форма пор не влияет, поэтому породу и пористость даёт эта палетка.
    source: golovatskaya1984 §6.2.2(5), §6.2.3, П.4.3(1)
    basis: published
  - id: manual.chalky
    when: ["group in [VI, VII, X, XI, XII]", section_has_chalk == yes]
    priority: 13
    then: {manual_reading: chalky}
    because: {en: "The section has chalky rock, whose fine, round pores pass for vugs on the sonic.", ru: "В разрезе есть мелоподобные породы, тонкие округлые поры которых АК воспринимает как каверны."}
    source: golovatskaya1984 §6.2.2(6)
    basis: published
  - id: manual.anhydritic
    when: ["group in [IV, V]"]
    priority: 10
    then: {manual_reading: anhydritic, manual_lithology: clay_host, manual_answer: "largest_known(kp1, kp2)"}
    because:
      en: Anhydrite adds weight, and barely changes the two charts that use the neutron.
      ru: Ангидрит утяжеляет породу и почти не влияет на две палетки с НК.
    source: golovatskaya1984 §6.2.2(3), П.4.3
    <<: &from_effects
      basis: reconstructed
      how:
        en: Follows from the effects that §6.2.2 and П.4.3 describe; the manual's own variants (sheet 12) are lost.
        ru: Выведено из эффектов, описанных в §6.2.2 и П.4.3; варианты самого наставления (лист 12) утрачены.
  - id: manual.gypsiferous
    when: [group == IX, section_has_gypsum is not no]
    priority: 11
    then: {manual_reading: gypsiferous}
    <<: &gypsum
      because: {en: "Gypsum is light and full of bound water, and disturbs density with sonic least.", ru: "Гипс лёгок и богат связанной водой; меньше всего он искажает ГГКП–АК."}
      source: golovatskaya1984 §6.2.2(4), П.4.3
      <<: *from_effects
  - {id: manual.gypsiferous.stated, when: ["group in [VI, VII, X, XI, XII]", section_has_gypsum == yes, gamma_class is not raised], priority: 12, then: {manual_reading: gypsiferous}, <<: *gypsum}
  - {id: manual.gypsiferous.porosity, when: [manual_reading == gypsiferous], priority: 11, then: {manual_lithology: clay_host, manual_answer: "known_or(kp3, kp2)"}, <<: *gypsum}
  - id: manual.clayey
    when: ["group in [IV, V, VI, VII, IX, X, XII]", gamma_class == raised]
    priority: 12
    then: {manual_reading: clayey}
    <<: &clay
      because: {en: "Clay's bound water adds to the neutron, and gamma tells it from gypsum, anhydrite and vugs.", ru: "Связанная вода глин завышает НК, а от гипса, ангидрита и каверн их отличает ГК."}
      source: golovatskaya1984 §6.2.2(2), §6.2.3, П.4.3(1)
      <<: *from_effects
  - {id: manual.clayey.one_grade, when: ["group in [II, III]", gamma_class == raised, kp_spread > porosity_tolerance], priority: 12, then: {manual_reading: clayey}, <<: *clay}
  - {id: manual.clayey.heavy, when: ["group in [VIII, IX]"], priority: 10, then: {manual_reading: clayey}, <<: *clay}
  - id: manual.clayey.porosity
    when: [manual_reading == clayey]
    priority: 11
    then:
      manual_lithology: clay_host
      manual_matrix_density: "limestone_density + manual_share * (dolomite_density - limestone_density)"
      manual_answer: >-
        known_or(100 * (manual_matrix_density - chart_density) / (manual_matrix_density - fluid_density),
        known_or(kp1 - manual_clay / 10 * clay_in_kp1, kp3 - manual_clay / 10 * clay_in_kp3))
      manual_clay: "known_or(10 * abs(kp_gap) / clay_gap, log_clay)"
    because:
      en: Clay weighs about what the carbonate does, so density alone gives the porosity. Kp1 and Kp3 part by {clay_gap} for each 10% of clay.
      ru: Глины по плотности близки к карбонату, поэтому пористость даёт один ГГКП. Кп1 и Кп3 расходятся на {clay_gap} на каждые 10 % глин.
    source: golovatskaya1984 §6.2.2(2), §6.2.3, §2.4.2(1), П.4.3
    basis: published
  - id: manual.clayey.least_clay
    when: [group == VIII]
    priority: 12
    then: {manual_clay: "largest_known(heavy_clay, log_clay)", variant: 1}
    because: {en: "It takes over {heavy_clay} of clay to push both neutron charts off the grid.", ru: "Чтобы точка вышла за сетку обеих палеток с НК, нужно более {heavy_clay} глин."}
    source: golovatskaya1984 §6.2.3, Table 6.1
    basis: published
  - id: manual.sandstone
    when: [ungrouped == sandstone]
    priority: 9
    then: {manual_reading: sand, manual_lithology: sandstone, manual_answer: "100 * (quartz_sand_density - chart_density) / (quartz_sand_density - fluid_density)"}
    because: {en: "A point past the limestone edge is read as sandstone, with its porosity from density.", ru: "Точку за известняковым краем относят к песчаникам и пористость определяют по ГГКП."}
    source: golovatskaya1984 §6.2.3, Table П.8
    basis: published
  - id: manual.no_group
    when: ["ungrouped in [slow_sonic, contradictory]"]
    priority: 9
    then: {manual_lithology: lith1, manual_answer: kp1}
    because: {en: "No group fits. Density with neutron does not depend on the rock's texture, so it decides.", ru: "Ни одна группа не подходит. Решает ГГКП–НК, не зависящий от структуры породы."}
    source: golovatskaya1984 П.4.3(1)
    basis: extension

  - id: manual.host.limestone
    when: ["group in [III, IV, VI, XI, XII]"]
    then: {clay_host: limestone}
    <<: &host
      because: {en: "Clay and sulfates move a point towards dolomite, so the host lies back from it: {clay_host}.", ru: "Глины и сульфаты смещают точку к доломиту, поэтому вмещающая порода лежит до неё: {clay_host}."}
      source: golovatskaya1984 §6.2.3, П.4.3
      <<: *from_effects
  - {id: manual.host.illitic, when: [group == II], then: {clay_host: lith2}, <<: *host}
  - {id: manual.host.dolomite, when: ["group in [V, VII, IX, X]"], then: {clay_host: dolomite}, <<: *host}
  - {id: manual.host.hidden, when: [group == VIII], then: {clay_host: carbonate}, <<: *host}
  - id: manual.vugs
    when: [manual_reading == vuggy]
    then:
      manual_matrix_slowness: "known_or(stated_matrix_slowness, limestone_slowness + manual_share * (dolomite_slowness - limestone_slowness))"
      manual_vugs: >-
        max(known_or(kp1 - 100 * max(slowness - manual_matrix_slowness, 0) / (fluid_slowness - manual_matrix_slowness), 10 * kp_gap / vug_gap), 0)
    because:
      en: What the sonic misses of the porosity is in vugs. With no sonic reading, the gap between Kp1 and Kp3 gives them.
      ru: Часть пористости, которую не видит АК, — каверновая. Без показаний АК её даёт разность Кп1 и Кп3.
    source: golovatskaya1984 §6.2.3, §4.3, §6.2.2(5)
    basis: published

  - id: variant.in_order
    when: ["group in [VI, X]"]
    then: {variant: manual_reading}
    because: {en: "The variants of groups VI and X are vugs, gypsum and clay, in that order.", ru: "Варианты групп VI и X — по порядку каверны, гипс и глина."}
    source: golovatskaya1984 §6.2.3
    basis: reconstructed
    how:
      en: The example prints X.1 as vuggy and VI.3 as clayey; we give both groups the same order, with gypsum between.
      ru: В примере X.1 — каверны, VI.3 — глина; мы принимаем один порядок для обеих групп, с гипсом посередине.
