# The solution: one set of volumes for the row, from every sound log, with its errors.
stage: verdict
when: ["section in [auto, carbonate, clastic]"]

facts:
  solved_rock: {en: rock that is solved, ru: рассчитываемая порода, like: lithology, sets_basis: true}
  solution: {en: solution, ru: решение, vector: true}
  volumes:
    en: solved volumes
    ru: объёмы по решению
    <<: &volumes
      vector: true
      entries:
        porosity: {en: pores, ru: поры}
        clay: {en: clay, ru: глины}
        calcite: {en: calcite, ru: кальцит}
        dolomite: {en: dolomite, ru: доломит}
        quartz: {en: quartz, ru: кварц}
        anhydrite: {en: anhydrite, ru: ангидрит}
        gypsum: {en: gypsum, ru: гипс}
        halite: {en: halite, ru: галит}
        potash: {en: potash, ru: калийные соли}
        coal: {en: coal, ru: уголь}
        granite: {en: granite, ru: гранит}
        hornblende: {en: hornblende, ru: роговая обманка}
        oil: {en: oil, ru: нефть}
        gas: {en: gas, ru: газ}
        sonic_excess: {en: excess of the sonic, ru: превышение по АК}
        grain_density: {en: grain density, ru: минеральная плотность, unit: g/cm³, decimals: 2}
        usual_index: {en: gamma index due, ru: ожидаемый ΔJ, decimals: 2}
        usual_resistivity: {en: decades of resistivity due, ru: ожидаемый логарифм УЭС}
  fitting_volumes: {en: volumes that fit best, ru: наилучшие объёмы, <<: *volumes}
  first_volumes: {en: volumes of the first solution, ru: объёмы по первому решению, <<: *volumes}
  rival_volumes: {en: volumes of the rival, ru: объёмы по конкурирующему варианту, <<: *volumes}
  spreads:
    en: spread of each volume
    ru: разброс каждого объёма
    vector: true
    entries: &spread_entries
      porosity: {en: pores, ru: поры}
      clay: {en: clay, ru: глины}
      calcite: {en: calcite, ru: кальцит}
      dolomite: {en: dolomite, ru: доломит}
      quartz: {en: quartz, ru: кварц}
      anhydrite: {en: anhydrite, ru: ангидрит}
      gypsum: {en: gypsum, ru: гипс}
      halite: {en: halite, ru: галит}
      gas: {en: gas, ru: газ}
      sonic_excess: {en: excess of the sonic, ru: превышение по АК}
      grain_density: {en: grain density, ru: минеральная плотность, unit: g/cm³, decimals: 3}
  errors: {en: error of each volume, ru: погрешность каждого объёма, vector: true, entries: *spread_entries}
  composition:
    en: composition
    ru: состав
    unit: "%"
    decimals: 0
    vector: true
    entries:
      porosity: {en: pores, ru: поры}
      clay: {en: clay, ru: глины}
      calcite: {en: calcite, ru: кальцит}
      dolomite: {en: dolomite, ru: доломит}
      quartz: {en: quartz, ru: кварц}
      anhydrite: {en: anhydrite, ru: ангидрит}
      gypsum: {en: gypsum, ru: гипс}
      halite: {en: halite, ru: галит}
      other: {en: other solids, ru: прочие минералы}
  fitting_porosity: {en: porosity that fits best, ru: наилучшая пористость, unit: "%"}
  fitting_clay: {en: clay that fits best, ru: наилучшая глинистость, unit: "%"}
  solved_porosity: {en: solved porosity, ru: пористость по решению, unit: "%"}
  solved_clay: {en: solved clay, ru: глинистость по решению, unit: "%"}
  solved_error: {en: error of the solved porosity, ru: погрешность пористости по решению, unit: p.u.}
  sonic_excess: {en: porosity that the sonic sees beyond the true one, ru: превышение пористости по АК над истинной, unit: p.u.}
  final_volumes: {en: volumes beside the verdict's pores and clay, ru: объёмы при пористости и глинистости заключения, <<: *volumes}
  calcite_volume: {en: calcite, ru: объём кальцита, las: VCALC, <<: &volume {unit: "%", output: always}}
  dolomite_volume: {en: dolomite, ru: объём доломита, las: VDOL, <<: *volume}
  quartz_volume: {en: quartz, ru: объём кварца, las: VQTZ, <<: *volume}
  anhydrite_volume: {en: anhydrite, ru: объём ангидрита, las: VANH, <<: *volume}
  gypsum_volume: {en: gypsum, ru: объём гипса, las: VGYP, <<: *volume}
  halite_volume: {en: halite, ru: объём галита, las: VHAL, <<: *volume}
  other_volume: {en: other solids, ru: объём прочих минералов, las: VOTHER, <<: *volume}
  grain_density: {en: grain density, ru: минеральная плотность, unit: g/cm³, decimals: 2, output: always, las: RHOG}
  calcite_volume_error: {en: error of the calcite, ru: погрешность объёма кальцита, las: VCALC_ERR, <<: &error {unit: p.u., output: always}}
  dolomite_volume_error: {en: error of the dolomite, ru: погрешность объёма доломита, las: VDOL_ERR, <<: *error}
  quartz_volume_error: {en: error of the quartz, ru: погрешность объёма кварца, las: VQTZ_ERR, <<: *error}
  anhydrite_volume_error: {en: error of the anhydrite, ru: погрешность объёма ангидрита, las: VANH_ERR, <<: *error}
  gypsum_volume_error: {en: error of the gypsum, ru: погрешность объёма гипса, las: VGYP_ERR, <<: *error}
  halite_volume_error: {en: error of the halite, ru: погрешность объёма галита, las: VHAL_ERR, <<: *error}
  clay_error: {en: error of the clay, ru: погрешность глинистости, las: VCLAY_ERR, <<: *error}
  vug_porosity_error: {en: error of the vugs, ru: погрешность каверновой пористости, las: PHIV_ERR, <<: *error}
  grain_density_error: {en: error of the grain density, ru: погрешность минеральной плотности, unit: g/cm³, decimals: 2, output: always, las: RHOG_ERR}

constants:
  error_in_spreads: {value: 2, en: spreads in an error, ru: число стандартных отклонений в погрешности, <<: &ours {source: paletka, basis: extension}}
  trait_company_powers:
    value: {reach: [50], floor: [0.02], power: [0.8]}
    en: how much the neighbours count for a carbonate's traits
    ru: значимость соседних пластов для признаков карбоната
    <<: *ours
    how: {en: "Chosen with the wells in view. A reach of 5 or of 100 m does about as well.", ru: "Выбрано по имеющимся скважинам. При 5 и 100 м результат почти тот же."}
  rock_shading:
    en: "for each rock, the rocks that shade into it (1), and whose pores and clay are therefore averaged with its own"
    ru: "для каждой породы — породы, постепенно в неё переходящие (1), с которыми осредняются её пористость и глинистость"
    value:
      carbonate: &porous [1, 1, 1, 1, 0, 0, 1, 0, 1, 1, 0]
      marl: *porous
      sand: *porous
      shale: *porous
      coal: *porous  # Coal is never solved, so it takes no part in the rock that narrowly beats it.
      salt: &evaporite [0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0]
      anhydrite: [1, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0]
      gypsum: *evaporite
      chert: *porous
      basement: *porous
      other: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0]
    <<: *ours

rules:
  - id: solve.rock
    when: [porosity_logs > 0, "rock is not [coal, undetermined]"]
    then: {solved_rock: largest of pooled_weights, solved_weights: "shading_together(rock_weights, rock_shading, rock_habits)"}
    because:
      en: Rocks that shade into each other are solved together, each by its weight, so that no number steps where the name changes.
      ru: Породы, постепенно переходящие друг в друга, решаются вместе, каждая со своим весом, поэтому при смене названия числа не скачут.
    <<: *ours
  - id: solve.held_rock
    when: [held_rock is known, known_porosity is known]
    priority: 1
    then: {solved_rock: largest of solved_weights, solved_weights: only held_rock}
    because: {en: The solution is held to the manual's rock., ru: В решении закреплена порода по наставлению.}
    source: golovatskaya1984 §6.2.1(5)
    basis: published
  - id: solve.company
    when: [first_traits is known]
    then: {trait_company: "company_of_each_trait(first_traits, carbonate_weight, depth, carbonate_kinds, trait_company_powers)"}
    because:
      en: Dolomite, chert, anhydrite, vugs and oil each run through a formation, so what the beds around hold is likelier here.
      ru: Доломит, кремень, ангидрит, каверны и нефть выдержаны в пределах толщи, поэтому то, что есть в соседних пластах, вероятнее и здесь.
    <<: *ours
  - id: solve.volumes
    when: [solved_weights is known]
    then:
      trait_odds: odds_multiplied(stated_traits, trait_company, proposed_traits, held_traits)
      solved_evidence: >-
        side_by_side(fluid_density, fluid_slowness, rough_porosity, weighed_density, solved_neutron, weighed_slowness,
        weighed_index, unweighed_gamma, resistivity_ratio, weighed_pe, curve_clay, known_porosity, known_clay, known_sonic_excess)
      solution: >-
        solution_of(solved_evidence, log_doubts, trait_odds, solved_weights, gas_density,
        held_kinds, solved_end_points, neutron_response, solved_spreads, rock_habits)
      fitting_volumes: volumes_in(solution)
      fitting_porosity: porosity of fitting_volumes
      fitting_clay: clay of fitting_volumes
      spreads: spreads_in(solution)
      traits: traits_in(solution)
      errors: scaled_by(spreads, error_in_spreads)
      solved_porosity: "fitting_porosity + known_or(authority * clamp(manual_porosity - fitting_porosity, 0 - porosity_tolerance, porosity_tolerance), 0)"
      solved_clay: "fitting_clay + known_or(authority * clamp(manual_clay - fitting_clay, 0 - least_admixture, least_admixture), 0)"
      volumes: volumes_beside(fitting_volumes, solved_porosity, solved_clay)
      solved_error: porosity of errors
      sonic_excess: sonic_excess of volumes
    because:
      en: Each kind of rock is given the volumes that best fit all its logs, within what is usual for it. The kinds are then averaged by weight. An error is {error_in_spreads} spreads, with the differences between them.
      ru: Для каждой разновидности подбираются объёмы, лучше всего отвечающие всем методам в пределах обычного для неё. Затем разновидности осредняются по весу. Погрешность — {error_in_spreads} стандартных отклонения с учётом различий между разновидностями.
    source: golovatskaya1984 §2.2, §3.4, §4.1, §6.1
    basis: extension
  - id: solve.minerals
    when: [volumes is known, porosity is known]
    then:
      final_volumes: volumes_beside(volumes, porosity, clay)
      calcite_volume: calcite of final_volumes
      dolomite_volume: dolomite of final_volumes
      quartz_volume: quartz of final_volumes
      anhydrite_volume: anhydrite of final_volumes
      gypsum_volume: gypsum of final_volumes
      halite_volume: halite of final_volumes
      other_volume: "max(100 - porosity - known_or(clay, 0) - calcite_volume - dolomite_volume - quartz_volume - anhydrite_volume - gypsum_volume - halite_volume, 0)"
      grain_density: grain_density of volumes
      calcite_volume_error: calcite of errors
      dolomite_volume_error: dolomite of errors
      quartz_volume_error: quartz of errors
      anhydrite_volume_error: anhydrite of errors
      gypsum_volume_error: gypsum of errors
      halite_volume_error: halite of errors
      clay_error: clay of errors
      grain_density_error: grain_density of errors
      composition: side_by_side(porosity, clay, calcite_volume, dolomite_volume, quartz_volume, anhydrite_volume, gypsum_volume, halite_volume, other_volume)
    voice: lead
    because:
      en: "[Density reads {weighed_density}. ][The neutron reads {solved_neutron}. ][The sonic reads {weighed_slowness}. ][PE reads {weighed_pe}. ][The gamma index is {weighed_index}. ]The volumes that fit best are: {composition}."
      ru: "[Плотность — {weighed_density}. ][Пористость по НК — {solved_neutron}. ][Δt — {weighed_slowness}. ][Pe — {weighed_pe}. ][ΔJ — {weighed_index}. ]Лучше всего этому отвечает состав: {composition}."
    source: golovatskaya1984 §2.2, §3.4, §4.1, §6.1
    basis: extension
