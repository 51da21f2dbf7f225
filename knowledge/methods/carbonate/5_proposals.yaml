# Each group proposes its readings, whose kinds then gain weight in the solution.
stage: criteria
when: [charts_read == yes]

facts:
  odds: {en: odds by the group, ru: поправка к весу по группе}
  group_margin: {en: least distance of a point from the edge of its band, ru: наименьшее расстояние от точки до края её полосы, decimals: 2}
  group_odds: {en: odds for a reading that the group proposes, ru: "поправка к весу варианта, предлагаемого группой"}

constants:
  proposal_odds:
    value: 4
    en: odds for a reading that a plain group proposes
    ru: "поправка к весу варианта, предлагаемого уверенно определённой группой"
    <<: &ours {source: paletka, basis: extension}
    how:
      en: The solution has heard the same three logs, so more would count them twice over.
      ru: Решение уже учитывает те же три метода, и большая поправка учла бы их дважды.
  plain_margin:
    value: 0.17
    en: distance from every edge at which a group is plain
    ru: "расстояние до краёв полос, с которого группа определена уверенно"
    <<: *ours
    how: {en: Half a grade., ru: Половина градации.}

rules:
  - id: propose.how_surely
    then:
      group_margin: margin_from_edges(limestone_edge, limestone_band_top, dolomite_band_bottom, dolomite_edge, share1, share2, share3)
      group_odds: "proposal_odds ** min(known_or(group_margin, plain_margin) / plain_margin, 1)"
      proposed_traits: odds_together(1, 1, clean.odds, clayey.odds, siliceous.odds, anhydritic.odds, gypsiferous.odds, 1, 1, 1, vuggy.odds, 1, 1, 1)
    because:
      en: A point at the edge of its band could as well be in the next group, so the group's say fades there and no number steps.
      ru: Точка на краю полосы может относиться и к соседней группе, поэтому там влияние группы сходит на нет и скачка не возникает.
    <<: *ours
  - id: propose.clean
    when: ["group in [I, II, III]"]
    then: {clean.odds: group_odds, vuggy.odds: "1 / group_odds"}
    voice: lead
    because:
      en: Clay, sulfates and vugs each pull the charts apart, so their agreement points to clean, intergranular rock.
      ru: Глины, сульфаты и каверны разводят палетки, поэтому их согласие указывает на чистую породу с межзерновой пористостью.
    source: golovatskaya1984 §6.2.2(1)
    basis: published
  - id: propose.vugs
    when: ["group in [VI, VII, X, XI, XII]"]
    then: {vuggy.odds: group_odds}
    voice: lead
    because:
      en: Sound travels round vugs, so the sonic misses porosity that density and neutron both see.
      ru: Волна огибает каверны, поэтому АК не видит части пористости, которую видят ГГКП и НК.
    source: golovatskaya1984 §6.2.2(5), §6.2.3
    basis: published
  - id: propose.gypsum
    when: ["group in [VI, VII, IX, X, XII]"]
    then: {gypsiferous.odds: group_odds}
    voice: lead
    because:
      en: Gypsum is light, fast and full of bound water, so it moves the three points as vugs do. Much of it is rare in a reservoir.
      ru: Гипс лёгок, быстр и богат связанной водой, поэтому смещает все три точки так же, как каверны. В коллекторах его редко бывает много.
    source: golovatskaya1984 §6.2.3, §6.7(1), П.4.3
    <<: &from_effects
      basis: reconstructed
      how:
        en: Follows from the effects that §6.2.2 and П.4.3 describe; the manual's own variants (sheet 12) are lost.
        ru: Выведено из эффектов, описанных в §6.2.2 и П.4.3; варианты самого наставления (лист 12) утрачены.
  - id: propose.clay
    when: ["group in [II, III, IV, V, VI, VII, VIII, IX, X, XII]"]
    then: {clayey.odds: group_odds}
    voice: lead
    because:
      en: The water bound in clay adds to the neutron and slows the sonic, but hardly touches density.
      ru: Связанная вода глин завышает НК и увеличивает Δt, но почти не меняет плотность.
    source: golovatskaya1984 §6.2.2(2), §6.2.3, П.4.3
    <<: *from_effects
  - id: propose.anhydrite
    when: ["group in [II, IV, V]"]
    then: {anhydritic.odds: group_odds}
    voice: lead
    because: {en: Anhydrite adds weight without adding hydrogen or speed., ru: "Ангидрит утяжеляет породу, не добавляя ни водорода, ни скорости."}
    source: golovatskaya1984 §6.2.2(3), П.4.3
    <<: *from_effects
  - id: propose.silica
    when: ["group in [II, IV]"]
    then: {siliceous.odds: group_odds}
    <<: &silica
      voice: lead
      because: {en: "Chert, which the manual never meets, lowers the neutron and slows the sonic.", ru: "Кремень, которого в наставлении нет, снижает показания НК и увеличивает Δt."}
      <<: *ours
  - {id: propose.silica.no_group, when: ["ungrouped in [sandstone, slow_sonic]"], then: {siliceous.odds: group_odds}, <<: *silica}
