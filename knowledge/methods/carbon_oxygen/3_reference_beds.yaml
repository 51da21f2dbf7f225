# The water bed and the shale bed: where they are, whether they are fit to serve, and what the shale reads.
stage: charts
when: [section == carbon_oxygen]

facts:
  water_bed_top: {en: top of the water bed, ru: кровля опорного водоносного пласта, unit: m, is_depth: true, setting: carbon_oxygen.water_bed.top}
  water_bed_base: {en: base of the water bed, ru: подошва опорного водоносного пласта, unit: m, is_depth: true, setting: carbon_oxygen.water_bed.base}
  shale_bed_top: {en: top of the shale bed, ru: кровля опорного пласта глин, unit: m, is_depth: true, setting: carbon_oxygen.shale_bed.top}
  shale_bed_base: {en: base of the shale bed, ru: подошва опорного пласта глин, unit: m, is_depth: true, setting: carbon_oxygen.shale_bed.base}
  residual_oil:
    en: oil saturation of the water bed
    ru: остаточная нефтенасыщенность опорного пласта
    unit: "%"
    decimals: 0
    setting: carbon_oxygen.water_bed.oil_saturation
    range: [0, 100]
    default: {value: 0, en: The reference bed is taken to hold water alone., ru: Опорный пласт принят полностью водонасыщенным., source: mi2004 §6.11.1, basis: extension}
  row_span: {en: thickness of a row that is a layer, ru: толщина строки-пласта, unit: m}
  sound_record: {en: mark of a usable record, ru: признак пригодной записи, decimals: 0}
  plain_shale: {en: mark of shale, ru: признак глин, decimals: 0}
  stated_shale_bed: {en: mark of the stated shale bed, ru: признак заданного пласта глин, decimals: 0}
  stated_water_bed: {en: mark of the stated water bed, ru: признак заданного водоносного пласта, decimals: 0}
  stated_shale_clay: {en: clay of the stated shale bed, ru: глинистость заданного пласта глин, unit: "%", decimals: 0}
  water_bed_flag: {en: share of reservoir in the stated water bed, ru: доля коллектора в заданном водоносном пласте, decimals: 2}
  in_shale_bed: {en: mark of the shale bed, ru: признак опорного пласта глин, decimals: 0}
  in_water_bed: {en: mark of the water bed, ru: признак опорного водоносного пласта, decimals: 0}
  water_bed_known: {en: the water bed is stated, ru: опорный водоносный пласт задан, like: gas}
  wetness_clue: {en: rough C/O left after the rock's own, ru: приближённое C/O за вычетом влияния породы, decimals: 4}
  shale_carbon: {en: C/O of the shale bed, ru: C/O в пласте глин, decimals: 4}
  shale_calcium: {en: inelastic Ca/Si of the shale bed, ru: Ca/Si по ГИНР в пласте глин, decimals: 4}
  shale_capture: {en: capture Ca/Si of the shale bed, ru: Ca/Si по ГИРЗ в пласте глин, decimals: 4}
  gauge_hole: {en: mark of a hole that is not washed out, ru: признак неразмытого ствола, decimals: 0}
  stated_shale_thickness: {en: usable thickness of the stated shale bed, ru: пригодная толщина заданного пласта глин, unit: m}
  plain_shale_thickness: {en: usable thickness of all the shale, ru: пригодная толщина всех глин, unit: m}
  stated_shale_gamma: {en: gamma of the stated shale bed, ru: ГК заданного пласта глин}
  least_shale_gamma: {en: least gamma of a shale bed, ru: наименьший ГК опорного пласта глин}
  water_bed_thickness: {en: usable thickness of the water bed, ru: пригодная толщина опорного водоносного пласта, unit: m}

constants:
  picked_bed_length: {value: 4, unit: m, en: length of a water bed picked from the logs, ru: толщина автоматически выбираемого водоносного пласта, source: paletka, basis: extension}
  picked_shale_clay: {value: 70, unit: "%", en: least clay of a shale bed picked from the logs, ru: наименьшая глинистость автоматически выбираемого пласта глин, source: paletka, basis: extension}
  thinnest_reference_bed: {value: 1, unit: m, en: least thickness of a reference bed, ru: наименьшая толщина опорного пласта, source: mi2004 §6.11.1, basis: published}

rules:
  - id: carbon_oxygen.beds.layer_rows
    when: [row_kind == layer]
    then: {row_span: thickness}
    because: {en: A layer may hold a whole reference bed., ru: Опорный интервал может целиком лежать внутри пласта.}
    source: paletka
    basis: extension
  - id: carbon_oxygen.beds.sound
    when: [quality is not rejected]
    then: {sound_record: 1}
    because: {en: Rejected data may not serve as a reference., ru: Брак не может служить опорой.}
    source: mi2004 §4.5
    basis: published
  - id: carbon_oxygen.beds.in_gauge
    when: [limit.washout is not yes]
    then: {gauge_hole: 1}
    because: {en: "In a washout the tool reads cement, so only shale in a sound hole may serve.", ru: "В каверне прибор видит цемент, поэтому опорой служат только неразмытые глины."}
    source: mi2004 §5.2, §6.11.1
    basis: published
  - id: carbon_oxygen.beds.shale_stated
    when: [shale_bed_top is known, shale_bed_base is known]
    then:
      stated_shale_bed: between_depths(depth, shale_bed_top, shale_bed_base, row_span)
      stated_shale_thickness: marked_thickness(depth, row_span, stated_shale_bed, gauge_hole, sound_record, rcor)
      stated_shale_clay: bed_mean(vcl, stated_shale_bed, gauge_hole)
      stated_shale_gamma: bed_mean(gamma_level, stated_shale_bed, gauge_hole)
    because: &stated {en: The well file names the reference bed., ru: Опорный пласт задан в файле скважины.}
    source: mi2004 §6.11.1
    basis: published
  - id: carbon_oxygen.beds.shale_gamma.least
    when: [stated_shale_gamma is known]
    then: {least_shale_gamma: "max((quietest_gamma + hottest_gamma) / 2, least_known_clay_span * quietest_gamma)"}
    because: {en: "A shale bed lies in the upper half of the hole's gamma, and clear of its sand.", ru: Пласт глин лежит в верхней половине диапазона ГК и заметно активнее песчаников.}
    source: paletka
    basis: extension
  - id: carbon_oxygen.beds.shale_gamma
    when: [stated_shale_gamma >= least_shale_gamma, stated_gamma_shale is unknown]
    priority: 1
    then: {clay_gamma: stated_shale_gamma}
    because: {en: "Gamma's level of clay is its reading in the shale bed, {stated_shale_gamma}.", ru: "Уровень глин по ГК — это показание в пласте глин, {stated_shale_gamma}."}
    source: mi2004 §5.2, §6.11.2
    basis: published
  - id: carbon_oxygen.beds.shale_accepted
    when: [stated_shale_clay > clay_cutoff, stated_shale_thickness >= thinnest_reference_bed]
    priority: 1
    then: {in_shale_bed: "where_flagged(stated_shale_bed, gauge_hole)"}
    because:
      en: With {stated_shale_clay} of clay and {stated_shale_thickness} of sound hole, the stated bed serves as shale.
      ru: При глинистости {stated_shale_clay} и {stated_shale_thickness} неразмытого ствола заданный пласт пригоден как опорный.
    source: mi2004 §6.11.1; paletka
    basis: extension
  - id: carbon_oxygen.beds.shale_rows
    when: [vcl >= picked_shale_clay, gauge_hole is known]
    then: {plain_shale: 1}
    because: {en: This rock is mostly clay., ru: Порода состоит в основном из глины.}
    source: paletka
    basis: extension
  - id: carbon_oxygen.beds.thickness
    then:
      plain_shale_thickness: marked_thickness(depth, row_span, plain_shale, sound_record, rcor)
      water_bed_thickness: marked_thickness(depth, row_span, in_water_bed, sound_record, carbon_mean)
    because:
      en: A reference bed must be thick enough.
      ru: Опорный пласт должен быть достаточно мощным.
    source: mi2004 §6.11.1
    basis: published
  - id: carbon_oxygen.beds.shale_picked
    when: [plain_shale_thickness >= thinnest_reference_bed]
    then: {in_shale_bed: "over_layer(plain_shale)"}
    assumption: true
    because:
      en: All rock with {picked_shale_clay} of clay or more serves as the shale bed, unless a caliper shows it washed out (carbon_oxygen.shale_bed names one).
      ru: Опорой для глин служат все породы с глинистостью от {picked_shale_clay}, кроме размытых по каверномеру (пласт задаёт carbon_oxygen.shale_bed).
    source: mi2004 §6.11.1
    basis: extension
  - id: carbon_oxygen.beds.shale_levels
    then:
      shale_carbon: bed_mean(carbon_mean, in_shale_bed, sound_record)
      shale_calcium: bed_mean(calcium_steady, in_shale_bed, sound_record)
      shale_capture: bed_mean(capture_steady, in_shale_bed, sound_record)
    because: {en: The clay in a reservoir is taken to be that of the shale bed., ru: "Глина в коллекторе принята такой же, как в пласте глин."}
    source: mi2004 §5.2
    basis: published
  - id: carbon_oxygen.beds.water_stated
    when: [water_bed_top is known, water_bed_base is known]
    then:
      stated_water_bed: between_depths(depth, water_bed_top, water_bed_base, row_span)
      water_bed_flag: bed_mean(reservoir_flag, stated_water_bed)
      water_bed_known: yes
    because: *stated
    source: mi2004 §6.11.1
    basis: published
  - id: carbon_oxygen.beds.water_accepted
    when: [water_bed_flag >= flagged_share]
    priority: 1
    then: {in_water_bed: "where_flagged(stated_water_bed, reservoir_flag)"}
    because:
      en: The water bed must be a reservoir, so any shale or tight rock within it is left out.
      ru: Водоносный пласт должен быть коллектором, поэтому глины и плотные прослои в нём не учитываются.
    source: mi2004 §6.11.1; paletka
    basis: extension
  - id: carbon_oxygen.beds.water_clue
    when: [survey_reservoir == yes, sound_record is known]
    then: {wetness_clue: "rock_free_carbon(clean_carbon, clean_calcium, clean_porosity, clean_carbonate, aims_tool)"}
    because: {en: What the rock does not explain of C/O is oil., ru: "Часть C/O, не объяснимая породой, создаётся нефтью."}
    source: paletka
    basis: extension
  - id: carbon_oxygen.beds.water_picked
    when: [water_bed_known is unknown]
    then: {in_water_bed: "lowest_stretch(wetness_clue, depth, row_span, picked_bed_length)"}
    assumption: true
    because:
      en: The reservoir with the least carbon, near {water_bed_middle}, is taken to hold water. If it holds oil, every saturation is too low (carbon_oxygen.water_bed names the bed).
      ru: Коллектор с наименьшим углеродом, около {water_bed_middle}, принят водоносным. Если в нём есть нефть, нефтенасыщенность всюду занижена (пласт задаёт carbon_oxygen.water_bed).
    source: mi2004 §6.11.1
    basis: extension
