# Casing. An open-hole tool run inside it reads steel and cement, so those rows get no open-hole verdict.
# The carbon/oxygen and near-surface methods are made for cased holes, and are not concerned.
stage: quality
when: ["section in [auto, carbonate, clastic]"]

facts:
  stated_shoe: {en: stated depth of the casing shoe, ru: заданная глубина башмака колонны, unit: m, is_depth: true, setting: hole.casing_shoe, range: [0, 66000]}
  casing_shoe: {en: depth of the casing shoe, ru: глубина башмака колонны, <<: &depth {unit: m, is_depth: true}, bounds_layers: true}
  casing_top: {en: top of the run that began in casing, ru: "кровля записи, начатой в колонне", <<: *depth, bounds_layers: true}
  in_earlier_run: {en: an earlier run logged this in open hole, ru: интервал записан раньше в открытом стволе, like: gas}
  sonic_top: {en: first depth of the sonic, ru: начало записи АК, <<: *depth}
  density_top: {en: first depth of the density, ru: начало записи ГГКП, <<: *depth}
  resistivity_top: {en: first depth of the resistivity, ru: начало записи сопротивления, <<: *depth}
  pipe_top: {en: first depth at which the logs show casing, ru: "глубина, с которой кривые показывают колонну", <<: *depth}
  open_hole_lead: {en: length of density or resistivity above that, ru: длина записи ГГКП или сопротивления выше неё, unit: m}
  steel_base: {en: depth to which the sonic reads as steel, ru: "глубина, до которой Δt отвечает стали", <<: *depth}
  steel_length: {en: length over which the sonic reads as steel, ru: "длина участка, где Δt отвечает стали", unit: m}
  steel_scatter: {en: scatter of the sonic there, ru: разброс Δt на этом участке, unit: µs/m}
  steel_neutron: {en: neutron there, ru: показание НК на этом участке, unit: "%"}
  steel_density: {en: density there, ru: показание ГГКП на этом участке, unit: g/cm³, decimals: 2}
  steel_shoe: {en: casing shoe by the sonic, ru: башмак колонны по АК, <<: *depth}
  caliper_top: {en: first depth of the caliper, ru: начало кавернограммы, <<: *depth}
  first_caliper: {en: caliper at the top of its run, ru: диаметр в начале кавернограммы, unit: mm, decimals: 0}
  smooth_base: {en: depth to which the caliper is steady, ru: "глубина, до которой диаметр постоянен", <<: *depth}
  hole_below: {en: narrowest hole below that, ru: наименьший диаметр ствола ниже, unit: mm, decimals: 0}
  hole_widening: {en: widening of the hole below that, ru: расширение ствола ниже, unit: mm, decimals: 0}
  smooth_pe: {en: PE where the caliper is steady, ru: Pe на участке постоянного диаметра, unit: b/e}
  pe_below: {en: PE below that, ru: Pe ниже, unit: b/e}
  smooth_resistivity: {en: resistivity where the caliper is steady, ru: сопротивление на участке постоянного диаметра, unit: Ω·m, decimals: 2}
  resistivity_below: {en: resistivity below that, ru: сопротивление ниже, unit: Ω·m, decimals: 2}
  smooth_shoe: {en: casing shoe by the caliper, ru: башмак колонны по каверномеру, <<: *depth}

limits:
  casing: {en: the hole is cased, ru: ствол обсажен}

constants:
  steel_slowness: {value: 187, unit: µs/m, en: slowness of steel casing, ru: интервальное время стальной колонны, <<: &own {source: paletka, basis: extension}}
  steel_tolerance: {value: 8, unit: µs/m, en: departure from steel that a sonic shows in casing, ru: отклонение Δt в колонне от значения для стали, <<: *own}
  pipe_scatter: {value: 4, unit: µs/m, en: greatest scatter of the sonic in free pipe, ru: наибольший разброс Δt в свободной колонне, <<: *own}
  longest_even_bed: {value: 20, unit: m, en: longest that rock holds the sonic as still as pipe does, ru: "наибольшая длина, на которой Δt породы постоянно, как в колонне", <<: *own}
  neutron_too_high_for_steel: {value: 25, unit: "%", en: neutron too high for rock as fast as steel, ru: "показание НК, невозможное в породе с Δt стали", <<: *own}
  density_too_low_for_steel: {value: 2.25, unit: g/cm³, en: density too low for rock as fast as steel, ru: "плотность, невозможная в породе с Δt стали", <<: *own}
  pipe_tolerance: {value: 3, unit: mm, en: change of the caliper inside pipe, ru: колебания диаметра внутри колонны, <<: *own}
  closed_caliper: {value: 130, unit: mm, en: greatest reading of a closed caliper, ru: наибольшее показание сложенного каверномера, <<: *own}
  steel_pe: {value: 8, unit: b/e, en: PE above that of any common rock, ru: "Pe выше, чем у обычных пород", <<: *own}
  shorted_resistivity: {value: 0.1, unit: Ω·m, en: resistivity of a tool shorted by steel, ru: "сопротивление по зонду, замкнутому колонной", <<: *own}
  middle_percentile: {value: 50, unit: "%", en: percentile of the median, ru: процентиль медианы, <<: *own}
  narrow_percentile: {value: 5, unit: "%", en: percentile of the narrowest hole, ru: процентиль наименьшего диаметра, <<: *own}

rules:
  - id: casing.stretches
    then:
      steel_base: steady_to(dt, depth, steel_slowness, steel_tolerance)
      first_caliper: first_level(caliper)
      caliper_top: first_depth(caliper, depth)
      smooth_base: steady_to(caliper, depth, first_caliper, pipe_tolerance)
    because:
      en: "In casing the first arrival comes through the steel, at {steel_slowness}. Inside pipe a caliper hardly moves."
      ru: "В колонне первой приходит волна по стали, с Δt {steel_slowness}. Внутри колонны показание каверномера почти не меняется."
    source: paletka
    basis: extension
  - id: casing.beside_steel
    when: [steel_base is known]
    then:
      sonic_top: first_depth(dt, depth)
      steel_length: steel_base - sonic_top
      steel_scatter: scatter_between(dt, depth, sonic_top, steel_base)
      steel_neutron: percentile_between(neutron, depth, sonic_top, steel_base, middle_percentile)
      steel_density: percentile_between(density, depth, sonic_top, steel_base, middle_percentile)
    because: {en: "A run ends a little way up inside the casing. But a tight limestone is as fast as steel, so more is needed to tell them apart.", ru: "Запись заканчивают с заходом в колонну. Но у плотного известняка Δt такое же, как у стали, поэтому нужны другие признаки."}
    <<: *own
  - id: casing.by_sonic.porous
    when: [steel_neutron > neutron_too_high_for_steel, steel_scatter < pipe_scatter]
    priority: 2
    then: {steel_shoe: steel_base}
    <<: &too_fast
      because:
        en: Down to {steel_base} the sonic reads as steel, while the other logs show far too much porosity for rock that fast.
        ru: До {steel_base} Δt отвечает стали, а пористость по другим методам слишком велика для породы с такой скоростью.
      <<: *own
  - {id: casing.by_sonic.light, when: [steel_density < density_too_low_for_steel, steel_scatter < pipe_scatter], priority: 1, then: {steel_shoe: steel_base}, <<: *too_fast}
  - id: casing.by_sonic.even
    when: [steel_length > longest_even_bed, steel_scatter < pipe_scatter, steel_scatter > 0, steel_density is unknown, steel_neutron is unknown]
    then: {steel_shoe: steel_base}
    because:
      en: For its first {steel_length} the sonic reads as steel, and more evenly than rock does.
      ru: На первых {steel_length} Δt отвечает стали и меняется меньше, чем бывает в породе.
    <<: *own

  - id: casing.beside_smooth
    when: [smooth_base is known]
    then:
      hole_below: percentile_below(caliper, depth, smooth_base, narrow_percentile)
      hole_widening: "hole_below - first_caliper"
      smooth_pe: percentile_between(pe, depth, caliper_top, smooth_base, narrow_percentile)
      pe_below: percentile_below(pe, depth, smooth_base, middle_percentile)
      smooth_resistivity: percentile_between(resistivity, depth, caliper_top, smooth_base, middle_percentile)
      resistivity_below: percentile_below(resistivity, depth, smooth_base, narrow_percentile)
    because: {en: "A hole in gauge is as smooth as pipe, so more is needed to tell them apart.", ru: "Ствол номинального диаметра так же ровен, как колонна, поэтому нужны другие признаки."}
    <<: *own
  - id: casing.by_caliper.closed
    when: [first_caliper < closed_caliper, hole_widening > washout_oversize]
    priority: 2
    then: {smooth_shoe: smooth_base}
    because:
      en: Down to {smooth_base} the caliper stays at {first_caliper}. No bit drills a hole {hole_widening} wider than the one that it came through, so the tool had been closed to enter the casing.
      ru: До {smooth_base} каверномер показывает {first_caliper}. Долото не бурит ствол на {hole_widening} шире того, через который прошло, то есть прибор был сложен для входа в колонну.
    <<: *own
  - id: casing.by_caliper.iron
    when: [smooth_pe > steel_pe, pe_below < steel_pe]
    priority: 1
    then: {smooth_shoe: smooth_base}
    because:
      en: Down to {smooth_base} the hole is as smooth as pipe, and a PE of {smooth_pe} shows iron.
      ru: До {smooth_base} ствол ровен, как колонна, а Pe {smooth_pe} указывает на железо.
    <<: *own
  - id: casing.by_caliper.shorted
    when: [smooth_resistivity < shorted_resistivity, resistivity_below > shorted_resistivity]
    then: {smooth_shoe: smooth_base}
    because:
      en: Down to {smooth_base} the hole is as smooth as pipe, and at {smooth_resistivity} the resistivity tool is shorted.
      ru: До {smooth_base} ствол ровен, как колонна, а при {smooth_resistivity} зонд сопротивления замкнут.
    <<: *own

  - id: casing.shoe.stated
    when: [stated_shoe is known]
    priority: 1
    then: {casing_shoe: stated_shoe}
    because: {en: The well file or the header gives the shoe (hole.casing_shoe)., ru: Глубина башмака взята из файла скважины или заголовка (hole.casing_shoe).}
    <<: *own
  - id: casing.shoe.from_logs
    then: {casing_shoe: "largest_known(steel_shoe, smooth_shoe)"}
    because: {en: The casing ends where the logs last show it., ru: "Колонна кончается там, где исчезают её признаки на кривых."}
    <<: *own
  - id: casing.top.by_caliper
    when: [smooth_shoe is known]
    priority: 1
    then: {pipe_top: caliper_top}
    <<: &pipe_top
      because: {en: The logs show the casing only as far up as this run went., ru: Кривые показывают колонну лишь до верха этой записи.}
      <<: *own
  - {id: casing.top.by_sonic, when: [steel_shoe is known], then: {pipe_top: sonic_top}, <<: *pipe_top}
  - id: casing.open_hole_lead
    when: [pipe_top is known]
    then:
      density_top: first_depth(density, depth)
      resistivity_top: first_depth(resistivity, depth)
      open_hole_lead: "pipe_top - min(known_or(density_top, pipe_top), known_or(resistivity_top, pipe_top))"
    because: {en: Density and resistivity are not run far into casing., ru: ГГКП и сопротивление не записывают далеко в колонне.}
    <<: *own
  - id: casing.later_run
    when: [open_hole_lead > gauge_reach, stated_shoe is unknown]
    then: {casing_top: pipe_top}
    <<: &earlier
      because:
        en: An open-hole log starts {open_hole_lead} higher, so that part was logged before this casing was set.
        ru: "Запись в открытом стволе начинается на {open_hole_lead} выше: эта часть сделана до спуска колонны."
      <<: *own
  - {id: casing.earlier_run, when: [depth < casing_top], then: {in_earlier_run: yes}, <<: *earlier}
  - id: limit.casing
    when: [depth < casing_shoe, in_earlier_run is not yes]
    priority: 60
    then: {limit.casing: yes, bulk_density: unknown, neutron_porosity: unknown, slowness: unknown, gamma_level: unknown}
    voice: lead
    because:
      en: The hole is cased down to {casing_shoe}, so the logs here do not read the rock alone (hole.casing_shoe gives another depth, or 0 for none).
      ru: Ствол обсажен до {casing_shoe}, поэтому кривые здесь отражают не только породу (другую глубину или 0 задаёт hole.casing_shoe).
    <<: *own
