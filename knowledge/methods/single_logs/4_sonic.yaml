# Porosity from the sonic alone: the time average, then compaction, clay and the pore fluid.
stage: criteria

facts:
  time_average: {en: porosity by the time average, ru: пористость по уравнению среднего времени, unit: "%"}
  slowness_in_shale: {en: slowness of this shale, ru: интервальное время этого пласта глин, unit: µs/m, decimals: 0}
  stated_shale_slowness: {en: stated slowness of the enclosing shales, ru: заданное интервальное время вмещающих глин, unit: µs/m, decimals: 0, setting: sonic.shale_us_m, range: [180, 700]}
  nearby_shale_slowness: {en: slowness of the enclosing shales, ru: интервальное время вмещающих глин, unit: µs/m, decimals: 0}
  typical_shale_slowness: {en: usual slowness of shale at this depth, ru: обычное интервальное время глин на этой глубине, unit: µs/m, decimals: 0}
  compaction_constant:
    en: regional compaction constant
    ru: региональная постоянная уплотнения
    decimals: 2
    setting: sonic.compaction_constant
    range: [0.5, 2]
    default: {value: 1, en: It lies between 0.9 and 1.2., ru: "Она лежит в пределах от 0,9 до 1,2.", source: golovatskaya1984 §4.4.1, basis: extension}
  stated_compaction: {en: stated compaction factor, ru: заданный коэффициент уплотнения, decimals: 2, setting: sonic.compaction, range: [1, 3]}
  compaction_factor: {en: compaction factor, ru: коэффициент уплотнения Супл, decimals: 2}
  typical_compaction: {en: usual compaction factor at this depth, ru: обычный коэффициент уплотнения на этой глубине, decimals: 2}
  sonic_compacted: {en: sonic porosity after compaction, ru: пористость по АК с поправкой за уплотнение, unit: "%"}
  sonic_clay_correction:
    en: clay correction of the sonic
    ru: поправка АК за глинистость
    setting: sonic.clay_correction
    values:
      cemented: {en: cemented sand, ru: сцементированный песчаник}
      dispersed: {en: clay in the pores, ru: глина в порах}
      laminated: {en: laminated clay, ru: слоистая глинистость}
      none: {en: clay at the grain contacts, ru: глина на контактах зёрен}
      sp: {en: by SP, ru: по ПС}
      gamma: {en: by gamma, ru: по ГК}
      scaled_gamma: {en: by gamma with a factor, ru: по ГК с коэффициентом}
  lamina_slowness: {en: slowness of the clay laminae, ru: интервальное время глинистых прослоев, unit: µs/m, decimals: 0}
  sonic_less_clay: {en: sonic porosity after the clay correction, ru: пористость по АК с поправкой за глинистость, unit: "%"}
  sonic_fluid_factor: {en: sonic's factor for oil or gas, ru: поправочный коэффициент АК за насыщение, decimals: 2}
  known_compaction: {en: compaction factor by the well file, ru: коэффициент уплотнения по файлу скважины, decimals: 2}
  by_sonic: {en: porosity by the sonic alone, ru: пористость по одному АК, unit: "%"}

constants:
  shale_slowness_by_depth:
    value: {depth: [300, 1000, 2000, 3000, 4000, 5000], slowness: [500, 400, 330, 290, 270, 260]}
    en: slowness of illite shale by depth
    ru: интервальное время гидрослюдных глин по глубине
    source: golovatskaya1984 Table 4.3
    basis: published
  compacted_shale_slowness:
    {value: 290, unit: µs/m, en: slowness of illite shale at 3000 m, ru: интервальное время гидрослюдных глин на глубине 3000 м, source: "golovatskaya1984 §4.4.1, Table 4.3", basis: published}
  compacted_depth:
    {value: 3000, unit: m, en: depth below which sand is compacted, ru: "глубина, ниже которой песчаники уплотнены", source: golovatskaya1984 §4.4.1, basis: published}
  shale_median: {value: 50, unit: "%", en: percentile taken as the shales' slowness, ru: процентиль интервального времени глин, source: paletka, basis: extension}
  shale_window: {value: 100, unit: m, en: window in which the enclosing shales are sought, ru: окно поиска вмещающих глин, source: paletka, basis: extension}
  contact_clay:
    {value: 13, unit: "%", en: clay that the sonic does not feel, ru: "глинистость, не влияющая на АК", source: "golovatskaya1984 §4.2, Table 4.4", basis: published}
  framework_clay:
    {value: 40, unit: "%", en: clay beyond which its effect stops growing, ru: "глинистость, выше которой её влияние не растёт", source: golovatskaya1984 §4.2, basis: published}
  excess_clay_slope:
    {value: 0.45, en: rise of sonic porosity for each further 1% of clay, ru: завышение Кп по АК на каждый следующий 1 % глин, source: golovatskaya1984 Table 4.4, basis: published}
  carbonate_clay_slowness:
    value: 234
    unit: µs/m
    en: slowness of clay in carbonate
    ru: интервальное время глин в карбонатах
    source: golovatskaya1984 П.4.3(2)
    basis: reconstructed
    how: {en: The mean of 217 for kaolinite and 251 for illite., ru: Среднее из 217 для каолинита и 251 для гидрослюды.}
  oil_felt_porosity:
    {value: 10, unit: "%", en: porosity from which the sonic feels oil, ru: "пористость, с которой АК чувствует нефть", source: golovatskaya1984 §4.4.2, basis: published}
  oil_sonic_factor: {value: 0.95, en: sonic's factor in oil sand, ru: коэффициент АК для нефтеносного песчаника, source: golovatskaya1984 §4.4.2, basis: published}
  loose_sand_porosity:
    {value: 30, unit: "%", en: porosity of weakly cemented sand, ru: пористость слабосцементированного песчаника, source: golovatskaya1984 §4.4.2, basis: published}
  loose_oil_sonic_factor: {value: 0.9, en: sonic's factor in loose oil sand, ru: коэффициент АК для рыхлого нефтеносного песчаника, source: golovatskaya1984 §4.4.2, basis: published}
  gas_felt_porosity:
    {value: 15, unit: "%", en: porosity from which the sonic feels gas, ru: "пористость, с которой АК чувствует газ", source: golovatskaya1984 §4.4.3, basis: published}
  gas_sonic_factor:
    value: 0.85
    en: sonic's factor in gas sand
    ru: коэффициент АК для газоносного песчаника
    source: golovatskaya1984 §4.4.3
    basis: reconstructed
    how: {en: The middle of 0.8–0.9., ru: "Середина диапазона 0,8–0,9."}
  sonic_clay_limit:
    {value: 30, unit: "%", en: most clay in which the sonic can be used, ru: наибольшая глинистость для применения АК, source: golovatskaya1984 §4.5, basis: published}
  sonic_least_depth:
    {value: 700, unit: m, en: least depth at which the sonic can be used, ru: наименьшая глубина применения АК, source: golovatskaya1984 §4.5, basis: published}

rules:
  - id: by_sonic.time_average
    when: [few_logs == yes, weighed_slowness is known]
    then: {time_average: "100 * (slowness - host_slowness) / (fluid_slowness - host_slowness)", sonic_compacted: time_average}
    because:
      en: Sound spends its time in matrix and fluid in proportion to their volumes, which makes {slowness} a porosity of {time_average}.
      ru: Время пробега делится между скелетом и флюидом пропорционально их объёмам, и Δt {slowness} отвечает Кп = {time_average}.
    source: golovatskaya1984 §4.1
    basis: published

  - id: compaction.shale
    when: [log_clay > framework_clay, "method is not [carbonate, evaporite, coal]", slowness is known]
    then: {slowness_in_shale: slowness}
    because: {en: A shale's slowness shows how far the section is compacted., ru: Интервальное время глин отражает уплотнение разреза.}
    source: golovatskaya1984 §4.2, §4.4.1
    basis: published
  - id: compaction.pick_shales
    when: [host_kind == sand, slowness is known, stated_shale_slowness is unknown]
    then: {nearby_shale_slowness: "drifting_percentile(slowness_in_shale, depth, shale_median, shale_window)"}
    assumption: true
    because:
      en: The enclosing shales' slowness is picked from the well's own shales (sonic.shale_us_m or sonic.compaction states it).
      ru: Интервальное время вмещающих глин выбрано по глинам самой скважины (его задают sonic.shale_us_m или sonic.compaction).
    source: golovatskaya1984 §4.4.1
    basis: extension
  - id: compaction.stated_shales
    when: [stated_shale_slowness is known]
    then: {nearby_shale_slowness: stated_shale_slowness, known_compaction: "max(compaction_constant * stated_shale_slowness / compacted_shale_slowness, 1)"}
    because:
      en: "The well file states the shales' slowness."
      ru: "Δt глин задано в файле скважины."
    source: golovatskaya1984 §4.4.1
    basis: published
  - id: compaction.typical
    when: [method == clastic]
    then:
      typical_shale_slowness: read_within(depth, shale_slowness_by_depth)
      typical_compaction: "max(typical_shale_slowness / compacted_shale_slowness, 1)"
    because: {en: "At {depth}, shale usually reads {typical_shale_slowness}.", ru: "На глубине {depth} в глинах обычно Δt = {typical_shale_slowness}."}
    source: golovatskaya1984 Table 4.3
    basis: published
  - id: compaction.from_shales
    when: [host_kind == sand, slowness is known, depth < compacted_depth, nearby_shale_slowness is known]
    then: {compaction_factor: "max(compaction_constant * nearby_shale_slowness / compacted_shale_slowness, 1)"}
    because:
      en: Sand compacts as its shales do, and these read {nearby_shale_slowness} against {compacted_shale_slowness} at depth.
      ru: Песчаники уплотняются так же, как вмещающие глины, а в них Δt = {nearby_shale_slowness} против {compacted_shale_slowness} на большой глубине.
    source: golovatskaya1984 §4.4.1
    basis: published
  - id: compaction.stated
    when: [stated_compaction is known]
    priority: 1
    then: {compaction_factor: stated_compaction, known_compaction: stated_compaction}
    because: {en: The well file states the compaction factor., ru: Коэффициент уплотнения задан в файле скважины.}
    source: golovatskaya1984 §4.4.1
    basis: published
  - id: compaction.correct
    when: [host_kind == sand, compaction_factor > 1]
    priority: 1
    then: {sonic_compacted: "time_average / compaction_factor"}
    because:
      en: Loose grains pass sound slowly, so the time average is divided by {compaction_factor}.
      ru: В неуплотнённой породе волна идёт медленнее, поэтому пористость по среднему времени делится на {compaction_factor}.
    source: golovatskaya1984 §4.4.1
    basis: published

  - id: by_sonic.clay.carbonate
    when: [time_average is known, host_kind != sand]
    then: {sonic_less_clay: "sonic_compacted - host_clay * (carbonate_clay_slowness - host_slowness) / (fluid_slowness - host_slowness)"}
    because: {en: "Clay in carbonate lies in seams, which are slower than the matrix.", ru: "Глина в карбонатах слоистая, и Δt в ней больше, чем в скелете."}
    source: golovatskaya1984 §4.2(2), П.4.3(2)
    basis: published
  - id: by_sonic.clay.cemented
    when: [time_average is known, host_kind == sand]
    then: {sonic_less_clay: "sonic_compacted - excess_clay_slope * (clamp(host_clay, contact_clay, framework_clay) - contact_clay)"}
    assumption: true
    because:
      en: The first {contact_clay} of clay is taken to cement the grains, and only the rest to slow the sonic (sonic.clay_correction names another model, if its log is there).
      ru: Принято, что первые {contact_clay} глин цементируют зёрна и лишь остальные увеличивают Δt (другую модель задаёт sonic.clay_correction, если для неё есть данные).
    source: golovatskaya1984 §4.2, Table 4.4
    basis: published
  - id: by_sonic.clay.dispersed
    when: [sonic_clay_correction == dispersed, host_kind == sand]
    priority: 1
    then: {sonic_less_clay: "sonic_compacted - host_clay"}
    because: {en: "Clay in the pores bears no load and is as slow as water, so all of it reads as porosity.", ru: "Глина в порах не нагружена и по Δt близка к воде, поэтому целиком входит в пористость по АК."}
    source: golovatskaya1984 §4.2(1)
    basis: published
  - id: by_sonic.clay.laminated
    when: [sonic_clay_correction == laminated, host_kind == sand]
    priority: 1
    then:
      lamina_slowness: known_or(nearby_shale_slowness, typical_shale_slowness)
      sonic_less_clay: "sonic_compacted - host_clay * (lamina_slowness - host_slowness) / (fluid_slowness - host_slowness)"
    because:
      en: Laminae bear the same load as shale beds at their depth, and at {lamina_slowness} add their own share of the time.
      ru: Прослои глин нагружены так же, как пласты глин на той же глубине, и с Δt {lamina_slowness} вносят свою долю во время пробега.
    source: golovatskaya1984 §4.2(2), Table 4.3
    basis: published
  - id: by_sonic.clay.at_contacts
    when: [sonic_clay_correction == none, host_kind == sand]
    priority: 1
    then: {sonic_less_clay: sonic_compacted}
    because: {en: Clay at the grain contacts binds them and does not slow the sonic., ru: Глина на контактах улучшает сцепление зёрен и не увеличивает Δt.}
    source: golovatskaya1984 §4.2(3)
    basis: published

  - id: by_sonic.fluid.oil
    when: [stated_fluid == oil, host_kind == sand, sonic_less_clay >= oil_felt_porosity]
    priority: 1
    then: {sonic_fluid_factor: oil_sonic_factor}
    <<: &oil
      because: {en: "Oil slows a porous sand a little, and a loose one more.", ru: "Нефть немного увеличивает Δt пористого песчаника, а рыхлого — сильнее."}
      source: golovatskaya1984 §4.4.2
      basis: published
  - {id: by_sonic.fluid.loose_oil, when: [stated_fluid == oil, host_kind == sand, sonic_less_clay >= loose_sand_porosity], priority: 2, then: {sonic_fluid_factor: loose_oil_sonic_factor}, <<: *oil}
  - id: by_sonic.fluid.gas
    when: [stated_fluid == gas, host_kind == sand, sonic_less_clay >= gas_felt_porosity]
    priority: 1
    then: {sonic_fluid_factor: gas_sonic_factor}
    because: {en: Gas slows a porous sand., ru: Газ увеличивает Δt высокопористого песчаника.}
    source: golovatskaya1984 §4.4.3
    basis: published
  - id: by_sonic.porosity
    when: [sonic_less_clay is known]
    then: {by_sonic: "sonic_less_clay * known_or(sonic_fluid_factor, 1)", procedure: by_sonic, manual_answer: by_sonic}
    because:
      en: >-
        By the time average, {slowness} in a matrix of {host_slowness} is a porosity of {time_average}.[ A compaction factor
        of {compaction_factor} makes it {sonic_compacted}.][ With {log_clay} of clay allowed for, it is {sonic_less_clay}.][
        For {stated_fluid} it is multiplied by {sonic_fluid_factor}.]
      ru: >-
        По уравнению среднего времени Δt {slowness} при Δtск {host_slowness} даёт Кп = {time_average}.[ С коэффициентом
        уплотнения {compaction_factor} Кп = {sonic_compacted}.][ С учётом глинистости {log_clay} Кп = {sonic_less_clay}.][
        Поправка за насыщение ({stated_fluid}) — множитель {sonic_fluid_factor}.]
    source: golovatskaya1984 §4.1, §4.2, §4.4
    basis: published
  - id: by_sonic.procedure.in_sand
    when: [by_sonic is known, host_kind == sand, depth >= sonic_least_depth, host_clay <= sonic_clay_limit]
    priority: 2
    then: {procedure: by_sonic, manual_answer: by_sonic}
    because: {en: In sand the sonic feels clay and gas less than the neutron does., ru: "В песчанике глины и газ влияют на АК слабее, чем на НК."}
    source: golovatskaya1984 Table 5.1, §4.4.3
    basis: extension
