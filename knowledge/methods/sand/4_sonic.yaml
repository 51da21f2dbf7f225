# The sonic in cemented sand: a second opinion beside density and neutron, or with the neutron where there is no density.
stage: criteria
when: [method == clastic, charts_read is unknown, slowness is known]

facts:
  cementation: {en: cementation, ru: степень цементации, values: {cemented: {en: cemented, ru: сцементированная}, loose: {en: loose, ru: рыхлая}}}
  sonic_porosity: {en: porosity by the sonic and the clay, ru: пористость по Δt–Кгл, unit: "%", output: if_known, las: PHIS}
  sonic_sp_porosity: {en: porosity by the sonic and the SP, ru: пористость по Δt–αПС, unit: "%", output: if_known, las: PHIS_SP}
  sand_sonic_gap: {en: gap between the two porosities, ru: расхождение двух оценок Кп, unit: p.u.}
  sand_sonic_sp_gap: {en: gap from the porosity by sonic and SP, ru: расхождение с оценкой по Δt–αПС, unit: p.u.}
  sonic_neutron_clay: {en: mineral clay from sonic and neutron, ru: минеральная глинистость по АК–НК, unit: "%", decimals: 0}
  sand_sonic: {en: sonic porosity of clean sand, ru: пористость чистого песчаника по АК, unit: "%"}

limits:
  sonic_disagrees: {en: the sonic gives another porosity, ru: АК даёт другую пористость}
  sonic_with_sp_disagrees: {en: the sonic with SP gives another porosity, ru: Δt–αПС даёт другую пористость}
  loose_rock: {en: the rock is too loose for the sonic, ru: порода слишком рыхлая для АК}
  too_clayey_for_sonic_neutron: {en: too much clay for sonic with neutron, ru: глинистость велика для комплекса АК–НК}

constants:
  bearing_clay_slowness:
    {value: 370, unit: µs/m, en: slowness of the clay beyond 13%, ru: интервальное время глин сверх 13 %, source: golovatskaya1984 §6.4.1, basis: published}
  loose_slowness:
    value: 300
    unit: µs/m
    en: slowness from which a sand is loose
    ru: "интервальное время, с которого песчаник считается рыхлым"
    source: golovatskaya1984 §4.4.2, §6.7(6)
    basis: reconstructed
    how: {en: The time average at the 30% porosity that the manual gives for weakly cemented sand., ru: "По уравнению среднего времени при Кп = 30 %, названной в наставлении для слабосцементированных песчаников."}
  two_porosities_error:
    value: 4
    unit: p.u.
    en: most by which two good porosities can differ
    ru: наибольшее расхождение двух верных оценок Кп
    source: golovatskaya1984 §6.4.2, §6.7(2), (3)
    basis: reconstructed
    how: {en: The sum of the two methods' errors of 2 p.u., ru: Сумма погрешностей двух методик по 2 % абс.}
  sonic_sp_error:
    value: 6
    unit: p.u.
    en: most by which the porosity from sonic and SP can differ
    ru: наибольшее допустимое расхождение с оценкой по Δt–αПС
    source: golovatskaya1984 §6.7(2), (4)
    basis: reconstructed
    how: {en: Its error of 4 p.u. plus density's 2., ru: Её погрешность 4 % абс. плюс 2 % абс. для ГГКП.}

rules:
  - id: sand.cemented
    then:
      cementation: cemented
      sand_sonic: >-
        100 * (slowness - known_or(stated_matrix_slowness, quartz_sand_slowness))
        / (fluid_slowness - known_or(stated_matrix_slowness, quartz_sand_slowness)) / known_or(known_compaction, 1)
    because: {en: In cemented sand the time average holds., ru: В сцементированном песчанике справедливо уравнение среднего времени.}
    source: golovatskaya1984 §6.4.1
    basis: published
  - id: sand.loose
    when: [slowness > loose_slowness]
    priority: 1
    then: {cementation: loose}
    because: {en: "At {slowness} the sand is weakly cemented.", ru: "При Δt {slowness} песчаник слабо сцементирован."}
    source: golovatskaya1984 §6.7(6), §4.4.2
    basis: reconstructed
    how:
      en: The manual bars the sonic in loose rock but gives no slowness for it; ours is that of 30% porosity.
      ru: Наставление не рекомендует АК в рыхлых породах, но граничного Δt не даёт; наше отвечает Кп = 30 %.
  - id: sand.sonic_with_clay
    when: [cementation == cemented, mineral_clay is known, procedure == by_sand_pair]
    then:
      sonic_porosity: "sand_sonic - max(mineral_clay - contact_clay, 0) * (bearing_clay_slowness - quartz_sand_slowness) / (fluid_slowness - quartz_sand_slowness)"
      sand_sonic_gap: "abs(sonic_porosity - sand_porosity)"
    because:
      en: With the same clay, the sonic gives {sonic_porosity} as a second opinion.
      ru: Контроль по АК при той же глинистости даёт {sonic_porosity}.
    source: golovatskaya1984 §6.4.2, §6.7(3)
    basis: published
  - id: sand.sonic_with_sp
    when: [sp_clay is known, cementation == cemented, mineral_clay is known, procedure == by_sand_pair]
    then:
      sonic_sp_porosity: "sand_sonic - max(sp_clay - contact_clay, 0) * (bearing_clay_slowness - quartz_sand_slowness) / (fluid_slowness - quartz_sand_slowness)"
      sand_sonic_sp_gap: "abs(sonic_sp_porosity - sand_porosity)"
    because:
      en: With the SP's {sp_clay} of clay, the sonic gives {sonic_sp_porosity}.
      ru: При глинистости по ПС, {sp_clay}, АК даёт {sonic_sp_porosity}.
    source: golovatskaya1984 §6.4.3
    basis: reconstructed
    how: {en: "Figure 6.11 is lost; the text says that it has the form of the chart for sonic and clay.", ru: "Рис. 6.11 утрачен; по тексту он имеет тот же вид, что и палетка Δt–Кгл."}
  - id: limit.sonic_disagrees
    stage: limits
    when: [sand_sonic_gap > two_porosities_error]
    then: {limit.sonic_disagrees: yes}
    because:
      en: The sonic's {sonic_porosity} is {sand_sonic_gap} from density and neutron, beyond both errors. Check the matrix, the hole and the depth match.
      ru: Оценка по АК, {sonic_porosity}, отличается от ГГКП–НК на {sand_sonic_gap}, что больше обеих погрешностей. Проверьте скелет, ствол и увязку по глубине.
    source: golovatskaya1984 §6.4.2, §6.7(3)
    basis: reconstructed
    how: &sum_of_errors
      en: The manual gives each porosity's error and no bound on their gap; we take the sum of the errors.
      ru: В наставлении даны погрешности обеих оценок, но не допуск на их расхождение; мы берём сумму погрешностей.
  - id: limit.sonic_with_sp_disagrees
    stage: limits
    when: [sand_sonic_sp_gap > sonic_sp_error]
    then: {limit.sonic_with_sp_disagrees: yes}
    because:
      en: The {sonic_sp_porosity} from sonic and SP is {sand_sonic_sp_gap} from density and neutron, beyond both errors.
      ru: Оценка по Δt–αПС, {sonic_sp_porosity}, отличается от ГГКП–НК на {sand_sonic_sp_gap}, что больше обеих погрешностей.
    source: golovatskaya1984 §6.4.3, §6.7(4)
    basis: reconstructed
    how: *sum_of_errors
  - id: limit.loose_rock
    stage: limits
    when: [cementation == loose, procedure == by_sand_pair]
    then: {limit.loose_rock: yes}
    because:
      en: At {slowness} the rock is too slow for the sonic method, which is for cemented sand, so the sonic gives no second opinion.
      ru: При Δt {slowness} порода выходит за пределы методики АК для сцементированных песчаников, поэтому для контроля он не используется.
    source: golovatskaya1984 §6.7(6)
    basis: published

  - id: sand.sonic_neutron.clay
    when: [bulk_density is unknown, sand_neutron is known, cementation == cemented, stated_fluid != gas]
    then: {sonic_neutron_clay: "clay_from_neutron(sand_neutron, sand_sonic, sand_density, sand_density, fluid_density, clay_in_sand)"}
    because:
      en: A little clay does not slow the sonic, so the neutron's excess over it measures the clay.
      ru: Небольшая глинистость не влияет на Δt, поэтому её даёт превышение НК над АК.
    source: golovatskaya1984 §6.4.1
    basis: reconstructed
    how: {en: "Figure 6.8 is lost, so the time average is solved with the table of clay's effect.", ru: "Рис. 6.8 утрачен, поэтому уравнение среднего времени решается вместе с таблицей поправок за глинистость."}
  - id: sand.sonic_neutron
    when: [sonic_neutron_clay < contact_clay]
    priority: 5
    then: {procedure: by_sonic_neutron, manual_clay: sonic_neutron_clay, manual_answer: "sand_sonic * known_or(sonic_fluid_factor, 1)"}
    because:
      en: The neutron's {sand_neutron} leaves room for {sonic_neutron_clay} of clay, too little to slow the sonic. So the sonic's {sand_sonic} is the porosity.
      ru: Пористость по НК, {sand_neutron}, допускает {sonic_neutron_clay} глин, что на Δt не влияет. Поэтому Кп принята по АК — {sand_sonic}.
    source: golovatskaya1984 §6.4.1, §6.7(5)
    basis: published
  - id: limit.too_clayey_for_sonic_neutron
    stage: limits
    when: [sonic_neutron_clay >= contact_clay]
    then: {limit.too_clayey_for_sonic_neutron: yes}
    because:
      en: Beyond {contact_clay}, clay moves sonic and neutron alike, so their pair cannot give the porosity.
      ru: Глинистость выше {contact_clay} одинаково влияет на АК и НК, и их комплекс пористости не даёт.
    source: golovatskaya1984 §6.4.1, §6.7(5)
    basis: published
