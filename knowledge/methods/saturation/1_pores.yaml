# Which rock can be a reservoir, and how much of its pore space the clay's water takes.
stage: fluids
when: ["section in [auto, carbonate, clastic]"]

facts:
  reservoir_rock: {en: rock of a kind that can be a reservoir, ru: "порода, способная быть коллектором", like: gas}
  pore_clay: {en: clay in the rock, ru: глинистость породы, unit: "%", decimals: 0, omit_zero: true}
  shale_clay_water: {en: water held by this shale's clay, ru: связанная вода глин этого пласта, unit: "%", decimals: 0}
  shales_measured: {en: rows of shale in sound hole, ru: число отсчётов в глинах с ненарушенным стволом, decimals: 0}
  clay_water:
    en: water held by clay as a share of its volume
    ru: связанная вода в долях от объёма глин
    unit: "%"
    decimals: 0
    setting: saturation.clay_water
    range: [0, 100]
    default:
      value: 25
      en: The well has no shale to measure it in. A shale of 60% clay and 15% porosity gives this.
      ru: "В скважине нет глин, по которым её можно измерить. Такое значение даёт аргиллит с Кгл 60 % и Кп 15 %."
      source: paletka
      basis: extension
  effective_porosity: {en: effective porosity, ru: эффективная пористость Кп.эф, unit: "%", output: if_known, las: PHIE}

constants:
  median_percentile: {value: 50, unit: "%", en: the median, ru: медиана, <<: &ours {source: paletka, basis: extension}}

rules:
  - id: pores.reservoir_rock
    when: ["lithology in [limestone, calcareous_dolomite, dolomite, carbonate, sandstone, siltstone, chert]"]
    then: {reservoir_rock: yes, pore_clay: "known_or(clay, 0)"}
    because: {en: "The pores of {lithology} can hold a fluid that flows.", ru: "В порах такой породы ({lithology}) может быть подвижный флюид."}
    <<: *ours
  - id: pores.sealing_rock
    when: ["lithology in [shale, marl, coal, salt, anhydrite, gypsum, basement]"]
    then: {reservoir_rock: no, pore_clay: "known_or(clay, 0)"}
    because: &sealing
      en: No fluid flows through the pores of {lithology}. Fractures and source rock are beyond these logs.
      ru: "Через поры такой породы ({lithology}) флюид не движется. Трещинные и нетрадиционные коллекторы этими методами не выделяются."
    <<: *ours
  - {id: pores.effective.none, when: [reservoir_rock == no], then: {effective_porosity: 0}, because: *sealing, <<: *ours}
  - id: pores.shale_water
    when: [lithology == shale, bad_hole < 1]
    then: {shale_clay_water: "min(100 * porosity / clay, 100)"}
    because: {en: All the water of a shale is held by its clay., ru: Вся вода глинистого пласта связана глинами.}
    source: clavier1984
    basis: extension
  - id: pores.clay_water
    when: [shales_measured > 0]
    then: {clay_water: "drifting_percentile(shale_clay_water, depth, median_percentile, baseline_window)"}
    assumption: true
    because:
      en: The clay in a reservoir is taken to hold as much water as that of the shales around, {clay_water} of its volume (saturation.clay_water).
      ru: "Принято, что глины в коллекторе связывают столько же воды, сколько вмещающие: {clay_water} своего объёма (saturation.clay_water)."
    source: clavier1984
    basis: extension
  - id: pores.count_shales
    then: {shales_measured: well_count(shale_clay_water)}
    because: {en: The well's own shales show how its clay behaves., ru: Свойства глин определяются по глинистым пластам самой скважины.}
    <<: *ours
  - id: pores.effective
    when: [reservoir_rock == yes]
    then: {effective_porosity: "max(porosity - pore_clay * clay_water / 100, 0)"}
    because: {en: Effective porosity is the total less the water held by clay., ru: Эффективная пористость — это общая за вычетом связанной воды глин.}
    source: clavier1984
    basis: extension
