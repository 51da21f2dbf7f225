# The neutron's corrections for the borehole, in the order of §3.5: the mud, what lies between tool and wall, then heat.
stage: corrections

facts:
  neutron_corrected: {en: the neutron is corrected for the borehole, ru: НК исправлен за скважину, like: gas, setting: neutron.corrected}
  standoff: {en: the neutron tool's standoff, ru: отклонение прибора НК от стенки, unit: cm, setting: neutron.standoff_cm, range: [0, 10]}
  neutron_hole: {en: hole size for the neutron, ru: диаметр скважины для НК, unit: mm, decimals: 0}
  table_hole: {en: hole size at which the tables are read, ru: диаметр для входа в таблицы, unit: mm, decimals: 0}
  table_salinity: {en: salinity at which the tables are read, ru: минерализация для входа в таблицы, unit: g/l, decimals: 0}
  table_rock:
    en: rock for which the tables are read
    ru: порода для выбора таблиц
    values:
      sand: {en: sand, ru: песчаник, also: [sandstone, siltstone, clastic, near_surface, carbon_oxygen]}
      carbonate: {en: carbonate, ru: карбонат, also: [limestone, calcareous_dolomite, dolomite]}
  mud_departure: {en: departure from the chart's mud density, ru: отличие плотности раствора от палеточной, unit: g/cm³, decimals: 2}
  mud_differs: {en: the mud differs from the chart's, ru: раствор отличается от палеточного, like: gas}
  mud_effect: {en: correction from fresh water to this mud, ru: поправка за отличие раствора от пресной воды, unit: p.u.}
  chart_mud_effect: {en: mud correction already in the curve, ru: "поправка за раствор, уже учтённая в зависимости", unit: p.u.}
  mud_correction: {en: mud correction, ru: поправка за промывочную жидкость, unit: p.u.}
  neutron_in_mud: {en: neutron porosity corrected for the mud, ru: пористость по НК с поправкой за раствор, unit: "%"}
  mudcake_excess: {en: excess from mudcake, ru: завышение из-за глинистой корки, unit: p.u.}
  standoff_excess: {en: excess from standoff, ru: завышение из-за отклонения от стенки, unit: p.u.}
  neutron_less_gap: {en: neutron porosity corrected for mudcake and standoff, ru: пористость по НК с поправками за корку и отклонение, unit: "%"}
  heat_correction: {en: correction for heat, ru: поправка за термобарические условия, unit: p.u.}
  heat_overreach: {en: doubt of the correction for heat beyond its table, ru: неопределённость поправки за температуру вне таблицы, unit: p.u.}
  mud_overreach: {en: doubt of the mud correction beyond its table, ru: неопределённость поправки за раствор вне таблицы, unit: p.u.}
  mudcake_overreach: {en: doubt of the mudcake correction beyond its table, ru: неопределённость поправки за корку вне таблицы, unit: p.u.}
  standoff_overreach: {en: doubt of the standoff correction beyond its table, ru: неопределённость поправки за отклонение вне таблицы, unit: p.u.}
  neutron_at_wall: {en: neutron porosity corrected for the borehole, ru: пористость по НК с поправками за скважину, unit: "%"}

limits:
  neutron_mud: {en: the neutron is not corrected for this mud, ru: НК не исправлен за этот раствор}
  neutron_gap: {en: the neutron is not corrected for mudcake or standoff, ru: НК не исправлен за корку или отклонение от стенки}
  neutron_hot: {en: the neutron is not corrected for temperature, ru: НК не исправлен за температуру}

constants:
  table_holes:
    value: {hole: [0, 185, 245, 265, 305, 1005], read_at: [15, 200, 200, 300, 300, 1000]}
    en: the hole size of the tables that stands for each real one
    ru: "табличный диаметр, отвечающий фактическому"
    source: golovatskaya1984 §6.2.1(3)
    basis: reconstructed
    how:
      en: The manual uses one set of corrections for 190–245 mm, the other for 265–295 mm, and their mean between. We join them by a line and widen the ends slightly. Any other hole lies as far outside the tables as it does outside those ends.
      ru: В наставлении одни поправки служат для 190–245 мм, другие для 265–295 мм, между ними берут среднее. Мы соединяем их прямой и немного расширяем края. Прочие диаметры выходят за таблицы настолько же, насколько за эти края.
  least_mudcake: {value: 0.25, unit: cm, en: mudcake that is worth a limit when uncorrected, ru: "толщина корки, заметная без поправки", source: paletka, basis: extension}
  warm_hole: {value: 40, unit: °C, en: temperature up to which water is as dense as in the charts, ru: "температура, до которой плотность воды отвечает палеточной", source: batzle_wang1992, basis: extension}
  hot_hole: {value: 100, unit: °C, en: temperature at which the neutron is 2–3 p.u. off, ru: "температура, при которой ошибка НК равна 2–3 % абс.", source: golovatskaya1984 §3.3.3, basis: published}

rules:
  - id: neutron.taken_as_corrected
    when: [neutron is known]
    then: {neutron_corrected: yes}
    assumption: true
    because:
      en: A neutron in porosity units is taken as corrected for the borehole (neutron.corrected).
      ru: НК в единицах пористости принят как исправленный за скважину (neutron.corrected).
    source: paletka
    basis: extension
  - id: neutron.raw_signal
    when: [neutron_calibration is known, neutron is unknown]
    then: {neutron_corrected: no}
    because: {en: A raw signal still holds the effects of the borehole., ru: В исходном сигнале остаётся влияние скважины.}
    source: golovatskaya1984 §3.2
    basis: published
  - id: neutron.hole
    when: [neutron_corrected is known, hole_size is known]
    priority: 1
    then: {neutron_hole: hole_size}
    because: {en: Curves and corrections go by the size of the hole without its mudcake., ru: Зависимости и поправки выбирают по диаметру скважины без корки.}
    source: golovatskaya1984 §3.3.1
    basis: published
  - id: neutron.hole.assumed
    when: [neutron_corrected == no]
    then: {neutron_hole: ngk60_hole}
    assumption: true
    because: {en: "The hole is taken to be {ngk60_hole} (hole.diameter_mm).", ru: "Диаметр скважины принят равным {ngk60_hole} (hole.diameter_mm)."}
    source: golovatskaya1984 §3.1
    basis: extension
  - id: neutron.table_hole
    when: [neutron_corrected == no]
    then: {table_hole: "read_within(neutron_hole, table_holes)"}
    because: {en: The corrections are printed for two hole sizes., ru: Поправки даны для двух диаметров скважины.}
    source: golovatskaya1984 §6.2.1(3)
    basis: published
  - id: neutron.table_salinity
    when: [neutron_corrected == no, mud_salinity is known]
    then: {table_salinity: "clamp(2 * mud_salinity - salty_mud, 0, mud_salinity)"}
    because:
      en: Mud counts as fresh up to half of {salty_mud}, and its salt counts in full from there, so that the correction has no step.
      ru: До половины от {salty_mud} раствор считается пресным, а с этого значения соль учитывается полностью, так что поправка не имеет скачка.
    source: paletka
    basis: extension
  - id: neutron.table_rock
    when: [stated_lithology is known]
    priority: 1
    then: {table_rock: stated_lithology}
    <<: &rock
      because: {en: "Salt and absorbers tell differently in sand and in carbonate, and the well file says which this is.", ru: "Соль и поглотители влияют в песчанике и в карбонате по-разному, а порода задана в файле скважины."}
      source: golovatskaya1984 §3.3.2, §3.4.6
      basis: published
  - {id: neutron.table_rock.by_section, when: [section != auto], then: {table_rock: section}, <<: *rock}

  - id: neutron.mud.against_curve
    when: [neutron_calibration == ngk60_curve, neutron_corrected == no]
    priority: 1
    then: {mud_departure: "abs(mud_density - usual_mud_density)"}
    because: {en: "The NGK-60 curve is for fresh clay mud of {usual_mud_density}.", ru: "Зависимость НГК-60 построена для пресного глинистого раствора плотностью {usual_mud_density}."}
    source: golovatskaya1984 §6.2.3
    basis: reconstructed
    how:
      en: The curve was fitted to the example's well, so it holds that well's mud.
      ru: Зависимость подобрана по скважине из примера и потому относится к её раствору.
  - id: neutron.mud.against_water
    when: [neutron_corrected == no, neutron_calibration is not beds]
    then: {mud_departure: "abs(mud_density - fresh_water_density)"}
    because: {en: A basic chart is drawn for a hole full of fresh water., ru: "Основные зависимости построены для скважины, заполненной пресной водой."}
    source: golovatskaya1984 §3.1
    basis: published
  - id: neutron.mud.other_density
    when: [mud_departure > 0]
    then: {mud_differs: yes}
    <<: &differs
      because: {en: "The mud's density, hydrogen and chlorine all move the neutron.", ru: "На НК влияют плотность раствора, его водородосодержание и хлор."}
      source: golovatskaya1984 §3.3.2
      basis: published
  - {id: neutron.mud.other_salinity, when: [mud_departure is known, table_salinity > 0], then: {mud_differs: yes}, <<: *differs}
  - {id: neutron.mud.other_kind, when: [mud_departure is known, "mud_kind in [bitumen, invert]"], then: {mud_differs: yes}, <<: *differs}

  - id: neutron.mud.ngk60_fresh
    when: [mud_differs == yes, neutron_tool == ngk60, "mud_kind in [clay, water]"]
    then:
      mud_effect: in_table(ngk60_clay_mud, neutron_apparent, table_hole, mud_density)
      mud_overreach: past_table(ngk60_clay_mud, neutron_apparent, table_hole, mud_density)
    <<: &mud
      because:
        en: At {neutron_apparent}, this mud of {mud_density} calls for {mud_effect} against fresh water.
        ru: При {neutron_apparent} поправка за этот раствор плотностью {mud_density} относительно пресной воды равна {mud_effect}.
      source: golovatskaya1984 §3.3.2, Tables 3.1–3.5
      basis: published
  - id: neutron.mud.ngk60_salty
    when: [mud_differs == yes, neutron_tool == ngk60, "mud_kind in [clay, water]", table_salinity > 0]
    priority: 1
    then:
      mud_effect: in_salt_tables(ngk60_clay_mud, ngk60_salt_mud, neutron_apparent, table_salinity, table_hole, mud_density)
      mud_overreach: past_salt_tables(ngk60_clay_mud, ngk60_salt_mud, neutron_apparent, table_salinity, table_hole, mud_density)
    <<: [&between {basis: reconstructed, how: {en: The tables are printed for one or two salinities. We join them to the fresh one by straight lines., ru: Таблицы даны для одной-двух минерализаций. Мы соединяем их с таблицей для пресного раствора прямыми.}}, *mud]
  - id: neutron.mud.ngk60_salty_quartz
    when: [mud_differs == yes, neutron_tool == ngk60, "mud_kind in [clay, water]", table_salinity > 0, table_rock == sand, matrix is not polymictic]
    priority: 2
    then:
      mud_effect: in_salt_tables(ngk60_clay_mud, ngk60_salt_mud_quartz, neutron_apparent, table_salinity, table_hole, mud_density)
      mud_overreach: past_salt_tables(ngk60_clay_mud, ngk60_salt_mud_quartz, neutron_apparent, table_salinity, table_hole, mud_density)
    <<: [*between, *mud]
  - id: neutron.mud.ngk60_bitumen
    when: [mud_differs == yes, neutron_tool == ngk60, mud_kind == bitumen]
    then:
      mud_effect: in_table(ngk60_bitumen_mud, neutron_apparent, table_hole, mud_density)
      mud_overreach: past_table(ngk60_bitumen_mud, neutron_apparent, table_hole, mud_density)
    <<: *mud
  - id: neutron.mud.ngk60_invert
    when: [mud_differs == yes, neutron_tool == ngk60, mud_kind == invert]
    then:
      mud_effect: in_table(ngk60_invert_mud, neutron_apparent, mud_density, mud_salinity)
      mud_overreach: past_table(ngk60_invert_mud, neutron_apparent, mud_density, mud_salinity)
    <<: *mud
  - id: neutron.mud.thermal
    when: [mud_differs == yes, "neutron_tool in [nnkt50, k7]"]
    then:
      mud_effect: in_table(nnkt50_clay_mud, neutron_apparent, table_hole, mud_density)
      mud_overreach: past_table(nnkt50_clay_mud, neutron_apparent, table_hole, mud_density)
    <<: *mud
  - id: neutron.mud.nnkt50_bitumen
    when: [mud_differs == yes, neutron_tool == nnkt50, mud_kind == bitumen]
    priority: 1
    then:
      mud_effect: in_table(nnkt50_bitumen_mud, neutron_apparent, table_hole, mud_density)
      mud_overreach: past_table(nnkt50_bitumen_mud, neutron_apparent, table_hole, mud_density)
    <<: *mud
  - id: neutron.mud.in_curve
    when: [mud_effect is known, neutron_calibration == ngk60_curve]
    then: {chart_mud_effect: "in_table(ngk60_clay_mud, neutron_apparent, table_hole, usual_mud_density)"}
    because:
      en: The curve already allows {chart_mud_effect} for its own mud, which must not count twice.
      ru: В зависимости уже учтена поправка {chart_mud_effect} за её раствор; второй раз её вносить нельзя.
    source: golovatskaya1984 Table 3.3
    basis: extension
  - id: neutron.in_mud
    when: [neutron_corrected == no, neutron_apparent is known]
    then: {mud_correction: "mud_effect - known_or(chart_mud_effect, 0)", neutron_in_mud: "neutron_apparent + known_or(mud_correction, 0)"}
    because:
      en: The correction for the mud comes first.[ From the chart's mud to this one, it is {mud_correction}.]
      ru: Первой вносят поправку за промывочную жидкость.[ За отличие раствора от палеточного она равна {mud_correction}.]
    source: golovatskaya1984 §3.2, §3.5
    basis: published

  - id: neutron.mudcake
    when: [neutron_corrected == no, mudcake_thickness > 0, neutron_tool == ngk60]
    then:
      mudcake_excess: in_table(ngk60_mudcake, neutron_in_mud, table_hole, mudcake_thickness)
      mudcake_overreach: past_table(ngk60_mudcake, neutron_in_mud, table_hole, mudcake_thickness)
    <<: &mudcake
      because:
        en: Mudcake of {mudcake_thickness} holds water, which the neutron counts as {mudcake_excess} of porosity.
        ru: Глинистая корка толщиной {mudcake_thickness} содержит воду, которую НК принимает за {mudcake_excess} пористости.
      source: golovatskaya1984 §3.3.4, Table 3.6
      basis: published
  - id: neutron.mudcake.salty
    when: [neutron_corrected == no, mudcake_thickness > 0, neutron_tool == ngk60, table_salinity > 0]
    priority: 1
    then:
      mudcake_excess: in_salt_tables(ngk60_mudcake, ngk60_salt_mudcake, neutron_in_mud, table_salinity, table_hole, mudcake_thickness)
      mudcake_overreach: past_salt_tables(ngk60_mudcake, ngk60_salt_mudcake, neutron_in_mud, table_salinity, table_hole, mudcake_thickness)
    <<: [*between, *mudcake]
  - id: neutron.mudcake.nnkt50
    when: [neutron_corrected == no, mudcake_thickness > 0, neutron_tool == nnkt50]
    then:
      mudcake_excess: in_table(nnkt50_mudcake, neutron_in_mud, table_hole, mudcake_thickness)
      mudcake_overreach: past_table(nnkt50_mudcake, neutron_in_mud, table_hole, mudcake_thickness)
    <<: *mudcake
  - id: neutron.standoff
    when: [standoff > 0, neutron_corrected == no, neutron_tool == ngk60]
    then:
      standoff_excess: in_table(ngk60_standoff, neutron_in_mud, table_hole, standoff)
      standoff_overreach: past_table(ngk60_standoff, neutron_in_mud, table_hole, standoff)
    <<: &standoff
      because:
        en: A gap of {standoff} is full of mud, which the neutron counts as {standoff_excess} of porosity.
        ru: Зазор {standoff} заполнен раствором, который НК принимает за {standoff_excess} пористости.
      source: golovatskaya1984 §3.3.4, Table 3.6
      basis: published
  - id: neutron.standoff.salty
    when: [standoff > 0, neutron_corrected == no, neutron_tool == ngk60, table_salinity > 0]
    priority: 1
    then:
      standoff_excess: in_salt_tables(ngk60_standoff, ngk60_salt_standoff, neutron_in_mud, table_salinity, table_hole, standoff)
      standoff_overreach: past_salt_tables(ngk60_standoff, ngk60_salt_standoff, neutron_in_mud, table_salinity, table_hole, standoff)
    <<: [*between, *standoff]
  - id: neutron.standoff.nnkt50
    when: [standoff > 0, neutron_corrected == no, neutron_tool == nnkt50]
    then:
      standoff_excess: in_table(nnkt50_standoff, neutron_in_mud, table_hole, standoff)
      standoff_overreach: past_table(nnkt50_standoff, neutron_in_mud, table_hole, standoff)
    <<: *standoff
  - id: neutron.corrected
    when: [neutron_corrected == no]
    then:
      neutron_less_gap: "neutron_in_mud - (known_or(mudcake_excess, 0) + known_or(standoff_excess, 0))"
      neutron_at_wall: "neutron_less_gap + known_or(heat_correction, 0)"
    because: {en: The borehole corrections come before any for the rock., ru: Поправки за скважину вносят раньше поправок за породу.}
    source: golovatskaya1984 §3.2
    basis: published
  - id: neutron.heat
    when: [neutron_tool == ngk60, temperature_measured == yes, formation_temperature > warm_hole, mud_departure is known, neutron_less_gap is known]
    then:
      heat_correction: in_table(ngk60_heat, neutron_less_gap, table_hole, formation_temperature)
      heat_overreach: past_table(ngk60_heat, neutron_less_gap, table_hole, formation_temperature)
    voice: lead
    because:
      en: At {formation_temperature} the water in the pores and the hole is lighter and holds less hydrogen, so {heat_correction} is added to the neutron's {neutron_less_gap}.
      ru: При {formation_temperature} вода в порах и в скважине легче и содержит меньше водорода, поэтому к Кп по НК {neutron_less_gap} прибавлено {heat_correction}.
    source: golovatskaya1984 §3.3.3
    basis: reconstructed
    how:
      en: The chart is lost, so the four figures that the text quotes from it are joined by straight lines.
      ru: Палетка утрачена, поэтому четыре значения, приведённые в тексте, соединены прямыми.
  - id: neutron.already_corrected
    when: [neutron_corrected == yes]
    then: {neutron_at_wall: neutron_apparent}
    because: {en: The neutron needs no further borehole correction., ru: Других поправок за скважину НК не требует.}
    source: golovatskaya1984 §3.2
    basis: published

  - id: limit.neutron_mud
    when: [mud_differs == yes, mud_effect is unknown, neutron_apparent is known]
    then: {limit.neutron_mud: yes}
    because:
      en: No table covers this tool in this mud, or the salinity of an invert emulsion is not stated, so no mud correction is made.
      ru: Таблицы не охватывают этот зонд в этом растворе либо не задана минерализация ИЭР, поэтому поправка за раствор не внесена.
    source: golovatskaya1984 Tables 3.1–3.5
    basis: extension
  - id: limit.neutron_salt
    when: [mud_effect is known, mud_salty == yes, "neutron_tool in [nnkt50, k7]"]
    then: {limit.neutron_mud: yes}
    because:
      en: Chlorine absorbs thermal neutrons. The mud's density is corrected for, but its {mud_salinity} of salt is not, as we lack that chart.
      ru: "Хлор поглощает тепловые нейтроны. Поправка за плотность раствора внесена, а за минерализацию {mud_salinity} — нет: этой палетки у нас нет."
    source: golovatskaya1984 §3.3.2
    basis: extension
  - id: limit.neutron_mudcake
    when: [neutron_corrected == no, mudcake_thickness > least_mudcake, mudcake_excess is unknown, neutron_in_mud is known]
    then: {limit.neutron_gap: yes}
    <<: &gap
      because:
        en: Table 3.6 does not cover this tool, so the neutron is left to read high.
        ru: Табл. 3.6 не охватывает этот зонд, поэтому пористость по НК остаётся завышенной.
      source: golovatskaya1984 Table 3.6
      basis: extension
  - {id: limit.neutron_standoff, when: [standoff > 0, standoff_excess is unknown, neutron_in_mud is known], then: {limit.neutron_gap: yes}, <<: *gap}
  - id: limit.neutron_hot
    when: [mud_departure is known, formation_temperature >= hot_hole, heat_correction is unknown]
    then: {limit.neutron_hot: yes}
    because:
      en: Water is lighter at {formation_temperature}, and the neutron reads 2–4 p.u. low in porous rock. Only NGK-60 is corrected, and only at a measured temperature (formation.temperature_c or formation.bottom_temperature_c).
      ru: При {formation_temperature} вода легче, и в высокопористых породах Кп по НК занижена на 2–4 % абс. Поправка вносится только в НГК-60 и только по измеренной температуре (formation.temperature_c или formation.bottom_temperature_c).
    source: golovatskaya1984 §3.3.3
    basis: extension
