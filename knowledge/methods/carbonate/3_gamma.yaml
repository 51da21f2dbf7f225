# Gamma tells clay from the admixtures that move the charts the same way.
stage: criteria

facts:
  gamma_class:
    en: gamma level
    ru: уровень ГК
    values: {clean: {en: background, ru: фоновый}, raised: {en: raised, ru: повышенный}}
  carbonate_index: {en: gamma index of a carbonate, ru: ΔJ карбонатной породы, decimals: 2}

constants:
  raised_gamma_index:
    value: 0.2
    en: gamma index above background
    ru: "ΔJ, с которого ГК считается повышенным"
    source: golovatskaya1984 П.4.3(1), §3.6(2); sonic2010 eq. 5
    basis: reconstructed
    how:
      en: The charts move one grade for 10% clay, which Larionov's curve for older rocks puts at an index of 0.2.
      ru: "10 % глин смещают точку на одну градацию; по кривой Ларионова для древних пород это ΔJ = 0,2."

rules:
  - id: gamma.in_carbonate
    when: [method == carbonate, gamma_shows_clay is not no]
    then: {carbonate_index: &index "max(gamma_index, raised_gamma_index * known_or(curve_clay, 0) / least_admixture)"}
    <<: &judged
      because: {en: A carbonate's gamma is judged against its own background., ru: ГК карбоната сравнивают с его собственным фоном.}
      source: golovatskaya1984 §3.6(2)
      basis: published
  - {id: gamma.with_chart_results, when: [charts_read == yes, method is not carbonate, gamma_shows_clay is not no], then: {carbonate_index: *index}, <<: *judged}
  - id: gamma.clean
    when: [carbonate_index <= raised_gamma_index]
    then: {gamma_class: clean}
    voice: lead
    because:
      en: Gamma stays at background (index {gamma_index}), so there is too little clay to move the charts.
      ru: ГК остаётся на уровне фона (ΔJγ = {gamma_index}), поэтому глины слишком мало, чтобы сместить точки на палетках.
    source: golovatskaya1984 §3.6(2), П.4.3(1)
    basis: published
  - id: gamma.raised
    when: [carbonate_index > raised_gamma_index]
    then: {gamma_class: raised}
    voice: lead
    because:
      en: Gamma is raised (index {gamma_index}), which clay would do and gypsum, anhydrite or vugs would not.
      ru: "ГК повышен (ΔJγ = {gamma_index}): так действует глина, но не гипс, ангидрит или каверны."
    source: golovatskaya1984 П.4.3(1)
    basis: published
