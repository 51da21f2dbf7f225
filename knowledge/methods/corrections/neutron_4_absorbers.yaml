# Boron and pyrite absorb neutrons. Only laboratory work shows them, so the well file must state them.
stage: corrections

facts:
  boron: {en: "boron in the rock, mg/cm³", ru: "содержание бора, мг/см³", decimals: 2, setting: geology.boron_mg_cm3, range: [0, 5]}
  pyrite: {en: pyrite by weight, ru: массовая доля пирита, unit: "%", setting: geology.pyrite, range: [0, 50]}
  absorber_porosity: {en: porosity at which the absorber tables are read, ru: пористость для входа в таблицы поглотителей, unit: "%"}
  boron_excess: {en: excess from boron, ru: завышение из-за бора, unit: p.u.}
  pyrite_excess: {en: excess from pyrite, ru: завышение из-за пирита, unit: p.u.}
  boron_overreach: {en: doubt of the boron correction beyond its table, ru: неопределённость поправки за бор вне таблицы, unit: p.u.}
  pyrite_overreach: {en: doubt of the pyrite correction beyond its table, ru: неопределённость поправки за пирит вне таблицы, unit: p.u.}
  table_overreach: {en: greatest doubt of a correction beyond its table, ru: наибольшая неопределённость поправки вне таблицы, unit: p.u.}
  table_doubt: {en: porosity error from a correction beyond its table, ru: погрешность Кп из-за поправки вне таблицы, unit: p.u.}
  neutron_unshifted: {en: corrected neutron porosity before normalising, ru: исправленная нейтронная пористость до нормировки, unit: "%"}

limits:
  neutron_absorbers: {en: the neutron is not corrected for boron or pyrite, ru: НК не исправлен за бор или пирит}
  neutron_beyond_table: {en: a neutron correction is held at the edge of its table, ru: поправка НК взята по краю таблицы}

rules:
  - id: neutron.absorbers.in_sand
    when: [table_rock == sand, neutron_at_wall is known]
    then: {absorber_porosity: "on_matrix_scale(neutron_at_wall, sandstone_response, 1)"}
    <<: &entry
      because: {en: The tables are entered with the porosity for the rock's own matrix., ru: "В таблицы входят с пористостью, исправленной за литотип."}
      source: golovatskaya1984 §3.2, §3.5
      basis: published
  - {id: neutron.absorbers.in_limestone, when: [table_rock is not sand, neutron_at_wall is known], then: {absorber_porosity: neutron_at_wall}, <<: *entry}
  - id: neutron.boron
    when: [boron > 0, neutron_tool == k7]
    then:
      boron_excess: in_table(k7_boron, absorber_porosity, boron)
      boron_overreach: past_table(k7_boron, absorber_porosity, boron)
    because: {en: "Boron absorbs thermal neutrons, which moves the porosity by {boron_excess}.", ru: "Бор поглощает тепловые нейтроны, что смещает пористость на {boron_excess}."}
    source: golovatskaya1984 §3.4.6, Table 3.11
    basis: published
  - id: neutron.pyrite.ngk60_sand
    when: [pyrite > 0, table_rock == sand, neutron_tool == ngk60]
    then:
      pyrite_excess: in_table(ngk60_pyrite_sand, absorber_porosity, pyrite)
      pyrite_overreach: past_table(ngk60_pyrite_sand, absorber_porosity, pyrite)
    <<: &pyrite
      because: {en: "The iron in {pyrite} of pyrite adds {pyrite_excess} to the neutron.", ru: "Железо пирита ({pyrite}) завышает пористость по НК на {pyrite_excess}."}
      source: golovatskaya1984 §3.4.6, Table 3.12
      basis: published
  - id: neutron.pyrite.nnkt50_sand
    when: [pyrite > 0, table_rock == sand, neutron_tool == nnkt50]
    then:
      pyrite_excess: in_table(nnkt50_pyrite_sand, absorber_porosity, pyrite)
      pyrite_overreach: past_table(nnkt50_pyrite_sand, absorber_porosity, pyrite)
    <<: *pyrite
  - id: neutron.pyrite.k7_sand
    when: [pyrite > 0, table_rock == sand, neutron_tool == k7]
    then:
      pyrite_excess: in_table(k7_pyrite_sand, absorber_porosity, pyrite)
      pyrite_overreach: past_table(k7_pyrite_sand, absorber_porosity, pyrite)
    <<: *pyrite
  - id: neutron.pyrite.ngk60_limestone
    when: [pyrite > 0, table_rock == carbonate, neutron_tool == ngk60]
    then:
      pyrite_excess: in_table(ngk60_pyrite_limestone, absorber_porosity, pyrite)
      pyrite_overreach: past_table(ngk60_pyrite_limestone, absorber_porosity, pyrite)
    <<: *pyrite
  - id: neutron.pyrite.nnkt50_limestone
    when: [pyrite > 0, table_rock == carbonate, neutron_tool == nnkt50]
    then:
      pyrite_excess: in_table(nnkt50_pyrite_limestone, absorber_porosity, pyrite)
      pyrite_overreach: past_table(nnkt50_pyrite_limestone, absorber_porosity, pyrite)
    <<: *pyrite
  - id: neutron.less_absorbers
    when: [neutron_at_wall is known]
    then: {neutron_unshifted: "neutron_at_wall - (known_or(boron_excess, 0) + known_or(pyrite_excess, 0))"}
    because: {en: "What any stated absorbers add is taken off. The manual does it last, but clay and gas are solved for later, with the other logs.", ru: "Вычитается вклад заданных поглотителей. В наставлении это делают последним, но глины и газ определяются позже, по комплексу методов."}
    source: golovatskaya1984 §3.5
    basis: extension
  - id: limit.neutron_boron
    when: [boron > 0, boron_excess is unknown, neutron_at_wall is known]
    then: {limit.neutron_absorbers: yes}
    because:
      en: Table 3.11 covers K-7 alone. At 20% porosity, 0.2 mg/cm³ of boron adds 5–7 p.u. on a tool with one detector.
      ru: Табл. 3.11 дана только для К-7. У однозондовых приборов 0,2 мг/см³ бора при Кп = 20 % завышают её на 5–7 % абс.
    source: golovatskaya1984 §3.4.6
    basis: extension
  - id: limit.neutron_pyrite
    when: [pyrite > 0, pyrite_excess is unknown, neutron_at_wall is known]
    then: {limit.neutron_absorbers: yes}
    because:
      en: Table 3.12 does not cover this tool in this rock, or the rock is not stated (lithology or section).
      ru: Табл. 3.12 не охватывает этот зонд в этой породе, либо порода не задана (lithology или section).
    source: golovatskaya1984 Table 3.12
    basis: extension

  - id: neutron.overreach
    when: [neutron_at_wall is known]
    then: {table_overreach: "largest_known(mud_overreach, mudcake_overreach, standoff_overreach, heat_overreach, boron_overreach, pyrite_overreach)"}
    because: {en: "Beyond a table its edge value is used, which makes no step and invents no trend.", ru: "За пределами таблицы берётся её крайнее значение: так нет ни скачка, ни домысленного хода."}
    source: paletka
    basis: extension
  - id: limit.neutron_beyond_table
    when: [table_overreach is known]
    then: {limit.neutron_beyond_table: yes, table_doubt: table_overreach}
    because:
      en: The porosity, hole, mud, gap, temperature or absorber lies outside the manual's table. Its edge value is used, and its last slope would add {table_overreach} more, which joins the porosity's error.
      ru: Пористость, диаметр, раствор, зазор, температура или поглотитель выходят за таблицу наставления. Взято её крайнее значение; по последнему наклону поправка отличалась бы на {table_overreach}, и это входит в погрешность Кп.
    source: golovatskaya1984 Tables 3.1–3.6, 3.11, 3.12; paletka
    basis: extension
  - id: status.neutron_beyond_table
    stage: limits
    when: [table_doubt > porosity_tolerance]
    priority: 10
    then: {status: ambiguous}
    because: {en: So far beyond its table a correction is less sure than the log itself., ru: "Так далеко за таблицей поправка менее надёжна, чем сам метод."}
    source: paletka
    basis: extension
