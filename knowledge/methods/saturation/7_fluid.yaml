# What the pores hold, and where hydrocarbons give way to water.
stage: fluids
when: ["section in [auto, carbonate, clastic]", reservoir_rock == yes]

facts:
  wettest_saturation: {en: water saturation plus twice its error, ru: Кв плюс удвоенная погрешность, unit: "%", decimals: 0}
  holds_hydrocarbons: {en: resistivity shows oil or gas, ru: УЭС указывает на нефть или газ, like: gas}
  fluid:
    en: fluid
    ru: флюид
    output: if_known
    output_with: saturation_model
    las: FLUID
    implies: {water: {pay_high: no}}
    headline: {en: fluid, ru: флюид}
    values:
      oil: {en: oil, ru: нефть}
      gas: {en: gas, ru: газ}
      hydrocarbon: {en: oil or gas, ru: нефть или газ}
      water: {en: water, ru: вода}
    colours: {oil: green, gas: pink, hydrocarbon: orange, water: blue}
  charged: {en: "the reservoir holds oil or gas (1), or water (0)", ru: "в коллекторе нефть или газ (1) либо вода (0)", decimals: 0}
  contacts: {en: contacts that the well shows, ru: "контакты, видимые в скважине", columns: [from, contact]}
  contact_depth:
    en: proposed contact with water
    ru: предполагаемый контакт с водой
    unit: m
    is_depth: true
    output: if_known
    headline: {en: contact with water, ru: контакт с водой}

limits:
  pay_or_water: {en: the saturation does not tell pay from water, ru: по Кв нельзя отличить продуктивный пласт от водоносного}
  gas_against_resistivity: {en: resistivity does not bear out the gas, ru: УЭС не подтверждает газ}
  fresh_or_oil: {en: fresh water or oil, ru: пресная вода или нефть}

constants:
  contact_search:
    value: {above: [4], below: [8], share: [0.8], gap: [2]}
    en: "how a contact is sought: the metres of reservoir above and below it, the share of each that must agree, and the most metres of other rock between them or within the pay"
    ru: "поиск контакта: метры коллектора выше и ниже него, доля согласных отсчётов в каждом и наибольшая толщина неколлектора между ними или внутри продуктивной части, м"
    <<: &ours {source: paletka, basis: extension}
  gas_hiding_clay: {value: 15, unit: "%", en: clay that can hide gas from density and neutron, ru: "глинистость, способная скрыть газ от ГГКП и НК", <<: *ours}

rules:
  - id: fluid.wettest
    when: [water_saturation is known, effective_porosity > porosity_error]
    then: {wettest_saturation: "water_saturation + 2 * known_n_error"}
    because:
      en: A fluid is named only where the pores are more than their own error. The error of n is left out, since no n makes a resistive rock wet.
      ru: "Флюид называется лишь там, где пористость больше своей погрешности. Погрешность n не учитывается: ни при каком n высокоомная порода не станет водоносной."
    <<: *ours
  - id: fluid.no_sign
    when: [wettest_saturation >= 100]
    then: {holds_hydrocarbons: no}
    because: {en: "Within its error, the saturation is that of a wet rock.", ru: В пределах погрешности Кв отвечает водоносной породе.}
    <<: *ours
  - id: fluid.sure_sign
    when: [wettest_saturation < 100]
    then: {holds_hydrocarbons: yes}
    because: {en: The saturation is below 100% by more than twice its error., ru: "Кв ниже 100 % более чем на удвоенную погрешность."}
    <<: *ours
  - id: fluid.below_cutoff
    when: [reservoir == yes, water_saturation <= cutoff_saturation]
    priority: 1
    then: {holds_hydrocarbons: yes}
    because: {en: The saturation passes its cut-off., ru: Кв ниже граничного значения.}
    <<: *ours
  - id: fluid.may_be_fresh
    when: [rw_source == wet_beds, vertical_depth < fresh_water_depth, water_saturation <= cutoff_saturation, given_fluid is unknown, gas is not yes]
    priority: 2
    then: {holds_hydrocarbons: unknown, limit.fresh_or_oil: yes}
    because:
      en: So near the surface, fresh water raises resistivity as oil does. State the water's resistivity (saturation.rw_ohm_m) or the fluid (pores.fluid).
      ru: "На такой малой глубине пресная вода повышает УЭС так же, как нефть. Задайте УЭС воды (saturation.rw_ohm_m) или флюид (pores.fluid)."
    <<: *ours

  - id: fluid.water
    when: [holds_hydrocarbons == no]
    priority: 3
    then: {fluid: water}
    voice: lead
    because: {en: "Within its error, that is a wet rock.", ru: В пределах погрешности это водоносная порода.}
    <<: *ours
  - id: fluid.either
    when: [holds_hydrocarbons == no, lowest_saturation <= cutoff_saturation, highest_saturation < 100, given_fluid is not water]
    priority: 4
    then: {fluid: unknown, limit.pay_or_water: yes}
    because:
      en: Within its error the saturation would pass its cut-off, and within twice that the rock would be wet. So no fluid is named.
      ru: "В пределах погрешности Кв прошёл бы граничное значение, а в пределах удвоенной порода была бы водоносной. Поэтому флюид не назван."
    <<: *ours
  - id: fluid.too_thin
    when: [limit.too_thin_for_pay == yes, gas is not yes]
    priority: 2
    then: {fluid: unknown}
    because: {en: The resistivity of so thin a streak names no fluid., ru: По УЭС столь тонкого прослоя флюид не определяется.}
    <<: *ours
  - id: fluid.hydrocarbon
    when: [holds_hydrocarbons == yes]
    then: {fluid: hydrocarbon}
    voice: lead
    because:
      en: The rest is oil or gas. Density and neutron cannot tell which here (pores.fluid).
      ru: "Остальное занимают нефть или газ; ГГКП и НК здесь их не различают (pores.fluid)."
    <<: *ours
  - id: fluid.oil
    when: [holds_hydrocarbons == yes, gas == no, pore_clay <= gas_hiding_clay]
    priority: 1
    then: {fluid: oil}
    voice: lead
    because:
      en: Density and neutron show no gas, so the rest is oil, unless the filtrate has swept the gas beyond their reach.
      ru: "ГГКП и НК газа не показывают, поэтому остальное — нефть, если только газ не оттеснён фильтратом за пределы их глубинности."
    source: golovatskaya1984 §6.5.1
    basis: extension
  - id: fluid.gas
    when: [gas == yes]
    priority: 2
    then: {fluid: gas}
    because: {en: Density and neutron show gas., ru: ГГКП и НК показывают газ.}
    source: golovatskaya1984 §6.5.1
    basis: extension
  - id: fluid.as_stated
    when: [holds_hydrocarbons == yes, given_fluid is known]
    priority: 5
    <<: &as_stated
      then: {fluid: given_fluid}
      voice: lead
      because: {en: "The well file says that the pores hold {given_fluid}.", ru: "По файлу скважины в порах {given_fluid}."}
      <<: *ours
  - {id: fluid.as_stated.water, when: [given_fluid == water, true_resistivity is known], priority: 5, <<: *as_stated}

  - id: limit.gas_against_resistivity.wet
    stage: limits
    when: [gas == yes, highest_saturation >= 100, stated_fluid != gas]
    priority: 9
    then: {limit.gas_against_resistivity: yes, status: ambiguous}
    because:
      en: Density and neutron cross as with gas, but a saturation of {water_saturation} is within its error of wet rock. The gas is only a residue, or a log is wrong.
      ru: "ГГКП и НК расходятся, как при газе, но Кв {water_saturation} в пределах погрешности отвечает водоносной породе. Газ либо остаточный, либо один из методов неверен."
    <<: *ours

  - id: contact.charged
    when: [reservoir == yes, pay == yes, limit.wet_beds_in_doubt is unknown]
    then: {charged: 1}
    <<: &charged
      because: {en: A contact is sought between pay and wet reservoir., ru: Контакт ищется между продуктивным и водоносным коллектором.}
      <<: *ours
  - {id: contact.not_charged, when: [reservoir == yes, pay == no], then: {charged: 0}, <<: *charged}
  - id: contact.find
    when: [holds_hydrocarbons is known]
    then:
      contacts: find_contacts(charged, depth, own_thickness, contact_search)
      contact_depth: value_at_depth(depth, contacts)
    because:
      en: Pay gives way to wet rock within one reservoir. This is where the saturation passes its cut-off; the free water lies deeper.
      ru: "Продуктивная часть сменяется водоносной в пределах одного коллектора. Здесь Кв переходит граничное значение; зеркало свободной воды лежит глубже."
    <<: *ours
