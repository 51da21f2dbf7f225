# Gas near the hole, by the weight of the kinds that hold it, and the manual's limits on it.
stage: verdict
when: ["solved_rock in [carbonate, sandstone]", volumes is known]

facts:
  gas_weight: {en: weight of the kinds with gas, ru: вес газоносных разновидностей, unit: "%", decimals: 0}
  oil_weight: {en: weight of the kinds with oil, ru: вес нефтеносных разновидностей, unit: "%", decimals: 0}
  gas_volume: {en: gas near the hole, ru: газ у стенки скважины, unit: "%"}
  gas_spread: {en: its spread, ru: его разброс, unit: p.u.}
  gas_saturation: {en: residual gas saturation, ru: остаточная газонасыщенность Кг, unit: "%", decimals: 0, output: if_known, las: SGAS}
  gas_saturation_error: {en: error of the gas saturation, ru: погрешность Кг, unit: "%", decimals: 0, output: if_known, las: SGAS_ERR}
  oiliness: {en: "how far the porous rock reads as oil (1) or as gas (−1)", ru: "насколько пористая порода похожа на нефтеносную (1) или газоносную (−1)"}
  oil_above: {en: oil above it in the same reservoir, ru: толщина нефтеносных пород выше в том же коллекторе, unit: m}

readings:
  gassy:
    en: gas-bearing rock
    ru: газоносная порода
    settled_by: {en: "the rock's name from core or cuttings, and a resistivity log for the gas", ru: "литология по керну или шламу и электрический каротаж на газ"}
    summary:
      en: "gas-bearing {lithology}[, porosity {porosity}][, about {clay} clay]"
      ru: "газоносный {lithology}[, Кп {porosity}][, Кгл около {clay}]"

limits:
  gas_invasion: {en: shallow invasion or light oil can distort the gas effect, ru: неглубокое проникновение и лёгкая нефть искажают эффект газа}
  gas_needs_lithology: {en: gas in carbonate needs the lithology, ru: для газа в карбонатах нужна литология}
  gas_without_clay: {en: no log gives the clay of this gas bed, ru: глинистость газоносного пласта не оценена}
  gas_in_bad_hole: {en: a bad hole can fake the gas effect, ru: эффект газа может быть вызван состоянием ствола}
  gas_with_sulfates: {en: gypsum would hide part of the gas, ru: гипс скрыл бы часть газа}
  gas_or_oil: {en: gas and light oil would look alike here, ru: газ и лёгкая нефть здесь выглядели бы одинаково}
  gas_conditions: {en: the conditions are outside the range of 1 + C, ru: термобарические условия вне диапазона для 1 + С}
  stated_fluid_differs: {en: the logs do not show the stated fluid, ru: каротаж не подтверждает заданный флюид}

constants:
  sure_gas_weight: {value: 75, unit: "%", en: weight from which there is gas, ru: "вес, с которого газ считается установленным", <<: &ours {source: paletka, basis: extension}}
  no_gas_weight: {value: 35, unit: "%", en: weight below which no gas shows, ru: "вес, ниже которого газ не проявляется", <<: *ours}
  plain_gas_weight: {value: 95, unit: "%", en: weight of gas that no oil above can undo, ru: "вес газа, который не отменяется нефтью выше", <<: *ours}
  most_gas_temperature: {value: 127, unit: °C, en: highest temperature for the mean 1 + C (400 K), ru: наибольшая температура для среднего 1 + С (400 К), source: golovatskaya1984 §6.5.2, basis: published}
  least_gas_pressure: {value: 20, unit: MPa, en: least pressure for the mean 1 + C, ru: наименьшее давление для среднего 1 + С, source: golovatskaya1984 §6.5.2, basis: published}
  most_gas_pressure: {value: 50, unit: MPa, en: most pressure for the mean 1 + C, ru: наибольшее давление для среднего 1 + С, source: golovatskaya1984 §6.5.2, basis: published}
  thinnest_seal: {value: 1, unit: m, en: thickness of other rock that may part two reservoirs, ru: "толщина неколлектора, способная разделить два коллектора", source: paletka, basis: extension}
  lighter_sign: {value: -1, en: sign with which the lighter fluid counts against the heavier, ru: "знак, с которым более лёгкий флюид учитывается против более тяжёлого", source: paletka, basis: extension}
  telling_column: {value: 2, unit: m, en: thickness of a heavier fluid above that counts against a lighter one, ru: "толщина более тяжёлого флюида выше, свидетельствующая против более лёгкого", source: paletka, basis: extension}

rules:
  - id: gas.weight
    when: [weighed_density is known, solved_neutron is known]
    then: {gas_weight: gassy of traits, oil_weight: oily of traits}
    because: {en: "Gas is light and poor in hydrogen, so density with the neutron shows it.", ru: "Газ лёгок и беден водородом, поэтому виден по ГГКП вместе с НК."}
    source: golovatskaya1984 §6.5.1
    basis: published
  - id: gas.present
    when: [gas_weight >= sure_gas_weight]
    then: {gas: yes}
    voice: lead
    because:
      en: Density is lighter and the neutron lower than any wet or oily kind of this rock would read. The kinds with gas take {gas_weight} of the weight.
      ru: Плотность и пористость по НК ниже, чем в любой водо- или нефтенасыщенной разновидности этой породы. Вес газоносных разновидностей — {gas_weight}.
    source: golovatskaya1984 §6.5.1
    basis: extension
  - id: gas.present.by_crossover
    when: [procedure == by_gas, gas_weight > most_weight]
    priority: -1
    then: {gas: yes}
    voice: lead
    because:
      en: Density exceeds the neutron by {crossover}, which the manual reads as gas, and the kinds with gas take most of the weight, {gas_weight}.
      ru: Пористость по ГГКП выше, чем по НК, на {crossover}; по наставлению это газ, и газоносные разновидности набирают бо́льшую часть веса, {gas_weight}.
    source: golovatskaya1984 §6.5.1
    basis: extension
  - id: gas.absent
    when: [gas_weight < no_gas_weight]
    then: {gas: no}
    because: {en: "No gas shows near the hole, though a little could hide within the logs' errors.", ru: "Газ у стенки не проявляется, хотя немного его может скрываться в пределах погрешностей."}
    source: golovatskaya1984 §6.5.1
    basis: extension
  - id: limit.gas_or_oil
    stage: limits
    when: [gas_weight >= no_gas_weight, gas is unknown, given_fluid is unknown]
    then: {limit.gas_or_oil: yes}
    because:
      en: The kinds with gas take {gas_weight} of the weight. Light oil or the logs' errors could part density and neutron as much (pores.fluid states it).
      ru: Вес газоносных разновидностей — {gas_weight}. Так же развести ГГКП и НК могут лёгкая нефть или погрешности (задаётся ключом pores.fluid).
    source: golovatskaya1984 §2.3, §6.5.1
    basis: extension
  - id: gas.column
    when: [solved_porosity >= least_wet_porosity, water_excess is known]
    then: {oiliness: "known_or(oil_weight - gas_weight, 0) / 100", oil_above: "excess_above(oiliness, depth, vertical_depth, own_thickness, thinnest_seal)"}
    because: {en: "Gas floats on oil, so within one reservoir it lies above it.", ru: "Газ легче нефти, поэтому в едином коллекторе он лежит выше неё."}
    <<: *ours
  - id: limit.gas_or_oil.under_oil
    stage: limits
    when: [gas_weight > most_weight, gas_weight < plain_gas_weight, oil_above > telling_column, given_fluid is unknown]
    priority: 3
    then: {gas: unknown, limit.gas_or_oil: yes}
    because:
      en: The logs lean to gas. But some {oil_above} of oil lie above it with no seal between, and gas would have risen through them (pores.fluid states it).
      ru: Показания говорят скорее о газе. Но выше без покрышки залегает около {oil_above} нефтеносных пород, сквозь которые газ всплыл бы (задаётся ключом pores.fluid).
    <<: *ours
  - id: gassy.saturation
    when: [gas == yes]
    priority: 8
    then:
      reading: gassy
      gas_volume: gas of volumes
      gas_spread: gas of spreads
      gas_saturation: "100 * gas_volume / solved_porosity"
      gas_saturation_error: "min(100 * error_in_spreads * gas_spread / solved_porosity, 100)"
    voice: lead
    because:
      en: "[The gas left near the hole fills about {gas_saturation} of the pores, give or take {gas_saturation_error}.]"
      ru: "[Остаточный газ занимает около {gas_saturation} пор с погрешностью {gas_saturation_error}.]"
    source: golovatskaya1984 §6.5.5
    basis: extension

  - id: limit.gas_against_statement
    stage: limits
    when: ["given_fluid in [oil, water]", crossover > gas_crossover, misfit > 1]
    priority: 10
    then: {limit.stated_fluid_differs: yes, status: ambiguous}
    because:
      en: "The well file says {given_fluid}, but density exceeds the neutron by {crossover}, as with gas."
      ru: "В файле скважины задано насыщение «{given_fluid}», но Кп по ГГКП выше, чем по НК, на {crossover}, как при газе."
    source: golovatskaya1984 §6.5.1
    basis: extension
  - id: limit.gas_needs_lithology
    stage: limits
    when: [gas == yes, solved_rock == carbonate, known_share is unknown, weighed_pe is unknown]
    priority: 10
    then: {limit.gas_needs_lithology: yes, status: ambiguous, solved_lithology: carbonate}
    because:
      en: Gas uses up the pair that would name the carbonate. State the rock with lithology in the well file.
      ru: Пара методов, по которой определяют карбонат, занята учётом газа. Задайте породу ключом lithology в файле скважины.
    source: golovatskaya1984 §6.5.1, §6.7(9)
    basis: published
  - id: limit.no_gas_against_statement
    when: [given_fluid == gas, gas_weight is known, gas is not yes]
    stage: limits
    then: {limit.stated_fluid_differs: yes}
    because:
      en: "The well file says gas, but density and neutron show none near the hole. Either the filtrate has swept it away, or the bed is wet."
      ru: "В файле скважины задан газ, но по ГГКП и НК у стенки его нет. Либо он вытеснен фильтратом, либо пласт водоносный."
    source: golovatskaya1984 §6.5.1
    basis: extension
  - id: limit.gas_without_clay
    stage: limits
    when: [gas == yes, log_clay is unknown]
    then: {limit.gas_without_clay: yes}
    because:
      en: The method needs the clay to within 5–10% of the rock, and no log gives it. With clay, the porosity is lower than this.
      ru: Методике нужна глинистость с погрешностью не более 5–10 % абс., а оценить её нечем. При наличии глин пористость ниже полученной.
    source: golovatskaya1984 §6.5.3, §6.7(8)
    basis: extension
  - id: limit.gas_in_bad_hole
    stage: limits
    when: [gas == yes, limit.partly_spoiled == yes]
    priority: 10
    then: {limit.gas_in_bad_hole: yes, status: ambiguous}
    because:
      en: The density pad leaves the wall in part of this layer. Nearby it may read light too, just as gas makes it.
      ru: В части пласта прибор ГГКП отходит от стенки. Рядом он тоже может занижать плотность, как и газ.
    source: golovatskaya1984 §2.5, §6.5.1
    basis: extension
  - id: limit.gas_with_sulfates
    stage: limits
    when: [gas == yes, section_has_gypsum == yes]
    then: {limit.gas_with_sulfates: yes}
    because:
      en: The error holds only in rock free of sulfates, and this section has gypsum, whose water offsets gas on the neutron.
      ru: Погрешность верна лишь для пород без сульфатов, а в этом разрезе есть гипс, вода которого компенсирует эффект газа на НК.
    source: golovatskaya1984 §6.7(7)
    basis: published
  - id: limit.gas_invasion
    stage: limits
    when: [gas == yes]
    then: {limit.gas_invasion: yes}
    because:
      en: Density sees about 10 cm deep and the neutron 20, so shallow invasion can add 1–2 p.u. of error. Condensate or light oil gives a weaker crossover of the same kind.
      ru: Глубинность ГГКП около 10 см, а НК — 20 см, поэтому неглубокое проникновение добавляет 1–2 % абс. погрешности. Конденсат и лёгкая нефть дают сходный, но более слабый эффект.
    source: golovatskaya1984 §6.5.1, §2.3, §6.5.5
    basis: published
  - id: limit.gas_conditions.shallow
    stage: limits
    when: [gas == yes, formation_pressure < least_gas_pressure]
    then: {limit.gas_conditions: yes}
    <<: &conditions
      because:
        en: The mean 1 + C is for {least_gas_pressure} to {most_gas_pressure}, and the pressure here is {formation_pressure}. Figure 6.12 has the rest (gas.one_plus_c).
        ru: Среднее 1 + С дано для давлений от {least_gas_pressure} до {most_gas_pressure}, а здесь {formation_pressure}. Остальные значения — на рис. 6.12 (ключ gas.one_plus_c).
      source: golovatskaya1984 §6.5.2
      basis: published
  - {id: limit.gas_conditions.deep, stage: limits, when: [gas == yes, formation_pressure > most_gas_pressure], then: {limit.gas_conditions: yes}, <<: *conditions}
  - id: limit.gas_conditions.hot
    stage: limits
    when: [gas == yes, formation_temperature > most_gas_temperature]
    priority: -1
    then: {limit.gas_conditions: yes}
    because:
      en: The mean 1 + C is for up to {most_gas_temperature}, and it is {formation_temperature} here (gas.one_plus_c).
      ru: Среднее 1 + С дано для температур до {most_gas_temperature}, а здесь {formation_temperature} (ключ gas.one_plus_c).
    source: golovatskaya1984 §6.5.2
    basis: published
