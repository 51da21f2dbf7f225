# Clay from gamma and from SP, and which of the two to believe.
stage: logs

facts:
  stated_clay_curve:
    en: curve from gamma index to clay
    ru: зависимость Кгл от ΔJγ
    setting: gamma.clay_curve
    values:
      linear: {en: linear, ru: линейная}
      larionov_older: {en: Larionov's for older rocks, ru: Ларионова для древних пород}
      larionov_young: {en: Larionov's for young rocks, ru: Ларионова для молодых пород}
  clay_curve: {en: curve from gamma index to clay, ru: зависимость глинистости от ΔJ, like: stated_clay_curve}
  clay_curve_stated: {en: the well file says how gamma follows the clay, ru: связь ГК с глинистостью задана в файле скважины, like: gas}
  clay_chart: {en: chart from gamma index to clay, ru: палетка Кгл по ΔJγ, setting: gamma.clay_chart, columns: [index, clay]}
  clean_bed_clay: {en: clay in the clean reference bed, ru: глинистость чистого опорного пласта, unit: "%", decimals: 0, setting: gamma.clean_clay, range: [0, 40]}
  shale_bed_clay: {en: clay in the shale reference bed, ru: глинистость опорного пласта глин, unit: "%", decimals: 0, setting: gamma.shale_clay, range: [40, 100]}
  gamma_clay: {en: clay volume from gamma, ru: Кгл по ГК, unit: "%", decimals: 0}
  stated_gamma_shows_clay: {en: gamma is stated to follow the clay, ru: "задано, что ГК отражает глинистость", like: gas, setting: gamma.shows_clay}
  gamma_shows_clay: {en: gamma follows the clay, ru: ГК отражает глинистость, like: gas}

  sp_baseline: {en: shale line traced along the SP, ru: "линия глин, проведённая по кривой ПС", unit: mV}
  sp_deflection: {en: SP deflection from that line, ru: отклонение ПС от этой линии, unit: mV}
  sp_swing: {en: greatest SP deflection, ru: наибольшее отклонение ПС, unit: mV}
  sp_gamma_correlation: {en: correlation of SP with gamma, ru: корреляция ПС с ГК, decimals: 2}
  sp_shale: {en: SP level of shale, ru: уровень ПС в глинах, unit: mV, setting: sp.shale, range: [-5000, 5000]}
  sp_sand: {en: SP level of clean sand, ru: уровень ПС в чистых песчаниках, unit: mV, setting: sp.sand, range: [-5000, 5000]}
  sp_span: {en: SP amplitude between sand and shale, ru: амплитуда ПС между песчаником и глиной, unit: mV}
  sp_index: {en: relative SP amplitude α, ru: относительная амплитуда αПС, decimals: 2}
  sp_shale_index: {en: "1 − α, the SP's stand-in for the gamma index", ru: "1 − αПС, заменяющая ΔJγ", decimals: 2}
  sp_clay: {en: clay volume from SP, ru: Кгл по ПС, unit: "%", decimals: 0}

  log_clay: {en: clay volume from gamma or SP, ru: Кгл по ГК или ПС, unit: "%", decimals: 0, omit_zero: true}
  clay_log:
    en: log that gives the clay
    ru: метод оценки глинистости
    values: {gamma: {en: gamma, ru: ГК}, sp: {en: SP, ru: ПС}}
  stated_bed_clay: {en: clay in a reference bed, ru: глинистость опорного пласта, unit: "%", decimals: 0}

constants:
  larionov_older_factor:
    {value: 33, unit: "%", en: factor of Larionov's curve for older rocks, ru: множитель формулы Ларионова для древних пород, source: sonic2010 eq. 5, basis: published}
  larionov_older_exponent:
    {value: 2, en: exponent of Larionov's curve for older rocks, ru: показатель формулы Ларионова для древних пород, source: sonic2010 eq. 5, basis: published}
  larionov_young_factor:
    {value: 8.3, unit: "%", en: factor of Larionov's curve for young rocks, ru: множитель формулы Ларионова для молодых пород, source: sonic2010 eq. 4, basis: published}
  larionov_young_exponent:
    {value: 3.7, en: exponent of Larionov's curve for young rocks, ru: показатель формулы Ларионова для молодых пород, source: sonic2010 eq. 4, basis: published}
  sp_shale_percentile: {value: 90, unit: "%", en: percentile taken as the SP's shale line, ru: процентиль линии глин ПС, source: paletka, basis: extension}
  sp_swing_percentile: {value: 98, unit: "%", en: percentile of SP deflections taken as clean sand, ru: процентиль отклонений ПС для чистого песчаника, source: paletka, basis: extension}
  sp_window:
    value: 300
    unit: m
    en: window in which the SP's shale line is sought
    ru: окно поиска линии глин ПС
    source: paletka
    basis: extension
    how: {en: "Thicker than most sands, and short enough to follow the drift.", ru: "Толще большинства песчаных пластов и достаточно мало, чтобы проследить дрейф."}
  least_sp_span:
    value: 10
    unit: mV
    en: least SP amplitude that can be read
    ru: наименьшая пригодная амплитуда ПС
    source: paletka
    basis: extension
    how: {en: "With noise of a millivolt or two, a smaller swing leaves α unsure by over 0.1.", ru: "При шуме в 1–2 мВ меньшая амплитуда даёт погрешность αПС больше 0,1."}

rules:
  - id: clay.curve.assumed
    when: [clay_chart is unknown]
    then: {clay_curve: larionov_older, stated_bed_clay: "largest_known(clean_bed_clay, shale_bed_clay)"}
    assumption: true
    because:
      en: Gamma is turned into clay by Larionov's curve for older rocks, which lies between the other two (gamma.clay_curve).
      ru: Глинистость по ГК определяется по кривой Ларионова для древних пород, лежащей между двумя другими (gamma.clay_curve).
    source: sonic2010 eq. 5
    basis: extension
  - id: clay.curve.in_carbonate
    when: [method == carbonate, radiometry is not yes]
    priority: 1
    then: {clay_curve: linear}
    because: {en: "A carbonate's matrix is not radioactive, so gamma rises in step with its clay.", ru: "Скелет карбонатов нерадиоактивен, поэтому ГК растёт пропорционально глинистости."}
    source: golovatskaya1984 §5.3.2
    basis: published
  - id: clay.curve.stated
    when: [stated_clay_curve is known]
    priority: 20
    then: {clay_curve: stated_clay_curve, clay_curve_stated: yes}
    <<: &stated
      because: {en: The well file says how gamma follows the clay., ru: Связь ГК с глинистостью задана в файле скважины.}
      source: golovatskaya1984 §5.3.3
      basis: published
  - {id: clay.curve.anchored, when: [stated_bed_clay is known], then: {clay_curve_stated: yes}, <<: *stated}
  - {id: clay.curve.vouched, when: [stated_gamma_shows_clay == yes], then: {clay_curve_stated: yes}, <<: *stated}
  - id: clay.curve.older
    when: [clay_curve == larionov_older, clay_chart is unknown]
    then:
      gamma_clay: larionov_clay(reduced_gamma_index, larionov_older_factor, larionov_older_exponent, clean_bed_clay, shale_bed_clay)
      sp_clay: larionov_clay(sp_shale_index, larionov_older_factor, larionov_older_exponent, clean_bed_clay, shale_bed_clay)
    because:
      en: Grains grow finer and more active as clay increases, so gamma rises faster than clay; Larionov's curve for older rocks allows for it.
      ru: С ростом глинистости зёрна становятся мельче и активнее, и ГК растёт быстрее Кгл; это учитывает формула Ларионова для древних пород.
    source: sonic2010 eq. 5; golovatskaya1984 §5.3.2; srebrodolskaya ГМ.4
    basis: published
  - id: clay.curve.young
    when: [clay_curve == larionov_young, clay_chart is unknown]
    then:
      gamma_clay: larionov_clay(reduced_gamma_index, larionov_young_factor, larionov_young_exponent, clean_bed_clay, shale_bed_clay)
      sp_clay: larionov_clay(sp_shale_index, larionov_young_factor, larionov_young_exponent, clean_bed_clay, shale_bed_clay)
    because:
      en: In young rocks much of the activity sits on the grains, so Larionov's steeper curve gives less clay for the same index.
      ru: В молодых породах значительная часть активности связана с зёрнами скелета, и формула Ларионова даёт меньшую Кгл при том же ΔJγ.
    source: sonic2010 eq. 4; srebrodolskaya ГМ.4
    basis: published
  - id: clay.curve.linear
    when: [clay_curve == linear, clay_chart is unknown]
    then:
      gamma_clay: linear_clay(reduced_gamma_index, clean_bed_clay, shale_bed_clay)
      sp_clay: linear_clay(sp_shale_index, clean_bed_clay, shale_bed_clay)
    because:
      en: Where the matrix is not radioactive, the index rises in step with the clay.
      ru: При нерадиоактивном скелете разностный параметр растёт пропорционально глинистости.
    source: golovatskaya1984 §5.3.2
    basis: published
  - id: clay.curve.own
    when: [clay_chart is known]
    then:
      clay_curve_stated: yes
      gamma_clay: charted_clay(reduced_gamma_index, clay_chart, clean_bed_clay, shale_bed_clay)
      sp_clay: charted_clay(sp_shale_index, clay_chart, clean_bed_clay, shale_bed_clay)
    because:
      en: A curve built on the field's own core outranks any general one.
      ru: "Зависимость, построенная по керну месторождения, надёжнее обобщённых."
    source: golovatskaya1984 §5.3.3; sonic2010 eq. 3; srebrodolskaya ГМ.4
    basis: published

  - id: sp.trace_baseline
    when: [sp is known]
    then:
      sp_baseline: drifting_percentile(sp, depth, sp_shale_percentile, sp_window)
      sp_deflection: "sp_baseline - sp"
      sp_swing: well_percentile(sp_deflection, sp_swing_percentile)
      sp_gamma_correlation: well_correlation(sp_deflection, gamma_index)
      sp_span: "abs(sp_shale - sp_sand)"
    because:
      en: "The SP has no zero and drifts with depth, so it is measured from a line traced along its highest readings. Clean sand and shale stand {sp_span} apart on the SP."
      ru: "У ПС нет нуля, и кривая дрейфует с глубиной, поэтому отсчёт ведётся от линии, проведённой по наибольшим показаниям. Чистый песчаник и глина различаются по ПС на {sp_span}."
    source: paletka; sonic2010 eq. 1
    basis: extension
  - id: sp.pick_levels
    when: [sp is known]
    then: {sp_shale: sp_baseline, sp_sand: "sp_baseline - sp_swing"}
    assumption: true
    because:
      en: The SP is taken to swing negative in sand, and its levels are picked from the curve (sp.shale and sp.sand state them).
      ru: Аномалии ПС против песчаников приняты отрицательными, а опорные уровни выбраны по кривой (их задают sp.shale и sp.sand).
    source: paletka
    basis: extension
  - id: sp.against_gamma
    when: [sp_gamma_correlation > 0]
    priority: 1
    then: {sp_shale: unknown, sp_sand: unknown}
    because:
      en: The SP swings negative where gamma rises, so it is reversed or does not follow clay. It needs sp.shale and sp.sand.
      ru: "ПС отклоняется в минус там, где ГК растёт: кривая обращена или не связана с глинистостью. Задайте sp.shale и sp.sand."
    source: sonic2010 eq. 6
    basis: extension
  - id: sp.index
    when: [sp_span >= least_sp_span]
    then: {sp_index: "clamp((sp - sp_shale) / (sp_sand - sp_shale), 0, 1)", sp_shale_index: "1 - sp_index"}
    because:
      en: Clay damps the SP, whose relative amplitude is {sp_index} here. What it lacks of 1 is close to the gamma index.
      ru: Глина снижает амплитуду ПС, здесь αПС = {sp_index}. Её дополнение до единицы близко к ΔJγ.
    source: sonic2010 eq. 6; golovatskaya1984 §6.4.3
    basis: published

  - id: clay.gamma_fails.polymictic
    when: [matrix == polymictic, method == clastic]
    then: {gamma_shows_clay: no}
    because:
      en: Feldspar is radioactive too, and its share changes with the clay, so gamma is a poor guide in polymictic sand.
      ru: "Полевые шпаты тоже радиоактивны, и их доля меняется вместе с глинистостью, поэтому в полимиктовых песчаниках ГК малоэффективен."
    source: golovatskaya1984 §5.3.2, §5.3.4
    basis: published
  - id: clay.gamma_as_stated
    when: [stated_gamma_shows_clay is known]
    priority: 1
    then: {gamma_shows_clay: stated_gamma_shows_clay}
    because: {en: The well file says whether gamma follows the clay., ru: "Отражает ли ГК глинистость, задано в файле скважины."}
    source: golovatskaya1984 §5.3.2
    basis: extension
  - id: clay.by_gamma
    when: [gamma_clay is known, gamma_shows_clay is not no]
    priority: 2
    then: {log_clay: gamma_clay, clay_log: gamma}
    because:
      en: Clay is some ten times as radioactive as quartz or carbonate, so gamma gives the clay, {gamma_clay}.
      ru: "Глины на порядок радиоактивнее кварца и карбонатов, поэтому глинистость оценена по ГК: {gamma_clay}."
    source: golovatskaya1984 §5.3.1
    basis: published
  - id: clay.by_sp
    when: [sp_clay is known, "method in [clastic, shale]"]
    priority: 1
    then: {log_clay: sp_clay, clay_log: sp}
    because:
      en: With no gamma to rely on, the SP gives the clay, {sp_clay}. It answers to clay minerals and not to feldspar.
      ru: "Надёжного ГК нет, поэтому глинистость оценена по ПС: {sp_clay}. ПС реагирует на глинистые минералы, но не на полевые шпаты."
    source: golovatskaya1984 §6.7(8); sonic2010 eq. 6
    basis: published
  - id: clay.by_poor_gamma
    when: [gamma_clay is known, matrix == polymictic, method == clastic]
    then: {log_clay: gamma_clay, clay_log: gamma}
    because:
      en: With no SP, gamma's {gamma_clay} is the only estimate of clay, poor as it is in polymictic sand.
      ru: "Данных ПС нет, и оценка по ГК, {gamma_clay}, остаётся единственной, хотя в полимиктовом песчанике она груба."
    source: golovatskaya1984 §5.3.4
    basis: published
  - id: clay.not_a_shale
    when: [gamma_clay > framework_clay, "method in [carbonate, clastic]", gamma_shows_clay is not no]
    priority: 3
    then: {log_clay: framework_clay}
    because:
      en: Gamma asks for {gamma_clay} of clay, but beyond {framework_clay} clay would bear the rock, and the logs together say that this is no shale.
      ru: По ГК получается {gamma_clay} глин, но выше {framework_clay} они образовали бы каркас породы, а по комплексу методов это не глина.
    source: golovatskaya1984 §4.2, §5.3.2
    basis: extension
