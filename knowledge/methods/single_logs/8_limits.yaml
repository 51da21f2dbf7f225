# Where a verdict from one or two logs stops holding.
stage: limits
when: [porosity is known, procedure is known, "procedure is not [by_charts, by_sand_pair, by_gas]"]

facts:
  rests_on_neutron: {en: the porosity rests on the neutron, ru: пористость опирается на НК, like: gas}
  rests_on_sonic: {en: the porosity rests on the sonic, ru: пористость опирается на АК, like: gas}
  feels_clay: {en: clay moves the porosity much, ru: глинистость сильно влияет на пористость, like: gas}

limits:
  matrix_unknown: {en: the matrix is a guess, ru: состав скелета неизвестен}
  no_clay_log: {en: no log shows the clay, ru: глинистость оценить нечем}
  gamma_may_not_be_clay: {en: the raised gamma may not be clay, ru: повышенный ГК может быть не связан с глинами}
  gamma_in_feldspar: {en: gamma is a poor guide in polymictic sand, ru: ГК малоэффективен в полимиктовом песчанике}
  clayey_for_density: {en: too much clay for density alone, ru: глинистость велика для одного ГГКП}
  illite_for_density: {en: illite would hide porosity from density, ru: гидрослюды занизили бы Кп по ГГКП}
  coaly_sand: {en: coaly matter passes for porosity, ru: углистое вещество завышает пористость}
  shallow_for_sonic: {en: the bed is too shallow for the sonic, ru: глубина мала для АК}
  too_clayey: {en: too much clay for the neutron or the sonic, ru: глинистость велика для НК и АК}
  gas_near_hole: {en: gas near the hole spoils the porosity, ru: газ в прискважинной зоне искажает пористость}
  hidden_gypsum: {en: gypsum would pass for porosity, ru: гипс был бы принят за пористость}
  thin_for_neutron: {en: the bed is thin for the neutron, ru: пласт тонок для НК}
  vugs_unseen: {en: the sonic misses any vugs, ru: АК не видит каверн}
  chalk_for_sonic: {en: the time average fails in chalky rock, ru: уравнение среднего времени неприменимо в мелоподобной породе}
  uncompacted_sand: {en: the sand is not compacted, ru: песчаник не уплотнён}
  compaction_unknown: {en: the compaction is unknown, ru: уплотнение неизвестно}
  impossible_porosity: {en: the porosity is too high for a rock, ru: пористость невозможно велика}

constants:
  density_illite_limit:
    {value: 15, unit: "%", en: most illite in a sand read by density alone, ru: наибольшее содержание гидрослюд в песчанике для одного ГГКП, source: golovatskaya1984 §2.5, basis: published}
  density_coal_limit:
    {value: 1.5, unit: "%", en: most coaly matter for density, ru: наибольшая углистость для ГГКП, source: golovatskaya1984 §2.5, basis: published}
  neutron_coal_limit:
    {value: 3, unit: "%", en: most coaly matter for the neutron, ru: наибольшая углистость для НК, source: golovatskaya1984 §3.4.3, basis: published}
  density_clay_limit:
    {value: 20, unit: "%", en: most clay in a carbonate read by density alone, ru: наибольшая глинистость карбоната для одного ГГКП, source: golovatskaya1984 §2.5, basis: published}
  harmless_gas:
    {value: 10, unit: "%", en: most gas near the hole for one log, ru: наибольшая газонасыщенность прискважинной зоны для одного метода, source: "golovatskaya1984 §2.5, §3.6(3)", basis: published}
  neutron_bed_thickness:
    {value: 2, unit: m, en: thickness above which the neutron's error holds, ru: "толщина, выше которой верна погрешность НК", source: golovatskaya1984 §3.6, basis: published}
  greatest_rock_porosity:
    value: 50
    unit: "%"
    en: greatest porosity of a buried rock
    ru: наибольшая пористость погребённой породы
    source: paletka
    basis: extension
    how: {en: Equal spheres in their loosest regular packing leave 48%., ru: "Самая рыхлая правильная укладка одинаковых шаров оставляет 48 %."}

rules:
  - id: rests.on_neutron
    when: [bulk_density is unknown, neutron_porosity is known]
    then: {rests_on_neutron: yes, feels_clay: yes}
    <<: &rests
      because: {en: A verdict inherits the limits of the logs that it rests on., ru: "Заключение наследует ограничения методов, на которые опирается."}
      source: golovatskaya1984 §3.6, §4.5
      basis: published
  - {id: rests.on_sonic, when: [weighed_slowness is known, "procedure not in [by_density, by_neutron]"], then: {rests_on_sonic: yes, feels_clay: yes}, <<: *rests}

  - id: limit.matrix_unknown
    when: [host_kind == unknown, porosity_logs <= 1]
    priority: 10
    then: {limit.matrix_unknown: yes, status: ambiguous}
    because:
      en: One log gives a sure porosity only in a known matrix, so the error covers the likely ones. State lithology in the well file.
      ru: "Один метод надёжен лишь при известном скелете; погрешность охватывает вероятные породы. Задайте lithology в файле скважины."
    source: golovatskaya1984 §2.5, §3.6(1), §4.5
    basis: published
  - id: limit.no_clay_log
    when: [log_clay is unknown]
    then: {limit.no_clay_log: yes}
    because:
      en: No gamma or SP shows the clay, so its volume is little more than a guess. In a very clayey bed the neutron would read 10–15 p.u. high.
      ru: "Глинистость по ГК и ПС не оценить, и её значение — лишь предположение. В сильноглинистом пласте НК завысил бы Кп на 10–15 % абс."
    source: golovatskaya1984 §5.1, §5.3.4
    basis: published
  - id: status.no_clay_log
    when: [limit.no_clay_log == yes, feels_clay == yes]
    priority: 10
    then: {status: ambiguous}
    because: {en: To the neutron and the sonic an unseen clay is porosity., ru: Неучтённую глину НК и АК принимают за пористость.}
    source: golovatskaya1984 §5.1
    basis: published
  - id: limit.gamma_may_not_be_clay
    when: [method == carbonate, gamma_class == raised, clay_log == gamma, gamma_curve is not uranium_free, gamma_shows_clay is unknown]
    priority: 10
    then: {limit.gamma_may_not_be_clay: yes, status: ambiguous}
    because:
      en: In carbonate, dolomitisation or organic matter raises gamma as clay does. If you know which it is, state gamma.shows_clay.
      ru: "В карбонатах ГК повышают не только глины, но и доломитизация или органика. Если причина известна, задайте gamma.shows_clay."
    source: golovatskaya1984 §3.6(2), §5.3.2
    basis: published
  - id: limit.gamma_may_not_be_clay.in_sand
    when: [method == clastic, feels_clay == yes, clay_log == gamma, host_clay > sonic_clay_limit, gamma_shows_clay is unknown]
    priority: 10
    then: {limit.gamma_may_not_be_clay: yes, status: ambiguous}
    because:
      en: Gamma asks for {host_clay} of clay, and these logs cannot tell that from radioactive grains. If you know which it is, state gamma.shows_clay.
      ru: "По ГК глинистость равна {host_clay}, и эти методы не отличают её от радиоактивных зёрен. Если причина известна, задайте gamma.shows_clay."
    source: golovatskaya1984 §5.3.2, §5.3.4
    basis: extension
  - id: limit.gamma_in_feldspar
    when: [clay_log == gamma, gamma_shows_clay == no, feels_clay == yes]
    priority: 10
    then: {limit.gamma_in_feldspar: yes, status: ambiguous}
    because:
      en: With clay from gamma, the porosity of a polymictic sand is good to only 5 p.u. An SP would do better.
      ru: При учёте глинистости по ГК погрешность Кп полимиктового песчаника достигает 5 % абс. Нужна кривая ПС.
    source: golovatskaya1984 §3.6(2), §5.3.4
    basis: published
  - id: limit.clayey_for_density
    when: [procedure == by_density, host_kind != sand, host_clay > density_clay_limit]
    priority: 20
    then: {limit.clayey_for_density: yes, status: out_of_range}
    because:
      en: Above {density_clay_limit} of clay, density in a carbonate needs another log beside it.
      ru: При глинистости выше {density_clay_limit} ГГКП в карбонатах применим только в комплексе с другими методами.
    source: golovatskaya1984 §2.5
    basis: published
  - id: limit.illite_for_density
    when: [procedure == by_density, host_kind == sand, host_clay > density_illite_limit, "clay_type is not [kaolinite, chlorite]"]
    then: {limit.illite_for_density: yes}
    because:
      en: Density alone is sure in sand with up to {density_illite_limit} of illite, and this bed has {host_clay} of clay that may be illite (clay in the well file states its type).
      ru: Один ГГКП надёжен в песчанике при содержании гидрослюд до {density_illite_limit}, а здесь {host_clay} глин, возможно гидрослюдных (тип задаёт ключ clay).
    source: golovatskaya1984 §2.5
    basis: published
  - id: limit.too_clayey
    when: [clay > sonic_clay_limit, feels_clay == yes]
    priority: 20
    then: {limit.too_clayey: yes, status: out_of_range}
    because:
      en: With {clay} of clay, the correction is as large as the porosity that is sought.
      ru: При глинистости {clay} поправка соизмерима с искомой пористостью.
    source: golovatskaya1984 §4.5, §3.6(2)
    basis: published
  - id: limit.gas_near_hole
    when: [stated_fluid == gas, flushed_saturation > harmless_gas, procedure != by_sonic]
    priority: 10
    then: {limit.gas_near_hole: yes, status: ambiguous}
    because:
      en: With over {harmless_gas} of gas near the hole, density alone is unsure and the neutron cannot be used without it.
      ru: "При газонасыщенности прискважинной зоны выше {harmless_gas} один ГГКП ненадёжен, а НК без него неприменим."
    source: golovatskaya1984 §2.5, §3.6(3)
    basis: published
  - id: limit.hidden_gypsum
    when: [section_has_gypsum == yes, host_kind != sand, procedure != by_sonic]
    priority: 10
    then: {limit.hidden_gypsum: yes, status: ambiguous}
    because:
      en: The section has gypsum, which these logs take for porosity. The solution allows for its usual share.
      ru: "В разрезе есть гипс, который эти методы принимают за пористость. В решении учтена его обычная доля."
    source: golovatskaya1984 §2.5, §3.6(5)
    basis: published
  - id: limit.coaly_sand
    when: [coaly_matter > density_coal_limit, host_kind == sand, procedure != by_sonic]
    priority: 10
    then: {limit.coaly_sand: yes, status: ambiguous}
    because:
      en: With {coaly_matter} of coaly matter the porosity is too high by nearly as much, and neither density nor neutron can show it.
      ru: При {coaly_matter} углистого вещества пористость завышена почти на столько же, и ни ГГКП, ни НК этого не покажут.
    source: golovatskaya1984 §2.4.2(2), §2.5, §3.6(4)
    basis: published
  - id: limit.thin_for_neutron
    when: [rests_on_neutron == yes, thickness < neutron_bed_thickness]
    then: {limit.thin_for_neutron: yes}
    because:
      en: The neutron's error is stated for beds over {neutron_bed_thickness}, and this one is {thickness}.
      ru: Погрешность НК дана для пластов толще {neutron_bed_thickness}, а толщина этого — {thickness}.
    source: golovatskaya1984 §3.6
    basis: published
  - id: limit.vugs_unseen
    when: [rests_on_sonic == yes, host_kind != sand]
    priority: 10
    then: {limit.vugs_unseen: yes, status: ambiguous}
    because:
      en: Sound passes round vugs. If the bed has them, its porosity is higher by at least half of their volume.
      ru: "Волна огибает каверны. Если они в пласте есть, пористость выше не менее чем на половину их объёма."
    source: golovatskaya1984 §4.3, §4.5
    basis: published
  - id: limit.chalk_for_sonic
    when: [section_has_chalk == yes, rests_on_sonic == yes, host_kind != sand]
    priority: 20
    then: {limit.chalk_for_sonic: yes, status: out_of_range}
    because:
      en: The section has chalky rock, whose round pores the sonic hardly feels.
      ru: "В разрезе есть мелоподобные породы, изометричные поры которых почти не влияют на Δt."
    source: golovatskaya1984 §4.1
    basis: published
  - id: limit.shallow_for_sonic
    when: [rests_on_sonic == yes, depth < sonic_least_depth]
    then: {limit.shallow_for_sonic: yes}
    because:
      en: Above {sonic_least_depth} the rock bears too little load for the time average to hold.
      ru: На глубинах менее {sonic_least_depth} порода нагружена слабо, и уравнение среднего времени ненадёжно.
    source: golovatskaya1984 §4.5
    basis: published
  - id: limit.uncompacted_sand
    when: [rests_on_sonic == yes, compaction_factor > 1, host_kind == sand]
    then: {limit.uncompacted_sand: yes}
    because:
      en: The time average is made for cemented rock, and the factor of {compaction_factor} is only empirical.
      ru: "Уравнение среднего времени рассчитано на сцементированные породы, а коэффициент {compaction_factor} лишь эмпирический."
    source: golovatskaya1984 §4.4.1, §4.5
    basis: published
  - id: limit.compaction_unknown
    when: [procedure == by_sonic, host_kind == sand, compaction_factor is unknown, typical_compaction > 1]
    priority: 10
    then: {limit.compaction_unknown: yes, status: ambiguous}
    because:
      en: No shale shows the compaction, so the sand may be loose and less porous. State sonic.compaction or sonic.shale_us_m.
      ru: "Уплотнение оценить не по чему: песчаник может быть рыхлым и менее пористым. Задайте sonic.compaction или sonic.shale_us_m."
    source: golovatskaya1984 §4.4.1
    basis: published

  - id: limit.impossible_porosity
    when: [porosity > greatest_rock_porosity]
    priority: 20
    then: {limit.impossible_porosity: yes, status: out_of_range}
    because:
      en: No buried rock has {porosity} of pores. The log sees a washout, coal, salt or soft clay.
      ru: "Пористости {porosity} на глубине не бывает. Метод отражает каверну, уголь, соль или рыхлую глину."
    source: paletka
    basis: extension

  - id: status.gamma_in_feldspar
    when: [limit.gamma_in_feldspar == yes, rests_on_neutron == yes]
    priority: 20
    then: {status: out_of_range}
    <<: &out_of_range
      because: {en: The log is not to be used for porosity in such rock., ru: В такой породе метод для оценки пористости неприменим.}
      source: golovatskaya1984 §3.6, §4.5
      basis: published
  - {id: status.gas_for_neutron, when: [limit.gas_near_hole == yes, rests_on_neutron == yes], priority: 20, then: {status: out_of_range}, <<: *out_of_range}
  - {id: status.coal_for_neutron, when: [coaly_matter > neutron_coal_limit, limit.coaly_sand == yes, rests_on_neutron == yes], priority: 20, then: {status: out_of_range}, <<: *out_of_range}
  - {id: status.shallow_for_sonic, when: [limit.shallow_for_sonic == yes, "procedure in [by_sonic, by_sonic_neutron]"], priority: 20, then: {status: out_of_range}, <<: *out_of_range}
