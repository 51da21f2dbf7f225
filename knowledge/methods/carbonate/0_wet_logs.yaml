# The charts are drawn for water. A first solution, as carbonate, says how much oil or gas to take out of the logs.
stage: charts
when: ["section in [auto, carbonate, clastic]"]

facts:
  first_rock: {en: rock of the first solution, ru: порода первого решения, like: lithology}
  first_solution: {en: first solution, ru: первое решение, vector: true}
  hydrocarbon_effect:
    en: what water in place of the oil and gas would add
    ru: изменение показаний при замене нефти и газа водой
    vector: true
    entries:
      density: {en: density, ru: плотность, unit: g/cm³, decimals: 3}
      neutron: {en: neutron, ru: НК, unit: p.u.}
  hydrocarbon_in_density: {en: density that oil and gas take away, ru: снижение плотности нефтью и газом, unit: g/cm³, decimals: 2, omit_zero: true}
  hydrocarbon_in_neutron: {en: neutron porosity that they take away, ru: снижение ими пористости по НК, unit: p.u.}
  chart_density: {en: density on the charts, ru: плотность для палеток, unit: g/cm³, decimals: 2}
  chart_neutron: {en: neutron porosity on the charts, ru: пористость по НК для палеток, unit: "%"}

constants:
  least_solved_weight: {value: 5, unit: "%", en: weight from which a rock is solved, ru: "вес, с которого порода рассчитывается", <<: &ours {source: paletka, basis: extension}}

rules:
  - id: first.solve
    when: [carbonate_weight > least_solved_weight, porosity_logs > 0]
    then:
      first_rock: carbonate
      first_weights: only first_rock
      first_evidence: >-
        side_by_side(fluid_density, fluid_slowness, rough_porosity, weighed_density, neutron_porosity, weighed_slowness,
        weighed_index, unweighed_gamma, resistivity_ratio, weighed_pe)
      first_solution: >-
        solution_of(first_evidence, log_doubts, stated_traits, first_weights, gas_density,
        solved_kinds, solved_end_points, neutron_response, solved_spreads, rock_habits)
      first_volumes: volumes_in(first_solution)
      first_traits: traits_in(first_solution)
    because:
      en: The logs are first solved as a carbonate, with no regard to the criteria or the next beds.
      ru: Сначала показания решаются как для карбоната, без учёта критериев и соседних пластов.
    <<: *ours
  - id: charts.hydrocarbon
    when: [method == carbonate, hydrocarbon_sign > 0, first_volumes is known]
    then:
      hydrocarbon_effect: hydrocarbon_effects(first_volumes, fluid_density, gas_density, solved_end_points, neutron_response)
      hydrocarbon_in_density: density of hydrocarbon_effect
      hydrocarbon_in_neutron: neutron of hydrocarbon_effect
    voice: lead
    because:
      en: "[Oil or gas near the hole takes about {hydrocarbon_in_density} from density and {hydrocarbon_in_neutron} from the neutron, so the charts are entered with {chart_density} and {chart_neutron}.]"
      ru: "[Нефть или газ у стенки снижают плотность примерно на {hydrocarbon_in_density}, а пористость по НК — на {hydrocarbon_in_neutron}, поэтому в палетки входят со значениями {chart_density} и {chart_neutron}.]"
    source: golovatskaya1984 §2.3, §3.4.7, §6.5.1
    basis: extension
  - id: charts.wet_logs
    when: [method == carbonate]
    then:
      chart_density: "bulk_density + hydrocarbon_sign * known_or(hydrocarbon_in_density, 0)"
      chart_neutron: "neutron_porosity + hydrocarbon_sign * known_or(hydrocarbon_in_neutron, 0)"
    because: {en: The charts take the logs as they would read with water in the pores., ru: "В палетки входят с показаниями, приведёнными к водонасыщенной породе."}
    source: golovatskaya1984 §6.2.1
    basis: extension
