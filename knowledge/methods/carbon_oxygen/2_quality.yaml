# The grade of the record. The instruction gives the norms, but leaves the line between its three grades to another
# document: here a broken requirement rejects, and a broken recommendation is satisfactory.
stage: quality
when: [section == carbon_oxygen]

facts:
  survey_section: {en: the well is read as a carbon/oxygen survey, ru: скважина обрабатывается как С/О-каротаж, like: gas}
  rcor: {en: C/O as recorded, ru: первичное отношение C/O, decimals: 4, given: true, bounds_layers: true, bounds_with: survey_section, output: if_known, track: carbon}
  rlir: {en: inelastic Ca/Si as recorded, ru: первичное отношение Ca/Si по ГИНР, decimals: 4, given: true, bounds_layers: true, bounds_with: survey_section, output: if_known, track: calcium}
  rcas: {en: capture Ca/Si as recorded, ru: первичное отношение Ca/Si по ГИРЗ, decimals: 4, given: true, output: if_known, track: capture}
  ctcr: {en: capture count rate CTCR, ru: скорость счёта ГИРЗ CTCR, unit: cps, decimals: 0, given: true, output: if_known, track: survey}
  itcr: {en: inelastic count rate ITCR, ru: скорость счёта ГИНР ITCR, unit: cps, decimals: 0, given: true, output: if_known, track: none}
  rcor_repeat: {en: C/O of the repeat pass, ru: C/O повторного замера, decimals: 4, given: true, bounds_layers: true, bounds_with: survey_section, track: carbon}
  rlir_repeat: {en: inelastic Ca/Si of the repeat pass, ru: Ca/Si по ГИНР повторного замера, decimals: 4, given: true, track: calcium}
  rcas_repeat: {en: capture Ca/Si of the repeat pass, ru: Ca/Si по ГИРЗ повторного замера, decimals: 4, given: true, track: capture}
  rcor_third: {en: C/O of the third pass, ru: C/O третьего замера, decimals: 4, given: true, track: carbon}
  rlir_third: {en: inelastic Ca/Si of the third pass, ru: Ca/Si по ГИНР третьего замера, decimals: 4, given: true, track: calcium}
  rcas_third: {en: capture Ca/Si of the third pass, ru: Ca/Si по ГИРЗ третьего замера, decimals: 4, given: true, track: capture}
  rcor_fourth: {en: C/O of the fourth pass, ru: C/O четвёртого замера, decimals: 4, given: true, track: carbon}
  rlir_fourth: {en: inelastic Ca/Si of the fourth pass, ru: Ca/Si по ГИНР четвёртого замера, decimals: 4, given: true, track: calcium}
  rcas_fourth: {en: capture Ca/Si of the fourth pass, ru: Ca/Si по ГИРЗ четвёртого замера, decimals: 4, given: true, track: capture}
  ctcr_repeat: {en: CTCR of the repeat pass, ru: CTCR повторного замера, unit: cps, decimals: 0, given: true, track: survey}
  itcr_repeat: {en: ITCR of the repeat pass, ru: ITCR повторного замера, unit: cps, decimals: 0, given: true, track: none}
  hprs: {en: hydrogen peak ratio HPRS, ru: привязка по водороду HPRS, decimals: 3, given: true, output: if_known, track: none}
  fers: {en: iron peak ratio FERS, ru: привязка по железу FERS, decimals: 3, given: true, output: if_known, track: none}
  seco: {en: statistical error of RCOR over 1 m, ru: статистическая погрешность RCOR на 1 м, unit: "%", given: true, output: if_known, track: none}
  seli: {en: statistical error of RLIR over 1 m, ru: статистическая погрешность RLIR на 1 м, unit: "%", given: true, output: if_known, track: none}
  selc: {en: statistical error of RCAS over 1 m, ru: статистическая погрешность RCAS на 1 м, unit: "%", given: true, output: if_known, track: none}
  spee: {en: speed of the C/O survey, ru: скорость С/О-каротажа, unit: m/h, decimals: 0, given: true, setting: carbon_oxygen.speed_m_h, range: [1, 5000], track: survey}
  hprs_reference: {en: HPRS of the reference spectrum, ru: HPRS опорного спектра, decimals: 3, setting: carbon_oxygen.hprs, range: [0.01, 100]}
  fers_reference: {en: FERS of the reference spectrum, ru: FERS опорного спектра, decimals: 3, setting: carbon_oxygen.fers, range: [0.01, 100]}
  hprs_mean: {en: HPRS over 1 m, ru: среднее HPRS на 1 м, decimals: 3}
  fers_mean: {en: FERS over 1 m, ru: среднее FERS на 1 м, decimals: 3}
  hprs_drift: {en: departure of HPRS, ru: отклонение HPRS, unit: "%"}
  fers_drift: {en: departure of FERS, ru: отклонение FERS, unit: "%"}
  peak_drift: {en: departure of HPRS or FERS, ru: отклонение HPRS или FERS, unit: "%"}
  scale_deformation: {en: deformation of the energy scale, ru: деформация энергетической шкалы, unit: "%", decimals: 0}
  statistical_error: {en: largest statistical error over 1 m, ru: наибольшая статистическая погрешность на 1 м, unit: "%"}
  survey_step: {en: sampling step of the survey, ru: шаг записи, unit: m, decimals: 2}
  carbon_scatter: {en: scatter of RCOR over 1 m, ru: разброс RCOR на 1 м, unit: "%"}
  calcium_scatter: {en: scatter of RLIR over 1 m, ru: разброс RLIR на 1 м, unit: "%"}
  ratio_scatter: {en: larger scatter of the two ratios over 1 m, ru: наибольший разброс отношений на 1 м, unit: "%"}
  compared_stretch: {en: number of the stretch over which passes are compared, ru: номер интервала сопоставления замеров, decimals: 0}
  systematic_error: {en: systematic error of the ratios, ru: систематическая погрешность отношений, unit: "%", output: if_known, las: ERR_SYS}
  random_error: {en: random error of the ratios, ru: случайная погрешность отношений, unit: "%", output: if_known, las: ERR_RND}
  count_systematic_error: {en: systematic error of the count rates, ru: систематическая погрешность скоростей счёта, unit: "%"}
  count_random_error: {en: random error of the count rates, ru: случайная погрешность скоростей счёта, unit: "%"}
  quality_evidence: {en: any measure of quality, ru: какой-либо показатель качества}
  own_quality:
    en: grade of the row's own figures
    ru: оценка по показателям строки
    values:
      good: {en: good, ru: хорошо}
      satisfactory: {en: satisfactory, ru: удовлетворительно}
      rejected: {en: rejected, ru: брак}
  rejected_mark: {en: mark of a rejected sample, ru: признак брака, unit: "%", decimals: 0}
  rejected_share: {en: share of rejected samples, ru: доля бракованных отсчётов, unit: "%", decimals: 0}
  quality: {en: quality of the record, ru: качество записи, like: own_quality, output: if_known, output_with: vcl, las: QUAL}
  ecfl: {en: flag of a poorly aligned spectrum ECFL, ru: признак плохой привязки ECFL, decimals: 0, output: if_known}

constants:
  least_capture_rate: {value: 10000, unit: cps, en: least capture count rate, ru: наименьшая скорость счёта ГИРЗ, source: mi2004 §6.4.1.1, basis: published}
  most_capture_rate: {value: 35000, unit: cps, en: highest normal capture count rate, ru: наибольшая нормальная скорость счёта ГИРЗ, source: mi2004 Table 4.3, basis: published}
  most_survey_speed: {value: 60, unit: m/h, en: highest logging speed, ru: наибольшая скорость каротажа, source: mi2004 §4.2, basis: published}
  most_peak_drift: {value: 5, unit: "%", en: allowed departure of HPRS and FERS, ru: допустимое отклонение HPRS и FERS, source: mi2004 §4.5, basis: published}
  ruinous_peak_drift: {value: 10, unit: "%", en: twice the allowed departure of HPRS and FERS, ru: удвоенный допуск HPRS и FERS, source: paletka, basis: extension}
  most_scale_deformation: {value: 15, unit: "%", en: allowed deformation of the energy scale, ru: допустимая деформация шкалы, source: mi2004 Table 4.3, basis: published}
  good_statistical_error: {value: 1, unit: "%", en: statistical error that the speed should ensure, ru: статистическая погрешность при правильной скорости, source: mi2004 §4.2, basis: published}
  most_statistical_error: {value: 1.5, unit: "%", en: allowed statistical error, ru: допустимая статистическая погрешность, source: mi2004 §5.2, basis: published}
  most_systematic_error: {value: 3, unit: "%", en: allowed systematic error of a ratio, ru: допустимая систематическая погрешность отношения, source: mi2004 §4.5, basis: published}
  most_random_error: {value: 2, unit: "%", en: allowed random error of a ratio, ru: допустимая случайная погрешность отношения, source: mi2004 §4.5, basis: published}
  most_count_systematic_error: {value: 2, unit: "%", en: allowed systematic error of a count rate, ru: допустимая систематическая погрешность скорости счёта, source: mi2004 §4.5, basis: published}
  most_count_random_error: {value: 1.5, unit: "%", en: allowed random error of a count rate, ru: допустимая случайная погрешность скорости счёта, source: mi2004 §4.5, basis: published}
  peak_window: {value: 1, unit: m, en: interval over which HPRS and FERS are averaged, ru: интервал осреднения HPRS и FERS, source: mi2004 §4.5, basis: published}
  repeat_interval: {value: 5, unit: m, en: interval over which passes are compared, ru: интервал сопоставления замеров, source: mi2004 Table 4.3, basis: published}
  shortest_comparison:
    value: 2.5
    unit: m
    en: shortest stretch over which passes are compared
    ru: наименьший интервал сопоставления замеров
    source: mi2004 §4.5, Table 4.3
    basis: extension
    how: {en: "Half the table's interval, and above the 2 m for which the norms are set.", ru: "Половина интервала из таблицы; это больше 2 м, для которых заданы нормы."}
  most_background_misfit: {value: 5, unit: "%", en: allowed share of capture left in the inelastic spectrum, ru: допустимая доля ГИРЗ в спектре ГИНР, source: mi2004 §5.2, basis: published}
  repeat_bed: {value: 2, unit: m, en: bed to which the random error is reduced, ru: толщина пласта приведения случайной погрешности, source: mi2004 §4.5, basis: published}
  usual_peak_percentile: {value: 50, unit: "%", en: percentile taken as the usual HPRS or FERS, ru: процентиль обычного значения HPRS и FERS, source: paletka, basis: extension}
  coarsest_noise_step: {value: 0.5, unit: m, en: coarsest step at which neighbouring samples see the same rock, ru: "наибольший шаг, при котором соседние отсчёты видят одну породу", source: paletka, basis: extension}
  least_noise_samples: {value: 30, en: fewest samples that measure a scatter, ru: наименьшее число отсчётов для оценки разброса, source: paletka, basis: extension}
  most_rejected_share: {value: 10, unit: "%", en: share of rejected samples that rejects a layer, ru: доля брака для отбраковки пласта, source: paletka, basis: extension}

limits:
  low_counts: {en: too few counts, ru: мала скорость счёта}
  high_counts: {en: count rate above the norm, ru: скорость счёта выше нормы}
  fast_survey: {en: logged too fast, ru: завышена скорость каротажа}
  scale_astray: {en: energy scale astray, ru: энергетическая шкала смещена}
  scale_lost: {en: energy scale lost, ru: привязка шкалы потеряна}
  scale_deformed: {en: energy scale deformed, ru: энергетическая шкала деформирована}
  burst_unsteady: {en: the shape of the burst changes, ru: форма вспышки меняется}
  noisy_ratios: {en: raised statistical error, ru: повышенная статистическая погрешность}
  too_noisy_ratios: {en: statistical error too large, ru: недопустимая статистическая погрешность}
  passes_offset: {en: the passes are offset, ru: систематическое расхождение замеров}
  passes_scatter: {en: the passes scatter, ru: случайное расхождение замеров}
  counts_offset: {en: the passes' count rates are offset, ru: систематическое расхождение скоростей счёта}
  counts_scatter: {en: the passes' count rates scatter, ru: случайное расхождение скоростей счёта}
  holds_rejected: {en: part of the layer is rejected, ru: часть пласта забракована}

rules:
  - id: carbon_oxygen.section
    then: {survey_section: yes}
    because: {en: The well file asks for this method., ru: Эта методика задана в файле скважины.}
    source: paletka
    basis: extension
  - id: carbon_oxygen.quality.measures
    then:
      hprs_reference: well_percentile(hprs, usual_peak_percentile)
      fers_reference: well_percentile(fers, usual_peak_percentile)
      hprs_mean: running_mean(hprs, depth, peak_window)
      fers_mean: running_mean(fers, depth, peak_window)
      hprs_drift: "abs(100 * (hprs_mean - hprs_reference) / hprs_reference)"
      fers_drift: "abs(100 * (fers_mean - fers_reference) / fers_reference)"
      peak_drift: largest_known(hprs_drift, fers_drift)
      survey_step: sampling_step(depth)
      scale_deformation: "100 * abs(echn - 1)"
      statistical_error: largest_known(seco, seli, selc)
      quality_evidence: largest_known(ctcr, spee, peak_drift, scale_deformation, statistical_error, systematic_error)
    because:
      en: HPRS and FERS must hold steady, so they are compared with their medians unless the well file gives the reference values. The worst curve sets each measure of quality.
      ru: HPRS и FERS должны сохраняться, поэтому сравниваются со своими медианами, если опорные значения не заданы. Каждый показатель качества берётся по худшей кривой.
    source: mi2004 §4.5, §5.2; paletka
    basis: extension
  - id: carbon_oxygen.quality.stretches
    then: {compared_stretch: "joined_layers(rcor_repeat, depth, layer_number, row_span, shortest_comparison)"}
    because:
      en: In a thin layer noise alone would part the passes beyond their norm, so it is compared together with its neighbours.
      ru: В тонком пласте один лишь шум развёл бы замеры сверх допуска, поэтому он сопоставляется вместе с соседними.
    source: mi2004 §4.5, Table 4.3; paletka
    basis: extension
  - id: carbon_oxygen.quality.compare_passes
    then:
      systematic_error: worst_systematic_error(depth, compared_stretch, repeat_interval, rcor, rcor_repeat, rlir, rlir_repeat, rcas, rcas_repeat, rcor, rcor_third, rlir, rlir_third, rcas, rcas_third, rcor, rcor_fourth, rlir, rlir_fourth, rcas, rcas_fourth)
      random_error: worst_random_error(depth, compared_stretch, repeat_interval, repeat_bed, rcor, rcor_repeat, rlir, rlir_repeat, rcas, rcas_repeat, rcor, rcor_third, rlir, rlir_third, rcas, rcas_third, rcor, rcor_fourth, rlir, rlir_fourth, rcas, rcas_fourth)
      count_systematic_error: worst_systematic_error(depth, compared_stretch, repeat_interval, ctcr, ctcr_repeat, itcr, itcr_repeat)
      count_random_error: worst_random_error(depth, compared_stretch, repeat_interval, repeat_bed, ctcr, ctcr_repeat, itcr, itcr_repeat)
    because:
      en: Two passes see the same rock, so their mean difference is the systematic error and its scatter the random one.
      ru: Два замера видят одну породу, поэтому их средняя разность — систематическая погрешность, а её разброс — случайная.
    source: mi2004 §4.5, §6.14
    basis: reconstructed
    how:
      en: Our copy lost both formulas. These are the usual ones, with the reduction to 2 m by the sampling step that the text names.
      ru: В нашей копии обе формулы утрачены. Взяты общепринятые, с приведением к 2 м по шагу записи, как сказано в тексте.
  - id: carbon_oxygen.quality.scatter
    when: [rcor_repeat is unknown, seco is unknown, survey_step <= coarsest_noise_step]
    then:
      carbon_scatter: scatter_over_a_metre(rcor, depth, row_span, least_noise_samples)
      calcium_scatter: scatter_over_a_metre(rlir, depth, row_span, least_noise_samples)
      ratio_scatter: largest_known(carbon_scatter, calcium_scatter)
    because:
      en: With no SECO and no repeat pass, the jumps between neighbouring samples stand for the statistical error. A smoothed log hides it.
      ru: Без SECO и повторного замера статистическая погрешность оценивается по скачкам между соседними отсчётами. Сглаживание кривой её скрывает.
    source: paletka
    basis: extension
  - id: carbon_oxygen.quality.good
    when: [quality_evidence is known]
    then: {own_quality: good}
    because: {en: Every measure of quality at hand is within its norm., ru: Все имеющиеся показатели качества в норме.}
    source: mi2004 §4.5, Table 4.3
    basis: reconstructed
    how: &graded
      en: "The norm is the instruction's, which does not say what grade a breach earns. We reject for a requirement and mark down for a recommendation."
      ru: "Норма взята из инструкции, но оценка за её нарушение там не указана. Нарушение требования мы бракуем, рекомендации — снижаем оценку."

  - id: carbon_oxygen.quality.low_counts
    when: [ctcr < least_capture_rate]
    priority: 2
    then: {own_quality: rejected, limit.low_counts: yes}
    because:
      en: The capture channel counts {ctcr}, under the {least_capture_rate} required; the neutron generator is too weak.
      ru: "Скорость счёта ГИРЗ {ctcr} ниже требуемых {least_capture_rate}: выход генератора недостаточен."
    source: mi2004 §6.4.1.1
    basis: reconstructed
    how: *graded
  - id: carbon_oxygen.quality.high_counts
    when: [ctcr > most_capture_rate]
    priority: 1
    then: {own_quality: satisfactory, limit.high_counts: yes}
    because:
      en: At {ctcr}, above {most_capture_rate}, an overloaded spectrometer blurs the peaks.
      ru: При скорости счёта {ctcr}, выше {most_capture_rate}, перегрузка тракта размывает пики.
    source: mi2004 §6.4.1.3, Table 4.3
    basis: reconstructed
    how: *graded
  - id: carbon_oxygen.quality.fast_survey
    when: [spee > most_survey_speed]
    priority: 1
    then: {own_quality: satisfactory, limit.fast_survey: yes}
    because:
      en: At {spee}, above {most_survey_speed}, a thin bed gathers too few counts.
      ru: При скорости {spee}, выше {most_survey_speed}, в тонком пласте набирается мало импульсов.
    source: mi2004 §4.2, §6.4.1.1
    basis: reconstructed
    how: *graded
  - id: carbon_oxygen.quality.scale_astray
    when: [peak_drift > most_peak_drift, peak_drift <= ruinous_peak_drift]
    priority: 1
    then: {own_quality: satisfactory, limit.scale_astray: yes, ecfl: 1}
    because:
      en: HPRS or FERS is {peak_drift} off, beyond {most_peak_drift}, so the windows are misplaced and the error is raised.
      ru: "HPRS или FERS отклоняется на {peak_drift} при допуске {most_peak_drift}: окна смещены, погрешность повышена."
    source: mi2004 §4.5, §6.4.2.3.3
    basis: reconstructed
    how: *graded
  - id: carbon_oxygen.quality.scale_lost
    when: [peak_drift > ruinous_peak_drift]
    priority: 2
    then: {own_quality: rejected, limit.scale_lost: yes, ecfl: 1}
    because:
      en: HPRS or FERS is {peak_drift} off, over twice the {most_peak_drift} allowed, so the windows no longer hold their lines.
      ru: "HPRS или FERS отклоняется на {peak_drift}, более чем вдвое выше допуска {most_peak_drift}: окна ушли со своих линий."
    source: mi2004 §4.5; paletka
    basis: extension
  - id: carbon_oxygen.quality.scale_deformed
    when: [scale_deformation > most_scale_deformation]
    priority: 2
    then: {own_quality: rejected, limit.scale_deformed: yes}
    because:
      en: The spectrum had to be stretched by {scale_deformation}, and beyond {most_scale_deformation} that loses information.
      ru: Спектр пришлось деформировать на {scale_deformation}, а свыше {most_scale_deformation} информация теряется.
    source: mi2004 §6.4.1.3, Table 4.3
    basis: reconstructed
    how: *graded
  - id: carbon_oxygen.quality.burst_unsteady
    when: [burst_drift > most_background_misfit]
    priority: 1
    then: {own_quality: satisfactory, limit.burst_unsteady: yes}
    because:
      en: The hydrogen peak asks for a background factor of {local_background_factor} here and {usual_background_factor} over the whole log, so the burst has changed its shape.
      ru: "По пику водорода фоновый фактор здесь равен {local_background_factor}, а по всей записи {usual_background_factor}: форма вспышки изменилась."
    source: mi2004 §6.4.1.2; paletka
    basis: extension
  - id: carbon_oxygen.quality.noisy_ratios
    when: [statistical_error > good_statistical_error, statistical_error <= most_statistical_error]
    priority: 1
    then: {own_quality: satisfactory, limit.noisy_ratios: yes}
    because:
      en: The statistical error over a metre is {statistical_error}, where {good_statistical_error} is the aim.
      ru: Статистическая погрешность на метр составляет {statistical_error} при желаемом {good_statistical_error}.
    source: mi2004 §4.2, §5.2
    basis: reconstructed
    how: *graded
  - id: carbon_oxygen.quality.too_noisy_ratios
    when: [statistical_error > most_statistical_error]
    priority: 2
    then: {own_quality: rejected, limit.too_noisy_ratios: yes}
    because:
      en: The statistical error over a metre is {statistical_error}, beyond the {most_statistical_error} allowed.
      ru: Статистическая погрешность на метр {statistical_error} выше допустимых {most_statistical_error}.
    source: mi2004 §5.2
    basis: reconstructed
    how: *graded
  - id: carbon_oxygen.quality.scattered
    when: [ratio_scatter > good_statistical_error, ratio_scatter <= most_statistical_error]
    priority: 1
    then: {own_quality: satisfactory, limit.noisy_ratios: yes}
    because:
      en: From sample to sample the ratios scatter by {ratio_scatter} over a metre, where {good_statistical_error} is the aim.
      ru: Разброс отношений между отсчётами в пересчёте на метр составляет {ratio_scatter} при желаемом {good_statistical_error}.
    source: mi2004 §4.2; paletka
    basis: extension
  - id: carbon_oxygen.quality.too_scattered
    when: [ratio_scatter > most_statistical_error]
    priority: 2
    then: {own_quality: rejected, limit.too_noisy_ratios: yes}
    because:
      en: From sample to sample the ratios scatter by {ratio_scatter} over a metre, beyond the {most_statistical_error} allowed.
      ru: Разброс отношений между отсчётами в пересчёте на метр, {ratio_scatter}, выше допустимых {most_statistical_error}.
    source: mi2004 §5.2; paletka
    basis: extension
  - id: carbon_oxygen.quality.passes_offset
    when: [systematic_error > most_systematic_error]
    priority: 2
    then: {own_quality: rejected, limit.passes_offset: yes}
    because:
      en: A ratio differs between the passes by {systematic_error} on average, beyond the {most_systematic_error} allowed.
      ru: Отношения двух замеров расходятся в среднем на {systematic_error} при допуске {most_systematic_error}.
    source: mi2004 §4.5
    basis: reconstructed
    how: *graded
  - id: carbon_oxygen.quality.passes_scatter
    when: [random_error > most_random_error]
    priority: 2
    then: {own_quality: rejected, limit.passes_scatter: yes}
    because:
      en: A ratio scatters between the passes by {random_error}, beyond the {most_random_error} allowed.
      ru: Случайное расхождение отношений двух замеров {random_error} при допуске {most_random_error}.
    source: mi2004 §4.5
    basis: reconstructed
    how: *graded
  - id: carbon_oxygen.quality.counts_offset
    when: [count_systematic_error > most_count_systematic_error]
    priority: 2
    then: {own_quality: rejected, limit.counts_offset: yes}
    because:
      en: A count rate differs between the passes by {count_systematic_error} on average, beyond the {most_count_systematic_error} allowed.
      ru: Скорости счёта двух замеров расходятся в среднем на {count_systematic_error} при допуске {most_count_systematic_error}.
    source: mi2004 §4.5
    basis: reconstructed
    how: *graded
  - id: carbon_oxygen.quality.counts_scatter
    when: [count_random_error > most_count_random_error]
    priority: 2
    then: {own_quality: rejected, limit.counts_scatter: yes}
    because:
      en: A count rate scatters between the passes by {count_random_error}, beyond the {most_count_random_error} allowed.
      ru: Случайное расхождение скоростей счёта {count_random_error} при допуске {most_count_random_error}.
    source: mi2004 §4.5
    basis: reconstructed
    how: *graded
  - id: carbon_oxygen.quality.scale_holds
    when: [peak_drift <= most_peak_drift]
    then: {ecfl: 0}
    because: {en: The hydrogen and iron peaks are in place., ru: Пики водорода и железа на своих местах.}
    source: mi2004 §6.4.2.3.3
    basis: published

  - id: carbon_oxygen.quality.mark_rejected
    when: [own_quality == rejected]
    priority: 2
    then: {rejected_mark: 100, quality: rejected}
    because: {en: One broken requirement rejects the record., ru: Нарушение одного требования бракует запись.}
    source: mi2004 §4.5
    basis: extension
  - id: carbon_oxygen.quality.grade
    then: {rejected_mark: 0, rejected_share: "over_layer(rejected_mark)", quality: own_quality}
    because: {en: The worst measure sets the grade., ru: Оценка ставится по худшему показателю.}
    source: mi2004 §4.5
    basis: extension
  - id: carbon_oxygen.quality.layer_spoiled
    when: [rejected_share > most_rejected_share, own_quality is not rejected]
    priority: 2
    then: {quality: rejected, limit.holds_rejected: yes}
    because:
      en: "{rejected_share} of this layer's samples are rejected, which spoils its means. Its other samples keep their saturation."
      ru: В пласте забраковано {rejected_share} отсчётов, и его средние искажены. Для остальных отсчётов нефтенасыщенность рассчитана.
    source: mi2004 §4.5; paletka
    basis: extension
  - id: carbon_oxygen.quality.layer_touched
    when: [rejected_share > 0, own_quality is not rejected]
    priority: 1
    then: {quality: satisfactory, limit.holds_rejected: yes}
    because:
      en: "{rejected_share} of this layer's samples are rejected, too few to spoil its means."
      ru: В пласте забраковано {rejected_share} отсчётов; на средние это влияет мало.
    source: mi2004 §4.5; paletka
    basis: extension
