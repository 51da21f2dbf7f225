stage: logs

facts:
  gamma_unit:
    en: gamma unit
    ru: единица ГК
    setting: gamma.unit
    values: {api: {en: API, ru: API}, uR/h: {en: µR/h, ru: мкР/ч}, counts: {en: counts, ru: имп/мин}}
  gamma_level: {en: gamma, ru: ГК}
  gamma_clean: {en: gamma level of clean rock, ru: уровень ГК в чистых породах, setting: gamma.clean, range: [0, 1000000]}
  gamma_shale: {en: gamma level of shale, ru: уровень ГК в глинах, setting: gamma.shale, range: [0, 1000000]}
  gamma_index: {en: gamma index ΔJ, ru: двойной разностный параметр ΔJγ, decimals: 2}

constants:
  clean_percentile: {value: 2, unit: "%", en: percentile taken as clean rock, ru: процентиль чистых пород, source: paletka, basis: extension}
  shale_percentile: {value: 95, unit: "%", en: percentile taken as shale, ru: процентиль глин, source: paletka, basis: extension}

rules:
  - id: gamma.total
    when: [gamma is known]
    then: {gamma_level: gamma}
    because: {en: The total gamma is used as read., ru: Используется интегральный ГК без поправок.}
    source: golovatskaya1984 §5.2.1
    basis: published
  - id: gamma.pick_levels
    when: [gamma is known]
    then: {gamma_clean: "well_percentile(gamma_level, clean_percentile)", gamma_shale: "well_percentile(gamma_level, shale_percentile)"}
    assumption: true
    because: {en: The gamma reference levels are picked from the well's own readings., ru: Опорные уровни ГК выбраны по показаниям самой скважины.}
    source: paletka
    basis: extension
  - id: gamma.index
    when: [gamma is known, gamma_shale > gamma_clean]
    then: {gamma_index: "double_difference(gamma_level, gamma_clean, gamma_shale)"}
    because:
      en: Between clean rock at {gamma_clean} and shale at {gamma_shale}, a gamma of {gamma} is an index of {gamma_index}.
      ru: При уровнях {gamma_clean} в чистых породах и {gamma_shale} в глинах показанию ГК {gamma} отвечает ΔJγ = {gamma_index}.
    source: golovatskaya1984 §5.2.1
    basis: published
