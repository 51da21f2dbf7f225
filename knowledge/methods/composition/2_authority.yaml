# In the cases that it was made for, with no log that it does not hear, the manual draws the solution towards its own answer.
stage: verdict
when: [weighed_pe is unknown, known_porosity is unknown, known_clay is unknown, overruled_rock is unknown, porosity_from is unknown]

facts:
  authority: {en: "how far the manual's answer draws the solution, from 0 to 1", ru: "доля, на которую решение смещается к ответу наставления, от 0 до 1", decimals: 2}
  reservoir_share: {en: "how plainly the rock is a wet reservoir rock, from 0 to 1", ru: "насколько ясно, что это водоносная неглинистая порода, от 0 до 1", decimals: 2}

rules:
  - id: authority.charts
    when: [procedure == by_charts, "neutron_tool in [ngk60, nnkt50, k7]"]
    then:
      reservoir_share: &wet_reservoir "clamp(1 - shale_weight / most_weight, 0, 1) * (1 - hydrocarbon_sign)"
      authority: >-
        reservoir_share * min(known_or(group_margin, 0) / plain_margin, 1)
        * clamp(1 - 2 * (known_or(carbonate_index, 0) - known_or(manual_clay, 0) / 100 - raised_gamma_index) / raised_gamma_index, 0, 1)
    voice: lead
    because:
      en: >-
        The charts were drawn for this neutron tool, so the porosity is drawn towards theirs, by {authority} of the gap and at most {porosity_tolerance}.
        Their say fades at the edge of a group, and with gamma that their reading does not explain.
      ru: >-
        Палетки построены для этого зонда НК, поэтому Кп смещена к их ответу на {authority} расхождения, но не более чем на {porosity_tolerance}.
        Их вес убывает у границы группы и при ГК, которого их вариант не объясняет.
    <<: &ours {source: golovatskaya1984 §6.1; paletka, basis: extension}
  - id: authority.sand
    when: [procedure == by_sand_pair, "neutron_tool in [ngk60, nnkt50, k7]"]
    then:
      reservoir_share: *wet_reservoir
      authority: "reservoir_share * clamp(2 - 2 * known_or(crossover, 0) / gas_crossover, 0, 1)"
    voice: lead
    because:
      en: >-
        The manual's chart was drawn for this neutron tool, so the porosity and clay are drawn towards its own, by {authority} of the gap.
        Its say fades with any sign of oil, gas or shale.
      ru: >-
        Палетка наставления построена для этого зонда НК, поэтому Кп и Кгл смещены к её ответу на {authority} расхождения.
        Её вес убывает при признаках нефти, газа или глин.
    <<: *ours
  - id: authority.one_log
    when: [porosity_logs <= 1, stated_odds is known, host_kind != unknown]
    then: {authority: "clamp(1 - shale_weight / most_weight, 0, 1)"}
    priority: 1
    voice: lead
    because:
      en: With one log in a stated rock the solution adds only what is usual, so the porosity is drawn towards the manual's, by at most {porosity_tolerance}.
      ru: При одном методе и заданной породе решение добавляет лишь обычные значения, поэтому Кп смещена к ответу наставления, не более чем на {porosity_tolerance}.
    <<: *ours
