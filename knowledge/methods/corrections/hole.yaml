# Bad hole and bad records. A spoiled log is taken out of the reasoning, and the verdict says so.
stage: quality

facts:
  hole_size: {en: gauge of the hole, ru: номинальный диаметр ствола, unit: mm, decimals: 0}
  wide_gauge: {en: gauge by the caliper nearby, ru: диаметр ствола по соседним интервалам, unit: mm, decimals: 0}
  narrow_gauge: {en: usual caliper nearby, ru: обычное показание каверномера поблизости, unit: mm, decimals: 0}
  undersize: {en: shortfall of the hole from its stated size, ru: отличие ствола от заданного диаметра, unit: mm, decimals: 0}
  oversize: {en: enlargement of the hole, ru: увеличение диаметра, unit: mm, decimals: 0}
  mudcake_thickness: {en: mudcake thickness, ru: толщина глинистой корки, unit: cm}
  correction_size: {en: size of the density correction, ru: величина поправки ГГКП, unit: g/cm³, decimals: 2}
  density_trusted: {en: the density pad is on the wall, ru: прибор ГГКП прижат к стенке, like: gas}
  flat_density: {en: length over which the density does not change, ru: длина участка с неизменным показанием ГГКП, unit: m}
  flat_sonic: {en: length over which the sonic does not change, ru: длина участка с неизменным показанием АК, unit: m}
  sonic_spike: {en: rise of the sonic over its neighbours, ru: превышение Δt над соседними отсчётами, unit: µs/m, decimals: 0}
  spike_support: {en: rise of porosity on the other logs, ru: рост пористости по другим методам, unit: p.u.}
  skipped_time: {en: slowness added by a cycle skip, ru: завышение Δt из-за пропуска цикла, unit: µs/m, decimals: 0}
  layer_skipped_time: {en: slowness that cycle skips add to the layer, ru: вклад пропусков цикла в Δt пласта, unit: µs/m, decimals: 0}
  spoiled_density: {en: spoiled density reading, ru: искажённое показание ГГКП, unit: g/cm³, decimals: 2}
  spoiled_share: {en: share of the layer where the density is spoiled, ru: доля пласта с искажённым ГГКП, unit: "%", decimals: 0}
  logged_density: {en: mean of the layer's density samples, ru: среднее отсчётов ГГКП по пласту, unit: g/cm³, decimals: 2}
  sound_density: {en: mean of the layer's sound density samples, ru: среднее неискажённых отсчётов ГГКП, unit: g/cm³, decimals: 2}
  spoiled_offset: {en: shift of the layer's density by spoiled samples, ru: смещение плотности пласта искажёнными отсчётами, unit: g/cm³, decimals: 2}
  bulk_density: {en: bulk density, ru: объёмная плотность, unit: g/cm³, decimals: 2}
  slowness: {en: slowness, ru: интервальное время Δt, unit: µs/m, decimals: 0}

limits:
  washout: {en: the hole is washed out, ru: ствол размыт}
  thick_mudcake: {en: the mudcake is thick, ru: толстая глинистая корка}
  density_correction: {en: the density correction is large, ru: велика поправка ГГКП}
  cycle_skip: {en: the sonic skips cycles, ru: пропуски цикла на АК}
  partly_spoiled: {en: the density is spoiled in part of the layer, ru: ГГКП искажён в части пласта}
  flat_log: {en: a log is a flat line, ru: кривая записана прямой линией}

constants:
  gauge_reach: {value: 30, unit: m, en: length of hole that shows its gauge, ru: длина интервала для оценки диаметра, <<: &own {source: paletka, basis: extension}}
  washout_oversize: {value: 50, unit: mm, en: enlargement that counts as a washout, ru: "увеличение диаметра, считающееся каверной", <<: *own}
  greatest_mudcake: {value: 2, unit: cm, en: thickest mudcake that the corrections cover, ru: наибольшая толщина корки в таблицах поправок, source: "golovatskaya1984 §2.5, Table 3.6", basis: published}
  small_density_correction: {value: 0.05, unit: g/cm³, en: density correction of a pad in good contact, ru: поправка ГГКП при хорошем прижиме, <<: *own}
  large_density_correction: {value: 0.15, unit: g/cm³, en: density correction beyond which the log fails, ru: "поправка ГГКП, выше которой запись негодна", <<: *own}
  longest_flat: {value: 10, unit: m, en: longest that a live log stays unchanged, ru: наибольшая длина неизменных показаний исправного прибора, <<: *own}
  spike_reach: {value: 1, unit: m, en: reach of the neighbours that a spike is judged against, ru: расстояние до соседних отсчётов при поиске выбросов, <<: *own}
  least_skip: {value: 60, unit: µs/m, en: least rise that a skipped cycle gives, ru: наименьший скачок Δt при пропуске цикла, <<: *own}
  least_support: {value: 3, unit: p.u., en: rise on another log that shows a real bed, ru: "рост пористости по другому методу, подтверждающий пласт", <<: *own}

rules:
  - id: hole.local_gauge
    when: [caliper is known]
    then:
      wide_gauge: gauge_nearby(caliper, depth, gauge_reach)
      narrow_gauge: usual_nearby(caliper, depth, gauge_reach)
      undersize: "hole_diameter - wide_gauge"
    because:
      en: The hole above and below shows what the bit drilled.[ It is {wide_gauge}, and the stated size is {hole_diameter}.]
      ru: Диаметр долота виден по стволу выше и ниже.[ Там он равен {wide_gauge}, а задан диаметр {hole_diameter}.]
    <<: *own
  - id: hole.size.bit
    when: [bit_size is known]
    priority: 2
    then: {hole_size: bit_size}
    because: {en: The bit size curve gives the gauge., ru: Номинальный диаметр взят с кривой диаметра долота.}
    source: golovatskaya1984 §3.3.1
    basis: published
  - id: hole.size.smaller_bit
    when: [undersize > washout_oversize]
    priority: 1
    then: {hole_size: wide_gauge}
    because: {en: "No mudcake narrows a long stretch by {undersize}, so a smaller bit drilled it.", ru: "Корка не сужает протяжённый интервал на {undersize}: он пробурен меньшим долотом."}
    <<: *own
  - id: hole.size
    then: {hole_size: "largest_known(hole_diameter, wide_gauge)"}
    because:
      en: The gauge is the stated size, or the caliper's where a long stretch is wider, since a header names one bit of several.
      ru: "Диаметр равен заданному или, если ствол шире на большом протяжении, измеренному: в заголовке указано лишь одно долото."
    source: golovatskaya1984 §3.3.1
    basis: extension
  - id: hole.oversize
    when: [caliper is known, hole_size is known]
    then: {oversize: "caliper - hole_size"}
    because: {en: "The caliper reads {caliper} in a hole of {hole_size}.", ru: "Каверномер показывает {caliper} при диаметре {hole_size}."}
    <<: *own
  - id: hole.mudcake.given
    when: [mudcake is known]
    priority: 1
    then: {mudcake_thickness: mudcake}
    because: {en: The input gives the mudcake., ru: Толщина корки задана во входных данных.}
    source: golovatskaya1984 §6.2.1(1)
    basis: published
  - id: hole.mudcake.caliper
    when: [oversize < 0]
    then: {mudcake_thickness: "mudcake_from_caliper(caliper, bit_size, hole_diameter, narrow_gauge)"}
    because: {en: A hole narrower than its bit is lined with mudcake., ru: Сужение ствола против диаметра долота вызвано глинистой коркой.}
    source: golovatskaya1984 §6.2.1(1)
    basis: published
  - id: density.correction_size
    when: [density_correction is known, density is known]
    then: {correction_size: "abs(density_correction)"}
    because: {en: The tool's own correction grows as its pad leaves the wall., ru: Поправка прибора растёт по мере его отхода от стенки.}
    <<: *own
  - id: density.trusted
    when: [correction_size <= small_density_correction]
    then: {density_trusted: yes}
    because: {en: "A correction of only {correction_size} shows good contact.", ru: "Поправка всего {correction_size} говорит о хорошем прижиме."}
    <<: *own

  - id: limit.washout
    when: [oversize > washout_oversize]
    then: {limit.washout: yes}
    because:
      en: The hole is {oversize} over gauge. The neutron may read high, and the density counts only if its correction curve is small.
      ru: Ствол шире номинального на {oversize}. Пористость по НК может быть завышена, а ГГКП учитывается лишь при малой поправке прибора.
    source: golovatskaya1984 §2.5
    basis: extension
  - id: limit.thick_mudcake
    when: [mudcake_thickness > greatest_mudcake]
    then: {limit.thick_mudcake: yes}
    because:
      en: Mudcake of {mudcake_thickness} is beyond the corrections. The density counts only if its correction curve is small.
      ru: Корка толщиной {mudcake_thickness} выходит за пределы поправок. ГГКП учитывается лишь при малой поправке прибора.
    source: golovatskaya1984 §2.5, Table 3.6
    basis: extension
  - id: limit.density_correction
    when: [correction_size > large_density_correction]
    then: {limit.density_correction: yes, spoiled_density: density}
    because:
      en: A correction of {correction_size} means that the pad is off the wall, so the density is left out.
      ru: Поправка {correction_size} означает, что прибор не прижат к стенке, поэтому ГГКП не учтён.
    <<: *own
  - id: density.washed_out
    when: [limit.washout == yes, density_trusted is not yes]
    then: {spoiled_density: density}
    <<: &off_wall
      because: {en: "The density tool sees mud in place of rock, and is left out.", ru: ГГКП измеряет раствор вместо породы и не учитывается.}
      <<: *own
  - {id: density.behind_mudcake, when: [limit.thick_mudcake == yes, density_trusted is not yes], then: {spoiled_density: density}, <<: *off_wall}

  - id: record.flat_lengths
    when: [gamma is known]
    then: {flat_density: "flat_length(density, gamma, depth)", flat_sonic: "flat_length(dt, gamma, depth)"}
    because: {en: A live log wavers as the gamma does., ru: "Исправный прибор даёт колеблющуюся кривую, как и ГК."}
    <<: *own
  - id: limit.flat_density
    when: [flat_density > longest_flat]
    then: {limit.flat_log: yes, spoiled_density: density}
    because:
      en: The density stays at {density} for {flat_density}. That is a filled gap or a stuck tool, so it is left out.
      ru: Показание ГГКП равно {density} на протяжении {flat_density}. Это заполненный пропуск или отказ прибора, поэтому оно не учтено.
    <<: *own
  - id: limit.flat_sonic
    when: [flat_sonic > longest_flat]
    priority: 2
    then: {limit.flat_log: yes, slowness: unknown}
    because:
      en: The sonic stays at {dt} for {flat_sonic}. That is a filled gap or a stuck tool, so it is left out.
      ru: Показание АК равно {dt} на протяжении {flat_sonic}. Это заполненный пропуск или отказ прибора, поэтому оно не учтено.
    <<: *own

  - id: sonic.spike
    when: [dt is known, row_kind == sample]
    then: {sonic_spike: "rise_over_neighbours(dt, depth, spike_reach)"}
    because: {en: A skipped cycle shows as a short jump of the sonic., ru: Пропуск цикла выглядит как короткий скачок Δt.}
    <<: *own
  - id: sonic.spike_support
    when: [sonic_spike > least_skip]
    then: {spike_support: "porosity_rise(density, neutron_apparent, depth, spike_reach, limestone_density, fresh_water_density)"}
    because: {en: A thin coal or shale would show on the density or the neutron too., ru: Тонкий пласт угля или глины был бы виден и на ГГКП или НК.}
    <<: *own
  - id: limit.cycle_skip
    when: [spike_support < least_support]
    priority: 3
    then: {limit.cycle_skip: yes, skipped_time: sonic_spike, slowness: unknown}
    because:
      en: The sonic jumps by {sonic_spike} where no other log shows a bed. That is a skipped cycle, so it is left out.
      ru: Δt возрастает на {sonic_spike} там, где другие методы пласта не видят. Это пропуск цикла, поэтому АК не учтён.
    <<: *own
  - id: sonic.skips_in_layer
    when: [row_kind == layer, dt is known]
    then: {layer_skipped_time: or_zero(skipped_time)}
    because: {en: The skips among a layer's samples lift its mean., ru: Пропуски цикла в отсчётах завышают среднее по пласту.}
    <<: *own
  - id: limit.cycle_skips_in_layer
    when: [layer_skipped_time > slowness_error]
    then: {limit.cycle_skip: yes}
    because:
      en: Skipped cycles add {layer_skipped_time} to the layer's sonic, which is taken off.
      ru: Пропуски цикла завышают Δt пласта на {layer_skipped_time}; эта величина вычтена.
    <<: *own

  - id: density.spoiled
    when: [spoiled_density is known]
    priority: 2
    then: {bulk_density: unknown}
    because: {en: "A reading of {spoiled_density} says nothing of the rock here.", ru: "Показание {spoiled_density} здесь не характеризует породу."}
    <<: *own
  - id: density.spoiled_share
    when: [row_kind == layer, density is known, spoiled_density is unknown]
    then: {spoiled_share: percent_known(spoiled_density)}
    because: {en: A layer that is sound on average may hold spoiled samples., ru: "Даже при годном среднем в пласте могут быть искажённые отсчёты."}
    <<: *own
  - id: limit.partly_spoiled
    when: [spoiled_share > 0]
    priority: 1
    then:
      limit.partly_spoiled: yes
      logged_density: without(density)
      sound_density: without(density, spoiled_density)
      spoiled_offset: "logged_density - sound_density"
      bulk_density: "density - spoiled_offset - known_or(pyrite_density_excess, 0)"
    because:
      en: The density is spoiled over {spoiled_share} of the layer, and those samples are left out.
      ru: ГГКП искажён в {spoiled_share} толщины пласта; эти отсчёты не учтены.
    <<: *own
  - id: density.as_read
    when: [density is known]
    then: {bulk_density: "density - known_or(pyrite_density_excess, 0)"}
    because: {en: The density reading is taken as corrected., ru: Показание ГГКП принято как исправленное.}
    source: golovatskaya1984 §1.3, §6.2.1(1)
    basis: published
  - id: sonic.as_read
    when: [dt is known]
    then: {slowness: "dt - known_or(layer_skipped_time, 0)"}
    because: {en: The sonic needs no borehole correction. A layer's is taken without any skipped cycles., ru: АК не требует поправок за скважину. Δt пласта берётся без пропусков цикла.}
    source: golovatskaya1984 §6.2.1(1)
    basis: published
