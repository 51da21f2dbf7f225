# Steps НГМ.1 to НГМ.4: from a bed's neutron-gamma reading to its hydrogen index.
stage: corrections
when: [radiometry == yes]

facts:
  capture_gamma: {en: neutron-gamma less the natural gamma, ru: показания НГМ за вычетом естественной радиоактивности, decimals: 2}
  capture_gamma_below: {en: neutron-gamma of the bed below, ru: показания НГМ в нижележащем пласте, decimals: 2}
  full_neutron: {en: neutron-gamma of an endless bed under a still tool, ru: "показания НГМ, приведённые к бесконечному пласту", decimals: 2}
  candidate_neutron: {en: neutron-gamma of a possible reference bed, ru: показания НГМ в возможном опорном пласте, decimals: 2}
  tight_bed_depth: {en: depth of the tight reference bed, ru: глубина плотного опорного пласта, unit: m, setting: radiometry.tight_bed, is_depth: true, range: [0, 50000]}
  washout_bed_depth: {en: depth of the washed-out reference bed, ru: глубина опорной каверны, unit: m, setting: radiometry.washout_bed, is_depth: true, range: [0, 50000]}
  tight_bed_neutron: {en: neutron-gamma of the tight bed, ru: показания НГМ в плотном пласте, decimals: 2}
  washout_bed_neutron: {en: neutron-gamma of the washout, ru: показания НГМ в каверне, decimals: 2}
  tight_bed_hydrogen:
    en: hydrogen index of the tight bed
    ru: водородосодержание плотного пласта
    unit: "%"
    setting: radiometry.tight_hydrogen
    range: [0.1, 15]
    default: {value: 2, en: It is the course's figure for tight limestone., ru: Это значение из курса для плотного известняка., source: srebrodolskaya Дано, basis: published}
  washout_bed_hydrogen:
    en: hydrogen index of the washout
    ru: водородосодержание в каверне
    unit: "%"
    setting: radiometry.washout_hydrogen
    range: [20, 100]
    default: {value: 40, en: It is the course's figure for washed-out shale., ru: Это значение из курса для размытых глин., source: srebrodolskaya Дано, basis: published}
  hydrogen_chart: {en: chart from ΔJnγ to hydrogen index, ru: палетка W по ΔJnγ, setting: radiometry.hydrogen_chart, columns: [index, hydrogen]}
  bed_neutron_index: {en: neutron-gamma double difference, ru: двойной разностный параметр ΔJnγ, decimals: 2, output: if_known, las: DJ_NGAMMA}
  indexed_hydrogen: {en: hydrogen index by the double difference, ru: водородосодержание по ΔJnγ, unit: "%"}
  bed_hydrogen: {en: hydrogen index on the limestone scale, ru: водородосодержание по известняку W, unit: "%", output: if_known, las: W_LIME}

rules:
  - id: radiometry.neutron.less_natural
    when: [natural_gamma_factor is known, bed_total_gamma is known, bed_neutron is known]
    priority: 1
    then: {capture_gamma: "bed_neutron - natural_gamma_factor * bed_total_gamma"}
    voice: lead
    because:
      en: The neutron channel counts the rock's own gamma rays too; without them its {bed_neutron} is {capture_gamma}.
      ru: Нейтронный канал регистрирует и естественное излучение; за его вычетом отсчёт {bed_neutron} даёт {capture_gamma}.
    source: srebrodolskaya НГМ.1
    basis: published
  - id: radiometry.neutron.as_recorded
    when: [bed_neutron is known]
    then: {capture_gamma: bed_neutron}
    assumption: true
    because:
      en: The natural gamma is left in the neutron-gamma reading (taking it out needs a gamma log, and radiometry.indicator_factor or neutron.gamma_factor).
      ru: Естественная радиоактивность из показаний НГМ не вычтена (для этого нужны кривая ГМ и radiometry.indicator_factor либо neutron.gamma_factor).
    source: srebrodolskaya НГМ.1
    basis: extension
  - id: radiometry.neutron.inertia
    when: [capture_gamma_below is known]
    then: {full_neutron: "(capture_gamma - capture_gamma_below) / inertia_factor + capture_gamma_below"}
    voice: lead
    because:
      en: From {capture_gamma_below} in the bed below, ν = {inertia_factor} brings the neutron-gamma to {full_neutron}.
      ru: От уровня {capture_gamma_below} в нижележащем пласте при ν = {inertia_factor} показания НГМ приводятся к {full_neutron}.
    source: srebrodolskaya НГМ.2
    basis: published
  - id: radiometry.neutron.uncorrected
    when: [capture_gamma_below is unknown, capture_gamma is known]
    then: {full_neutron: capture_gamma}
    because: {en: "A thick bed needs no inertia correction, and with no reading below there is no level to make one from.", ru: "В мощном пласте поправка за инерционность не нужна, а без показаний под пластом её вносить не от чего."}
    source: srebrodolskaya НГМ.2
    basis: extension

  - id: radiometry.neutron.pick_beds
    then: {washout_bed_neutron: "well_percentile(candidate_neutron, 0)", tight_bed_neutron: "well_percentile(candidate_neutron, 100)"}
    assumption: true
    because:
      en: The thick beds with the highest and lowest neutron-gamma are taken for tight limestone and a washout (radiometry.tight_bed and washout_bed state them).
      ru: Мощные пласты с наибольшими и наименьшими показаниями НГМ приняты за плотный известняк и каверну (их задают radiometry.tight_bed и washout_bed).
    source: srebrodolskaya Задание, НГМ.3
    basis: extension
  - id: radiometry.neutron.tight_bed
    when: [tight_bed_depth is known]
    priority: 1
    then: {tight_bed_neutron: "in_bed_at(full_neutron, tight_bed_depth, depth, thickness, layer_number)"}
    <<: &named
      because: {en: The well file names the reference bed., ru: Опорный пласт задан в файле скважины.}
      source: srebrodolskaya Задание, НГМ.3
      basis: published
  - id: radiometry.neutron.washout_bed
    when: [washout_bed_depth is known]
    priority: 1
    then: {washout_bed_neutron: "in_bed_at(full_neutron, washout_bed_depth, depth, thickness, layer_number)"}
    <<: *named
  - id: radiometry.neutron.index
    when: [full_neutron is known, tight_bed_neutron > washout_bed_neutron]
    then: {bed_neutron_index: "(full_neutron - washout_bed_neutron) / (tight_bed_neutron - washout_bed_neutron)"}
    voice: lead
    because:
      en: Between the washout at {washout_bed_neutron} and the tight bed at {tight_bed_neutron}, a neutron-gamma of {full_neutron} is a double difference of {bed_neutron_index}.
      ru: При показаниях {washout_bed_neutron} в каверне и {tight_bed_neutron} в плотном пласте отсчёту НГМ {full_neutron} отвечает ΔJnγ = {bed_neutron_index}.
    source: srebrodolskaya НГМ.3
    basis: published

  - id: radiometry.hydrogen
    when: [bed_neutron_index is known, neutron_calibration is unknown, hydrogen_chart is unknown]
    then: {indexed_hydrogen: "washout_bed_hydrogen * (tight_bed_hydrogen / washout_bed_hydrogen) ** bed_neutron_index"}
    voice: lead
    because:
      en: On a logarithmic scale from {washout_bed_hydrogen} to {tight_bed_hydrogen}, that is a hydrogen index of {indexed_hydrogen}.
      ru: По логарифмической шкале от {washout_bed_hydrogen} до {tight_bed_hydrogen} водородосодержание равно {indexed_hydrogen}.
    source: srebrodolskaya НГМ.4
    basis: extension
    how:
      en: Our copy lost the chart, so the usual straight line against log W stands for it.
      ru: Палетка в нашей копии утрачена и заменена обычной линейной зависимостью от lg W.
  - id: radiometry.hydrogen.own_chart
    when: [bed_neutron_index is known, neutron_calibration is unknown, hydrogen_chart is known]
    then: {indexed_hydrogen: "charted_hydrogen(bed_neutron_index, washout_bed_hydrogen, tight_bed_hydrogen, hydrogen_chart)"}
    voice: lead
    because:
      en: On the tool's chart, rescaled to {washout_bed_hydrogen} and {tight_bed_hydrogen}, that is a hydrogen index of {indexed_hydrogen}.
      ru: По палетке прибора, перестроенной на {washout_bed_hydrogen} и {tight_bed_hydrogen}, водородосодержание равно {indexed_hydrogen}.
    source: srebrodolskaya НГМ.4
    basis: published
  - id: radiometry.neutron.on_chart
    when: [neutron_chart is known, full_neutron is known]
    priority: 50
    then: {neutron_signal: full_neutron}
    <<: &calibrated
      because: {en: "The well file calibrates the neutron, which then needs no double difference.", ru: "Градуировка НК задана в файле скважины, и двойной разностный параметр не нужен."}
      source: golovatskaya1984 §3.5; paletka
      basis: extension
  - {id: radiometry.neutron.on_beds, when: [neutron_beds is known, full_neutron is known], priority: 50, then: {neutron_signal: full_neutron}, <<: *calibrated}
  - id: radiometry.neutron_porosity
    when: [indexed_hydrogen is known]
    priority: 50
    then: {neutron_at_wall: indexed_hydrogen}
    because: {en: The hydrogen index is the neutron porosity that every other method uses., ru: Водородосодержание служит нейтронной пористостью для всех остальных методик.}
    source: srebrodolskaya Терминология
    basis: published
  - id: radiometry.hydrogen.corrected
    when: [full_neutron is known]
    then: {bed_hydrogen: neutron_porosity}
    because: {en: "Any stated absorbers and shift are allowed for, as in every other method.", ru: "Заданные поглотители и сдвиг учитываются так же, как в остальных методиках."}
    source: golovatskaya1984 §3.5; paletka
    basis: extension
  - id: radiometry.tool
    when: [recorded_neutron is known]
    priority: 50
    then: {neutron_tool: ngk60}
    assumption: true
    because: {en: The neutron-gamma tool is taken to be NGK-60 (neutron.tool states it)., ru: Зондом НГМ принят НГК-60 (его задаёт neutron.tool).}
    source: srebrodolskaya НГМ.5
    basis: extension
