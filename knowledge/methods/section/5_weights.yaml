# Every rock is weighed against every log. Each vector has an entry for each rock, in the order of weigh.propose.
stage: section
when: ["section in [auto, carbonate, clastic]"]

facts:
  rock_kinds: {en: kinds of rock, ru: разновидности пород, columns: [share, rock]}
  carbonate_kinds: {en: kinds of carbonate, ru: разновидности карбонатов, columns: [share]}
  sand_kinds: {en: kinds of sand, ru: разновидности песчаников, columns: [share]}
  evidence:
    en: logs that are weighed
    ru: учитываемые показания
    vector: true
    entries: &logs
      fluid_density: {en: fluid density, ru: плотность флюида, unit: g/cm³, decimals: 2}
      fluid_slowness: {en: fluid slowness, ru: Δt флюида, unit: µs/m, decimals: 0}
      rough_porosity: {en: rough porosity, ru: грубая пористость, unit: "%", decimals: 0}
      density: {en: density, ru: плотность, unit: g/cm³, decimals: 2}
      neutron: {en: neutron, ru: НК, unit: "%"}
      sonic: {en: sonic, ru: Δt, unit: µs/m, decimals: 0}
      index: {en: gamma index, ru: ΔJ, decimals: 2}
      gamma: {en: gamma, ru: ГК, decimals: 0}
      resistivity: {en: resistivity over the water's, ru: УЭС относительно воды, decimals: 0}
      pe: {en: PE, ru: Pe, unit: b/e}
      curve_clay: {en: clay by the stated curve, ru: глинистость по заданной кривой, unit: "%", decimals: 0}
      known_porosity: {en: known porosity, ru: известная пористость, unit: "%"}
      known_clay: {en: known clay, ru: известная глинистость, unit: "%", decimals: 0}
      known_sonic_excess: {en: known excess of the sonic, ru: известное превышение по АК, unit: p.u.}
  first_evidence: {en: logs of the first solution, ru: показания для первого решения, vector: true, entries: *logs}
  solved_evidence: {en: logs that are solved, ru: показания для решения, vector: true, entries: *logs}
  prior_doubts:
    en: chance of each trouble beforehand
    ru: исходная вероятность каждой помехи
    decimals: 2
    vector: true
    entries: &troubles
      density: {en: bad hole or density, ru: ствол или ГГКП}
      neutron: {en: neutron, ru: НК}
      sonic: {en: sonic, ru: АК}
      pe: {en: PE, ru: Pe}
  log_doubts: {en: chance that each log is wrong, ru: вероятность искажения каждого метода, decimals: 2, vector: true, entries: *troubles}
  weighing: {en: weighing of the rocks, ru: взвешивание пород, vector: true}
  rock_fits:
    en: fit of each rock to the bed's logs
    ru: соответствие каждой породы показаниям в пласте
    unit: "%"
    decimals: 0
    vector: true
    entries: &rocks
      carbonate: {en: carbonate, ru: карбонат, also: [limestone, calcareous_dolomite, dolomite]}
      marl: {en: marl, ru: мергель}
      sandstone: {en: sandstone, ru: песчаник, also: [siltstone]}
      shale: {en: shale, ru: аргиллит}
      coal: {en: coal, ru: уголь}
      salt: {en: salt, ru: соль}
      anhydrite: {en: anhydrite, ru: ангидрит}
      gypsum: {en: gypsum, ru: гипс}
      chert: {en: chert, ru: кремень}
      basement: {en: basement, ru: фундамент}
      undetermined: {en: no known rock, ru: неизвестная порода}
  own_weights: {en: weight of each rock by the logs and their contrasts, ru: вес каждой породы по показаниям и их контрастам, unit: "%", decimals: 0, vector: true, entries: *rocks}
  rock_company: {en: odds that the neighbours give each rock, ru: поправка к весу каждой породы по соседним пластам, decimals: 2, vector: true, entries: *rocks}
  log_weights: {en: weight of each rock by the logs alone, ru: вес каждой породы только по каротажу, unit: "%", decimals: 0, vector: true, entries: *rocks}
  stated_odds: {en: odds that the well file gives each rock, ru: поправка к весу каждой породы по файлу скважины, columns: [carbonate, marl, sand, shale, coal, salt, anhydrite, gypsum, chert, basement, other]}
  mineral_odds: {en: odds that the listed minerals give each rock, ru: поправка к весу каждой породы по списку минералов, columns: [odds]}
  sand_on_chart: {en: "how plainly chart 1 shows sandstone, from 0 to 1", ru: "насколько явно палетка ГГКП–НК указывает на песчаник, от 0 до 1", decimals: 1}
  sand_odds: {en: odds that this gives back to sandstone, ru: поправка к весу песчаника по этому признаку, decimals: 0}
  section_weights: {en: weight of each rock in the stated section, ru: вес каждой породы в заданном разрезе, unit: "%", decimals: 0, vector: true, entries: *rocks}
  chart_odds: {en: odds that chart 1 gives each rock, ru: поправка к весу каждой породы по палетке ГГКП–НК, decimals: 0, vector: true, entries: *rocks}
  stated_weights: {en: weight of each rock as the section is stated, ru: вес каждой породы с учётом заданного разреза, unit: "%", decimals: 0, vector: true, entries: *rocks}
  pooled_weights: {en: those weights with carbonate and marl as one, ru: те же веса с объединением карбонатов и мергеля, unit: "%", decimals: 0, vector: true, entries: *rocks}
  rival_weights: {en: weight of each other rock, ru: вес каждой из прочих пород, unit: "%", decimals: 0, vector: true, entries: *rocks}
  first_weights: {en: rock of the first solution, ru: порода первого решения, unit: "%", decimals: 0, vector: true, entries: *rocks}
  solved_weights: {en: weight of each rock in the solution, ru: вес каждой породы в решении, unit: "%", decimals: 0, vector: true, entries: *rocks}
  tried_weights: {en: rock of the rival's solution, ru: порода конкурирующего решения, unit: "%", decimals: 0, vector: true, entries: *rocks}
  named_rock: {en: the verdict's rock, ru: порода заключения, unit: "%", decimals: 0, vector: true, entries: *rocks}
  overruled_rock: {en: rock in an overrule, ru: порода по решению интерпретатора, like: lithology, given: true, track: none}
  rock_weights: {en: weight of each rock, ru: вес каждой породы, unit: "%", decimals: 0, vector: true, entries: *rocks}
  carbonate_weight: {en: weight of carbonate, ru: вес карбонатов, unit: "%", decimals: 0}
  shale_weight: {en: weight of shale, ru: вес глин, unit: "%", decimals: 0}
  limy_weight: {en: weight of carbonate with marl, ru: вес карбонатов вместе с мергелем, unit: "%", decimals: 0}
  best_weight: {en: greatest weight, ru: наибольший вес, unit: "%", decimals: 0}
  stated_rock: {en: the stated rock, ru: заданная порода, unit: "%", decimals: 0, vector: true, entries: *rocks}

constants:
  rock_kinship:
    en: how much each rock among the neighbours counts for each other
    ru: насколько каждая порода среди соседей свидетельствует в пользу других
    value:
      carbonate: [1, 0.15, 0, 0, 0, 0.15, 0.5, 0.5, 0.5, 0, 0]
      marl: [0.15, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      sand: [0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0]
      shale: [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0]
      coal: [0, 0, 0.03, 0.03, 0.3, 0, 0, 0, 0, 0, 0]
      salt: [0, 0, 0, 0, 0, 4, 0.3, 0, 0, 0, 0]
      anhydrite: [0, 0, 0, 0, 0, 1, 2, 0.3, 0, 0, 0]
      gypsum: [0, 0, 0, 0, 0, 0, 0.5, 1, 0, 0, 0]
      chert: [1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0]
      basement: [0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0]
      other: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]
    source: paletka
    basis: extension
    how: {en: "Salt comes in thick bodies and coal in thin seams among sand and shale; evaporites are laid down together, and they, marl and chert with carbonate. Our judgement, not fitted.", ru: "Соль образует мощные толщи, а уголь — тонкие пласты среди песчаников и глин; эвапориты отлагаются вместе, а они, мергели и кремни — с карбонатами. Принято нами, по данным не подбиралось."}
  carbonate_section_odds:
    en: odds in a section stated to be carbonate
    ru: поправки для заданного карбонатного разреза
    value: {carbonate: [1], marl: [1], sand: [0.003], shale: [0.5], coal: [0.1], salt: [0.5], anhydrite: [0.3], gypsum: [0.5], chert: [0.02], basement: [0.1], other: [1]}
    <<: &stated
      source: paletka
      basis: extension
      how: {en: "A statement is taken to be wrong once in three hundred, and to say less of the beds between the reservoirs.", ru: "Принято, что заданное неверно в одном случае из трёхсот, а о пластах между коллекторами говорит меньше."}
  clastic_section_odds:
    en: odds in a section stated to be sand and shale
    ru: поправки для заданного терригенного разреза
    value: {carbonate: [0.003], marl: [0.003], sand: [1], shale: [0.3], coal: [1], salt: [0.1], anhydrite: [0.1], gypsum: [0.1], chert: [0.003], basement: [0.1], other: [1]}
    <<: *stated
  stated_carbonate_odds:
    en: odds where the rock is stated to be a carbonate
    ru: поправки для заданной карбонатной породы
    value: {carbonate: [1], marl: [0.003], sand: [0.003], shale: [0.05], coal: [0.003], salt: [0.003], anhydrite: [0.003], gypsum: [0.003], chert: [0.003], basement: [0.003], other: [1]}
    <<: *stated
  stated_sand_odds:
    en: odds where the rock is stated to be sandstone or siltstone
    ru: поправки для заданного песчаника или алевролита
    value: {carbonate: [0.003], marl: [0.003], sand: [1], shale: [0.05], coal: [0.003], salt: [0.003], anhydrite: [0.003], gypsum: [0.003], chert: [0.003], basement: [0.003], other: [1]}
    <<: *stated
  statement_odds: {value: 300, en: odds that a statement of the section is right, ru: "шансы на то, что тип разреза задан верно", <<: *stated}
  sandy_separation:
    value: -6
    unit: p.u.
    en: separation at the limestone edge of chart 1
    ru: расхождение НК и ГГКП на известняковом краю палетки
    source: golovatskaya1984 §6.2.3, Table 6.1
    basis: reconstructed
    how: {en: "The edge's share of −0.62, at 10 p.u. for a unit of the share.", ru: "Доля −0,62 на краю сетки при 10 % на единицу доли."}

rules:
  - id: weigh.propose
    then:
      carbonate_kinds: crossed(carbonate_grains, carbonate_pores)
      sand_kinds: crossed(sand_grains, sand_pores)
      rock_kinds: >-
        all_kinds(carbonate_kinds, marl_kinds, sand_kinds, shale_kinds, coal_kinds, salt_kinds, anhydrite_kinds, gypsum_kinds, chert_kinds, basement_kinds, other_kinds)
    because: {en: "Every rock is proposed for every bed, in each of its kinds, and so is none of them.", ru: "Для каждого пласта рассматриваются все породы во всех разновидностях, а также «ни одна из них»."}
    <<: &ours {source: paletka, basis: extension}
  - id: weigh.logs
    then:
      evidence: >-
        side_by_side(fluid_density, fluid_slowness, rough_porosity, weighed_density, weighed_neutron, weighed_slowness,
        weighed_index, weighed_gamma, resistivity_ratio, weighed_pe)
      prior_doubts: side_by_side(bad_hole, 0, 0, 0)
      weighing: weighing_of(evidence, prior_doubts, stated_traits, rock_kinds, end_points, neutron_response, log_spreads, rock_habits)
      rock_fits: fits_in(weighing)
      log_doubts: doubts_in(weighing)
    because:
      en: The manual names a carbonate by the agreement of three logs. Here every rock is held to that test, with every log that the bed has.
      ru: Наставление определяет карбонат по согласию трёх методов. Здесь так проверяется каждая порода, по всем имеющимся методам.
    source: golovatskaya1984 §6.1
    basis: extension
  - id: weigh.before_normalising
    when: [normalising == yes]
    priority: 1
    then: {log_doubts: prior_doubts}
    because: {en: "The rocks are weighed before the neutron is normalised, so that says nothing against any log.", ru: "Породы взвешиваются до нормировки НК, поэтому о достоверности методов это ничего не говорит."}
    <<: *ours
  - id: weigh.contrasts
    then:
      own_weights: >-
        weighed_by_signs(rock_fits, trust_in_fit, sign_effects, density_streak, density_streak, slowness_streak, index_streak,
        resistivity_streak, density_standing, slowness_standing, index_standing, neutron_standing, index_from_shale, separation_from_shale,
        sonic_steadiness)
    because:
      en: The logs' errors are not independent, so their fit is trusted only in part. How the bed stands out from its surroundings is added.
      ru: Ошибки методов взаимосвязаны, поэтому соответствию доверяют лишь отчасти. К нему добавляется отличие пласта от окружения.
    <<: *ours
  - id: weigh.company
    then:
      rock_company: company_of_each_rock(own_weights, depth, company_powers, rock_kinship)
      log_weights: reweighed(own_weights, rock_company)
      stated_weights: log_weights
    because:
      en: A clayey sand and a porous limestone can read alike, but each keeps company with its own kind.
      ru: Глинистый песчаник и пористый известняк могут выглядеть одинаково, но каждый залегает среди себе подобных.
    <<: *ours

  - id: weigh.statements
    when: [stated_odds is known]
    priority: 1
    then: {section_weights: "reweighed_by_table(log_weights, stated_odds)", stated_weights: "reweighed(section_weights, chart_odds)"}
    because: {en: "A statement counts for much, but logs that flatly deny it still show.", ru: "Заданное весит много, но явно противоречащий ему каротаж всё равно виден."}
    <<: *ours

  - id: weigh.sand_among_carbonates
    when: [section == carbonate, stated_lithology is unknown, separation < 0]
    then:
      sand_on_chart: "clamp(2 * separation / sandy_separation - 1, 0, 1) * (1 - hydrocarbon_sign)"
      sand_odds: "statement_odds ** sand_on_chart"
      chart_odds: odds_together(1, 1, sand_odds, 1, 1, 1, 1, 1, 1, 1, 1)
    because:
      en: The manual reads a point past the limestone edge of chart 1 as sandstone, even in a carbonate section. Oil or gas would put it there too.
      ru: Точку за известняковым краем палетки ГГКП–НК наставление относит к песчаникам даже в карбонатном разрезе. Туда же её сместили бы нефть или газ.
    source: golovatskaya1984 §6.2.3, §6.5.1
    basis: extension
  - id: weigh.overruled
    when: [overruled_rock != undetermined]
    priority: 2
    then: {rock_weights: only overruled_rock}
    because: {en: A person's verdict takes all the weight., ru: Решение интерпретатора получает весь вес.}
    <<: *ours

  - id: weigh.each_rock
    then:
      carbonate_weight: carbonate of rock_weights
      shale_weight: shale of rock_weights
      limy_weight: entry(rock_weights, 1, 2)
      pooled_weights: with_kin_pooled(rock_weights, 1, 2)
      best_weight: largest_entry(pooled_weights)
      rival_weights: other_rocks(pooled_weights)
    because: {en: "The weights add up to 100%. Marl counts with the carbonates.", ru: "Сумма весов равна 100 %. Мергель учитывается вместе с карбонатами."}
    <<: *ours
