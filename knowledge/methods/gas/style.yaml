questions:
  gas_or_oil:
    en: "Does {depths} hold gas or oil?"
    ru: "В интервале {depths} газ или нефть?"
    doubt: [limit.gas_or_oil == yes]
    gap_m: 5
    answers:
      - {en: gas, ru: газ, key: pores.fluid, value: gas}
      - {en: oil, ru: нефть, key: pores.fluid, value: oil}

results:
  residual_gas:
    place: 70
    optional: true
    curves:
      gas_saturation: {en: Sg left, ru: Кг ост., colour: vermilion, scale: [0, 100], error: gas_saturation_error}
    width: 0.8

printed_unless: {gas: fluid, gas_saturation: water_saturation}
