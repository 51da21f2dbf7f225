# Steps ГМ.4 and НГМ.5: clay, open porosity and the lithology correction; and where the workflow stops holding.
stage: criteria

facts:
  clay_hydrogen:
    en: hydrogen index of the clay cement
    ru: удельное водородосодержание глинистого цемента
    decimals: 2
    setting: radiometry.clay_hydrogen
    range: [0.05, 0.6]
  bed_clay: {en: the bed's clay volume, ru: объёмная глинистость пласта, unit: "%", decimals: 0}
  bed_liquid_porosity: {en: open porosity if the pores hold liquid, ru: открытая пористость при жидком заполнителе, unit: "%"}
  open_limestone_porosity: {en: open porosity on the limestone scale, ru: открытая пористость по известняку, unit: "%", output: if_known, las: PHI_LIME}
  bed_tool_error: {en: the neutron-gamma tool's own error, ru: погрешность измерения НГМ, unit: p.u.}
  bed_clay_error: {en: the bed's error from the clay, ru: погрешность по НГМ за счёт глин, unit: p.u.}
  bed_matrix_error: {en: the bed's error from the matrix, ru: погрешность по НГМ за счёт скелета, unit: p.u.}

readings:
  by_radiometry:
    en: gamma with neutron-gamma
    ru: по ГМ и НГМ
    summary:
      en: "{lithology}[, open porosity {porosity}] from gamma with neutron-gamma[, about {clay} clay]"
      ru: "{lithology}[, открытая Кп {porosity}] по ГМ и НГМ[, Кгл около {clay}]"
  bituminous:
    en: bituminous rock
    ru: битуминозная порода
    summary: {en: "bituminous rock, which is left out", ru: "битуминозная порода, не интерпретируется"}

limits:
  bitumen: {en: bitumen spoils gamma and neutron, ru: битум искажает ГМ и НГМ}
  hotter_than_shale: {en: the bed may be bituminous, ru: пласт может быть битуминозным}
  lag_uncorrected: {en: the thin bed is not corrected for inertia, ru: в тонком пласте не учтена инерционность}
  gamma_washout: {en: gamma is not corrected for the washout, ru: ГМ не исправлен за каверну}
  background_too_high: {en: the stated gamma background exceeds the readings, ru: заданный фон ГМ выше показаний}
  no_reference_beds: {en: the reference beds cannot be used, ru: опорные пласты непригодны}
  radiometry_off: {en: the gamma and neutron-gamma workflow is off, ru: интерпретация ГМ+НГМ не включена}

constants:
  dolomite_in_ngk:
    {value: 3, unit: p.u., en: mean gap between limestone and dolomite for one detector, ru: среднее различие известняка и доломита для однозондового НК, source: golovatskaya1984 §3.6(1), basis: published}
  hotter_than_shale_index:
    value: 1.2
    en: gamma index that shale does not reach
    ru: "ΔJγ, недостижимый для глин"
    source: paletka
    basis: extension
    how: {en: A fifth is left for the spread between shales., ru: Пятая часть оставлена на разброс между пластами глин.}

rules:
  - id: radiometry.clay
    when: [bed_hydrogen is known]
    then: {bed_clay: host_clay}
    because: {en: Larionov's curves give the clay by volume directly., ru: Формулы Ларионова сразу дают объёмную глинистость.}
    source: srebrodolskaya ГМ.4
    basis: published
  - id: radiometry.clay.by_mass
    when: [bed_hydrogen is known, clay_chart is known]
    priority: 1
    then: {bed_clay: "host_clay * (1 - bed_hydrogen / 100)"}
    voice: lead
    because:
      en: A chart from core gives the clay in the solids, {host_clay}, which is {bed_clay} of the rock.
      ru: Керновая зависимость даёт массовую глинистость, {host_clay}, то есть {bed_clay} объёма породы.
    source: srebrodolskaya ГМ.4
    basis: published
  - id: radiometry.clay_hydrogen
    when: [bed_clay is known]
    then: {clay_hydrogen: clay_hydrogen_index}
    because: {en: The cement is clay minerals (radiometry.clay_hydrogen states its own index)., ru: Цемент состоит из глинистых минералов (его собственный индекс задаёт radiometry.clay_hydrogen).}
    source: srebrodolskaya НГМ.5
    basis: published
  - id: radiometry.open_porosity
    when: [bed_clay is known, bitumen is not yes]
    then: {open_limestone_porosity: "bed_hydrogen - clay_hydrogen * bed_clay"}
    voice: lead
    because:
      en: Less the water bound in {bed_clay} of clay, the open porosity on the limestone scale is {open_limestone_porosity}.
      ru: За вычетом связанной воды {bed_clay} глин открытая пористость по известняку равна {open_limestone_porosity}.
    source: srebrodolskaya НГМ.5
    basis: published
  - id: radiometry.lithology.none
    when: [open_limestone_porosity is known]
    then: {bed_liquid_porosity: open_limestone_porosity}
    because: {en: The scale is made for limestone., ru: Шкала построена для известняка.}
    source: srebrodolskaya НГМ.5
    basis: published
  - id: radiometry.lithology.sand
    when: [open_limestone_porosity is known, host_kind == sand, sandstone_response is known]
    priority: 1
    then: {bed_liquid_porosity: "neutron_in_matrix(open_limestone_porosity, sandstone_response, 1, 1)"}
    voice: lead
    because:
      en: Quartz reads low on that scale, so the lithology correction is added and gives {bed_liquid_porosity}.
      ru: "В кварце эта шкала занижает пористость, поэтому литологическая поправка прибавляется: Кп = {bed_liquid_porosity}."
    source: srebrodolskaya НГМ.5; golovatskaya1984 §3.4.1
    basis: reconstructed
    how: &lost_chart
      en: Our copy lost the chart, so the manual's response of the tool stands for it.
      ru: Палетка в нашей копии утрачена и заменена откликом зонда по наставлению.
  - id: radiometry.lithology.dolomite
    when: [open_limestone_porosity is known, host_kind == carbonate, host_share > 0, dolomite_response is known]
    priority: 1
    then: {bed_liquid_porosity: "neutron_in_matrix(open_limestone_porosity, dolomite_response, host_share, 1)"}
    voice: lead
    because:
      en: Dolomite reads high on that scale, so the lithology correction is taken off and leaves {bed_liquid_porosity}.
      ru: "В доломите эта шкала завышает пористость, поэтому литологическая поправка вычитается: Кп = {bed_liquid_porosity}."
    source: srebrodolskaya НГМ.5; golovatskaya1984 §3.4.1
    basis: reconstructed
    how: *lost_chart
  - id: radiometry.lithology.polymictic
    when: [open_limestone_porosity is known, host_kind == sand, matrix == polymictic, sandstone_response is known]
    priority: 2
    then: {bed_liquid_porosity: "neutron_in_matrix(open_limestone_porosity, sandstone_response, 1, polymictic_neutron_weight)"}
    voice: lead
    because:
      en: Feldspar offsets part of the effect of quartz, so a smaller lithology correction gives {bed_liquid_porosity}.
      ru: "Полевые шпаты отчасти гасят влияние кварца, поэтому литологическая поправка меньше: Кп = {bed_liquid_porosity}."
    source: srebrodolskaya НГМ.5; golovatskaya1984 §3.4.4
    basis: reconstructed
    how: *lost_chart
  - id: radiometry.filler.liquid
    when: [bed_liquid_porosity is known, stated_fluid != gas]
    then: {by_radiometry.porosity: bed_liquid_porosity}
    because: {en: "Water, oil and filtrate all have a hydrogen index of 1.", ru: "Водородный индекс воды, нефти и фильтрата равен 1."}
    source: srebrodolskaya Терминология
    basis: published
  - id: radiometry.filler.gas
    when: [bed_liquid_porosity is known, stated_fluid == gas]
    then: {by_radiometry.porosity: "bed_liquid_porosity / (1 - flushed_saturation / 100 * (1 - gas_hydrogen_index))"}
    voice: lead
    because:
      en: Gas holds little hydrogen, so with {flushed_saturation} of it in the pores the porosity is {by_radiometry.porosity}.
      ru: В газе мало водорода, поэтому при газонасыщенности {flushed_saturation} пористость равна {by_radiometry.porosity}.
    source: srebrodolskaya Терминология; golovatskaya1984 §3.4.7
    basis: published
  - id: radiometry.error.unknown_matrix
    when: [open_limestone_porosity is known, host_kind == unknown]
    then: {bed_matrix_error: dolomite_in_ngk}
    because: {en: The rock may not be limestone., ru: Порода может оказаться не известняком.}
    source: golovatskaya1984 §3.6(1)
    basis: published
  - id: radiometry.propose
    when: [open_limestone_porosity is known]
    then:
      by_radiometry.standing: likely
      by_radiometry.lithology: host_rock
      bed_tool_error: read_within(bed_hydrogen, ngk60_errors)
      bed_clay_error: "host_clay_error / ngk60_clay_tolerance"
      by_radiometry.method_error: in_quadrature(bed_tool_error, bed_clay_error, bed_matrix_error)
    because:
      en: The course gives no errors, so the manual's for NGK-60 are used.
      ru: "В курсе погрешностей нет, поэтому приняты погрешности НГК-60 по наставлению."
    source: srebrodolskaya НГМ.5; golovatskaya1984 Table 3.13, Table 5.1
    basis: extension
  - id: radiometry.report_clay
    when: [open_limestone_porosity is known, log_clay is known]
    then: {by_radiometry.clay: bed_clay}
    because: {en: The clay is the one that the porosity allowed for., ru: "Приводится глинистость, учтённая в пористости."}
    source: srebrodolskaya ГМ.4
    basis: published

  - id: choose.bituminous
    stage: verdict
    when: [bitumen == yes]
    priority: 79
    then: {reading: bituminous, bituminous.lithology: undetermined}
    because: {en: The well file marks the bed as bituminous., ru: По файлу скважины пласт битуминозный.}
    source: srebrodolskaya Задание
    basis: published

  - id: limit.bitumen
    stage: limits
    when: [reading == bituminous]
    priority: 20
    then: {limit.bitumen: yes, status: out_of_range}
    because:
      en: Bitumen's uranium would pass for clay and its hydrogen for porosity, so the bed is left out.
      ru: "Уран битума был бы принят за глину, а его водород — за пористость, поэтому пласт не рассматривается."
    source: srebrodolskaya Задание
    basis: published
  - id: limit.hotter_than_shale
    stage: limits
    when: [bed_gamma_index > hotter_than_shale_index, bitumen is unknown]
    priority: 10
    then: {limit.hotter_than_shale: yes, status: ambiguous}
    because:
      en: At a gamma index of {bed_gamma_index} the bed is more active than shale, as bitumen is. If it is bitumen, state geology.bitumen in a zone.
      ru: При ΔJγ = {bed_gamma_index} пласт активнее глин, как битум. Если это битум, задайте geology.bitumen в зоне.
    source: srebrodolskaya Задание
    basis: extension
  - id: limit.lag_uncorrected
    stage: limits
    when: [inertia_factor < full_response, gamma_below is unknown, capture_gamma_below is unknown]
    priority: 10
    then: {limit.lag_uncorrected: yes, status: ambiguous}
    because:
      en: The curves make only {inertia_factor} of their step here, and the bed below, which the correction needs, was not read.
      ru: Кривые отрабатывают здесь лишь {inertia_factor} скачка, а нужных для поправки отсчётов в нижележащем пласте нет.
    source: srebrodolskaya ГМ.1
    basis: extension
  - id: limit.gamma_washout
    stage: limits
    when: [standard_gamma is known, gamma_hole_factor is unknown, oversize > washout_oversize]
    then: {limit.gamma_washout: yes}
    because:
      en: Mud in a hole {oversize} over gauge screens the rock, so the clay may be too low. The correction needs radiometry.hole_chart.
      ru: Раствор в каверне (+{oversize}) экранирует породу, и глинистость может быть занижена. Для поправки нужна палетка radiometry.hole_chart.
    source: srebrodolskaya ГМ.2
    basis: extension
  - id: limit.background_too_high
    stage: limits
    when: [least_full_gamma <= gamma_background]
    then: {limit.background_too_high: yes}
    because:
      en: The quietest bed reads {least_full_gamma}, no more than the background of {gamma_background}, so gamma is not corrected for the hole. Give radiometry.background in the curve's unit.
      ru: Наименьшие показания {least_full_gamma} не выше фона {gamma_background}, поэтому поправка за диаметр не внесена. Задайте radiometry.background в единицах кривой.
    source: srebrodolskaya ГМ.2; paletka
    basis: extension
  - id: limit.no_reference_beds.gamma
    stage: limits
    when: [standard_gamma is known, bed_gamma_index is unknown]
    then: {limit.no_reference_beds: yes}
    <<: &no_beds
      because:
        en: A double difference needs two thick reference beds that lie in the logged interval and differ the right way. Check their depths under radiometry.
        ru: "Для двойного разностного параметра нужны два мощных опорных пласта в интервале записи с верным соотношением показаний. Проверьте их глубины в разделе radiometry."
      source: srebrodolskaya ГМ.3, НГМ.3
      basis: extension
  - {id: limit.no_reference_beds.neutron, stage: limits, when: [full_neutron is known, bed_neutron_index is unknown, neutron_calibration is unknown], then: {limit.no_reference_beds: yes}, <<: *no_beds}
  - id: limit.radiometry_off.no_time_constant
    stage: limits
    when: [logging_speed is known, time_constant is unknown]
    then: {limit.radiometry_off: yes}
    <<: &off
      because:
        en: The workflow needs both radiometry.speed_m_h and radiometry.time_constant_s, which is 0 for a digital log.
        ru: Для методики нужны и radiometry.speed_m_h, и radiometry.time_constant_s (0 для цифровой записи).
      source: srebrodolskaya Дано
      basis: extension
  - {id: limit.radiometry_off.no_speed, stage: limits, when: [time_constant is known, logging_speed is unknown], then: {limit.radiometry_off: yes}, <<: *off}
