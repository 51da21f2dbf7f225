# What the well file says of the kinds of rock. A kind's share is multiplied by the odds of each trait that it has.
stage: section
when: ["section in [auto, carbonate, clastic]"]

facts:
  minerals:
    en: minerals that the rock may hold
    ru: минералы, которые может содержать порода
    setting: minerals
    listed: true
    entries:
      calcite: {en: calcite, ru: кальцит}
      dolomite: {en: dolomite, ru: доломит}
      quartz: {en: quartz, ru: кварц}
      anhydrite: {en: anhydrite, ru: ангидрит}
      gypsum: {en: gypsum, ru: гипс}
      halite: {en: halite, ru: галит, also: [salt]}
  section_has_gypsum: {en: the section has gypsum, ru: в разрезе есть гипс, like: gas, setting: geology.gypsum}
  section_has_chalk: {en: the section has chalky rock, ru: в разрезе есть мелоподобные породы, like: gas, setting: geology.chalk}
  listed_kinds: {en: kinds of rock with the listed minerals, ru: разновидности пород из заданных минералов, columns: [share, rock]}
  allowed_kinds: {en: kinds of rock that are allowed, ru: допустимые разновидности пород, columns: [share, rock]}
  gypsum_odds: {en: odds that the well file gives to gypsum, ru: поправка к весу гипса по файлу скважины, decimals: 3}
  water_odds: {en: odds that it gives to water, ru: поправка к весу воды по файлу скважины, decimals: 3}
  oil_odds: {en: odds that it gives to oil, ru: поправка к весу нефти по файлу скважины, decimals: 3}
  gas_odds: {en: odds that it gives to gas, ru: поправка к весу газа по файлу скважины, decimals: 3}
  stated_traits:
    en: odds that the well file gives each trait
    ru: поправка к весу каждого признака по файлу скважины
    decimals: 1
    vector: true
    entries: &traits
      calcitic: {en: calcite, ru: кальцит}
      dolomitic: {en: dolomite, ru: доломит}
      clean: {en: clean, ru: без примесей, also: [chalky]}
      clayey: {en: clay, ru: глины}
      siliceous: {en: silica, ru: кремнезём}
      anhydritic: {en: anhydrite, ru: ангидрит}
      gypsiferous: {en: gypsum, ru: гипс}
      salty: {en: salt, ru: соль}
      silty: {en: silt, ru: алеврит}
      tight: {en: tight, ru: плотная}
      vuggy: {en: vugs, ru: каверны}
      wet: {en: water, ru: вода}
      oily: {en: oil, ru: нефть}
      gassy: {en: gas, ru: газ}
  first_traits: {en: weight of each trait in the first solution, ru: вес каждого признака в первом решении, unit: "%", decimals: 0, vector: true, entries: *traits}
  trait_company: {en: odds that the neighbours give each trait, ru: поправка к весу каждого признака по соседним пластам, vector: true, entries: *traits}
  proposed_traits: {en: odds that the group gives each trait, ru: поправка к весу каждого признака по группе критериев, vector: true, entries: *traits}
  trait_odds: {en: odds of each trait, ru: поправка к весу каждого признака, vector: true, entries: *traits}
  traits: {en: weight of each trait, ru: вес каждого признака, unit: "%", decimals: 0, vector: true, entries: *traits}
  tried_traits: {en: odds of each trait in the rival, ru: поправка к весу каждого признака у конкурирующего варианта, vector: true, entries: *traits}
  rival_traits: {en: weight of each trait in the rival, ru: вес каждого признака у конкурирующего варианта, unit: "%", decimals: 0, vector: true, entries: *traits}
  residual_gas: {en: stated gas left near the hole, ru: заданная остаточная газонасыщенность, unit: "%", decimals: 0}
  held_reading:
    en: the manual's reading among the traits
    ru: вариант наставления среди признаков
    <<: &chosen {unit: "%", decimals: 0, vector: true, entries: *traits}
  rival_trait: {en: the rival's reading among the traits, ru: альтернативный вариант среди признаков, <<: *chosen}

constants:
  stated_gas_odds: {value: 20, en: odds for a fluid that is stated, ru: поправка к весу заданного флюида, <<: &ours {source: paletka, basis: extension}}
  stated_gypsum_odds:
    value: 300
    en: odds for gypsum in a section that has it
    ru: поправка к весу гипса в загипсованном разрезе
    <<: *ours
    how: {en: "It makes gypsum, which is otherwise rare, several times as likely as vugs.", ru: "При ней гипс, обычно редкий, становится в несколько раз вероятнее каверн."}
  decisive_odds: {value: 1000000, en: odds that leave no doubt, ru: "поправка, не оставляющая сомнений", <<: *ours}

rules:
  - id: traits.gypsum
    when: [section_has_gypsum == yes]
    then: {gypsum_odds: stated_gypsum_odds}
    <<: &gypsum
      because: {en: "No log tells gypsum from vugs, so the well file's word decides.", ru: "Гипс от каверн по каротажу не отличить, поэтому решает файл скважины."}
      source: golovatskaya1984 §6.2.3, П.4.3
      basis: extension
  - {id: traits.no_gypsum, when: [section_has_gypsum == no], then: {gypsum_odds: "1 / decisive_odds"}, <<: *gypsum}
  - id: traits.gas
    when: [given_fluid == gas]
    then: {residual_gas: stated_residual, gas_odds: stated_gas_odds, oil_odds: "1 / stated_gas_odds", water_odds: "1 / stated_gas_odds"}
    <<: &fluid
      because: {en: "The well file says what the pores hold: {given_fluid}.", ru: "Насыщение задано в файле скважины: {given_fluid}."}
      <<: *ours
  - {id: traits.oil, when: [given_fluid == oil], then: {oil_odds: stated_gas_odds, gas_odds: "1 / decisive_odds", water_odds: "1 / stated_gas_odds"}, <<: *fluid}
  - {id: traits.water, when: [given_fluid == water], then: {oil_odds: "1 / decisive_odds", gas_odds: "1 / decisive_odds"}, <<: *fluid}
  - id: traits.stated
    then:
      stated_traits: odds_together(1, 1, 1, 1, 1, 1, gypsum_odds, 1, 1, 1, 1, water_odds, oil_odds, gas_odds)
      allowed_kinds: rock_kinds
      rock_weights: stated_weights
    because: {en: "What the well file does not speak of keeps its usual share.", ru: "То, о чём в файле скважины не сказано, сохраняет обычную долю."}
    <<: *ours
  - id: traits.minerals
    when: [minerals is known]
    priority: 1
    then:
      listed_kinds: kinds_made_of(rock_kinds, minerals)
      allowed_kinds: listed_kinds
      mineral_odds: odds_of_minerals(rock_kinds, listed_kinds)
      rock_weights: reweighed_by_table(stated_weights, mineral_odds)
    because: {en: "Besides clay, the well file allows only {minerals}.", ru: "Кроме глин, файл скважины допускает только эти минералы: {minerals}."}
    <<: *ours
