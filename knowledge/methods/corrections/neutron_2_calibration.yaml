# From the neutron as recorded, on any scale, to apparent limestone porosity.
stage: corrections

facts:
  neutron_scale:
    en: neutron scale
    ru: шкала НК
    setting: neutron.scale
    values:
      limestone: {en: limestone porosity, ru: пористость по известняку}
      sandstone: {en: sandstone porosity, ru: пористость по песчанику}
      dolomite: {en: dolomite porosity, ru: пористость по доломиту}
      conventional: {en: conventional units, ru: условные единицы}
      counts: {en: counts, ru: импульсы}
  scale_effect: {en: step to the limestone scale, ru: поправка перехода к шкале известняка, unit: p.u.}
  neutron_signal: {en: neutron signal, ru: сигнал НК, decimals: 2}
  recorded_signal: {en: neutron signal as recorded, ru: зарегистрированный сигнал НК, decimals: 2}
  natural_gamma_factor:
    {en: neutron signal for each unit of natural gamma, ru: сигнал НК на единицу показаний ГК, decimals: 3, setting: neutron.gamma_factor, range: [0, 100000]}
  gamma_in_neutron_channel: {en: indicator factor k, ru: коэффициент индикатора k, decimals: 2, setting: radiometry.indicator_factor, range: [0, 10]}
  neutron_chart: {en: chart from neutron signal to porosity, ru: палетка НК, setting: neutron.chart, columns: [reading, porosity]}
  neutron_beds: {en: the neutron's reference beds, ru: опорные пласты НК, setting: neutron.reference_beds, columns: [reading, porosity]}
  neutron_calibration:
    en: neutron calibration
    ru: градуировка НК
    values:
      chart: {en: the user's chart, ru: палетка пользователя}
      beds: {en: reference beds, ru: опорные пласты}
      ngk60_curve: {en: the NGK-60 curve, ru: зависимость НГК-60}
  neutron_apparent: {en: apparent neutron porosity, ru: кажущаяся пористость по НК, unit: "%"}
  signal_departure: {en: departure from the curve's range of readings, ru: выход показания за диапазон зависимости, unit: c.u., decimals: 2}
  hole_departure: {en: departure from the curve's hole size, ru: отличие диаметра от палеточного, unit: mm, decimals: 0}

limits:
  neutron_scale_conflict: {en: the neutron's stated scale does not match its curve, ru: заданная шкала НК не отвечает кривой}
  neutron_uncalibrated: {en: the neutron has no calibration, ru: НК не проградуирован}
  neutron_off_curve: {en: the neutron is off its chart, ru: показание НК вне палетки}
  neutron_other_hole: {en: the neutron curve is for another hole size, ru: зависимость НК построена для другого диаметра}
  natural_gamma_left: {en: natural gamma is left in the neutron, ru: из НК не вычтена естественная радиоактивность}

constants:
  ngk60_curve:
    value: {coefficients: [-3.02, 26.76, 41.76]}
    en: NGK-60 limestone curve for a 190 mm hole and fresh 1.2 g/cm³ mud
    ru: зависимость НГК-60 для известняка при диаметре 190 мм и пресном растворе 1,2 г/см³
    source: golovatskaya1984 Table 6.1
    basis: reconstructed
    how:
      en: Fitted by least squares to the printed Kp1 and Kp2 of Table 6.1, for 1/J from 0.19 to 0.63.
      ru: Подобрано методом наименьших квадратов по Кп1 и Кп2 табл. 6.1 для 1/J от 0,19 до 0,63.
  ngk60_lowest:
    value: 1.58
    unit: c.u.
    en: lowest reading behind the NGK-60 curve
    ru: наименьшее показание, по которому построена зависимость НГК-60
    <<: &fitted_range
      source: golovatskaya1984 Table 6.1
      basis: reconstructed
      how: {en: The range of the readings that the curve was fitted to., ru: "Диапазон показаний, по которым подобрана зависимость."}
  ngk60_highest: {value: 5.26, unit: c.u., en: highest reading behind the NGK-60 curve, ru: "наибольшее показание, по которому построена зависимость НГК-60", <<: *fitted_range}
  ngk60_hole: {value: 190, unit: mm, en: hole size of the NGK-60 curve, ru: диаметр скважины для зависимости НГК-60, source: golovatskaya1984 §6.2.3, basis: published}
  hole_tolerance: {value: 10, unit: mm, en: change of hole size within the neutron's error, ru: изменение диаметра в пределах погрешности НК, source: golovatskaya1984 §3.6, basis: published}

rules:
  - id: neutron.scale.limestone
    when: [neutron is known]
    then: {neutron_scale: limestone}
    assumption: true
    because:
      en: Neutron porosity is taken to be on the limestone scale (neutron.scale).
      ru: Нейтронная пористость отнесена к шкале известняка (neutron.scale).
    source: golovatskaya1984 §3.1
    basis: extension
  - id: neutron.scale.sandstone
    when: [neutron is known, "section in [near_surface, carbon_oxygen]"]
    priority: 10
    then: {neutron_scale: sandstone}
    assumption: true
    because:
      en: This method's neutron is taken as calibrated in water-filled quartz sand (neutron.scale).
      ru: В этой методике НК принят отградуированным по водонасыщенному кварцевому песку (neutron.scale).
    source: bondarenko2017 eq. 3; mi2004 §5.2
    basis: extension
  - id: neutron.as_read
    when: [neutron is known, "neutron_scale not in [sandstone, dolomite]"]
    then: {neutron_apparent: neutron}
    because: {en: The neutron is already in limestone porosity., ru: НК уже записан в единицах пористости известняка.}
    source: golovatskaya1984 §3.1
    basis: published
  - id: neutron.from_sandstone
    when: [neutron_scale == sandstone, neutron is known]
    then: {scale_effect: "matrix_effect(neutron, sandstone_response)", neutron_apparent: "neutron + scale_effect"}
    <<: &scale
      because:
        en: The charts want limestone porosity. At {neutron} that scale differs from the file's by {scale_effect}, which gives {neutron_apparent}.
        ru: Палеткам нужна пористость по известняку. При {neutron} эта шкала отличается от шкалы файла на {scale_effect}, что даёт {neutron_apparent}.
      source: golovatskaya1984 §3.4.1
      basis: extension
  - id: neutron.from_dolomite
    when: [neutron_scale == dolomite, neutron is known]
    then: {scale_effect: "matrix_effect(neutron, dolomite_response)", neutron_apparent: "neutron + scale_effect"}
    <<: *scale

  - id: neutron.signal
    when: [neutron_tool is known, radiometry is not yes]
    then: {recorded_signal: "known_or(neutron_cu, neutron_counts)"}
    because: {en: "The signal is the reading in conventional units, or failing that the count rate.", ru: "Сигналом служит показание в условных единицах, а если его нет — скорость счёта."}
    source: golovatskaya1984 §1.2, §3.5(1)
    basis: published
  - id: neutron.natural_gamma.factor
    when: [gamma_in_neutron_channel is known, neutron_counts is known, neutron_cu is unknown, "gamma_unit is not [api, uR/h]"]
    then: {natural_gamma_factor: gamma_in_neutron_channel}
    <<: &indicator
      because: {en: "The indicator factor compares two crystals, so it serves where both curves are count rates.", ru: "Коэффициент индикатора сравнивает два кристалла и потому пригоден, когда обе кривые даны в импульсах."}
      source: srebrodolskaya НГМ.1
      basis: published
  - id: neutron.natural_gamma.factor.in_workflow
    when: [gamma_in_neutron_channel is known, neutron_counts is known, radiometry == yes, "gamma_unit is not [api, uR/h]"]
    then: {natural_gamma_factor: gamma_in_neutron_channel}
    <<: *indicator
  - id: neutron.natural_gamma.removed
    when: [natural_gamma_factor is known, recorded_signal is known, gamma is known]
    priority: 2
    then: {neutron_signal: "recorded_signal - natural_gamma_factor * gamma"}
    because:
      en: The neutron channel counts the rock's own gamma rays too; without them its {recorded_signal} is {neutron_signal}.
      ru: Нейтронный канал регистрирует и естественное излучение; за его вычетом отсчёт {recorded_signal} даёт {neutron_signal}.
    source: golovatskaya1984 §3.5(1); srebrodolskaya НГМ.1
    basis: published
  - id: neutron.natural_gamma.assumed
    when: [neutron_tool == ngk60, recorded_signal is known]
    priority: 1
    then: {neutron_signal: recorded_signal}
    assumption: true
    because:
      en: The neutron-gamma reading is taken as already free of natural gamma. If it is not, porosity is too low in clayey rock (neutron.gamma_factor takes it out).
      ru: Естественная радиоактивность считается уже вычтенной из НГК. Если это не так, пористость глинистых пород занижена (её вычитает neutron.gamma_factor).
    source: golovatskaya1984 §3.5(1)
    basis: extension
  - id: neutron.natural_gamma.unseen
    when: [recorded_signal is known]
    then: {neutron_signal: recorded_signal}
    because: {en: A detector of neutrons does not count natural gamma., ru: Детектор нейтронов не регистрирует естественное гамма-излучение.}
    source: golovatskaya1984 §3.5(1)
    basis: published
  - id: limit.natural_gamma.unlike_units
    when: [gamma_in_neutron_channel > 0, natural_gamma_factor is unknown, gamma is known, neutron_tool == ngk60]
    then: {limit.natural_gamma_left: yes}
    because:
      en: >-
        radiometry.indicator_factor is not used: it needs gamma and neutron as count rates (gamma.unit), and unlike units cannot be
        subtracted. For other units, neutron.gamma_factor states the neutron signal for each unit of gamma.
      ru: >-
        radiometry.indicator_factor не использован: для него ГК и НК нужны в импульсах (gamma.unit), а разные единицы вычитать
        нельзя. Для других единиц сигнал НК на единицу ГК задаёт neutron.gamma_factor.
    source: srebrodolskaya НГМ.1; paletka
    basis: extension
  - id: limit.natural_gamma.no_gamma
    when: [natural_gamma_factor > 0, gamma is unknown, neutron_tool == ngk60]
    then: {limit.natural_gamma_left: yes}
    because: {en: There is no total gamma here to take out of the neutron., ru: "Здесь нет интегрального ГК, который можно было бы вычесть из НК."}
    source: golovatskaya1984 §3.5(1)
    basis: extension

  - id: neutron.chart
    when: [neutron_chart is known, neutron_signal is known, neutron is unknown]
    priority: 2
    then: {neutron_calibration: chart, neutron_apparent: "chart_in_reciprocal(neutron_signal, neutron_chart)"}
    because:
      en: The well file gives the chart for this tool and hole.[ On it, a signal of {neutron_signal} is an apparent porosity of {neutron_apparent}.]
      ru: Палетка для этого зонда и диаметра задана в файле скважины.[ По ней сигналу {neutron_signal} отвечает кажущаяся пористость {neutron_apparent}.]
    source: golovatskaya1984 §3.1, §3.5
    basis: published
  - id: neutron.ngk60_curve
    when: [neutron_cu is known, neutron_signal is known, neutron_tool == ngk60, neutron is unknown]
    then: {neutron_calibration: ngk60_curve, neutron_apparent: "quadratic_in_reciprocal(neutron_signal, ngk60_curve)"}
    because:
      en: NGK-60 in conventional units has a standard limestone curve, on which a signal of {neutron_signal} is an apparent porosity of {neutron_apparent}.
      ru: Для НГК-60 в условных единицах есть типовая зависимость для известняка; по ней сигналу {neutron_signal} отвечает кажущаяся пористость {neutron_apparent}.
    source: golovatskaya1984 §3.1, §3.5
    basis: published
  - id: neutron.beds.ngk60
    when: [neutron_beds is known, neutron_signal is known, neutron_tool == ngk60, neutron is unknown]
    priority: 1
    then: {neutron_calibration: beds, neutron_apparent: "curve_through_beds(neutron_signal, neutron_beds, ngk60_curve)"}
    because:
      en: With the NGK-60 curve rescaled to pass through the reference beds, a signal of {neutron_signal} is {neutron_apparent}.
      ru: По зависимости НГК-60, перестроенной по опорным пластам, сигналу {neutron_signal} отвечает {neutron_apparent}.
    source: golovatskaya1984 §3.5; srebrodolskaya НГМ 3, НГМ 4
    basis: reconstructed
    how:
      en: The sources calibrate on reference beds but their charts are lost, so our fitted curve is made to pass through the beds.
      ru: В источниках градуируют по опорным пластам, но их палетки утрачены, поэтому через пласты проводится подобранная нами зависимость.
  - id: neutron.beds.line
    when: [neutron_beds is known, neutron_signal is known, neutron_tool != ngk60, neutron is unknown]
    priority: 1
    then: {neutron_calibration: beds, neutron_apparent: "line_through_beds(neutron_signal, neutron_beds)"}
    because:
      en: Porosity is nearly linear in 1/J, and on the line through the reference beds a signal of {neutron_signal} is {neutron_apparent}.
      ru: Пористость почти линейна по 1/J; на прямой через опорные пласты сигналу {neutron_signal} отвечает {neutron_apparent}.
    source: golovatskaya1984 §3.1, §3.5
    basis: published

  - id: limit.neutron_uncalibrated
    when: [neutron_signal is known, neutron_calibration is unknown, neutron is unknown]
    then: {limit.neutron_uncalibrated: yes}
    because:
      en: There is no built-in curve for this signal, so the neutron is left out. Give a chart (neutron.chart) or two beds (neutron.reference_beds).
      ru: Встроенной зависимости для этого сигнала нет, поэтому НК не учтён. Задайте палетку (neutron.chart) или два опорных пласта (neutron.reference_beds).
    source: golovatskaya1984 §3.5
    basis: extension
  - id: limit.neutron_off_chart
    when: [neutron_calibration is known, neutron_apparent is unknown]
    then: {limit.neutron_off_curve: yes}
    because:
      en: The calibration gives no porosity for a signal of {neutron_signal}, so the neutron is left out.
      ru: Градуировка не даёт пористости для сигнала {neutron_signal}, поэтому НК не учтён.
    source: paletka
    basis: extension
  - id: neutron.departures
    when: [neutron_calibration == ngk60_curve]
    then:
      hole_departure: "abs(neutron_hole - ngk60_hole)"
      signal_departure: "max(ngk60_lowest - neutron_signal, neutron_signal - ngk60_highest, 0)"
    because: {en: A curve holds for one hole size and one range of readings., ru: Зависимость верна для одного диаметра скважины и одного диапазона показаний.}
    source: golovatskaya1984 §3.3.1
    basis: published
  - id: limit.neutron_off_curve
    when: [signal_departure > 0]
    then: {limit.neutron_off_curve: yes}
    because:
      en: The NGK-60 curve rests on readings from {ngk60_lowest} to {ngk60_highest}, and is less sure at {neutron_signal}.
      ru: Зависимость НГК-60 построена по показаниям от {ngk60_lowest} до {ngk60_highest} и при {neutron_signal} менее надёжна.
    source: paletka
    basis: extension
  - id: limit.neutron_other_hole
    when: [hole_departure > hole_tolerance]
    then: {limit.neutron_other_hole: yes}
    because:
      en: The NGK-60 curve is for a hole of {ngk60_hole}, and this one is {neutron_hole}. Give its chart (neutron.chart), or two beds (neutron.reference_beds), or normalise (neutron.normalise).
      ru: Зависимость НГК-60 построена для диаметра {ngk60_hole}, а здесь он равен {neutron_hole}. Задайте палетку (neutron.chart), опорные пласты (neutron.reference_beds) или нормировку (neutron.normalise).
    source: golovatskaya1984 §3.3.1
    basis: published
  - id: status.neutron_other_hole
    when: [limit.neutron_other_hole == yes, neutron_shift is unknown, normalising is not yes]
    priority: 10
    then: {status: ambiguous}
    because: {en: The neutron may be off by several porosity units., ru: Ошибка НК может достигать нескольких процентов пористости.}
    source: golovatskaya1984 §3.3.1
    basis: extension
  - id: limit.neutron_scale_conflict
    stage: limits
    when: ["neutron_scale in [conventional, counts]", neutron is known, neutron_cu is unknown, neutron_counts is unknown]
    then: {limit.neutron_scale_conflict: yes}
    because:
      en: The scale is stated as {neutron_scale}, but the curve is in percent and is read as limestone porosity. Check neutron.scale, or the curve's unit.
      ru: Шкала задана как «{neutron_scale}», но кривая дана в процентах и принята за пористость по известняку. Проверьте neutron.scale или единицу кривой.
    source: paletka
    basis: extension
