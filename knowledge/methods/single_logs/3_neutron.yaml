# Porosity from the neutron alone, corrected in the manual's order: matrix, clay, gas.
stage: criteria
when: [few_logs == yes, neutron_porosity is known]

facts:
  neutron_alone: {en: neutron porosity in the rock's own matrix, ru: пористость по НК с учётом литотипа, unit: "%"}
  neutron_less_clay: {en: neutron porosity less the clay's hydrogen, ru: пористость по НК с учётом глинистости, unit: "%"}
  host_clay_table: {en: table of the clay's effect in this rock, ru: таблица влияния глин в этой породе, columns: [porosity, clay, effect]}
  tabled_clay_effect: {en: effect of the clay by that table, ru: влияние глин по этой таблице, unit: p.u.}
  by_neutron: {en: porosity by the neutron alone, ru: пористость по одному НК, unit: "%"}

constants:
  impure_matrix_weight:
    {value: 0.75, en: share of the lithology correction that real rocks need, ru: "доля поправки за литологию, нужная в реальных породах", source: golovatskaya1984 §3.4.1, basis: published}
  mixed_clay_in_neutron:
    {value: 4.5, unit: p.u., en: rise of the neutron porosity for 10% mixed clay, ru: завышение Кп по НК на 10 % смеси глин, source: golovatskaya1984 Table 3.9, basis: published}
  ngk60_errors:
    value: {porosity: [5, 15, 25, 35], error: [1.86, 2.32, 2.56, 3.07]}
    en: porosity error of NGK-60
    ru: погрешность Кп по НГК-60
    <<: &table_3_13
      source: golovatskaya1984 Table 3.13
      basis: reconstructed
      how: {en: Our copy lacks the last column's heading; we continue the series to 35%., ru: "В нашей копии нет заголовка последнего столбца; ряд продолжен до 35 %."}
  ngk60_clay_tolerance:
    {value: 1.5, en: clay that moves NGK-60 by 1 p.u., ru: "Кгл, меняющая Кп по НГК-60 на 1 % абс.", source: golovatskaya1984 Table 5.1, basis: published}

rules:
  - id: by_neutron.matrix.carbonate
    when: [host_share is known]
    then: {neutron_alone: "neutron_in_matrix(neutron_porosity, dolomite_response, host_share, impure_matrix_weight)"}
    because:
      en: Dolomite reads high on the limestone scale. Real rocks are seldom pure, so three quarters of the correction is taken.
      ru: "В доломите пористость по шкале известняка завышена. Чистые породы редки, поэтому вносится три четверти поправки."
    source: golovatskaya1984 §3.4.1
    basis: published
  - id: by_neutron.matrix.sand
    when: [host_kind == sand]
    priority: 2
    then: {neutron_alone: "neutron_in_matrix(neutron_porosity, sandstone_response, quartz_weight, impure_matrix_weight)"}
    because:
      en: Quartz reads low on the limestone scale. Real sands are seldom pure, so three quarters of the correction is added.
      ru: "В кварце пористость по шкале известняка занижена. Чистые песчаники редки, поэтому вносится три четверти поправки."
    source: golovatskaya1984 §3.4.1, §3.4.4
    basis: published
  - id: by_neutron.clay
    then: {neutron_less_clay: "neutron_alone - host_clay / 10 * mixed_clay_in_neutron"}
    because: {en: The neutron counts the water bound in clay minerals as porosity., ru: Химически связанную воду глин НК принимает за пористость.}
    source: golovatskaya1984 §3.4.2
    basis: extension
  - id: by_neutron.clay_table.sand
    when: [clay_type != mixed, host_kind == sand]
    then: {host_clay_table: clay_in_sand}
    <<: &tabled
      because: {en: "The clay is {clay_type}, whose effect is tabled for this tool and rock. Past the table it grows in proportion.", ru: "Тип глин — {clay_type}; их влияние для этого зонда и породы дано в таблице, а за её пределами растёт пропорционально."}
      source: golovatskaya1984 §3.4.2, Tables 3.8–3.10
      basis: extension
  - {id: by_neutron.clay_table.carbonate, when: [clay_type != mixed, host_kind != sand], then: {host_clay_table: clay_in_limestone}, <<: *tabled}
  - id: by_neutron.clay.tabled
    when: [host_clay_table is known]
    priority: 1
    then:
      tabled_clay_effect: clay_effect(neutron_alone, host_clay, host_clay_table)
      neutron_less_clay: "neutron_alone - tabled_clay_effect * max(host_clay / most_tabled_clay, 1)"
    <<: *tabled
  - id: by_neutron.porosity
    when: [stated_fluid != gas]
    priority: 1
    then: {by_neutron: neutron_less_clay, procedure: by_neutron, manual_answer: by_neutron}
    because:
      en: >-
        The neutron reads {neutron_porosity} on the limestone scale, which is {neutron_alone} in this matrix and
        {by_neutron} after allowing for {host_clay} of clay.
      ru: >-
        По шкале известняка НК даёт {neutron_porosity}, с учётом скелета — {neutron_alone}, а с поправкой за
        глинистость {host_clay} — {by_neutron}.
    source: golovatskaya1984 §3.2, §3.5
    basis: published
  - id: by_neutron.porosity.gas
    when: [stated_fluid == gas]
    priority: 1
    then:
      procedure: by_neutron
      manual_answer: by_neutron
      by_neutron: "neutron_less_clay / (1 - flushed_saturation / 100 * (1 - gas_hydrogen_index))"
    because:
      en: >-
        After matrix and clay the neutron reads {neutron_less_clay}. Gas holds little hydrogen, so with {flushed_saturation}
        of it in the pores the porosity is at least {by_neutron}.
      ru: >-
        С учётом скелета и глин НК даёт {neutron_less_clay}. В газе мало водорода, поэтому при газонасыщенности
        {flushed_saturation} пористость не ниже {by_neutron}.
    source: golovatskaya1984 §3.4.7
    basis: reconstructed
    how:
      en: Only the hydrogen term is used; the term for the lighter rock exists only as the lost figure 3.8.
      ru: "Учтено только водородосодержание; поправка за снижение плотности дана лишь на утраченном рис. 3.8."
