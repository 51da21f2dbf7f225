# Steps ГМ.1 to ГМ.3: from a bed's gamma reading to its double difference. clay.yaml then gives step ГМ.4.
stage: corrections
when: [radiometry == yes]

facts:
  gamma_below: {en: gamma of the bed below, ru: показания ГМ в нижележащем пласте}
  full_gamma: {en: gamma of an endless bed under a still tool, ru: "показания ГМ, приведённые к бесконечному пласту"}
  gamma_background:
    en: the tool's gamma background
    ru: фон прибора ГМ
    setting: radiometry.background
    range: [0, 1000000]
    default: {value: 0, en: It matters only to the hole correction., ru: Он нужен только для поправки за диаметр., source: srebrodolskaya ГМ.2, basis: extension}
  gamma_hole_chart:
    {en: chart of η by diameter and rock-to-mud activity, ru: палетка η по диаметру и отношению qп/qр, setting: radiometry.hole_chart, columns: [diameter, contrast, factor]}
  candidate_full_gamma: {en: gamma of a bed that may stand for the mud, ru: "показания ГМ в пласте, пригодном для оценки активности раствора"}
  least_full_gamma: {en: lowest gamma of a thick bed, ru: наименьшие показания ГМ в мощном пласте}
  rock_mud_contrast: {en: activity of the rock over that of the mud, ru: отношение активностей породы и раствора qп/qр}
  gamma_hole_factor: {en: hole factor η, ru: поправочный коэффициент за диаметр η, decimals: 2}
  standard_gamma: {en: gamma under standard conditions, ru: "показания ГМ, приведённые к стандартным условиям"}
  candidate_gamma: {en: gamma of a possible reference bed, ru: показания ГМ в возможном опорном пласте}
  clean_bed_depth: {en: depth of the clean reference bed, ru: глубина чистого опорного пласта, unit: m, setting: radiometry.clean_bed, is_depth: true, range: [0, 50000]}
  shale_bed_depth: {en: depth of the shale reference bed, ru: глубина опорного пласта глин, unit: m, setting: radiometry.shale_bed, is_depth: true, range: [0, 50000]}
  clean_bed_gamma: {en: gamma of the clean reference bed, ru: показания ГМ в чистом опорном пласте}
  shale_bed_gamma: {en: gamma of the shale reference bed, ru: показания ГМ в опорном пласте глин}
  bed_gamma_index: {en: gamma double difference of the bed, ru: двойной разностный параметр ΔJγ пласта, decimals: 2, output: if_known, las: DJ_GAMMA}

rules:
  - id: radiometry.levels_below
    when: [inertia_applies == yes]
    then:
      gamma_below: in_bed_below(bed_gamma, layer_number)
      capture_gamma_below: in_bed_below(capture_gamma, layer_number)
    because:
      en: The integrator enters the bed at the level of the bed below.
      ru: Ячейка входит в пласт с уровнем нижележащих пород.
    source: srebrodolskaya ГМ.1, НГМ.2
    basis: published
  - id: radiometry.gamma.inertia
    when: [gamma_below is known]
    then: {full_gamma: "(bed_gamma - gamma_below) / inertia_factor + gamma_below"}
    voice: lead
    because:
      en: Gamma goes from {gamma_below} below the bed to {bed_gamma} at its top; with ν = {inertia_factor}, the bed's own level is {full_gamma}.
      ru: Показания ГМ меняются от {gamma_below} под пластом до {bed_gamma} в кровле; при ν = {inertia_factor} уровень самого пласта равен {full_gamma}.
    source: srebrodolskaya ГМ.1
    basis: published
  - id: radiometry.gamma.uncorrected
    when: [gamma_below is unknown, bed_gamma is known]
    then: {full_gamma: bed_gamma}
    because: {en: "A thick bed needs no inertia correction, and with no reading below there is no level to make one from.", ru: "В мощном пласте поправка за инерционность не нужна, а без показаний под пластом её вносить не от чего."}
    source: srebrodolskaya ГМ.1
    basis: extension

  - id: radiometry.gamma.mud_candidate
    when: [gamma_hole_chart is known, reference_candidate == yes]
    then: {candidate_full_gamma: full_gamma}
    because: {en: The quietest thick bed shows the activity of the mud., ru: Активность раствора оценивается по наименее активному мощному пласту.}
    source: srebrodolskaya ГМ.2
    basis: published
  - id: radiometry.gamma.mud
    when: [gamma_hole_chart is known]
    then: {least_full_gamma: "well_percentile(candidate_full_gamma, 0)"}
    because: {en: The lowest gamma stands for the mud., ru: Наименьшие показания ГМ характеризуют раствор.}
    source: srebrodolskaya ГМ.2
    basis: published
  - id: radiometry.gamma.hole_factor
    when: [least_full_gamma > gamma_background, caliper is known, hole_size is known]
    then:
      rock_mud_contrast: "(full_gamma - gamma_background) / (least_full_gamma - gamma_background)"
      gamma_hole_factor: hole_factor(caliper, hole_size, rock_mud_contrast, gamma_hole_chart)
    because:
      en: Mud screens a rock that is more active than itself, and the more so the wider the hole.
      ru: "Раствор экранирует более активную породу тем сильнее, чем больше диаметр скважины."
    source: srebrodolskaya ГМ.2
    basis: published
  - id: radiometry.gamma.hole
    when: [gamma_hole_factor is known]
    then: {standard_gamma: "(full_gamma - gamma_background) * gamma_hole_factor + gamma_background"}
    voice: lead
    because:
      en: In a hole of {caliper}, η = {gamma_hole_factor} brings the gamma to {standard_gamma}.
      ru: При диаметре {caliper} коэффициент η = {gamma_hole_factor} приводит показания ГМ к {standard_gamma}.
    source: srebrodolskaya ГМ.2
    basis: published
  - id: radiometry.gamma.in_gauge
    when: [gamma_hole_factor is unknown, full_gamma is known]
    then: {standard_gamma: full_gamma}
    because: {en: "The hole correction matters only in washouts, and needs a chart.", ru: "Поправка за диаметр существенна лишь в кавернах и требует палетки."}
    source: srebrodolskaya ГМ.2
    basis: published

  - id: radiometry.candidates
    when: [reference_candidate == yes]
    then:
      candidate_gamma: standard_gamma
      candidate_neutron: full_neutron
    because:
      en: Reference beds are compared after all corrections.
      ru: Опорные пласты сравнивают после внесения всех поправок.
    source: srebrodolskaya ГМ.3, НГМ.3
    basis: published
  - id: radiometry.gamma.pick_beds
    then: {clean_bed_gamma: "well_percentile(candidate_gamma, 0)", shale_bed_gamma: "well_percentile(candidate_gamma, 100)"}
    assumption: true
    because:
      en: The gamma reference beds are the thick beds that read lowest and highest (radiometry.clean_bed and shale_bed state them; geology.bitumen rules a bed out).
      ru: Опорными для ГМ приняты мощные пласты с наименьшими и наибольшими показаниями (их задают radiometry.clean_bed и shale_bed; geology.bitumen исключает пласт).
    source: srebrodolskaya Задание, ГМ.3
    basis: extension
  - id: radiometry.gamma.clean_bed
    when: [clean_bed_depth is known]
    priority: 2
    then: {clean_bed_gamma: "in_bed_at(standard_gamma, clean_bed_depth, depth, thickness, layer_number)"}
    <<: &named
      because: {en: The well file names the reference bed., ru: Опорный пласт задан в файле скважины.}
      source: srebrodolskaya Задание, ГМ.3
      basis: published
  - id: radiometry.gamma.shale_bed
    when: [shale_bed_depth is known]
    priority: 2
    then: {shale_bed_gamma: "in_bed_at(standard_gamma, shale_bed_depth, depth, thickness, layer_number)"}
    <<: *named
  - id: radiometry.gamma.clean_level
    when: [stated_gamma_clean is known]
    priority: 1
    then: {clean_bed_gamma: stated_gamma_clean}
    <<: &level
      because: {en: The well file gives the level of the reference bed., ru: Уровень опорного пласта задан в файле скважины.}
      source: srebrodolskaya ГМ.3
      basis: published
  - {id: radiometry.gamma.shale_level, when: [stated_gamma_shale is known], priority: 1, then: {shale_bed_gamma: stated_gamma_shale}, <<: *level}
  - id: radiometry.gamma.index
    when: [standard_gamma is known, shale_bed_gamma > clean_bed_gamma]
    priority: 50
    then:
      bed_gamma_index: "(standard_gamma - clean_bed_gamma) / (shale_bed_gamma - clean_bed_gamma)"
      gamma_index: bed_gamma_index
    voice: lead
    because:
      en: Between reference beds at {clean_bed_gamma} and {shale_bed_gamma}, a gamma of {standard_gamma} is a double difference of {bed_gamma_index}.
      ru: При показаниях {clean_bed_gamma} и {shale_bed_gamma} в опорных пластах отсчёту ГМ {standard_gamma} отвечает ΔJγ = {bed_gamma_index}.
    source: srebrodolskaya ГМ.3
    basis: published
