logs:
  correlation:
    curves:
      gamma: {en: Gamma, ru: ГК, colour: green, from_zero: true, widest: 200, unit_from: gamma_unit}
      sp: {en: SP, ru: ПС, colour: purple, dash: dash_dot}
      caliper: {en: Caliper, ru: ДС, colour: black, dash: dashed, scale: [150, 400], customary_scale: [6, 16]}
      bit_size: {en: Bit, ru: Долото, colour: grey, dash: dotted, over: [caliper]}
      mudcake: {en: Mudcake, ru: Корка, colour: grey, dash: dotted, from_zero: true}
    shades: [{fill: washout, left: bit_size, right: caliper}]
    width: 1.1
  resistivity:
    scale: logarithmic
    unclipped: [reservoir == yes]
    curves:
      resistivity: {en: Rt, ru: УЭС, colour: black, scale: &ohms [0.2, 2000]}
      shallow_resistivity: {en: Shallow, ru: Малый зонд, colour: blue, dash: dashed, scale: *ohms}
      flushed_resistivity: {en: Rxo, ru: УЭС пз, colour: vermilion, dash: dotted, scale: *ohms}
      unfocused_resistivity: {en: Unfocused, ru: КС, colour: grey, dash: dash_dot, scale: *ohms}
    width: 1.1
  nuclear:
    curves:
      density: {en: Density, ru: ГГКП, colour: vermilion, scale: [1.95, 2.95]}
      neutron: {en: Neutron, ru: НК, colour: blue, dash: dashed, scale: [45, -15]}
      neutron_cu: {en: Neutron, ru: НК, colour: blue, dash: dashed}
      neutron_counts: {en: Neutron, ru: НК, colour: blue, dash: dashed}
    # The two curves overlie in the clean wet rock of the neutron's scale: its zero stands on that rock's density,
    # and 60 p.u. span 1 g/cm³.
    pairings:
      - {when: [neutron_scale == limestone], scales: {density: [1.95, 2.95], neutron: [45, -15]}}
      - {when: [neutron_scale == limestone], scales: {density: [1.45, 2.95], neutron: [75, -15]}}
      - {when: [neutron_scale == sandstone], scales: {density: [1.9, 2.9], neutron: [45, -15]}}
      - {when: [neutron_scale == sandstone], scales: {density: [1.4, 2.9], neutron: [75, -15]}}
      - {when: [neutron_scale == dolomite], scales: {density: [2.1, 3.1], neutron: [45, -15]}}
      - {when: [neutron_scale == dolomite], scales: {density: [1.6, 3.1], neutron: [75, -15]}}
    shades:
      - {fill: crossover, left: density, right: neutron}
      - {fill: separation, left: neutron, right: density}
    width: 1.3
  sonic:
    curves:
      dt: {en: Sonic, ru: АК, colour: purple, scale: [380, 130], customary_scale: [140, 40]}
      pe: {en: Pe, ru: Pe, colour: black, dash: dotted, scale: [0, 10]}
    width: 0.85

fills:
  washout: {en: washout, ru: каверна, pattern: {colour: "#e9e4da"}}
  crossover:
    en: crossover
    ru: пересечение
    pattern: {colour: "#f7d23e", dots: [[2, 2], [10, 2], [6, 6], [14, 6], [2, 10], [10, 10], [6, 14], [14, 14]]}
  separation: {en: separation, ru: расхождение, pattern: {colour: "#e9ece6"}}

widest_porosity_scale: 60

customary_units:
  µs/m: {en: µs/ft, ru: мкс/фут, factor: 0.3048, measure: slowness, file_unit: us/ft}
  mm: {en: in, ru: дюйм, factor: 0.03937007874015748, measure: length, file_unit: in}
  cm: {en: in, ru: дюйм, factor: 0.3937007874015748, measure: length, file_unit: in}
  °C: {en: °F, factor: 1.8, offset: 32, measure: temperature, file_unit: degF}
  m: {en: ft, ru: фут, factor: 3.280839895013123}
  m/h: {en: ft/h, ru: фут/ч, factor: 3.280839895013123}
  MPa: {en: psi, ru: фунт/дюйм², factor: 145.03773773020922}

parameters: [
  gamma_clean, gamma_shale, clay_curve, clay_type, neutron_tool, neutron_scale, stated_matrix_density, sand_density,
  fluid_density, fluid_slowness, mud_density,
]

stand_ins:
  neutron_limestone: neutron
  neutron_sandstone: neutron
  neutron_dolomite: neutron
  gamma_uranium_free: gamma
  density_correction: density
  unfocused_resistivity: resistivity

workbench:
  groups:
    saturation: {en: Water saturation, ru: Водонасыщенность}
    cutoffs: {en: Cut-offs, ru: Граничные значения}
    gamma: {en: Gamma ray and clay, ru: ГК и глинистость}
    other: {en: Section and rock, ru: Разрез и порода}
    geology: {en: Geology, ru: Геология}
    end_points: {en: End points of the minerals, ru: Свойства минералов}
    pores: {en: Pore fluid, ru: Поровый флюид}
    formation: {en: Formation conditions, ru: Пластовые условия}
    core: {en: Core, ru: Керн}
    permeability: {en: Permeability, ru: Проницаемость}
    density: {en: Density log, ru: ГГКП}
    neutron: {en: Neutron log, ru: Нейтронный каротаж}
    sonic: {en: Sonic log, ru: Акустический каротаж}
    resistivity: {en: Resistivity log, ru: Электрокаротаж}
    sp: {en: SP, ru: ПС}
    hole: {en: Hole, ru: Ствол скважины}
    mud: {en: Mud, ru: Буровой раствор}
    layers: {en: Layers, ru: Выделение пластов}
    gas: {en: Gas, ru: Газ}
    radiometry: {en: Uncalibrated gamma and neutron, ru: Некалиброванные ГК и НГК}
    near_surface: {en: Near-surface rocks, ru: Приповерхностные породы}
    carbon_oxygen: {en: Carbon–oxygen log, ru: С/О-каротаж}
  leading:
    saturation.rw_ohm_m: {en: Water resistivity Rw, ru: УЭС пластовой воды ρв}
    saturation.rw_temperature_c: {en: Temperature of that Rw, ru: "Температура, при которой задано ρв"}
    saturation.model: {en: Equation, ru: Модель}
    saturation.a: {en: Archie's factor a, ru: Коэффициент Арчи a}
    saturation.m: {en: Cementation exponent m, ru: Структурный коэффициент m}
    saturation.n: {en: Saturation exponent n, ru: Показатель насыщения n}
    saturation.rw_from: {en: Pick Rw from, ru: По чему выбирать ρв}
    gamma.clean: {en: Gamma of clean rock, ru: Уровень ГК чистых пород}
    gamma.shale: {en: Gamma of shale, ru: Уровень ГК глин}
    section: {en: Kind of section, ru: Тип разреза}
    lithology: {en: Lithology, ru: Литология}
    minerals: {en: Minerals besides clay, ru: "Минералы, кроме глин"}
    porosity_from: {en: Take porosity from, ru: Источник пористости}
    geology.gypsum: {en: The section has gypsum, ru: В разрезе есть гипс}
    geology.chalk: {en: The section has chalky rock, ru: В разрезе есть мелоподобные породы}
    pores.fluid: {en: What the pores hold, ru: Чем заполнены поры}
  in_force:
    saturation.rw_ohm_m: rw
    saturation.rw_temperature_c: formation_temperature
    saturation.rw_from: rw_source
    saturation.model: saturation_model
    saturation.m: cementation_exponent
    saturation.n: saturation_exponent
    gamma.clean: gamma_clean
    gamma.shale: gamma_shale
    gamma.shows_clay: gamma_shows_clay
    lithology: lithology
    pores.fluid: stated_fluid
    formation.temperature_c: formation_temperature
    core.shift: core_shift
    hole.casing_shoe: casing_shoe
    neutron.shift: neutron_shift
    density.sand: sand_density
    sonic.shale_us_m: nearby_shale_slowness
    sonic.compaction: compaction_factor
    near_surface.groundwater_level: groundwater_level
    carbon_oxygen.base_porosity: base_porosity
  overruled: [lithology, porosity, water_saturation, fluid, reservoir, pay]
  goals: [pay, reservoir, fluid, lithology, admixture, pore_type]

file_units:
  api: {en: API}
  ur/h: {en: µR/h, ru: мкР/ч}

phrases:
  what_if_example: {en: "Give a name and a value, as in density=2.55"}

zone_notes:
  zone_name: {en: The zone., ru: Зона.}
  top: {en: "Its top, along the hole.", ru: Кровля по стволу.}
  base: {en: "Its base, along the hole.", ru: Подошва по стволу.}
  gross: {en: Gross thickness., ru: Общая толщина Нобщ.}
  net: {en: Thickness of reservoir., ru: Толщина коллекторов Нэф.}
  pay: {en: Thickness of reservoir with oil or gas., ru: Толщина продуктивных коллекторов Нпрод.}
  net_to_gross: {en: Net over gross., ru: Доля коллекторов Нэф/Нобщ.}
  porosity: {en: "Mean porosity of the pay, or else of the net, %.", ru: "Средний Кп продуктивной части, а без неё — коллекторов, %."}
  water_saturation: {en: "Sw of the pay, or else of the net, by pore volume, %.", ru: "Кв продуктивной части, а без неё — коллекторов, средний по объёму пор, %."}
  hydrocarbon_column: {en: "Thickness × porosity × (1 − Sw), summed over the pay.", ru: "Столб УВ: сумма h × Кп × (1 − Кв) по продуктивной части."}
  pay_low: {en: Pay with every error against it., ru: Нпрод при всех погрешностях в меньшую сторону.}
  pay_high: {en: Pay with every error for it., ru: Нпрод при всех погрешностях в большую сторону.}
  net_unknown: {en: The part of the gross with no verdict on reservoir., ru: "Часть Нобщ, где не установлено, коллектор ли это."}
  pay_unknown: {en: The part of the net with no saturation or no verdict on pay., ru: Часть Нэф без оценки насыщения или продуктивности.}
  means_over: {en: Whether porosity and water_saturation are over the pay or the net., ru: "По чему осреднены Кп и Кв: по Нпрод (pay) или по Нэф (net)."}
  net_porosity: {en: "Mean porosity of the net, %.", ru: "Средний Кп коллекторов, %."}
  net_water_saturation: {en: "Sw of the net, by pore volume, %.", ru: "Кв коллекторов, средний по объёму пор, %."}
  depth_unit: {en: The unit of every depth and thickness., ru: Единица всех глубин и толщин.}
  top_tvd: {en: True vertical depth of the top., ru: Глубина кровли по вертикали.}
  base_tvd: {en: True vertical depth of the base., ru: Глубина подошвы по вертикали.}
  gross_vertical: {en: "Gross, measured vertically.", ru: Нобщ по вертикали.}
  net_vertical: {en: "Net, measured vertically.", ru: Нэф по вертикали.}
  pay_vertical: {en: "Pay, measured vertically.", ru: Нпрод по вертикали.}
  hydrocarbon_column_vertical: {en: "The hydrocarbon column, measured vertically.", ru: Столб УВ по вертикали.}
