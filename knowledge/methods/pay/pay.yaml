# Reservoir and pay by cut-offs, and the same with every error against the rock and for it.
stage: pay

facts:
  cutoff_porosity:
    en: cut-off of effective porosity
    ru: граничная эффективная пористость
    unit: "%"
    decimals: 1
    setting: cutoffs.porosity
    trial_step: 2
    whole_percent: true
    range: [0, 50]
    default: {value: 10, <<: &usual {en: A common first choice. The field's core or tests should set it., ru: Обычное первое приближение. Его следует уточнить по керну или испытаниям., source: worthington2005, basis: extension}}
  cutoff_clay:
    en: cut-off of clay
    ru: граничная глинистость
    unit: "%"
    decimals: 0
    setting: cutoffs.clay
    trial_step: 10
    whole_percent: true
    range: [0, 100]
    default: {value: 40, <<: *usual}
  cutoff_saturation:
    en: cut-off of water saturation
    ru: граничная водонасыщенность
    unit: "%"
    decimals: 0
    setting: cutoffs.water_saturation
    trial_step: 10
    whole_percent: true
    range: [0, 100]
    default: {value: 50, <<: *usual}
  cutoff_thickness:
    en: least thickness of pay
    ru: наименьшая толщина продуктивного пласта
    unit: m
    setting: cutoffs.thickness_m
    trial_step: 1
    range: [0, 50]
    default:
      value: 1
      en: A deep resistivity tool does not resolve a thinner bed.
      ru: Более тонкий пласт большой зонд не выделяет.
      source: paletka
      basis: extension
  passes_cutoffs: {en: "it passes the cut-offs of porosity, clay and saturation (1)", ru: "граничные Кп, Кгл и Кв пройдены (1)", decimals: 0}
  passing_samples: {en: thickness of the joined samples that pass the cut-offs, ru: "толщина смежных отсчётов, прошедших граничные значения", unit: m}
  passing_beside: {en: thickness of the next bed that passes the cut-offs, ru: "толщина соседнего пласта, прошедшего граничные значения", unit: m}
  passing_thickness: {en: thickness of the bed that passes the cut-offs, ru: "толщина пласта, прошедшего граничные значения", unit: m}
  thickness_margin: {en: thickness of the bed above the least for pay, ru: превышение толщины пласта над наименьшей продуктивной, unit: m}
  wetness: {en: "the reservoir is wet (1), passes the cut-offs (−1), or neither (0)", ru: "коллектор водоносен (1), проходит граничные значения (−1) либо ни то ни другое (0)", decimals: 0}
  water_above: {en: water above it in the same reservoir, ru: толщина водоносных пород выше в том же коллекторе, unit: m}
  # A person's word has no error, so it closes the range too.
  reservoir: {en: reservoir, ru: коллектор, like: gas, output: if_known, las: RES_FLAG, implies: {no: {pay_high: no}}}
  pay:
    <<: {en: pay, ru: продуктивный пласт, like: gas, output: if_known, output_with: effective_porosity, las: PAY_FLAG, headline: {en: pay, ru: продуктивные пласты}}
    implies: {yes: {pay_low: yes, pay_high: yes}, no: {pay_low: no, pay_high: no}}
  pay_low: {en: pay with the errors against it, ru: продуктивен и при неблагоприятных погрешностях, like: gas, output: if_known}
  pay_high: {en: pay with the errors for it, ru: продуктивен при благоприятных погрешностях, like: gas, output: if_known}
  porosity_margin: {en: effective porosity above its cut-off, ru: превышение эффективной пористости над граничной, unit: p.u.}
  porosity_shortfall: {en: effective porosity below its cut-off, ru: недостаток эффективной пористости до граничной, unit: p.u.}
  lowest_saturation: {en: water saturation less its error, ru: Кв за вычетом погрешности, unit: "%", decimals: 0}
  highest_saturation: {en: water saturation plus its error, ru: Кв плюс погрешность, unit: "%", decimals: 0}
  clay_margin: {en: clay below its cut-off, ru: запас глинистости до граничной, unit: p.u., decimals: 0}
  clay_excess: {en: clay above its cut-off, ru: превышение глинистости над граничной, unit: p.u., decimals: 0}

limits:
  pay_in_doubt: {en: whether it is pay lies within the errors, ru: продуктивность в пределах погрешностей}
  too_thin_for_pay: {en: too thin for resistivity to show pay, ru: "пласт слишком тонок, чтобы судить о продуктивности по УЭС"}
  pay_by_means: {en: "it is pay by its mean readings, but most of its samples are not", ru: "пласт продуктивен по средним показаниям, но большинство его отсчётов — нет"}
  pay_under_water: {en: water lies above it with no seal between, ru: выше без покрышки залегает вода}

rules:
  - id: reservoir.passes
    when: [reservoir_rock == yes, effective_porosity >= cutoff_porosity, pore_clay <= cutoff_clay]
    then: {reservoir: yes}
    voice: lead
    because:
      en: "With an effective porosity of {effective_porosity}[ and {pore_clay} of clay], it passes the cut-offs of a reservoir."
      ru: "При эффективной пористости {effective_porosity}[ и глинистости {pore_clay}] это коллектор."
    <<: &cutoffs {source: worthington2005, basis: extension}
  - id: reservoir.tight
    when: [reservoir_rock == yes, effective_porosity < cutoff_porosity]
    priority: 1
    then: {reservoir: no}
    voice: lead
    because:
      en: Its effective porosity of {effective_porosity} is below the cut-off of {cutoff_porosity}, so it is no reservoir.
      ru: "Эффективная пористость {effective_porosity} ниже граничной ({cutoff_porosity}), поэтому это неколлектор."
    <<: *cutoffs
  - id: reservoir.clayey
    when: [reservoir_rock == yes, pore_clay > cutoff_clay]
    then: {reservoir: no}
    voice: lead
    because:
      en: Its {pore_clay} of clay is above the cut-off of {cutoff_clay}, so it is no reservoir.
      ru: "Глинистость {pore_clay} выше граничной ({cutoff_clay}), поэтому это неколлектор."
    <<: *cutoffs
  - id: reservoir.other_rock
    when: [reservoir_rock == no]
    then: {reservoir: no}
    because: {en: "Whatever its porosity, {lithology} is no reservoir.", ru: "Такая порода ({lithology}) не коллектор при любой пористости."}
    <<: &ours {source: paletka, basis: extension}
  - id: reservoir.of_survey
    when: [section == carbon_oxygen, survey_reservoir is known]
    priority: 2
    then: {reservoir: survey_reservoir}
    because: {en: The carbon/oxygen method has its own cut-offs., ru: У методики С/О-каротажа свои граничные значения.}
    <<: *ours

  - id: pay.thickness
    when: [reservoir == yes, water_saturation <= cutoff_saturation, limit.fresh_or_oil is unknown]
    then:
      passes_cutoffs: 1
      passing_samples: joined_thickness(passes_cutoffs, depth, own_thickness, thin_resistive_bed)
      passing_thickness: passing_samples
      thickness_margin: "known_or(passing_thickness, cutoff_thickness) - cutoff_thickness"
    because:
      en: Beds that pass the cut-offs within {thin_resistive_bed} of each other count as one, since the deep tool reads them together.
      ru: "Прослои, прошедшие граничные значения и разделённые не более чем {thin_resistive_bed}, считаются одним пластом: большой зонд охватывает их вместе."
    <<: *ours
  - id: pay.thickness.beyond_samples
    when: [passes_cutoffs > 0, passing_samples is unknown]
    priority: 1
    then:
      passing_beside: thickest_beside(passing_samples, depth, thin_resistive_bed)
      passing_thickness: "max(thickness, passing_beside)"
    because:
      en: It passes where its samples, as logged, mostly do not. So it is as thick as its layer, or as the bed beside it that passes.
      ru: "Граничные значения пройдены там, где большинство исходных отсчётов их не проходит. Поэтому берётся толщина самого пласта или соседнего, прошедшего их."
    <<: *ours
  - id: pay.too_thin
    when: [thickness_margin < 0]
    priority: 1
    then: {pay: no, limit.too_thin_for_pay: yes}
    voice: lead
    because:
      en: It passes the cut-offs over only {passing_thickness}, where pay needs {cutoff_thickness}. The resistivity of so thin a streak is mostly that of the next beds, so a spike of porosity would look the same. It counts only in the high estimate (cutoffs.thickness_m).
      ru: "Граничные значения пройдены лишь на {passing_thickness}, а нужно {cutoff_thickness}. УЭС столь тонкого прослоя определяют в основном соседние пласты, и так же выглядел бы выброс пористости. Он входит только в верхнюю оценку (cutoffs.thickness_m)."
    <<: *ours
  - id: pay.passes
    when: [reservoir == yes, water_saturation <= cutoff_saturation, thickness_margin >= 0]
    then: {pay: yes}
    voice: lead
    because:
      en: Its saturation passes the cut-off of {cutoff_saturation}, so it is pay.
      ru: "Кв не выше граничного ({cutoff_saturation}), поэтому пласт продуктивен."
    <<: *cutoffs
  - id: pay.wet
    when: [reservoir == yes, water_saturation > cutoff_saturation]
    priority: 2
    then: {pay: no}
    voice: lead
    because:
      en: Its saturation is above the cut-off of {cutoff_saturation}, so it is not pay.
      ru: "Кв выше граничного ({cutoff_saturation}), поэтому пласт не продуктивен."
    <<: *cutoffs
  - id: pay.stated_water
    when: [true_resistivity is known, reservoir == yes, fluid == water]
    priority: 1
    then: {pay: no}
    because: {en: A bed that is stated to hold water is not pay., ru: "Пласт, заданный как водоносный, не продуктивен."}
    <<: *ours
  - id: pay.no_reservoir
    when: [rw is known, reservoir == no]
    then: {pay: no}
    because: {en: Only a reservoir can be pay., ru: Продуктивным может быть только коллектор.}
    <<: *cutoffs

  - id: pay.margins
    when: [water_saturation is known, reservoir_rock == yes]
    then:
      porosity_margin: "effective_porosity - cutoff_porosity"
      porosity_shortfall: "cutoff_porosity - effective_porosity"
      clay_margin: "cutoff_clay - pore_clay"
      clay_excess: "pore_clay - cutoff_clay"
      lowest_saturation: "water_saturation - water_saturation_error"
      highest_saturation: "water_saturation + water_saturation_error"
    because: {en: Each figure is set against its cut-off and its own error., ru: Каждая величина сопоставляется с граничным значением и своей погрешностью.}
    <<: *ours
  - id: pay.range.as_judged
    when: [pay is known]
    then: {pay_low: pay, pay_high: pay}
    because: {en: No error is large enough to turn it., ru: Ни одна погрешность этого вывода не меняет.}
    <<: *ours
  - id: pay.low.porosity
    when: [pay == yes, porosity_margin < porosity_error]
    priority: 1
    <<: &low
      then: {pay_low: no}
      because: {en: It passes a cut-off by less than its error., ru: Граничное значение пройдено с запасом меньше погрешности.}
      <<: *ours
  - {id: pay.low.saturation, when: [pay == yes, highest_saturation > cutoff_saturation], priority: 1, <<: *low}
  - {id: pay.low.clay, when: [pay == yes, clay_margin < gamma_clay_error], priority: 1, <<: *low}
  - id: pay.low.rock
    when: [pay == yes, limit.rock_in_doubt == yes, "rival_rock not in [sandstone, carbonate, chert]"]
    priority: 2
    then: {pay_low: no}
    because: {en: "The rock may be {rival_rock}, which is no reservoir.", ru: "Породой может оказаться {rival_rock}, а это неколлектор."}
    <<: *ours
  - id: pay.low.logs_disagree
    when: [pay == yes, limit.log_contradicts == yes]
    priority: 3
    then: {pay_low: no}
    because: {en: "The porosity logs contradict each other, so the porosity may be false.", ru: "Методы пористости противоречат друг другу, поэтому пористость может быть ложной."}
    <<: *ours
  - id: pay.low.by_means
    when: [pay == yes, own_thickness is known, passing_samples is unknown]
    priority: 5
    then: {pay_low: no, limit.pay_by_means: yes}
    because:
      en: The layer's mean readings pass the cut-offs, but most of its samples do not, as where a washout or a coaly streak is averaged in. The zone table counts the samples.
      ru: "Средние показания пласта проходят граничные значения, а большинство его отсчётов — нет: так бывает, когда в среднее попала каверна или углистый прослой. В таблице зон суммируются отсчёты."
    <<: *ours
  - id: pay.column
    when: [reservoir == yes, water_saturation is known]
    then: {wetness: 0, water_above: "excess_above(wetness, depth, vertical_depth, own_thickness, thinnest_seal)"}
    <<: &floats
      because: {en: "Oil and gas float, so within one reservoir they lie above the water.", ru: "Нефть и газ всплывают, поэтому в едином коллекторе они лежат выше воды."}
      <<: *ours
  - {id: pay.column.wet, when: [reservoir == yes, highest_saturation >= 100], priority: 1, then: {wetness: 1}, <<: *floats}
  - {id: pay.column.charged, when: [passes_cutoffs > 0], priority: 2, then: {wetness: lighter_sign}, <<: *floats}
  - id: pay.low.under_water
    when: [pay == yes, water_above > telling_column, given_fluid is unknown]
    priority: 4
    then: {pay_low: no, limit.pay_under_water: yes}
    because:
      en: Some {water_above} of wet reservoir lie above it, with no seal between, and oil or gas would have risen through them. It may be coal, tar or a faulty log; or the seal is too thin to see, or the beds above were flooded. It is left out of the low estimate (pores.fluid).
      ru: "Выше без покрышки залегает около {water_above} водоносного коллектора, сквозь который нефть или газ всплыли бы. Это может быть уголь, битум или брак записи; либо покрышка слишком тонка, либо пласты выше обводнены. В нижнюю оценку пласт не входит (pores.fluid)."
    <<: *ours
  - id: pay.high
    when: [lowest_saturation <= cutoff_saturation, water_saturation < 100, porosity_shortfall <= porosity_error, clay_excess <= gamma_clay_error, holds_hydrocarbons is known]
    priority: 1
    then: {pay_high: yes}
    because: {en: It misses no cut-off by more than its error., ru: Ни одно граничное значение не нарушено больше чем на погрешность.}
    <<: *ours
  - id: pay.high.stated_water
    when: [given_fluid == water, pay == no]
    priority: 2
    then: {pay_high: no}
    because: {en: No error makes pay of a bed that is stated not to be., ru: "Пласт, заданный как непродуктивный, не станет продуктивным ни при каких погрешностях."}
    <<: *ours
  - id: pay.high.too_thin
    when: [limit.too_thin_for_pay == yes, fluid is not water]
    priority: 3
    then: {pay_high: yes}
    because: {en: A streak that the logs do not resolve may still be pay., ru: "Прослой, не выделяемый каротажем, всё же может быть продуктивным."}
    <<: *ours
  - id: pay.high.rock
    when: [method == shale, reservoir_rock == no, limit.rock_in_doubt == yes, "rival_rock in [sandstone, carbonate]", rival_porosity >= cutoff_porosity, water_saturation <= cutoff_saturation]
    priority: 1
    then: {pay_high: yes}
    because: {en: "The rock may be {rival_rock}, and would then be pay.", ru: "Породой может оказаться {rival_rock}, и тогда пласт продуктивен."}
    <<: *ours
  - id: pay.high.fresh_or_oil
    when: [limit.fresh_or_oil == yes, reservoir == yes]
    priority: 1
    then: {pay_high: yes}
    because: {en: It is pay if its water is as salty as that of the wet beds., ru: "Пласт продуктивен, если вода в нём так же солёна, как в водоносных."}
    <<: *ours
  - id: limit.pay_in_doubt
    when: [pay == yes, pay_low == no]
    then: {limit.pay_in_doubt: yes}
    because: {en: "It counts as pay, but not in the low estimate: its errors, or a rival rock, could take it past a cut-off.", ru: "Пласт отнесён к продуктивным, но не входит в нижнюю оценку: погрешности или другая порода могут вывести его за граничные значения."}
    <<: *ours
