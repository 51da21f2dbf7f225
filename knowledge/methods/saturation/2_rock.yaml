# How the rock conducts: its true resistivity, Archie's exponents, and the conduction of its clay.
stage: fluids
when: ["section in [auto, carbonate, clastic]", resistivity > 0]

facts:
  true_resistivity: {en: true resistivity Rt, ru: УЭС пласта ρп, unit: Ω·m, decimals: 2}
  tortuosity:
    en: Archie's factor a
    ru: коэффициент a в формуле Арчи
    decimals: 2
    setting: saturation.a
    range: [0.3, 3]
    default: {value: 1, en: It is Archie's own form., ru: Это исходная форма уравнения Арчи., source: archie1942, basis: extension}
  stated_cementation: {en: stated cementation exponent m, ru: заданный структурный коэффициент m, decimals: 2, setting: saturation.m, range: [1, 5]}
  cementation_exponent: {en: cementation exponent m, ru: структурный коэффициент m, decimals: 2}
  stated_saturation_exponent: {en: stated saturation exponent n, ru: заданный показатель насыщения n, decimals: 2, setting: saturation.n, range: [1.2, 6]}
  saturation_exponent: {en: saturation exponent n, ru: показатель насыщения n, decimals: 2}
  formation_factor: {en: formation factor F, ru: параметр пористости Рп}
  rwa: {en: apparent water resistivity Rwa, ru: кажущееся УЭС воды, unit: Ω·m, decimals: 3}
  shale_clay_resistivity: {en: resistivity of this shale's clay, ru: УЭС глин этого пласта, unit: Ω·m, decimals: 2}
  shale_rwa: {en: resistivity of this shale's water, ru: УЭС воды этого глинистого пласта, unit: Ω·m, decimals: 3}
  clay_resistivity: {en: resistivity of the clay, ru: УЭС глин, unit: Ω·m, decimals: 2, setting: saturation.clay_ohm_m, range: [0.05, 1000]}
  bound_rw: {en: resistivity of the clay's water, ru: УЭС связанной воды глин, unit: Ω·m, decimals: 3, setting: saturation.bound_water_ohm_m, range: [0.005, 100]}
  bound_saturation: {en: share of the pores that the clay's water fills, ru: "доля пор, занятая связанной водой глин", unit: "%", decimals: 0}

constants:
  usual_saturation_exponent: {value: 2, en: usual saturation exponent, ru: обычный показатель насыщения, source: archie1942, basis: extension}
  most_cementation: {value: 3.5, en: most cementation exponent that vugs give, ru: наибольший структурный коэффициент кавернозной породы, <<: &ours {source: paletka, basis: extension}}

rules:
  - id: conduction.deep_reading
    when: [limit.casing is unknown]
    then: {true_resistivity: resistivity}
    assumption: true
    because:
      en: The deep resistivity is taken as the true one, with no correction for invasion or for the next beds.
      ru: Показание большого зонда принято за УЭС пласта, без поправок на зону проникновения и вмещающие породы.
    <<: *ours
  - id: conduction.m.usual
    then: {cementation_exponent: usual_cementation}
    assumption: true
    because:
      en: The cementation exponent m is taken as {usual_cementation} (saturation.m).
      ru: Структурный коэффициент m принят равным {usual_cementation} (saturation.m).
    source: archie1942
    basis: extension
  - id: conduction.m.vugs
    when: [vug_porosity > 0, porosity > vug_porosity]
    priority: 1
    then: {cementation_exponent: "min(usual_cementation * ln((porosity - vug_porosity) / 100) / ln(porosity / 100), most_cementation)"}
    assumption: true
    because:
      en: Vugs add porosity but carry little current, so m is raised until only the pores between them conduct (saturation.m).
      ru: "Каверны увеличивают пористость, но тока почти не проводят, поэтому m повышен так, чтобы проводили только межзерновые поры (saturation.m)."
    <<: *ours
  - id: conduction.m.all_vugs
    when: [vug_porosity > 0, porosity <= vug_porosity]
    priority: 1
    then: {cementation_exponent: most_cementation}
    assumption: true
    because:
      en: Where all the porosity is vugs, m is taken as {most_cementation} (saturation.m).
      ru: "Там, где вся ёмкость каверновая, m принят равным {most_cementation} (saturation.m)."
    <<: *ours
  - id: conduction.m.stated
    when: [stated_cementation is known]
    priority: 2
    then:
      cementation_exponent: stated_cementation
      cementation_error: stated_exponent_error
    because:
      en: The well file gives m. A stated exponent is taken to come from core.
      ru: Коэффициент m задан в файле скважины. Заданный показатель считается определённым по керну.
    source: paletka
    basis: extension
  - id: conduction.n.usual
    then: {saturation_exponent: usual_saturation_exponent}
    assumption: true
    because:
      en: The saturation exponent n is taken as {usual_saturation_exponent}, as in rock that water wets (saturation.n).
      ru: "Показатель насыщения n принят равным {usual_saturation_exponent}, как в гидрофильной породе (saturation.n)."
    source: archie1942
    basis: extension
  - id: conduction.n.stated
    when: [stated_saturation_exponent is known]
    priority: 1
    then: {saturation_exponent: stated_saturation_exponent, exponent_error: stated_exponent_error}
    because: {en: The well file gives n. A stated exponent is taken to come from core., ru: Показатель n задан в файле скважины. Заданный показатель считается определённым по керну.}
    <<: *ours
  - id: conduction.formation_factor
    when: [porosity > 0]
    then:
      formation_factor: "tortuosity / (porosity / 100) ** cementation_exponent"
      rwa: "true_resistivity / formation_factor"
    because:
      en: A rock full of water has F times that water's resistivity.
      ru: УЭС водонасыщенной породы в Рп раз больше УЭС воды.
    source: archie1942
    basis: extension

  - id: conduction.shale
    when: [lithology == shale]
    then: {shale_clay_resistivity: "true_resistivity * clay / 100"}
    because: {en: "In a shale, only the clay conducts.", ru: В глинистом пласте ток проводят только глины.}
    source: simandoux1963
    basis: extension
  - id: conduction.shale_water
    when: [shale_clay_water is known]
    then: {shale_rwa: rwa}
    because: {en: All the water of a shale is held by its clay., ru: Вся вода глинистого пласта связана глинами.}
    source: clavier1984
    basis: extension
  - id: conduction.clay
    then:
      clay_resistivity: drifting_percentile(shale_clay_resistivity, depth, median_percentile, baseline_window)
      bound_rw: drifting_percentile(shale_rwa, depth, median_percentile, baseline_window)
    because:
      en: The clay in a reservoir is taken to conduct as that of the shales around (saturation.clay_ohm_m). The water on a reservoir's clay is taken to conduct as that of the shales around (saturation.bound_water_ohm_m).
      ru: Принято, что глины в коллекторе проводят ток так же, как вмещающие (saturation.clay_ohm_m). Принято, что связанная вода глин в коллекторе проводит ток так же, как во вмещающих глинах (saturation.bound_water_ohm_m).
    source: poupon_leveaux1971; clavier1984
    basis: extension
  - id: conduction.bound_share
    when: [reservoir_rock == yes]
    then: {bound_saturation: "100 * (1 - effective_porosity / porosity)"}
    because: {en: The pores that are not effective hold the clay's water., ru: Неэффективная часть пор занята связанной водой глин.}
    source: clavier1984
    basis: extension
