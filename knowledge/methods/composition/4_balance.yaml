# The balance: the volumes times their end points give each log, which is held against the one measured.
stage: verdict
when: ["section in [auto, carbonate, clastic]"]

facts:
  modelled_logs:
    en: logs that the volumes predict
    ru: показания, следующие из объёмов
    vector: true
    entries: &logs
      density: {en: density, ru: плотность, unit: g/cm³, decimals: 2}
      neutron: {en: neutron, ru: НК, unit: "%"}
      sonic: {en: sonic, ru: Δt, unit: µs/m, decimals: 0}
      pe: {en: PE, ru: Pe, unit: b/e}
      index: {en: gamma index, ru: ΔJ, decimals: 2}
      resistivity: {en: resistivity over the water's, ru: УЭС относительно воды, decimals: 0}
  rival_logs: {en: logs that the rival's volumes predict, ru: "показания, следующие из объёмов конкурирующего варианта", vector: true, entries: *logs}
  misfits:
    en: each log's distance from its prediction in spreads
    ru: отклонение каждого метода от расчёта в разбросах
    vector: true
    entries: &porosity_logs
      density: {en: density, ru: ГГКП}
      neutron: {en: neutron, ru: НК}
      sonic: {en: sonic, ru: АК}
      pe: {en: PE, ru: Pe}
  rival_misfits:
    en: each log's distance from the rival's prediction in spreads
    ru: отклонение каждого метода от расчёта для конкурирующего варианта
    vector: true
    entries:
      <<: *porosity_logs
      index: {en: gamma or SP, ru: ГК или ПС}
      resistivity: {en: resistivity, ru: УЭС}
  density_model: {en: predicted density, ru: расчётная плотность, unit: g/cm³, decimals: 2, output: always, las: RHOB_MOD}
  neutron_model: {en: predicted neutron porosity on the limestone scale, ru: расчётное Кп по НК в шкале известняка, unit: "%", output: always, las: NPHI_MOD}
  dt_model: {en: predicted slowness, ru: расчётное Δt, unit: µs/m, decimals: 0, output: always, las: DT_MOD}
  misfit: {en: misfit of the furthest log in spreads, ru: наибольшая невязка в долях разброса, output: always, las: MISFIT}
  furthest_log: {en: log that fits the verdict least well, ru: "метод, хуже всего отвечающий заключению", like: objector, argued: true}
  pe_model: {en: predicted PE, ru: расчётный Pe, unit: b/e}
  worst_doubt: {en: greatest chance that a log is wrong, ru: наибольшая вероятность искажения метода, decimals: 2}
  sonic_doubt: {en: chance that the sonic is wrong, ru: вероятность ошибки АК, decimals: 2}
  doubted_log: {en: log that is doubted, ru: "метод, вызывающий сомнение", like: objector}
  manual_gap: {en: gap between our porosity and the manual's, ru: расхождение пористости с наставлением, unit: p.u.}
  parts_from_manual: {en: the solution parts from the manual, ru: решение расходится с наставлением, like: gas, argued: true}
  manual_agrees: {en: the manual's procedure agrees, ru: методика наставления даёт то же, like: gas, argued: true}
  near_oil: {en: oil near the hole, ru: нефть у стенки скважины, unit: "%", decimals: 0, omit_zero: true}

limits:
  log_contradicts: {en: a log contradicts the verdict, ru: один из методов противоречит заключению}
  log_in_doubt: {en: a log is probably wrong here, ru: "один из методов здесь, вероятно, искажён"}

constants:
  balance_spreads:
    en: spread of each log about a right verdict
    ru: разброс каждого метода при верном заключении
    value:
      # Density, neutron, slowness, PE, gamma index, decades of resistivity.
      plain: [0.04, 3, 0, 0.5, 0.2, 0.6]
      of_reading: [0, 0, 0.06, 0, 0, 0]
      of_clay: [0, 0.2, 0, 0.01, 0, 0]
    source: golovatskaya1984 §6.1, Table 3.8
    basis: extension
    how:
      en: The tools' errors, widened for what the volumes leave unsaid. From illite to kaolinite a percent of clay adds 0.2 to 0.6 p.u. to the neutron.
      ru: Погрешности методов, увеличенные на то, чего объёмы не учитывают. Процент глин добавляет к НК от 0,2 (гидрослюда) до 0,6 % (каолинит).
  greatest_misfit: {value: 3, en: misfit beyond which a log contradicts the verdict, ru: "невязка, с которой метод противоречит заключению", <<: &ours {source: paletka, basis: extension}}
  telling_doubt: {value: 0.5, en: chance from which a log is called wrong, ru: "вероятность, с которой метод считается искажённым", <<: *ours}

rules:
  - id: balance.verdict
    when: [volumes is known]
    then:
      modelled_logs: logs_of(volumes, fluid_density, fluid_slowness, gas_density, solved_end_points, neutron_response)
      density_model: density of modelled_logs
      neutron_model: neutron of modelled_logs
      dt_model: sonic of modelled_logs
      pe_model: pe of modelled_logs
      misfits: misfits_of(modelled_logs, solved_clay, balance_spreads, bulk_density, solved_neutron, weighed_slowness, weighed_pe)
      misfit: largest_entry(misfits)
      manual_gap: "abs(solved_porosity - manual_porosity)"
      near_oil: oil of volumes
      sonic_shortfall: "0 - sonic_excess"
      worst_doubt: largest_entry(log_doubts)
      sonic_doubt: sonic of log_doubts
    because:
      en: Volumes times end points give each log. The misfit is the furthest log's distance from that, in its spreads.
      ru: Произведения объёмов на показания в чистых составляющих дают каждый метод. Невязка — наибольшее отклонение от них, в разбросах.
    source: golovatskaya1984 §2.2, §3.4, §4.1, §4.2
    basis: extension
  - id: balance.furthest
    when: [misfit > 1]
    then: {furthest_log: largest of misfits}
    voice: lead
    because:
      en: "They would read {density_model}, {neutron_model} on the neutron, {dt_model} and a PE of {pe_model}. The log that fits least is {furthest_log}, {misfit} spreads off."
      ru: "При нём были бы плотность {density_model}, пористость по НК {neutron_model}, Δt {dt_model} и Pe {pe_model}. Хуже всего согласуется {furthest_log}: невязка {misfit}."
    source: golovatskaya1984 §6.1
    basis: extension
  - id: limit.log_contradicts
    stage: limits
    when: [misfit > greatest_misfit]
    priority: 10
    then: {limit.log_contradicts: yes, status: ambiguous}
    because:
      en: No rock of this kind gives all the logs, and {furthest_log} is {misfit} spreads off. Such a verdict is never firm.
      ru: Ни одна порода этого рода не даёт всех показаний; невязка метода {furthest_log} — {misfit}. Такое заключение не бывает уверенным.
    <<: *ours
  - id: limit.log_contradicts.fast_sand
    stage: limits
    when: [solved_rock == sandstone, weighed_slowness is known, sonic_shortfall > two_porosities_error]
    priority: 9
    then: {limit.log_contradicts: yes, status: ambiguous}
    because:
      en: The sonic misses {sonic_shortfall} of the porosity, as it does with vugs, which a sandstone does not have.
      ru: АК не видит {sonic_shortfall} пористости, как бывает при кавернах, которых в песчанике нет.
    source: golovatskaya1984 §4.1, §4.3
    basis: extension
  - id: limit.log_in_doubt
    stage: limits
    when: [worst_doubt > telling_doubt, bad_hole < telling_doubt]
    priority: 10
    then: {doubted_log: largest of log_doubts, limit.log_in_doubt: yes, status: ambiguous}
    because:
      en: No rock gives this {doubted_log} beside the other logs, so it is likelier wrong than the rock is rare. It counts for little.
      ru: Такие показания метода {doubted_log} при остальных не даёт ни одна порода; искажение метода вероятнее редкой породы. Его вес мал.
    <<: *ours
  - id: status.bad_hole
    stage: limits
    when: [bad_hole >= 1, "solved_rock in [carbonate, sandstone]"]
    priority: 10
    then: {status: ambiguous}
    because: {en: "In bad hole no log gives a reservoir's porosity by itself, so it is never firm.", ru: "В нарушенном стволе ни один метод сам по себе не даёт пористости коллектора, поэтому заключение неоднозначно."}
    source: golovatskaya1984 §2.5
    basis: extension

  - id: manual.agrees
    when: [manual_gap <= porosity_tolerance, known_porosity is unknown]
    then: {manual_agrees: yes}
    voice: lead
    because:
      en: "The manual's procedure, {procedure}, gives {manual_porosity}[ in {manual_lithology}], which is the same within its error."
      ru: "Методика наставления ({procedure}) даёт {manual_porosity}[ ({manual_lithology})], то есть то же в пределах погрешности."
    source: golovatskaya1984 §6.2.2, §6.7
    basis: published
  - id: manual.differs
    when: [manual_gap > porosity_tolerance, known_porosity is unknown]
    then: {parts_from_manual: yes}
    voice: lead
    because:
      en: >-
        The manual's procedure, {procedure}, gives {manual_porosity}[ in {manual_lithology}], which is {manual_gap} from ours. It takes one matrix and
        at most one admixture. The solution finds grains of {grain_density}[, {clay} of clay][, {near_oil} of oil near the hole][, {gas_volume} of gas],
        and weighs every log[, a PE of {weighed_pe} too].
      ru: >-
        Методика наставления ({procedure}) даёт {manual_porosity}[ ({manual_lithology})], что отличается от нашего на {manual_gap}. Она принимает один скелет
        и не более одной примеси. В решении минеральная плотность равна {grain_density}[, глин {clay}][, нефти у стенки {near_oil}][, газа {gas_volume}],
        и учтены все методы[, включая Pe = {weighed_pe}].
    source: golovatskaya1984 §6.2.2, §6.7
    basis: extension
