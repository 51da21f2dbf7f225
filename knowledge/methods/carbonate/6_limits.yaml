stage: limits
when: ["reading in [clean, vuggy, chalky, clayey, gypsiferous, anhydritic, siliceous, salt_plugged]"]

facts:
  stated_share_gap: {en: gap between the stated rock and chart 1, ru: расхождение заданной породы с палеткой ГГКП–НК, decimals: 2}

limits:
  stated_rock_differs: {en: the logs contradict the stated rock, ru: каротаж противоречит заданной породе}
  contradictory_charts: {en: the charts contradict each other, ru: палетки противоречат друг другу}
  gypsum: {en: gypsum makes the verdict ambiguous, ru: гипс делает заключение неоднозначным}
  chalk_mimics_vugs: {en: chalky rock would look the same, ru: мелоподобная порода выглядела бы так же}
  clay_without_gamma: {en: gamma does not bear out the clay, ru: ГК не подтверждает глинистость}
  negative_porosity: {en: the porosity comes out below zero, ru: пористость получается отрицательной}

constants:
  ambiguous_gypsum:
    {value: 10, unit: "%", en: gypsum that makes a verdict ambiguous, ru: "содержание гипса, при котором заключение неоднозначно", source: golovatskaya1984 §6.7(1), basis: published}

rules:
  - id: limit.contradictory_charts
    when: [ungrouped == contradictory, misfit > 1]
    priority: 10
    then: {limit.contradictory_charts: yes, status: ambiguous}
    <<: &contradictory
      because:
        en: The signature {side1}, {side2}, {side3} belongs to no group. Check the calibrations and the depth match.
        ru: Сочетание «{side1}, {side2}, {side3}» не входит ни в одну группу. Проверьте калибровку и увязку кривых по глубине.
      source: golovatskaya1984 §6.2.2
      basis: extension
  - {id: limit.contradictory_results, when: [ungrouped == contradictory, group_margin is unknown], priority: 10, then: {limit.contradictory_charts: yes, status: ambiguous}, <<: *contradictory}
  - id: limit.gypsum
    when: [gypsum_volume >= ambiguous_gypsum]
    priority: 10
    then: {limit.gypsum: yes, status: ambiguous}
    because:
      en: With {ambiguous_gypsum} of gypsum or more, the method only bounds the porosity.
      ru: При содержании гипса от {ambiguous_gypsum} методика даёт лишь границы пористости.
    source: golovatskaya1984 §6.7(1)
    basis: published
  - id: limit.chalk_mimics_vugs
    when: [reading == vuggy, section_has_chalk is unknown]
    then: {limit.chalk_mimics_vugs: yes}
    because:
      en: The criteria are for granular rock. If the bed is chalky, its total porosity stands but it has no vugs.
      ru: Критерии рассчитаны на гранулярные породы. Если пласт мелоподобный, общая пористость верна, но каверн в нём нет.
    source: golovatskaya1984 §6.2.2(6)
    basis: published
  - id: limit.clay_without_gamma
    when: [reading == clayey, gamma_class is not raised, curve_clay is unknown]
    priority: 10
    then: {limit.clay_without_gamma: yes, status: ambiguous}
    because:
      en: Gamma is missing or at background, so it does not confirm the clay. Gypsum, or a neutron that reads high, would look the same.
      ru: ГК отсутствует или остаётся на уровне фона и глинистость не подтверждает. Так же выглядели бы гипс или завышенная пористость по НК.
    source: golovatskaya1984 П.4.3(1)
    basis: extension
  - id: limit.negative_porosity
    when: [manual_deficit > porosity_tolerance, porosity_source == manual]
    priority: 20
    then: {limit.negative_porosity: yes, status: out_of_range}
    because:
      en: The manual's procedure puts the porosity {manual_deficit} below zero, so the matrix is heavier than it takes.
      ru: По наставлению пористость выходит на {manual_deficit} ниже нуля, то есть скелет тяжелее принятого.
    source: golovatskaya1984 §6.2.2
    basis: extension
  - id: limit.stated_carbonate_differs
    when: [stated_share_gap > dolomite_band_bottom, gamma_class is not raised]
    priority: 10
    then: {limit.stated_rock_differs: yes, status: ambiguous}
    because:
      en: "The well file says {stated_lithology}, but density with neutron lies two grades from it."
      ru: "В файле скважины задан {stated_lithology}, но по ГГКП–НК порода отстоит от него на две градации."
    source: paletka
    basis: extension
