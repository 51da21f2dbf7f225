# How likely the verdict's family of rock is.
stage: verdict
when: ["section in [auto, carbonate, clastic]"]

facts:
  family:
    en: family of the verdict's rock
    ru: группа пород по заключению
    values:
      carbonate: {en: carbonate and marl, ru: карбонаты и мергели}
      sand: {en: sandstone, ru: песчаники, also: [sandstone, siltstone]}
      shale: {en: shale, ru: глины}
      coal: {en: coal, ru: угли}
      salt: {en: salt, ru: соли}
      anhydrite: {en: anhydrite, ru: ангидриты}
      gypsum: {en: gypsum, ru: гипсы}
      chert: {en: chert, ru: кремнистые породы}
      basement: {en: basement, ru: фундамент}
  family_weight: {en: weight of that family, ru: вес этой группы, unit: "%", decimals: 0}
  unstated_weight: {en: its weight by the logs alone, ru: её вес только по каротажу, unit: "%", decimals: 0}
  stated_weight: {en: weight of the stated rock, ru: вес заданной породы, unit: "%", decimals: 0}
  verdict_weight: {en: weight of the verdict's rock, ru: вес породы заключения, unit: "%", decimals: 0}
  probability: {en: probability that the rock's family is right, ru: вероятность верного определения группы пород, decimals: 2, output: always, las: PROB}

limits:
  rock_in_doubt: {en: another rock may give these logs, ru: такие показания может дать и другая порода}
  logs_deny_statement: {en: the logs go against the well file, ru: каротаж противоречит файлу скважины}

constants:
  most_probability: {value: 0.999, en: most probability that logs can give, ru: наибольшая вероятность по данным каротажа, <<: &ours {source: paletka, basis: extension}}
  firm_weight: {value: 80, unit: "%", en: least weight of a firm verdict, ru: наименьший вес уверенного заключения, <<: *ours}
  denied_weight: {value: 2, unit: "%", en: weight below which the logs go against a statement, ru: "вес, ниже которого каротаж противоречит заданному", <<: *ours}

rules:
  - id: family.carbonate
    when: ["lithology in [limestone, calcareous_dolomite, dolomite, carbonate, marl]"]
    then: {family: carbonate, family_weight: limy_weight, unstated_weight: "entry(log_weights, 1, 2)"}
    <<: &family
      because: {en: "The verdict's rock belongs to this family: {family}.", ru: "Порода заключения относится к группе «{family}»."}
      <<: *ours
  - {id: family.silt, when: [lithology == siltstone, solved_rock == shale], priority: 1, then: {family: shale, family_weight: shale_weight}, <<: *family}
  - id: family.other
    when: ["lithology not in [limestone, calcareous_dolomite, dolomite, carbonate, marl, undetermined]"]
    then: {family: lithology, named_rock: only lithology, family_weight: "weight_of(rock_weights, named_rock)", unstated_weight: "weight_of(log_weights, named_rock)"}
    <<: *family

  - id: probability.family
    when: [family_weight is known]
    then:
      verdict_weight: family_weight
      probability: "min(verdict_weight / 100, most_probability)"
      stated_rock: only stated_lithology
      stated_weight: weight_of(pooled_weights, stated_rock)
    because: {en: "The verdict is as likely as its family of rock, since the weights were fitted to be read as probabilities.", ru: Вероятность заключения равна весу его группы пород.}
    <<: *ours
  - id: probability.chart_results_alone
    when: [held_rock is known, group_margin is unknown]
    priority: 3
    then: {verdict_weight: unknown}
    because: {en: Chart results with no readings leave nothing to weigh., ru: По результатам палеток без самих показаний породы сравнить нельзя.}
    <<: *ours

  - id: limit.rock_in_doubt
    stage: limits
    when: [verdict_weight < firm_weight]
    priority: 10
    then: {limit.rock_in_doubt: yes, status: ambiguous}
    because:
      en: "The weight of {family} is {verdict_weight}[, and that of {rival_rock} {rival_weight}]. A firm verdict needs {firm_weight}."
      ru: "Вес группы «{family}» — {verdict_weight}[, варианта «{rival_rock}» — {rival_weight}]. Для уверенного заключения нужно {firm_weight}."
    <<: *ours
  - id: limit.logs_deny_statement
    stage: limits
    when: [stated_odds is known, "family in [carbonate, sand]", unstated_weight < denied_weight]
    priority: 10
    then: {limit.logs_deny_statement: yes, status: ambiguous}
    because:
      en: The verdict follows the well file. By the logs alone its rock would carry less than {denied_weight} of the weight.
      ru: Заключение следует файлу скважины. Только по каротажу вес этой породы был бы меньше {denied_weight}.
    <<: *ours
  - id: limit.not_the_stated_rock
    when: [stated_weight < best_weight, rock is not undetermined, overruled_rock is unknown]
    stage: limits
    then: {limit.stated_rock_differs: yes}
    because:
      en: "The well file says {stated_lithology}, but even with that the logs give more weight to {rock}, so the statement is not applied."
      ru: "В файле скважины задан {stated_lithology}, но и с учётом этого больший вес имеет вариант «{rock}», поэтому заданное не применено."
    source: paletka
    basis: extension
  - id: limit.gypsum_against_statement
    when: [section_has_gypsum == no, lithology == gypsum]
    stage: limits
    priority: 10
    then: {limit.logs_deny_statement: yes, status: ambiguous}
    because:
      en: "The well file says that the section has no gypsum, but this bed reads as nothing else does."
      ru: "По файлу скважины гипса в разрезе нет, но этот пласт похож только на него."
    source: paletka
    basis: extension
