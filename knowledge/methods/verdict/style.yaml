columns: [
  layer, top, base, depth, lithology, admixture, pore_type, porosity, porosity_error, vug_porosity, clay, gas, lithotype,
  kp1, lith1, kp2, lith2, kp3, lith3, group, variant,
  basis, status, alternative, limits, confidence, summary,
  overlay, overruled_by, overrule_reason, system_verdict,
]
# New columns go last, so that a program which counts the columns still finds its own.
last_columns: [
  probability, misfit, density_model, neutron_model, dt_model, system_status, overrule_rock_name, zone_name, tvd,
  effective_porosity, water_saturation_error, fluid, reservoir, pay, pay_low, pay_high, contact_depth, rw, saturation_model,
  permeability, permeability_error,
  manual_porosity, calcite_volume, dolomite_volume, quartz_volume, anhydrite_volume, gypsum_volume, halite_volume, other_volume, grain_density,
  calcite_volume_error, dolomite_volume_error, quartz_volume_error, anhydrite_volume_error, gypsum_volume_error, halite_volume_error,
  clay_error, vug_porosity_error, grain_density_error,
]
column_after: {water_saturation: effective_porosity}
table: [lithology, probability, admixture, porosity, porosity_error, status, confidence]
proof: [lithology, porosity, admixture, pore_type, vug_porosity, clay, gas, status, probability]
in_summary: [lithology, admixture, pore_type, status]
folded: [
  solution, pooled_weights, rock_weights, traits, solved_end_points, neutron_response, gas_density, method, manual_reading,
  manual_lithology, manual_answer, manual_clay, authority,
]
workings: [
  density_model, neutron_model, dt_model, calcite_volume, dolomite_volume, quartz_volume, anhydrite_volume, gypsum_volume, halite_volume, other_volume,
  calcite_volume_error, dolomite_volume_error, quartz_volume_error, anhydrite_volume_error, gypsum_volume_error, halite_volume_error,
]

weighing:
  weights: rock_weights
  unstated_weights: log_weights
  family: family
  family_weight: family_weight
  tried: rival_rock
  objector: objector
# rival_trial, verdict_grains and the like are facts of stored runs.
modelled: [rock_fits, weighing, first_solution, solution, rival_solution, modelled_logs, rival_logs, rival_trial]

least_change: {
  probability: 0.1, porosity_error: 0.2, misfit: 1, density_model: 0.04, neutron_model: 3, dt_model: 15,
  calcite_volume: 5, dolomite_volume: 5, quartz_volume: 5, anhydrite_volume: 5, gypsum_volume: 5, halite_volume: 5, other_volume: 5,
  calcite_volume_error: 5, dolomite_volume_error: 5, quartz_volume_error: 5,
  anhydrite_volume_error: 5, gypsum_volume_error: 5, halite_volume_error: 5,
  grain_density: 0.02, grain_density_error: 0.02, clay_error: 5, vug_porosity_error: 1,
  porosity: 0.3, alternative_porosity: 0.3, vug_porosity: 0.3, clay: 1, admixture_volume: 1,
}
least_share: {permeability: 0.1}

predictions:
  density_model: {over: [density], en: Density predicted, ru: ГГКП расч., colour: black, dash: dotted}
  neutron_model: {over: [neutron], when: [neutron_scale == limestone], en: Neutron predicted, ru: НК расч., colour: green, dash: dash_dot}
  dt_model: {over: [dt], en: Predicted, ru: АК расч., colour: green, dash: dash_dot}

results:
  porosity:
    place: 20
    scale: porosity
    curves:
      porosity: {en: Porosity, ru: Кп, colour: black, error: porosity_error}
      effective_porosity: {en: Effective, ru: Кп эфф., colour: blue, dash: dashed, over: [porosity]}
      vug_porosity: {en: Vugs, ru: Каверны, colour: purple, dash: dotted, over: [porosity]}
      manual_porosity: {en: Manual's, ru: По наставл., colour: grey, dash: dash_dot, over: [porosity]}
    core: {core_porosity: {en: Core φ, ru: Кп керна, colour: vermilion}}
    shades: [{fill: vugs, left: vug_porosity}]
    width: 1.1
  permeability:
    place: 30
    scale: logarithmic
    curves:
      permeability: {en: Perm., ru: Кпр, colour: black, scale: [0.1, 10000], error: permeability_error}
    core: {core_permeability: {en: Core k, ru: Кпр керна, colour: vermilion}}
    width: 0.9
  grains:
    place: 40
    optional: true
    curves:
      grain_density: {en: Grain ρg, ru: ρск, colour: black, scale: [2.5, 3], error: grain_density_error}
      verdict_grains: {en: Grain ρg, ru: ρск, colour: black, scale: [2.5, 3]}
    core: {core_grain_density: {en: Core ρg, ru: ρск керна, colour: vermilion, scale: [2.5, 3]}}
    width: 0.85
  fit:
    place: 90
    optional: true
    curves:
      probability: {en: Probability, ru: Вероятн., colour: black, scale: [0, 1], by_layer: true}
      misfit: {en: Misfit, ru: Невязка, colour: vermilion, dash: dotted, scale: [0, 10], by_layer: true}
    width: 0.8

# Those that volumes.py names.
fills:
  clay: {en: clay, ru: глина, pattern: shale}
  silt: {en: silt, ru: алеврит, pattern: siltstone}
  sand: {en: sand, ru: песок, pattern: sandstone}
  quartz: {en: quartz, ru: кварц, pattern: sandstone}
  silica: {en: silica, ru: кремнезём, pattern: chert}
  calcite: {en: calcite, ru: кальцит, pattern: limestone}
  dolomite: {en: dolomite, ru: доломит, pattern: dolomite}
  carbonate: {en: carbonate, ru: карбонат, pattern: carbonate}
  anhydrite: {en: anhydrite, ru: ангидрит, pattern: anhydrite}
  gypsum: {en: gypsum, ru: гипс, pattern: gypsum}
  salt: {en: halite, ru: галит, pattern: salt}
  coal: {en: coal, ru: уголь, pattern: coal}
  other_solids: {en: other solids, ru: прочий скелет, pattern: undetermined}
  bound_water: {en: bound water, ru: связ. вода, pattern: {colour: "#b4c9d8"}}
  water: {en: water, ru: вода, pattern: {colour: "#dff1fc"}}
  oil: {en: oil, ru: нефть, pattern: {colour: "#1f7a33"}}
  gas: {en: gas, ru: газ, pattern: {colour: "#f2705f", strokes: [[0, 0, 16, 16], [8, 0, 16, 8], [0, 8, 8, 16]]}}
  hydrocarbon: {en: oil or gas, ru: нефть или газ, pattern: {colour: "#6fbf73"}}
  air: {en: air, ru: воздух, pattern: {colour: "#fff6dc", dots: [[4, 4], [12, 12]]}}
  pores: {en: pores, ru: поры, pattern: {colour: "#f1f3f5"}}

phrases:
  probability: {en: Rock probability, ru: Вероятность породы}
  misfit: {en: Misfit, ru: Невязка}
  density_model: {en: Density predicted, ru: ГГКП расч.}
  neutron_model: {en: Neutron predicted, ru: НК расч.}
  dt_model: {en: Sonic predicted, ru: АК расч.}
  lithology: {en: Lithology, ru: Литология}
  admixture: {en: Admixture, ru: Примесь}
  pore_type: {en: Pore type, ru: Тип пустот}
  porosity: {en: Porosity, ru: Кп}
  porosity_error: {en: Error, ru: Погрешность}
  clay: {en: Clay, ru: Кгл}
  admixture_volume: {en: Admixture, ru: Примесь}
  manual_porosity: {en: By the manual, ru: Кп по наставлению}
  grain_density: {en: Grain density, ru: Минер. плотность}
