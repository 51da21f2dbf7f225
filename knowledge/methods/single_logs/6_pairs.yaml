# A carbonate with two of the three logs is read on the one chart that they make.
stage: criteria
when: [few_logs == yes, method == carbonate, charts_read is unknown]

facts:
  pair_chart:
    en: chart that can be read
    ru: доступная палетка
    values:
      density_neutron: {en: density with neutron, ru: ГГКП–НК}
      neutron_sonic: {en: neutron with sonic, ru: НК–АК}
      density_sonic: {en: density with sonic, ru: ГГКП–АК}

constants:
  clay_in_kp2:
    {value: 2.5, unit: p.u., en: rise of Kp2 for 10% clay, ru: завышение Кп2 на 10 % глин, source: golovatskaya1984 П.4.3(2), basis: published}

rules:
  - id: pair.density_neutron
    when: [kp1 is known]
    priority: 6
    then: {procedure: by_pair, pair_chart: density_neutron, manual_lithology: lith1, manual_answer: "kp1 - host_clay / 10 * clay_in_kp1"}
    <<: &pair
      because:
        en: "Only one chart can be read, {pair_chart}. Two logs have no third to measure the clay, so gamma's is allowed for."
        ru: "Доступна лишь одна палетка, {pair_chart}. Третьего метода для оценки глин нет, поэтому они учтены по ГК."
      source: golovatskaya1984 П.4.3
      basis: published
  - id: pair.neutron_sonic
    when: [kp2 is known, stated_lithology is unknown]
    priority: 5
    then: {procedure: by_pair, pair_chart: neutron_sonic, manual_lithology: lith2, manual_answer: "kp2 - host_clay / 10 * clay_in_kp2"}
    <<: *pair
  - id: pair.density_sonic
    when: [kp3 is known, stated_lithology is unknown]
    priority: 4
    then: {procedure: by_pair, pair_chart: density_sonic, manual_lithology: lith3, manual_answer: "kp3 - host_clay / 10 * clay_in_kp3"}
    <<: *pair
