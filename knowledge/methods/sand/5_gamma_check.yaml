# Gamma's clay is checked against the clay of density with neutron, in the wet sands that have both.
stage: limits
when: [method == clastic, clay_log == gamma]

facts:
  gamma_clay_gap: {en: gap between the two clays on the neutron's scale, ru: расхождение двух оценок глинистости в единицах пористости, unit: p.u.}
  gamma_off_band: {en: gamma's clay is outside the band (100) or inside it (0), ru: глинистость по ГК вне полосы (100) или в ней (0), unit: "%", decimals: 0}
  gamma_off_share: {en: share of the sands around where it is outside, ru: доля окружающих песчаников вне полосы, unit: "%", decimals: 0}

limits:
  gamma_fails_check: {en: gamma does not follow the clay in these sands, ru: в этих песчаниках ГК не отражает глинистость}

constants:
  gamma_clay_band: {value: 3, unit: p.u., en: band within which gamma follows the clay, ru: "полоса, в которой ГК отражает глинистость", source: golovatskaya1984 §5.3.4, basis: published}
  most_off_band:
    {value: 30, unit: "%", en: most of the sands that may lie outside it, ru: наибольшая доля песчаников вне полосы, source: golovatskaya1984 §5.3.4, basis: extension,
     how: {en: Twice the 15% that the manual finds in quartz sands., ru: "Вдвое больше 15 %, получаемых в наставлении для кварцевых песчаников."}}

rules:
  - id: gamma_check.gap
    when: [procedure == by_sand_pair]
    then:
      gamma_clay_gap: "abs(min(log_clay, most_tabled_clay) - mineral_clay) / 10 * mixed_clay_in_neutron"
      gamma_off_band: "100 * clamp(gamma_clay_gap - gamma_clay_band + 1 / 2, 0, 1)"
    <<: &check
      because: {en: "The neutron's excess over density measures the clay minerals, so it shows whether gamma does.", ru: "Превышение НК над ГГКП отражает минеральную глинистость и показывает, отражает ли её ГК."}
      source: golovatskaya1984 §5.3.4
      basis: published
  - id: gamma_check.around
    when: ["procedure in [by_gas, by_density, by_neutron, by_sonic]"]
    then: {gamma_off_share: "level_nearby(gamma_off_band, depth, section_reach)"}
    <<: *check
    basis: extension
  - id: limit.gamma_fails_check
    when: [gamma_off_share > most_off_band, log_clay > gamma_clay_error]
    then: {limit.gamma_fails_check: yes}
    because:
      en: "This verdict takes its clay from gamma. But in {gamma_off_share} of the sands around, gamma disagrees with the clay of density and neutron (gamma.clay_curve, gamma.shows_clay)."
      ru: "Глинистость здесь взята по ГК. Но в {gamma_off_share} окружающих песчаников она расходится с глинистостью по ГГКП и НК (gamma.clay_curve, gamma.shows_clay)."
    source: golovatskaya1984 §5.3.4
    basis: extension
