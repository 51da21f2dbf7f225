# The three charts: each pair of logs gives a porosity and a lithology. Results given in the input stand as they are.
stage: charts

facts:
  share1: {en: dolomite share on chart 1, ru: доля доломита по палетке ГГКП–НК, decimals: 2}
  kp1: {en: "Kp1, the density–neutron porosity", ru: Кп1 по ГГКП–НК, unit: "%", given: true, output: always, las: KP1, error: porosity_tolerance}
  lith1:
    en: lithology on chart 1
    ru: литология по ГГКП–НК
    given: true
    output: always
    values:
      limestone: {en: limestone, ru: известняк}
      calcareous_dolomite: {en: calcareous dolomite, ru: известковистый доломит}
      dolomite: {en: dolomite, ru: доломит}
      above: {en: above the grid, ru: выше сетки}
      below: {en: below the grid, ru: ниже сетки}
  side1:
    en: place on chart 1
    ru: положение на палетке ГГКП–НК
    values:
      "-": &light {en: past the limestone edge, ru: за краем известняков, also: [below]}
      L: &L {en: limestone, ru: известняк, also: [limestone]}
      C: &C {en: calcareous dolomite, ru: известковистый доломит, also: [calcareous_dolomite]}
      D: &D {en: dolomite, ru: доломит, also: [dolomite]}
      "+": &heavy {en: past the dolomite edge, ru: за краем доломитов, also: [above]}
  share2: {en: dolomite share on chart 2, ru: доля доломита по палетке НК–АК, decimals: 2}
  kp2: {en: "Kp2, the neutron–sonic porosity", ru: Кп2 по НК–АК, unit: "%", given: true, output: always, las: KP2, error: porosity_tolerance}
  lith2: {en: lithology on chart 2, ru: литология по НК–АК, like: lith1, given: true, output: always}
  side2:
    en: place on chart 2
    ru: положение на палетке НК–АК
    values: {"-": {<<: *light, also: [above]}, L: *L, C: *C, D: *D, "+": {<<: *heavy, also: [below]}}
  share3: {en: dolomite share on chart 3, ru: доля доломита по палетке ГГКП–АК, decimals: 2}
  kp3: {en: "Kp3, the density–sonic porosity", ru: Кп3 по ГГКП–АК, unit: "%", given: true, output: always, las: KP3, error: porosity_tolerance}
  lith3: {en: lithology on chart 3, ru: литология по ГГКП–АК, like: lith1, given: true, output: always}
  side3: {en: place on chart 3, ru: положение на палетке ГГКП–АК, like: side1}
  charts_read: {en: all three charts are read, ru: прочитаны все три палетки, like: gas}
  kp_gap: {en: Kp1 − Kp3, ru: Кп1 − Кп3, unit: p.u.}

constants:
  limestone_edge:
    value: -0.62
    en: dolomite share at the grid's limestone edge
    ru: доля доломита на известняковом краю сетки
    source: golovatskaya1984 Table 6.1
    basis: reconstructed
    how: &edge
      en: Halfway between the outermost point that the table reads on the grid and the nearest that it calls off it.
      ru: Посередине между крайней точкой, прочитанной в таблице на сетке, и ближайшей точкой вне сетки.
  limestone_band_top:
    {value: 0.3333, en: most dolomite in a limestone, ru: наибольшая доля доломита в известняке, source: golovatskaya1984 §6.1, basis: published}
  dolomite_band_bottom:
    {value: 0.6667, en: least dolomite in a dolomite, ru: наименьшая доля доломита в доломите, source: golovatskaya1984 §6.1, basis: published}
  dolomite_edge:
    value: 1.43
    en: dolomite share at the grid's dolomite edge
    ru: доля доломита на доломитовом краю сетки
    source: golovatskaya1984 Table 6.1
    basis: reconstructed
    how: *edge

rules:
  - id: chart1.solve
    when: [chart_density is known, chart_neutron is known]
    then:
      share1: neutron_chart_share(chart_density, limestone_density, dolomite_density, fluid_density, chart_neutron, dolomite_response)
    because:
      en: A density of {chart_density} and a neutron porosity of {chart_neutron} agree at a dolomite share of {share1}.
      ru: Плотность {chart_density} и нейтронная пористость {chart_neutron} согласуются при доле доломита {share1}.
    source: golovatskaya1984 §6.2.1(5), Table П.8
    basis: reconstructed
    how: &mixing
      en: The chart sheets are lost, so the end points of Table П.8 are mixed by volume.
      ru: Листы палеток утрачены, поэтому параметры табл. П.8 смешиваются по объёму.
  - id: chart2.solve
    when: [chart_neutron is known, slowness is known]
    then:
      share2: neutron_chart_share(slowness, limestone_slowness, dolomite_slowness, fluid_slowness, chart_neutron, dolomite_response)
    because:
      en: A neutron porosity of {chart_neutron} and a slowness of {slowness} agree at a dolomite share of {share2}.
      ru: Нейтронная пористость {chart_neutron} и Δt {slowness} согласуются при доле доломита {share2}.
    source: golovatskaya1984 §6.2.1(5), Table П.8
    basis: reconstructed
    how: *mixing
  - id: chart3.solve
    when: [chart_density is known, slowness is known]
    then:
      share3: >-
        density_sonic_share(chart_density, limestone_density, dolomite_density, fluid_density,
        slowness, limestone_slowness, dolomite_slowness, fluid_slowness)
    because:
      en: A density of {chart_density} and a slowness of {slowness} agree at a dolomite share of {share3}.
      ru: Плотность {chart_density} и Δt {slowness} согласуются при доле доломита {share3}.
    source: golovatskaya1984 §6.2.1(5), Table П.8
    basis: reconstructed
    how: *mixing

  - id: chart1.past_limestone
    when: [share1 < limestone_edge]
    then: {lith1: below}
    because:
      en: The point lies past the limestone edge, which is below this chart's grid.
      ru: Точка лежит за краем известняков, то есть ниже сетки этой палетки.
    source: golovatskaya1984 §6.2.3
    basis: published
  - id: chart1.limestone
    when: [share1 >= limestone_edge, share1 < limestone_band_top]
    then: {lith1: limestone}
    <<: &limestone
      because: {en: "A matrix with under a third of dolomite is limestone.", ru: "Скелет, где доломита меньше трети, — известняк."}
      source: golovatskaya1984 §6.1
      basis: published
  - id: chart1.calcareous_dolomite
    when: [share1 >= limestone_band_top, share1 < dolomite_band_bottom]
    then: {lith1: calcareous_dolomite}
    <<: &calcareous_dolomite
      because: {en: "A matrix with one to two thirds of dolomite is calcareous dolomite.", ru: "Скелет, где доломита от трети до двух третей, — известковистый доломит."}
      source: golovatskaya1984 §6.1
      basis: published
  - id: chart1.dolomite
    when: [share1 >= dolomite_band_bottom, share1 <= dolomite_edge]
    then: {lith1: dolomite}
    <<: &dolomite
      because: {en: "A matrix with over two thirds of dolomite is dolomite.", ru: "Скелет, где доломита больше двух третей, — доломит."}
      source: golovatskaya1984 §6.1
      basis: published
  - id: chart1.past_dolomite
    when: [share1 > dolomite_edge]
    then: {lith1: above}
    because:
      en: The point lies past the dolomite edge, which is above this chart's grid.
      ru: Точка лежит за краем доломитов, то есть выше сетки этой палетки.
    source: golovatskaya1984 §6.2.3
    basis: published
  - id: chart1.porosity
    when: ["lith1 not in [above, below]", share1 is known]
    then: {kp1: "100 * (chart_density - (limestone_density + share1 * (dolomite_density - limestone_density))) / (fluid_density - (limestone_density + share1 * (dolomite_density - limestone_density)))"}
    because: {en: "On the grid, that matrix gives a porosity of {kp1}.", ru: "На сетке такому скелету отвечает пористость {kp1}."}
    source: golovatskaya1984 §6.2.1(5), Table П.8
    basis: reconstructed
    how: *mixing
  - id: chart1.side
    when: [lith1 is known]
    then: {side1: lith1}
    <<: &side
      because:
        en: The criteria go by the side of the grid, because "above" and "below" swap their meaning on chart 2.
        ru: "Критерии учитывают сторону сетки: на палетке НК–АК «выше» и «ниже» меняются местами."
      source: golovatskaya1984 П.4.3
      basis: published

  - id: chart2.past_limestone
    when: [share2 < limestone_edge]
    then: {lith2: above}
    because:
      en: The point lies past the limestone edge, which is above this chart's grid.
      ru: Точка лежит за краем известняков, то есть выше сетки этой палетки.
    source: golovatskaya1984 §6.2.3
    basis: reconstructed
    how: &other_edge
      en: The example has no point past this edge, so it takes the word opposite to that of the other edge.
      ru: В примере за этим краем точек нет, поэтому он назван противоположно другому краю.
  - id: chart2.limestone
    when: [share2 >= limestone_edge, share2 < limestone_band_top]
    then: {lith2: limestone}
    <<: *limestone
  - id: chart2.calcareous_dolomite
    when: [share2 >= limestone_band_top, share2 < dolomite_band_bottom]
    then: {lith2: calcareous_dolomite}
    <<: *calcareous_dolomite
  - id: chart2.dolomite
    when: [share2 >= dolomite_band_bottom, share2 <= dolomite_edge]
    then: {lith2: dolomite}
    <<: *dolomite
  - id: chart2.past_dolomite
    when: [share2 > dolomite_edge]
    then: {lith2: below}
    because:
      en: The point lies past the dolomite edge, which is below this chart's grid.
      ru: Точка лежит за краем доломитов, то есть ниже сетки этой палетки.
    source: golovatskaya1984 §6.2.3
    basis: published
  - id: chart2.porosity
    when: ["lith2 not in [above, below]", share2 is known]
    then: {kp2: "100 * (slowness - (limestone_slowness + share2 * (dolomite_slowness - limestone_slowness))) / (fluid_slowness - (limestone_slowness + share2 * (dolomite_slowness - limestone_slowness)))"}
    because: {en: "On the grid, that matrix gives a porosity of {kp2}.", ru: "На сетке такому скелету отвечает пористость {kp2}."}
    source: golovatskaya1984 §6.2.1(5), Table П.8
    basis: reconstructed
    how: *mixing
  - {id: chart2.side, when: [lith2 is known], then: {side2: lith2}, <<: *side}

  - id: chart3.past_limestone
    when: [share3 < limestone_edge]
    then: {lith3: below}
    because:
      en: The point lies past the limestone edge, which is below this chart's grid.
      ru: Точка лежит за краем известняков, то есть ниже сетки этой палетки.
    source: golovatskaya1984 §6.2.3
    basis: published
  - id: chart3.limestone
    when: [share3 >= limestone_edge, share3 < limestone_band_top]
    then: {lith3: limestone}
    <<: *limestone
  - id: chart3.calcareous_dolomite
    when: [share3 >= limestone_band_top, share3 < dolomite_band_bottom]
    then: {lith3: calcareous_dolomite}
    <<: *calcareous_dolomite
  - id: chart3.dolomite
    when: [share3 >= dolomite_band_bottom, share3 <= dolomite_edge]
    then: {lith3: dolomite}
    <<: *dolomite
  - id: chart3.past_dolomite
    when: [share3 > dolomite_edge]
    then: {lith3: above}
    because:
      en: The point lies past the dolomite edge, which is above this chart's grid.
      ru: Точка лежит за краем доломитов, то есть выше сетки этой палетки.
    source: golovatskaya1984 §6.2.3
    basis: reconstructed
    how: *other_edge
  - id: chart3.porosity
    when: ["lith3 not in [above, below]", share3 is known]
    then: {kp3: "100 * (chart_density - (limestone_density + share3 * (dolomite_density - limestone_density))) / (fluid_density - (limestone_density + share3 * (dolomite_density - limestone_density)))"}
    because: {en: "On the grid, that matrix gives a porosity of {kp3}.", ru: "На сетке такому скелету отвечает пористость {kp3}."}
    source: golovatskaya1984 §6.2.1(5), Table П.8
    basis: reconstructed
    how: *mixing
  - {id: chart3.side, when: [lith3 is known], then: {side3: lith3}, <<: *side}

  - id: charts.read
    when: [side1 is known, side2 is known, side3 is known]
    priority: 10
    then: {charts_read: yes, procedure: by_charts}
    voice: lead
    because:
      en: >-
        [The logs give {bulk_density}, {slowness} and a neutron porosity of {neutron_porosity}. ]Density
        with neutron reads {lith1}[ at {kp1}], neutron with sonic {lith2}[ at {kp2}], and density with
        sonic {lith3}[ at {kp3}].
      ru: >-
        [По каротажу плотность {bulk_density}, Δt {slowness}, нейтронная пористость {neutron_porosity}. ]По
        ГГКП–НК — {lith1}[, Кп1 = {kp1}]; по НК–АК — {lith2}[, Кп2 = {kp2}]; по ГГКП–АК — {lith3}[, Кп3 = {kp3}].
    source: golovatskaya1984 §6.2.1(5)
    basis: published
  - id: charts.gap
    when: [kp1 is known, kp3 is known]
    then: {kp_gap: "kp1 - kp3"}
    because:
      en: Kp1 − Kp3 is {kp_gap}. Kaolinite, gypsum and vugs raise it; illite and anhydrite lower it.
      ru: Кп1 − Кп3 = {kp_gap}. Каолинит, гипс и каверны увеличивают эту разность, гидрослюда и ангидрит уменьшают.
    source: golovatskaya1984 §6.2.2(2)–(5)
    basis: published
