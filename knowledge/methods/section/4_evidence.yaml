# The logs as they are weighed, and what the surroundings add. Every correction has been made before this.
stage: section
when: ["section in [auto, carbonate, clastic]"]

facts:
  weighed_density: {en: density as weighed, ru: плотность для сравнения пород, unit: g/cm³, decimals: 2}
  weighed_neutron: {en: neutron porosity as weighed, ru: Кп по НК для сравнения пород, unit: "%"}
  weighed_index: {en: index of gamma or SP as weighed, ru: разностный параметр для сравнения пород, decimals: 2}
  weighed_gamma: {en: gamma in API as weighed, ru: ГК в API для сравнения пород, decimals: 0}
  weighed_pe: {en: PE as weighed, ru: Pe для сравнения пород, unit: b/e}
  bad_hole: {en: "how bad the hole is, from sound (0) to bad (1)", ru: "состояние ствола: от целого (0) до нарушенного (1)", decimals: 1}
  weighed_slowness: {en: slowness as weighed, ru: учитываемое Δt, unit: µs/m, decimals: 0}
  density_as_limestone: {en: density porosity on the limestone scale, ru: пористость по ГГКП в шкале известняка, unit: "%"}
  separation: {en: neutron less density porosity, ru: расхождение НК и ГГКП, unit: p.u.}
  clay_index: {en: index of clay from gamma or SP, ru: разностный параметр ГК или ПС, decimals: 2}
  shale_pe: {en: PE of a shale, ru: Pe глинистого пласта, unit: b/e}
  high_shale_pe: {en: high PE of the shales around, ru: высокое значение Pe окружающих глин, unit: b/e}
  barite_mud: {en: barite in the mud raises PE, ru: барит в растворе завышает Pe, like: gas, setting: mud.barite}
  rough_porosity: {en: rough porosity by one log, ru: грубая оценка пористости по одному методу, unit: "%", decimals: 0}
  apparent_water: {en: resistivity of the water if the bed were wet, ru: "УЭС воды, если считать пласт водоносным", unit: Ω·m, decimals: 3}
  wettest_around: {en: that of the wettest beds around, ru: то же для самых низкоомных пластов вокруг, unit: Ω·m, decimals: 3}
  water_level: {en: resistivity taken for the water, ru: принятое УЭС воды, unit: Ω·m, decimals: 3}
  water_excess: {en: resistivity over that of the same bed if wet, ru: отношение УЭС пласта к УЭС при полном водонасыщении}
  resistivity_ratio: {en: resistivity over the water's, ru: отношение УЭС породы к УЭС воды, decimals: 0}
  resistivity_decades: {en: logarithm of that ratio, ru: логарифм этого отношения, decimals: 2}

  density_nearby: {en: mean density of the next beds, ru: средняя плотность соседних пластов, unit: g/cm³, decimals: 2}
  slowness_nearby: {en: mean slowness of the next beds, ru: среднее Δt соседних пластов, unit: µs/m, decimals: 0}
  index_nearby: {en: mean gamma index of the next beds, ru: средний разностный параметр соседних пластов, decimals: 2}
  decades_nearby: {en: mean logarithm of the next beds' resistivity ratio, ru: средний логарифм относительного УЭС соседних пластов, decimals: 2}
  density_around: {en: mean density of the section around, ru: средняя плотность окружающего разреза, unit: g/cm³, decimals: 2}
  slowness_around: {en: mean slowness of the section around, ru: среднее Δt окружающего разреза, unit: µs/m, decimals: 0}
  index_around: {en: mean gamma index of the section around, ru: средний разностный параметр окружающего разреза, decimals: 2}
  neutron_around: {en: mean neutron porosity of the section around, ru: среднее Кп по НК окружающего разреза, unit: "%"}
  sonic_ripple: {en: ripple of the sonic, ru: изменчивость Δt, unit: µs/m}
  density_streak: {en: density above the next beds', ru: превышение плотности над соседними пластами, unit: g/cm³, decimals: 2}
  slowness_streak: {en: slowness above the next beds', ru: превышение Δt над соседними пластами, unit: µs/m, decimals: 0}
  index_streak: {en: gamma index above the next beds', ru: превышение разностного параметра над соседними пластами, decimals: 2}
  resistivity_streak: {en: decades of resistivity above the next beds', ru: превышение логарифма УЭС над соседними пластами, decimals: 2}
  density_standing: {en: density above the section's, ru: превышение плотности над средней по разрезу, unit: g/cm³, decimals: 2}
  slowness_standing: {en: slowness above the section's, ru: превышение Δt над средним по разрезу, unit: µs/m, decimals: 0}
  index_standing: {en: gamma index above the section's, ru: превышение разностного параметра над средним по разрезу, decimals: 2}
  neutron_standing: {en: neutron above the section's, ru: превышение Кп по НК над средним по разрезу, unit: p.u.}
  shale_line_index: {en: gamma index of the shaliest beds around, ru: разностный параметр самых глинистых пластов вокруг, decimals: 2}
  shale_line_separation: {en: separation of the shaliest beds around, ru: расхождение НК и ГГКП в самых глинистых пластах вокруг, unit: p.u.}
  index_from_shale: {en: gamma index above theirs, ru: превышение разностного параметра над ними, decimals: 2}
  separation_from_shale: {en: separation above theirs, ru: превышение расхождения НК и ГГКП над ними, unit: p.u.}
  sonic_steadiness: {en: steadiness of the sonic, ru: выдержанность Δt}
  shale_pe_cover: {en: share of the PE log that lies in shale, ru: "доля кривой Pe, приходящаяся на глины", unit: "%", decimals: 0}
  brine_level: {en: resistivity of saturated brine here, ru: УЭС насыщенного рассола на этой глубине, unit: Ω·m, decimals: 3}
  possible_water: {en: that resistivity where a water can have it, ru: "это УЭС там, где оно возможно для воды", unit: Ω·m, decimals: 3}
  beyond_brine: {en: decades by which the bed conducts better than with brine, ru: "на сколько порядков пласт проводит лучше, чем с рассолом", decimals: 2}
  beyond_brine_nearby: {en: their mean in the next beds, ru: их среднее по соседним пластам, decimals: 2}
  hydrocarbon_sign: {en: "how surely resistivity or the well file shows oil or gas, from 0 to 1", ru: "уверенность в нефти или газе по УЭС или файлу скважины, от 0 до 1", decimals: 1}

constants:
  charged_excess:
    {value: 4, en: resistivity over a wet bed's that shows oil or gas, ru: "отношение УЭС к водоносному пласту, указывающее на нефть или газ", source: archie1942, basis: extension,
     how: {en: A saturation of 50%., ru: Оно отвечает Кв 50 %.}}
  least_index: {value: -0.1, en: least gamma index that is weighed, ru: наименьший учитываемый разностный параметр, <<: &ours {source: paletka, basis: extension}}
  most_index: {value: 2.5, en: most gamma index that is weighed, ru: наибольший учитываемый разностный параметр, <<: *ours}
  least_api: {value: 5, en: least gamma in API that is weighed, ru: наименьшее учитываемое значение ГК в API, <<: *ours}
  most_resistivity: {value: 2000, unit: Ω·m, en: resistivity beyond which tools saturate, ru: "УЭС, выше которого зонды не различают пород", <<: *ours}
  least_resistivity: {value: 0.1, unit: Ω·m, en: least resistivity that is weighed, ru: наименьшее учитываемое УЭС, <<: *ours}
  shale_cutoff: {value: 0.5, en: index halfway to shale, ru: "индекс, средний между чистой породой и глиной", <<: *ours}
  shale_separation: {value: 11, unit: p.u., en: separation beyond any clean rock's, ru: "расхождение, невозможное в чистой породе", <<: *ours}
  calcite_pe_limit:
    {value: 4.1, unit: b/e, en: PE halfway from dolomite's to calcite's, ru: "Pe, средний между доломитом и кальцитом", source: pe_tables, basis: extension}
  most_rock_pe: {value: 6.5, unit: b/e, en: PE beyond any common rock's, ru: "Pe, невозможный в обычных породах", source: pe_tables, basis: extension}
  upper_quartile: {value: 75, unit: "%", en: the upper quartile, ru: верхний квартиль, <<: *ours}
  wet_percentile: {value: 20, unit: "%", en: share of a section that is surely wet, ru: заведомо водоносная доля разреза, <<: *ours}
  baseline_window: {value: 300, unit: m, en: length over which the mud and the water stay alike, ru: "интервал, в котором раствор и вода меняются мало", <<: *ours}
  freshest_water: {value: 3, unit: Ω·m, en: resistivity of brackish water, ru: УЭС солоноватой воды, <<: *ours}
  most_rough_porosity: {value: 45, unit: "%", en: most rough porosity, ru: наибольшая грубая оценка пористости, <<: *ours}
  rough_softness: {value: 1.6, en: sonic porosity over the true one in an ordinary section, ru: отношение Кп по АК к истинному в обычном разрезе, <<: *ours}
  surface_conduction: {value: 2, unit: "%", en: porosity that conducts as a tight rock does, ru: "пористость, равноценная проводимости плотной породы", <<: *ours}
  shale_conduction: {value: 10, unit: "%", en: porosity that conducts as a shale's clay does, ru: "пористость, равноценная проводимости глин", <<: *ours}
  usual_cementation: {value: 2, en: usual cementation exponent, ru: обычный структурный коэффициент, <<: *ours}
  bed_reach: {value: 2.5, unit: m, en: reach of the next beds, ru: расстояние до соседних пластов, <<: *ours}
  section_reach: {value: 100, unit: m, en: reach of the section around, ru: расстояние до границ окружающего разреза, <<: *ours}
  steady_ripple:
    value: 2
    unit: µs/m
    en: ripple of the sonic that parts evaporites from porous rock
    ru: "изменчивость Δt, разделяющая эвапориты и пористые породы"
    <<: *ours
    how: {en: Half a porosity unit. Few porous rocks are more even than that., ru: Половина процента пористости. Пористые породы редко бывают однороднее.}
  saturated_brine: {value: 0.04, unit: Ω·m, en: resistivity of saturated brine at 24 °C, ru: УЭС насыщенного рассола при 24 °C, source: bateman_konen1977, basis: extension}
  most_beyond_brine:
    value: 0.3
    en: decades by which a sound sonic may ask for more than brine
    ru: на сколько порядков исправный АК может требовать проводимости выше рассола
    <<: *ours
    how: {en: "A factor of 2, which an m of 1.8 in place of 2 gives in a tight rock.", ru: "Вдвое, что в плотной породе даёт m = 1,8 вместо 2."}
  least_shale_pe_cover: {value: 5, unit: "%", en: least shale that shows what the mud does to PE, ru: "наименьшая доля глин, по которой видно влияние раствора на Pe", <<: *ours}

limits:
  sonic_beyond_brine: {en: no rock has this sonic beside this resistivity, ru: такое Δt при таком УЭС невозможно для породы}

rules:
  - id: evidence.density
    when: [bulk_density is known]
    then: {weighed_density: bulk_density}
    because: {en: A sound density is weighed as it is., ru: Достоверная плотность учитывается без изменений.}
    <<: *ours
  - id: evidence.density.doubtful
    when: [bulk_density is unknown, spoiled_density is known, limit.flat_log is not yes]
    then: {weighed_density: spoiled_density}
    because:
      en: A density from bad hole gives no porosity by itself, but it still says something of the rock.
      ru: "Плотность в нарушенном стволе сама пористости не даёт, но о породе кое-что говорит."
    <<: *ours
  - id: evidence.hole
    then:
      bad_hole: >-
        max(clamp(2 * known_or(oversize, 0) / washout_oversize - 1, 0, 1) * clamp(2 * known_or(correction_size, 1) / small_density_correction - 1, 0, 1),
        clamp((known_or(correction_size, 0) - large_density_correction) / small_density_correction + 1, 0, 1))
    <<: &hole
      because:
        en: As the hole widens and the density pad leaves the wall, every porosity log is given a wider spread, and density most.
        ru: По мере размыва ствола и отхода прибора ГГКП от стенки разброс всех методов пористости растёт, а у плотности — сильнее всего.
      source: golovatskaya1984 §2.5
      basis: extension
  - {id: evidence.bad_hole, when: [spoiled_density is known], priority: 1, then: {bad_hole: 1}, <<: *hole}
  - id: evidence.scales
    then:
      weighed_slowness: slowness
      weighed_neutron: "neutron_unshifted + known_or(stated_neutron_shift, 0)"
      density_as_limestone: "100 * (limestone_density - bulk_density) / (limestone_density - fresh_water_density)"
      separation: "weighed_neutron - density_as_limestone"
      rough_porosity: >-
        clamp(known_or(density_as_limestone, known_or(weighed_neutron,
        100 * (slowness - limestone_slowness) / (fresh_water_slowness - limestone_slowness) / rough_softness)), 0, most_rough_porosity)
    because:
      en: On the limestone scale density and neutron agree in limestone, and each other rock parts them in its own way.
      ru: В шкале известняка ГГКП и НК совпадают в известняке, а в каждой другой породе расходятся по-своему.
    source: golovatskaya1984 §6.1
    basis: extension
  - id: evidence.casing
    when: [limit.casing == yes]
    priority: 9
    then:
      weighed_density: unknown
      weighed_neutron: unknown
      weighed_pe: unknown
      clay_index: unknown
      apparent_water: unknown
      resistivity_ratio: unknown
    because: {en: Inside casing no open-hole log is evidence of the rock., ru: В колонне методы открытого ствола о породе не свидетельствуют.}
    <<: *ours

  - id: signs.clay_by_gamma
    when: [gamma_index is known, stated_gamma_shows_clay is not no]
    priority: 1
    then: {clay_index: gamma_index}
    <<: &clay_index
      because: {en: "Gamma, or else the SP, places the bed between clean rock and shale.", ru: "ГК, а без него ПС, определяет место пласта между чистой породой и глиной."}
      source: golovatskaya1984 §5.3.1, §6.4.3
      basis: published
  - {id: signs.clay_by_sp, when: [sp_shale_index is known], then: {clay_index: sp_shale_index}, <<: *clay_index}
  - id: signs.clay_by_sp.polymictic
    when: [matrix == polymictic, sp_shale_index is known]
    priority: 2
    then: {clay_index: sp_shale_index}
    because: {en: "Feldspar raises gamma, so the SP tells polymictic sand from shale.", ru: "Полевые шпаты повышают ГК, поэтому полимиктовый песчаник отличают от глин по ПС."}
    source: golovatskaya1984 §6.5.3
    basis: published
  - id: evidence.index
    then: {weighed_index: "clamp(clay_index, least_index, most_index)"}
    because: {en: "Far beyond shale's level, more gamma is uranium and says no more of the rock.", ru: Намного выше уровня глин рост ГК вызван ураном и о породе не говорит.}
    source: golovatskaya1984 §5.3.2
    basis: extension
  - id: evidence.api
    when: [gamma_unit == api, stated_gamma_clean is unknown, stated_gamma_shows_clay is not no, matrix is not polymictic]
    then: {weighed_gamma: "max(gamma_level, least_api)"}
    because:
      en: Gamma in API counts by itself too, since the cleanest bed of a well need not be a clean rock.
      ru: "ГК в API учитывается и по абсолютной величине: самый чистый пласт скважины может не быть чистой породой."
    source: golovatskaya1984 §5.3.1
    basis: extension

  - id: signs.shale_pe
    when: [pe is known, clay_index > shale_cutoff, separation > shale_separation]
    then: {shale_pe: pe}
    <<: &barite
      because: {en: "Shale reads a PE of about 3. Where it reads far more, barite in the mud is the cause.", ru: "Pe глин около 3. Намного большие значения вызваны баритом в растворе."}
      source: pe_tables
      basis: extension
  - id: signs.high_shale_pe
    when: [pe is known]
    then: {high_shale_pe: "drifting_percentile(shale_pe, depth, upper_quartile, baseline_window)", shale_pe_cover: "well_cover(shale_pe, pe)"}
    <<: *barite
  - {id: signs.barite, when: [high_shale_pe > calcite_pe_limit, shale_pe_cover >= least_shale_pe_cover], then: {barite_mud: yes}, <<: *barite}
  - id: evidence.pe
    when: [pe <= most_rock_pe, barite_mud is not yes, spoiled_density is unknown]
    then: {weighed_pe: pe}
    because: {en: "PE tells quartz from carbonate, where the pad is on the wall and the mud holds no barite.", ru: "Pe отличает кварц от карбонатов, если зонд прижат и в растворе нет барита."}
    source: pe_tables
    basis: extension

  - id: evidence.resistivity
    when: [resistivity is known]
    then:
      apparent_water: "resistivity * ((rough_porosity + min(shale_conduction * clamp(known_or(clay_index, 0), 0, 1), rough_porosity) + surface_conduction) / 100) ** usual_cementation"
      brine_level: "saturated_brine * (standard_temperature + arps_offset) / (formation_temperature + arps_offset)"
      beyond_brine: "log10(brine_level / apparent_water)"
      wettest_around: drifting_percentile(possible_water, depth, wet_percentile, baseline_window)
      water_level: "clamp(known_or(wettest_around, 0), brine_level, freshest_water)"
      water_excess: "apparent_water / water_level"
      resistivity_ratio: "clamp(resistivity, least_resistivity, most_resistivity) / water_level"
      resistivity_decades: "log10(resistivity_ratio)"
    because:
      en: Resistivity parts tight rock and salt from porous rock. It is measured against the wettest beds around, so that fresh water misleads no more than brine.
      ru: УЭС отличает плотные породы и соль от пористых. Оно берётся относительно самых низкоомных пластов вокруг, поэтому минерализация воды не важна.
    <<: *ours
  - id: evidence.possible_water
    when: [beyond_brine <= most_beyond_brine]
    then: {possible_water: apparent_water}
    <<: &brine
      because: {en: No water conducts better than saturated brine., ru: "Никакая вода не проводит лучше насыщенного рассола."}
      source: bateman_konen1977
      basis: extension
  - id: evidence.lone_sonic
    when: [beyond_brine is known, weighed_density is unknown, weighed_neutron is unknown]
    then: {beyond_brine_nearby: "level_nearby(beyond_brine, depth, bed_reach)"}
    <<: *brine
  - id: limit.sonic_beyond_brine
    when: [beyond_brine_nearby > most_beyond_brine]
    priority: 1
    then: {limit.sonic_beyond_brine: yes, weighed_slowness: unknown}
    because:
      en: A rock as tight as {slowness} says could not conduct at {resistivity} even if it were full of brine. The sonic probably reads the casing, so it is left out.
      ru: Порода, настолько плотная, как следует из Δt {slowness}, не дала бы {resistivity} даже при насыщении рассолом. Вероятно, АК регистрирует волну по колонне, поэтому он исключён.
    <<: *brine
  - id: evidence.hydrocarbon
    then: {hydrocarbon_sign: "clamp(ln(known_or(water_excess, 1)) / ln(charged_excess), 0, 1)"}
    <<: &sign
      because: {en: "Oil or gas is allowed for as far as resistivity or the well file shows it.", ru: "Нефть и газ учитываются в той мере, в какой на них указывают УЭС или файл скважины."}
      <<: *ours
  - {id: evidence.hydrocarbon.stated, when: ["given_fluid in [oil, gas]"], priority: 1, then: {hydrocarbon_sign: 1}, <<: *sign}
  - {id: evidence.hydrocarbon.denied, when: [given_fluid == water], priority: 1, then: {hydrocarbon_sign: 0}, <<: *sign}

  - id: surroundings.next_beds
    then:
      density_nearby: level_nearby(bulk_density, depth, bed_reach)
      slowness_nearby: level_nearby(weighed_slowness, depth, bed_reach)
      index_nearby: level_nearby(weighed_index, depth, bed_reach)
      decades_nearby: level_nearby(resistivity_decades, depth, bed_reach)
      density_streak: "bulk_density - density_nearby"
      slowness_streak: "weighed_slowness - slowness_nearby"
      index_streak: "weighed_index - index_nearby"
      resistivity_streak: "resistivity_decades - decades_nearby"
    because:
      en: A bed thinner than the tools resolve never shows its own values, only a kick towards them. That is how hard streaks and thin coals are seen.
      ru: Пласт тоньше разрешения зондов даёт не свои значения, а лишь отклонение в их сторону. Так видны плотные прослои и тонкие угли.
    <<: *ours
  - id: surroundings.section
    then:
      density_around: level_nearby(bulk_density, depth, section_reach)
      slowness_around: level_nearby(weighed_slowness, depth, section_reach)
      index_around: level_nearby(weighed_index, depth, section_reach)
      neutron_around: level_nearby(weighed_neutron, depth, section_reach)
      density_standing: "bulk_density - density_around"
      slowness_standing: "weighed_slowness - slowness_around"
      index_standing: "weighed_index - index_around"
      neutron_standing: "weighed_neutron - neutron_around"
    because:
      en: Burial and a tool's bias move a whole section together, so how a bed stands against it is evidence that they do not touch.
      ru: Погружение и систематическая ошибка зонда сдвигают весь разрез целиком и не влияют на отличие пласта от него.
    <<: *ours
  - id: surroundings.shale_line
    then:
      shale_line_index: drifting_percentile(weighed_index, depth, upper_quartile, baseline_window)
      shale_line_separation: drifting_percentile(separation, depth, upper_quartile, baseline_window)
      index_from_shale: "weighed_index - shale_line_index"
      separation_from_shale: "separation - shale_line_separation"
    because:
      en: The well's own shales show what shale reads under these tools and at this depth.
      ru: По глинам самой скважины видно, каковы их показания для этих зондов и на этой глубине.
    <<: *ours
  - id: surroundings.steady_sonic
    when: [weighed_slowness is known, bulk_density is unknown, weighed_neutron is unknown]
    then:
      sonic_ripple: ripple_nearby(slowness, slowness_nearby, depth, bed_reach)
      sonic_steadiness: "ln(steady_ripple / sonic_ripple)"
    because:
      en: To the sonic alone, salt reads like a porous limestone and anhydrite like a tight one. But they have no porosity to vary, so their sonic runs straight.
      ru: "По одному АК соль похожа на пористый известняк, а ангидрит — на плотный. Но пористости у них нет, и кривая АК в них ровная."
    <<: *ours
