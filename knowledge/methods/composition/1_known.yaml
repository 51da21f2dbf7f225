# What is known before the logs are solved. Statements, overrules and a source's own procedure all enter the one solution.
stage: criteria
when: ["section in [auto, carbonate, clastic]"]

facts:
  porosity_from:
    en: where the porosity is to come from
    ru: источник пористости в файле скважины
    setting: porosity_from
    values:
      composition: {en: the solution for all the logs, ru: решение по всем методам}
      manual: {en: the manual's procedure, ru: методика наставления}
      crossplot: {en: the density–neutron crossplot, ru: кроссплот ГГКП–НК}
      density: {en: density, ru: ГГКП}
      neutron: {en: the neutron, ru: НК}
      sonic: {en: the sonic, ru: АК}
  porosity_source: {en: source of the porosity, ru: источник пористости, like: porosity_from}
  procedure:
    en: the manual's procedure for these logs
    ru: методика наставления для этого набора методов
    values:
      by_charts: {en: the three charts, ru: три палетки}
      by_pair: {en: one chart, ru: одна палетка}
      by_sand_pair: {en: density with neutron, ru: ГГКП–НК}
      by_sonic_neutron: {en: sonic with neutron, ru: АК–НК}
      by_gas: {en: density with neutron corrected for gas, ru: ГГКП–НК с поправкой за газ}
      by_density: {en: density alone, ru: один ГГКП}
      by_neutron: {en: the neutron alone, ru: один НК}
      by_sonic: {en: the sonic alone, ru: один АК}
  manual_answer: {en: result of that procedure, ru: результат этой методики, unit: "%"}
  manual_porosity: {en: porosity by the manual's procedure, ru: пористость по методике наставления, unit: "%", output: always, las: PHI_MAN}
  manual_deficit: {en: its shortfall below zero, ru: её недостача до нуля, unit: p.u.}
  manual_lithology: {en: rock by the manual, ru: порода по наставлению, like: lithology}
  manual_clay: {en: clay by the manual, ru: глинистость по наставлению, unit: "%", decimals: 0}
  manual_vugs: {en: vugs by the manual, ru: каверновая пористость по наставлению, unit: "%"}
  crossplot_calcite: {en: density of calcite on the crossplot, ru: плотность кальцита на кроссплоте, unit: g/cm³, decimals: 2}
  crossplot_second: {en: density of its second mineral, ru: плотность второго минерала на кроссплоте, unit: g/cm³, decimals: 2}
  crossplot_share: {en: second mineral's share on the crossplot, ru: доля второго минерала на кроссплоте, decimals: 2}
  crossplot_density: {en: matrix density on the crossplot, ru: минеральная плотность по кроссплоту, unit: g/cm³, decimals: 2}
  overruled_porosity: {en: porosity in an overrule, ru: пористость по решению интерпретатора, unit: "%", <<: &given {given: true, track: none}}
  overruled_clay: {en: clay in an overrule, ru: глинистость по решению интерпретатора, unit: "%", <<: *given}
  overruled_vugs: {en: vugs in an overrule, ru: каверновая пористость по решению интерпретатора, unit: "%", <<: *given}
  known_porosity: {en: porosity that the solution is held to, ru: "пористость, закреплённая в решении", unit: "%"}
  known_clay: {en: clay that it is held to, ru: "глинистость, закреплённая в решении", unit: "%", decimals: 0}
  known_sonic_excess: {en: excess of the sonic that it is held to, ru: "превышение по АК, закреплённое в решении", unit: p.u.}
  known_share: {en: dolomite share that it is held to, ru: "доля доломита, закреплённая в решении", decimals: 2}
  held_rock: {en: rock that it is held to, ru: "порода, закреплённая в решении", like: lithology}
  held_traits: {en: odds that hold it to the manual's reading, ru: "поправки, закрепляющие вариант наставления", vector: true}
  curve_clay: {en: clay by the stated curve, ru: глинистость по заданной кривой, unit: "%", decimals: 0}
  known_sand_density: {en: density of the sand's grains by the well file, ru: плотность зёрен песчаника по файлу скважины, unit: g/cm³, decimals: 2}
  known_matrix_density: {en: matrix density by the well file, ru: минеральная плотность по файлу скважины, unit: g/cm³, decimals: 2}
  known_clay_density: {en: density of the stated clay, ru: плотность заданного типа глин, unit: g/cm³, decimals: 2}
  clay_variety: {en: "the type of clay is open (1) or stated (0)", ru: "тип глин не задан (1) или задан (0)", decimals: 0}
  solved_neutron: {en: neutron porosity as solved, ru: пористость по НК для решения, unit: "%"}
  unweighed_gamma: {en: gamma in API as solved, ru: ГК в API для решения, decimals: 0}
  solved_end_points: {en: end points of the solution, ru: показания в минералах и флюидах для решения, columns: [calcite, dolomite, quartz, clay]}
  solved_kinds: {en: kinds of rock as stated, ru: разновидности пород с учётом заданного, columns: [share, rock]}
  held_kinds: {en: kinds of rock of the solution, ru: разновидности пород для решения, columns: [share, rock]}
  known_error: {en: error of a porosity from one log, ru: погрешность пористости по одному методу, unit: p.u.}
  solved_spreads: {en: spreads of the logs in the solution, ru: разброс методов в решении, columns: [sound]}

limits:
  porosity_source_lacking: {en: the chosen source gives no porosity here, ru: выбранный источник пористости здесь не работает}

constants:
  pe_spread:
    value: 0.4
    unit: b/e
    en: spread of PE about a rock's own
    ru: разброс Pe около значения самой породы
    source: paletka
    basis: extension
    how: {en: "The spread that is fitted for naming rocks is wider, since it must cover the mud in washed-out shale.", ru: "Разброс, подобранный для определения пород, шире: он покрывает влияние раствора в размытых глинах."}

rules:
  - id: known.model
    then:
      solved_neutron: "neutron_porosity + known_or(sand_shift, 0)"
      unweighed_gamma: unknown
      clay_variety: 1
      solved_spreads: with_pe_spread(log_spreads, pe_spread)
      known_share: stated_share
      solved_end_points: with_matrix(end_points, known_matrix_density, stated_matrix_slowness, known_sand_density, known_clay_density)
      solved_kinds: kinds_as_stated(allowed_kinds, stated_share, stated_residual, residual_gas, known_compaction, clay_variety)
      held_kinds: kinds_as_stated(solved_kinds, known_share, stated_residual, residual_gas, known_compaction, clay_variety)
    because:
      en: What the well file says of the matrix, the clay and the fluid takes the place of what is usual. Gamma counts once, by its index.
      ru: Сведения файла скважины о скелете, глинах и флюиде заменяют обычные значения. ГК учитывается один раз, по ΔJ.
    <<: &ours {source: paletka, basis: extension}
  - id: known.matrix
    when: [stated_matrix_density is known, "method in [carbonate, clastic]"]
    then: {known_matrix_density: stated_matrix_density}
    <<: &grains
      because: {en: The well file says what the grains are., ru: Состав скелета задан в файле скважины.}
      source: golovatskaya1984 §2.4.1
      basis: published
  - {id: known.sand.quartz, when: [matrix == quartz], then: {known_sand_density: "known_or(stated_quartz_density, quartz_sand_density)"}, <<: *grains}
  - id: known.sand.polymictic
    when: [matrix == polymictic]
    priority: 1
    then: {known_sand_density: "known_or(stated_quartz_density, polymictic_sand_density)", quartz_weight: polymictic_neutron_weight}
    because: {en: "Feldspar weighs a little more than quartz, and offsets part of its effect on the neutron.", ru: Полевые шпаты несколько плотнее кварца и отчасти гасят его влияние на НК.}
    source: golovatskaya1984 §2.4.1, §3.4.4
    basis: published
  - {id: known.sand.stated, when: [stated_sand_density is known], priority: 2, then: {known_sand_density: stated_sand_density}, <<: *grains}
  - id: known.clay_type
    when: [clay_type != mixed]
    priority: 1
    then: {clay_variety: 0, known_clay_density: "known_or(stated_clay_density, clay_density)"}
    because: {en: "The clay is {clay_type}.", ru: "Тип глин задан: {clay_type}."}
    source: golovatskaya1984 §2.4.2(1), §3.4.2
    basis: published
  - id: known.clay_curve
    when: [clay_curve_stated == yes, gamma_shows_clay is not no]
    then: {curve_clay: log_clay}
    because:
      en: The well file says how gamma follows the clay, so the solution is held near that clay.
      ru: В файле скважины задана связь ГК с глинистостью, поэтому решение удерживается вблизи этой глинистости.
    source: golovatskaya1984 §5.3.2, §5.3.3
    basis: extension

  - id: manual.porosity
    when: [manual_answer is known]
    then: {manual_porosity: "max(manual_answer, 0)", manual_deficit: "0 - manual_answer"}
    because: {en: "The manual reads these logs by {procedure}.", ru: "По наставлению для этих методов применяется: {procedure}."}
    source: golovatskaya1984 §6.1
    basis: published
  - id: manual.share.limestone
    when: [manual_lithology == limestone]
    then: {manual_share: 0}
    <<: &share
      because: {en: "The matrix is that of {manual_lithology}.", ru: "Скелет отвечает породе: {manual_lithology}."}
      source: golovatskaya1984 §6.2.3, Table П.8
      basis: published
  - {id: manual.share.calcareous_dolomite, when: [manual_lithology == calcareous_dolomite], then: {manual_share: middle_carbonate_share}, <<: *share}
  - {id: manual.share.dolomite, when: [manual_lithology == dolomite], then: {manual_share: 1}, <<: *share}
  - {id: manual.share.unknown, when: [manual_lithology == carbonate], then: {manual_share: mixed_carbonate_share}, <<: *share}
  - id: source.as_stated
    then: {porosity_source: porosity_from}
    when: [porosity_from is known]
    priority: 2
    because: {en: "The well file takes the porosity from {porosity_from}.", ru: "В файле скважины задан источник пористости: {porosity_from}."}
    <<: *ours
  - id: source.chart_results
    when: [charts_read == yes, group_margin is unknown]
    then: {porosity_source: manual}
    because: &results {en: "The input gives the charts' results in place of the logs, so the manual's procedure stands.", ru: "Вместо показаний заданы результаты по палеткам, поэтому действует методика наставления."}
    <<: *ours
  - id: source.one_chart_result
    when: [procedure == by_pair, share1 is unknown, share2 is unknown, share3 is unknown]
    priority: 1
    then: {porosity_source: manual, held_rock: manual_lithology, known_share: manual_share}
    because: *results
    <<: *ours
  - id: source.sonic_procedure
    when: [procedure == by_sonic, sonic_clay_correction is known, host_kind == sand]
    then: {porosity_source: manual, known_error: one_chart_error}
    because: {en: "The well file says how the sonic is to be read, so that procedure stands.", ru: "В файле скважины задан способ интерпретации АК, поэтому действует он."}
    <<: *ours

  - id: known.by_manual
    when: [porosity_source == manual, manual_porosity is known]
    then: {known_porosity: manual_porosity, known_clay: manual_clay}
    <<: &held
      voice: lead
      because:
        en: "The porosity is taken from {porosity_source}, {known_porosity}, and the other volumes are solved around it."
        ru: "Пористость {known_porosity} взята из заданного источника ({porosity_source}), а остальные объёмы решены при ней."
      <<: *ours
  - id: known.by_manual.reading
    when: [porosity_source == manual, charts_read == yes, overruled_rock is unknown]
    priority: 2
    then:
      held_rock: manual_lithology
      known_share: manual_share
      known_sonic_excess: "0 - known_or(manual_vugs, 0)"
      held_reading: only manual_reading
      held_traits: odds_held_to(held_reading, decisive_odds)
    because: {en: "The manual's rock, reading and vugs stand with its porosity.", ru: "Вместе с пористостью закреплены порода, вариант и каверны по наставлению."}
    <<: *ours
  - {id: known.by_density, when: [porosity_source == density], then: {known_porosity: "max(by_density, 0)", known_error: one_chart_error}, <<: *held}
  - {id: known.by_neutron, when: [porosity_source == neutron], then: {known_porosity: "max(by_neutron, 0)", known_error: one_chart_error}, <<: *held}
  - {id: known.by_sonic, when: [porosity_source == sonic], then: {known_porosity: "max(by_sonic, 0)", known_error: one_chart_error}, <<: *held}
  - id: known.by_crossplot
    when: [porosity_source == crossplot, "method is not [evaporite, coal]"]
    then:
      crossplot_calcite: "known_or(stated_calcite_density, limestone_density)"
      crossplot_second: "known_or(stated_dolomite_density, dolomite_density)"
      crossplot_share: neutron_chart_share(bulk_density, crossplot_calcite, crossplot_second, fluid_density, solved_neutron, model_dolomite_response)
      crossplot_density: "crossplot_calcite + crossplot_share * (crossplot_second - crossplot_calcite)"
      known_porosity: "max(100 * (crossplot_density - bulk_density) / (crossplot_density - fluid_density), 0)"
    <<: *held
  - id: known.by_crossplot.sandy
    when: [porosity_source == crossplot, separation < 0]
    priority: 1
    then:
      crossplot_second: "known_or(known_sand_density, known_or(stated_quartz_density, quartz_density))"
      crossplot_share: neutron_chart_share(bulk_density, crossplot_calcite, crossplot_second, fluid_density, solved_neutron, model_sandstone_response)
    because: {en: "Past the limestone line, the crossplot mixes calcite with quartz.", ru: "За линией известняка кроссплот смешивает кальцит с кварцем."}
    source: golovatskaya1984 §3.4.4, §6.1
    basis: extension
  - id: known.by_radiometry
    when: [by_radiometry.standing == likely, "procedure is not [by_charts, by_sand_pair, by_sonic_neutron, by_gas]"]
    priority: 9
    then: {known_porosity: "max(by_radiometry.porosity, 0)", known_clay: by_radiometry.clay, reading: by_radiometry}
    because: {en: The well file asks for this workflow., ru: Эта методика задана в файле скважины.}
    source: srebrodolskaya Задание
    basis: published
  - id: limit.porosity_source_lacking
    stage: limits
    when: [porosity_from != composition, known_porosity is unknown, "method in [carbonate, clastic]", porosity is known]
    then: {limit.porosity_source_lacking: yes}
    because:
      en: The well file takes the porosity from {porosity_from}, which cannot be read here. It comes from the other logs.
      ru: Заданный источник пористости ({porosity_from}) здесь недоступен. Она определена по остальным методам.
    <<: *ours

  - id: known.overruled_porosity
    when: [overruled_porosity is known]
    priority: 20
    then: {known_porosity: overruled_porosity}
    <<: &overruled
      because: {en: "A person's figure stands, and the other volumes are solved around it.", ru: "Значение интерпретатора закреплено, а остальные объёмы решены при нём."}
      <<: *ours
  - {id: known.overruled_clay, when: [overruled_clay is known], priority: 20, then: {known_clay: overruled_clay}, <<: *overruled}
  - {id: known.overruled_vugs, when: [overruled_vugs is known], priority: 20, then: {known_sonic_excess: "0 - overruled_vugs"}, <<: *overruled}
