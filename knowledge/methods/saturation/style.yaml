workings: [rw, saturation_model, pay_low, pay_high]

least_change: {effective_porosity: 0.3, water_saturation: 1, water_saturation_error: 1, rw: 0.002}

questions:
  wet_bed:
    en: "No bed reads as wet, so there is no saturation and no pay. Can you give the water's resistivity (saturation.rw_ohm_m) or salinity (formation.salinity_g_l)? Or does {depths} hold water?"
    ru: "Ни один пласт не выглядит водоносным, поэтому нет ни Кв, ни продуктивных толщин. Известны ли УЭС воды (saturation.rw_ohm_m) или минерализация (formation.salinity_g_l)? Или в интервале {depths} вода?"
    doubt: [limit.no_wet_bed == yes]
    gap_m: 10
    answers: [&water {en: water, ru: вода, key: pores.fluid, value: water}]
  fresh_or_oil:
    en: "Does {depths} hold fresh water or oil?"
    ru: "В интервале {depths} пресная вода или нефть?"
    doubt: [limit.fresh_or_oil == yes]
    gap_m: 10
    answers: [*water, &oil {en: oil, ru: нефть, key: pores.fluid, value: oil}]
  wet_beds_in_doubt:
    en: "Does {depths} hold water or oil? If oil, the picked Rw is too high and pay is missed."
    ru: "В интервале {depths} вода или нефть? Если нефть, УЭС воды завышено и продуктивные пласты пропущены."
    doubt: [limit.wet_beds_in_doubt == yes]
    among: [[rw_bed == yes]]
    gap_m: 20
    answers: [*water, *oil]

results:
  saturation:
    place: 10
    curves:
      water_saturation: {en: Sw, ru: Кв, colour: blue, scale: [100, 0], error: water_saturation_error, error_when: [fluid is known]}
    core: {core_water_saturation: {en: Core Sw, ru: Кв керна, colour: vermilion, scale: [100, 0]}}
    shades: [{fill: not_water, right: water_saturation, when: ["fluid in [oil, gas, hydrocarbon]"]}]

flags:
  reservoir: {en: Reservoir, ru: Коллектор, fills: {yes: reservoir}}
  pay: {en: Pay, ru: Продуктивный, fills: {yes: pay}}
  fluid: {en: Fluid, ru: Флюид, fills: {water: wet, oil: oil, gas: gas, hydrocarbon: hydrocarbon}}

fills:
  reservoir: {en: reservoir, ru: коллектор, pattern: {colour: "#dcb52c"}}
  pay: {en: pay, ru: продуктивный пласт, pattern: {colour: "#a82222"}}
  not_water: {en: oil or gas, ru: нефть или газ, pattern: {colour: "#a4d6a2"}}
  wet: {en: water, ru: вода, pattern: {colour: "#a5d8f6"}}

parameters: [
  formation_temperature, formation_salinity, saturation_model, rw, tortuosity, cementation_exponent, saturation_exponent,
  clay_resistivity, cutoff_porosity, cutoff_clay, cutoff_saturation, cutoff_thickness,
]
parameter_origins: {rw: rw_source}
