rocks:
  limestone:
    colour: "#a9d6f2"
    strokes: [[0, 0.5, 16, 0.5], [0, 8.5, 16, 8.5], [4, 0.5, 4, 8.5], [12, 8.5, 12, 16]]
  calcareous_dolomite:
    colour: "#bcbdea"
    strokes: [[0, 0.5, 16, 0.5], [0, 8.5, 16, 8.5], [4, 0.5, 4, 8.5], [14, 8.5, 10, 16]]
  dolomite:
    colour: "#dda5c8"
    strokes: [[0, 0.5, 16, 0.5], [0, 8.5, 16, 8.5], [6, 0.5, 2, 8.5], [14, 8.5, 10, 16]]
  carbonate:
    colour: "#d5e3ea"
    strokes: [[0, 0.5, 16, 0.5], [0, 8.5, 16, 8.5], [4, 3, 4, 6], [12, 11, 12, 14]]

logs:
  chart_results:
    scale: porosity
    curves:
      kp1: {en: Kp1, ru: Кп1, colour: vermilion}
      kp2: {en: Kp2, ru: Кп2, colour: blue, dash: dashed}
      kp3: {en: Kp3, ru: Кп3, colour: black, dash: dotted}

fills:
  vugs: {en: vugs, ru: каверны, pattern: {colour: "#56b4e9", dots: [[2, 4], [10, 4], [6, 12], [14, 12]]}}

workings: [kp1, lith1, kp2, lith2, kp3, lith3]
classes: [group, variant]

questions:
  gypsum_or_vugs:
    en: "Is there gypsum at {depths}, or are those vugs?"
    ru: "В интервале {depths} есть гипс или это каверны?"
    doubt: [rival_standing == likely, "reading in [vuggy, gypsiferous]", rival != other_rock]
    gap_m: 30
    answers:
      - {en: no gypsum, ru: гипса нет, key: geology.gypsum, value: no}
      - {en: gypsum, ru: гипс есть, key: geology.gypsum, value: yes}
  clay_or_uranium:
    <<: &gamma
      en: "Does the raised gamma at {depths} come from clay or from uranium?"
      ru: "ГК в интервале {depths} повышен глинами или ураном?"
      gap_m: 10
      answers:
        - {en: clay, ru: глины, key: gamma.shows_clay, value: yes}
        - {en: uranium, ru: уран, key: gamma.shows_clay, value: no}
    doubt: [rival_standing == likely, gamma_class == raised, reading == clayey, rival != other_rock]
  clay_or_uranium_by_few_logs:
    <<: *gamma
    doubt: [limit.gamma_may_not_be_clay == yes]

phrases:
  vug_porosity: {en: Vugs, ru: Каверны}
  kp1: {en: Kp1, ru: Кп1}
  kp2: {en: Kp2, ru: Кп2}
  kp3: {en: Kp3, ru: Кп3}
  lith1: {en: Chart 1, ru: ГГКП–НК}
  lith2: {en: Chart 2, ru: НК–АК}
  lith3: {en: Chart 3, ru: ГГКП–АК}
  group: {en: Group, ru: Группа}
  variant: {en: Variant, ru: Вариант}
  chart_help:
    en: The solid line is pure limestone and the dashed one pure dolomite; numbers along a grid are porosity in percent.
    ru: Сплошная линия — чистый известняк, штриховая — чистый доломит; числа вдоль сетки — пористость в процентах.
  chart_tool: {en: "; neutron tool: {tool}", ru: "; зонд НК: {tool}"}
  chart_needs: {en: "A chart needs carbonate rock with two of density, neutron and sonic"}
