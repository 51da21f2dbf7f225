# The facts that every method shares: a row's place, the logs as read, and the verdict.

units:
  "%": {en: "%", ru: "%"}
  p.u.: {en: p.u., ru: "% абс."}
  g/cm³: {en: g/cm³, ru: г/см³}
  µs/m: {en: µs/m, ru: мкс/м}
  m: {en: m, ru: м}
  ft: {en: ft, ru: фут}
  cm: {en: cm, ru: см}
  mm: {en: mm, ru: мм}
  c.u.: {en: c.u., ru: усл. ед.}
  mV: {en: mV, ru: мВ}
  b/e: {en: b/e, ru: барн/эл.}
  Ω·m: {en: Ω·m, ru: Ом·м}
  °C: {en: °C, ru: °C}
  MPa: {en: MPa, ru: МПа}
  g/l: {en: g/l, ru: г/л}
  m/h: {en: m/h, ru: м/ч}
  s: {en: s, ru: с}

facts:
  row_kind:
    en: kind of row
    ru: вид строки
    given: true
    values: {layer: {en: layer, ru: пласт}, sample: {en: depth sample, ru: отсчёт по глубине}}
  depth: {en: depth, ru: глубина, unit: m, given: true}
  thickness: {en: layer thickness, ru: толщина пласта, unit: m, given: true}
  layer_number: {en: layer's place from the top, ru: порядковый номер пласта, decimals: 0, given: true}
  zone_number: {en: zone of the well file, ru: зона файла скважины, decimals: 0, given: true}
  named_zone: {en: named zone's place from the top, ru: порядковый номер именованной зоны, decimals: 0, given: true}
  tvd: {en: true vertical depth, ru: глубина по вертикали, unit: m, given: true, is_depth: true, track: none}

  density: {en: density reading, ru: показание ГГКП, unit: g/cm³, decimals: 2, given: true, bounds_layers: true, error: density_error}
  density_correction: {en: density correction curve, ru: кривая поправки ГГКП, unit: g/cm³, decimals: 2, given: true}
  dt: {en: sonic reading, ru: показание АК, unit: µs/m, decimals: 0, given: true, bounds_layers: true, error: slowness_error}
  neutron: {en: neutron porosity reading, ru: показание НК в единицах пористости, unit: "%", given: true, bounds_layers: true, relative_error: neutron_error}
  neutron_cu: {en: neutron reading in conventional units, ru: показание НК в условных единицах, unit: c.u., decimals: 2, given: true, bounds_layers: true, average: reciprocal, relative_error: neutron_error}
  neutron_counts: {en: neutron count rate, ru: скорость счёта НК, decimals: 0, given: true, bounds_layers: true, relative_error: neutron_error}
  neutron_limestone: {en: neutron on the limestone scale, ru: НК в шкале известняка, unit: "%", given: true}
  neutron_sandstone: {en: neutron on the sandstone scale, ru: НК в шкале песчаника, unit: "%", given: true}
  neutron_dolomite: {en: neutron on the dolomite scale, ru: НК в шкале доломита, unit: "%", given: true}
  gamma: {en: gamma reading, ru: показание ГК, given: true, bounds_layers: true}
  gamma_uranium_free: {en: uranium-free gamma reading, ru: показание ГК без урана, given: true}
  mudcake: {en: mudcake reading, ru: толщина глинистой корки по таблице, unit: cm, given: true}
  caliper: {en: caliper reading, ru: диаметр скважины по каверномеру, unit: mm, decimals: 0, given: true}
  bit_size: {en: bit size curve, ru: кривая диаметра долота, unit: mm, decimals: 0, given: true}
  sp: {en: SP reading, ru: показание ПС, unit: mV, given: true}
  pe: {en: photoelectric factor, ru: фотоэлектрический фактор, unit: b/e, decimals: 2, given: true}
  resistivity: {en: deep resistivity, ru: удельное сопротивление, unit: Ω·m, given: true, bounds_layers: true, average: geometric}
  shallow_resistivity: {en: shallow resistivity, ru: сопротивление по малоглубинному зонду, unit: Ω·m, given: true}
  flushed_resistivity: {en: resistivity of the flushed zone, ru: сопротивление промытой зоны, unit: Ω·m, given: true}
  unfocused_resistivity: {en: apparent resistivity by an unfocused sonde, ru: кажущееся сопротивление по потенциал- или градиент-зонду, unit: Ω·m, given: true}
  temperature: {en: temperature reading, ru: показание термометра, unit: °C, decimals: 0, given: true}

  lithology:
    en: lithology
    ru: литология
    output: always
    sets_basis: true
    las: LITH
    enters_as: overruled_rock
    implies:
      limestone: {stated_lithology: limestone}
      calcareous_dolomite: {stated_lithology: calcareous_dolomite}
      dolomite: {stated_lithology: dolomite}
      sandstone: {stated_lithology: sandstone}
      siltstone: {stated_lithology: siltstone}
    values:
      limestone: {en: limestone, ru: известняк}
      calcareous_dolomite: {en: calcareous dolomite, ru: известковистый доломит}
      dolomite: {en: dolomite, ru: доломит}
      carbonate: {en: carbonate, ru: карбонат}
      sandstone: {en: sandstone, ru: песчаник}
      siltstone: {en: siltstone, ru: алевролит}
      shale: {en: shale, ru: аргиллит}
      anhydrite: {en: anhydrite, ru: ангидрит}
      gypsum: {en: gypsum, ru: гипс}
      salt: {en: salt, ru: каменная соль}
      coal: {en: coal, ru: уголь}
      undetermined: {en: undetermined rock, ru: порода не определена}
      marl: {en: marl, ru: мергель}
      chert: {en: chert, ru: кремнистая порода}
      basement: {en: basement, ru: фундамент}
  admixture:
    en: admixture
    ru: примесь
    output: always
    las: ADMIX
    values:
      clay: {en: clay, ru: глина, also: [clayey]}
      gypsum: {en: gypsum, ru: гипс, also: [gypsiferous]}
      anhydrite: {en: anhydrite, ru: ангидрит, also: [anhydritic]}
      silica: {en: silica, ru: кремнезём}
      salt: {en: salt, ru: соль}
  pore_type:
    en: pore type
    ru: тип пустотного пространства
    output: always
    las: PORE
    values:
      intergranular: {en: intergranular, ru: поровый, also: [clastic]}
      intergranular_vuggy: {en: pore-and-vug, ru: порово-каверновый}
      vuggy: {en: vuggy, ru: каверновый}
  porosity: {en: total porosity, ru: общая пористость Кп, unit: "%", output: always, sets_basis: true, las: PHIT, enters_as: overruled_porosity}
  porosity_error: {en: porosity error, ru: погрешность Кп, unit: p.u., output: always, las: PHIT_ERR}
  vug_porosity: {en: vug porosity, ru: каверновая пористость Кпк, unit: "%", output: always, las: PHIV, enters_as: overruled_vugs}
  clay: {en: clay volume, ru: объёмная глинистость Кгл, unit: "%", decimals: 0, omit_zero: true, output: always, las: VCLAY, enters_as: overruled_clay}
  admixture_volume: {en: "volume of sulfate, salt or silica", ru: "объём сульфатов, соли или кремнезёма", unit: "%", decimals: 0, output: if_known, las: VADMIX}
  gas:
    en: gas
    ru: газ
    output: always
    las: GAS
    values: {yes: {en: yes, ru: да}, no: {en: no, ru: нет}}
  lithotype:
    en: grain-size lithotype
    ru: литотип по размеру зёрен
    output: always
    las: LTYPE
    values:
      coarse_sandstone: {en: coarse sandstone, ru: крупнозернистый песчаник}
      fine_sandstone: {en: fine sandstone, ru: мелкозернистый песчаник}
      coarse_siltstone: {en: coarse siltstone, ru: крупнозернистый алевролит}
      fine_siltstone: {en: fine siltstone, ru: мелкозернистый алевролит}
  status:
    en: status
    ru: статус
    output: always
    las: STATUS
    values:
      firm: {en: firm, ru: уверенно}
      ambiguous: {en: ambiguous, ru: неоднозначно}
      out_of_range: {en: out of range, ru: вне области применения}
      no_data: {en: no data, ru: нет данных}

  reading: {en: chosen reading, ru: принятый вариант}
  rival: {en: rival reading, ru: конкурирующий вариант, like: reading}
  standing:
    en: standing
    ru: правдоподобие
    sets_basis: true
    values: {likely: {en: likely, ru: вероятен}, possible: {en: possible, ru: возможен}}
  method_error: {en: the method's porosity error, ru: погрешность Кп по методике, unit: p.u.}

constants:
  slowness_error:
    {value: 5, unit: µs/m, en: sonic measurement error, ru: погрешность измерения Δt, source: golovatskaya1984 §6.1, basis: published}
  porosity_tolerance:
    {value: 2, unit: p.u., en: porosity error of one log, ru: погрешность Кп по одному методу, source: golovatskaya1984 §6.2.2, basis: published}
  density_error:
    {value: 0.03, unit: g/cm³, en: density measurement error, ru: погрешность измерения плотности, source: golovatskaya1984 §6.1, basis: published}
  neutron_error:
    {value: 5, unit: "%", en: relative neutron measurement error, ru: относительная погрешность НК, source: golovatskaya1984 §6.1, basis: published}
