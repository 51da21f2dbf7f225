# The saturation's error, from the derivatives of Archie's equation.
stage: fluids
when: ["section in [auto, carbonate, clastic]", resistivity > 0]

facts:
  cementation_error: {en: error of m, ru: погрешность m, decimals: 2}
  exponent_error: {en: error of n, ru: погрешность n, decimals: 2}
  saturation_doubt: {en: relative error of the saturation at a known n, ru: относительная погрешность Кв при известном n, unit: "%", decimals: 0}
  known_n_error: {en: error of the saturation at a known n, ru: погрешность Кв при известном n, unit: p.u., decimals: 0}
  water_saturation_error: {en: error of the water saturation, ru: погрешность Кв, unit: p.u., decimals: 0, output: if_known, las: SW_ERR}

constants:
  assumed_exponent_error: {value: 0.2, en: error of an assumed m, ru: погрешность принятого m, <<: &ours {source: paletka, basis: extension}}
  wettability_error:
    value: 0.5
    en: error of an assumed n
    ru: погрешность принятого n
    <<: *ours
    how:
      en: n is near 2 only where water wets the grains. Where oil wets some of them it is about 2.5, and where it wets all, far more. No log shows which.
      ru: "Показатель n близок к 2 лишь в гидрофильной породе. При смешанной смачиваемости он около 2,5, а в гидрофобной намного больше. По каротажу смачиваемость не видна."
  stated_exponent_error: {value: 0.05, en: error of a stated m or n, ru: погрешность заданного m или n, <<: *ours}
  picked_exponent_error: {value: 0.1, en: error of m where Rw was picked with it, ru: "погрешность m, с которым выбрано и УЭС воды", <<: *ours}
  resistivity_error: {value: 10, unit: "%", en: relative error of the true resistivity, ru: относительная погрешность УЭС пласта, <<: *ours}

rules:
  - id: saturation.error.exponents
    then: {cementation_error: assumed_exponent_error, exponent_error: wettability_error}
    because:
      en: Without core, m is known to about a tenth. n is known far less well, since it depends on which fluid wets the grains.
      ru: "Без керна m известен с точностью около десятой доли, а n намного хуже: он зависит от смачиваемости породы."
    <<: *ours
  - id: saturation.error.m_cancels
    when: [rw_source == wet_beds]
    priority: 1
    then: {cementation_error: picked_exponent_error}
    because: {en: "The same m gave the picked Rw, so much of its error cancels.", ru: "С тем же m выбрано УЭС воды, поэтому его погрешность во многом компенсируется."}
    <<: *ours
  - id: saturation.error
    when: [water_saturation is known]
    then:
      saturation_doubt: >-
        100 / saturation_exponent * sqrt((cementation_exponent * porosity_error / porosity) ** 2 + (rw_error / 100) ** 2 + (resistivity_error / 100) ** 2
        + (cementation_error * ln(porosity / 100)) ** 2)
      known_n_error: "sqrt((water_saturation * saturation_doubt / 100) ** 2 + (known_or(model_spread, 0) / 2) ** 2)"
      water_saturation_error: "min(sqrt(known_n_error ** 2 + (water_saturation * ln(water_saturation / 100) * exponent_error / saturation_exponent) ** 2), 100)"
    because:
      en: The errors of porosity, Rw, resistivity, m and n add as squares, with half the spread of the rival equations.
      ru: "Погрешности пористости, УЭС воды и пласта, m и n складываются квадратично с половиной расхождения моделей."
    source: archie1942
    basis: extension
