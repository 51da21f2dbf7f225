# The rival is solved as the verdict is, and the log that objects to it most is named. Why-not tries any rock the same way.
stage: verdict
when: ["section in [auto, carbonate, clastic]"]

facts:
  rival_weight: {en: weight of the rival rock, ru: вес конкурирующей породы, unit: "%", decimals: 0}
  rival_rock: {en: rival rock, ru: конкурирующая порода, like: lithology}
  objection: {en: distance of the furthest log from the rival's prediction in spreads, ru: наибольшее отклонение от показаний конкурирующей породы в долях разброса}
  rival_porosity: {en: porosity if it is the rival rock, ru: пористость для конкурирующей породы, unit: "%"}
  objector:
    en: log that objects to the rival
    argued: true
    ru: "метод, противоречащий конкурирующей породе"
    values:
      density: {en: density, ru: ГГКП}
      neutron: {en: neutron, ru: НК}
      sonic: {en: sonic, ru: АК}
      index: {en: gamma or SP, ru: ГК или ПС}
      resistivity: {en: resistivity, ru: УЭС}
      pe: {en: PE, ru: Pe}
      none: {en: none, ru: нет}
  rival_reading:
    en: other reading of the same carbonate
    ru: другой вариант для того же карбоната
    values:
      vuggy: {en: vuggy, ru: с кавернами}
      gypsiferous: {en: gypsiferous, ru: с гипсом}
      clayey: {en: clayey, ru: с глиной}
      anhydritic: {en: anhydritic, ru: с ангидритом}
  rival_odds: {en: odds that make the rival, ru: "поправки, задающие конкурирующий вариант", vector: true}
  rival_evidence: {en: logs that the rival is solved for, ru: показания для конкурирующего варианта, vector: true}
  rival_solution: {en: solution of the rival, ru: решение для конкурирующего варианта, vector: true}
  rival_clay: {en: clay in the rival, ru: глинистость по конкурирующему варианту, unit: "%", decimals: 0}
  rival_calcite: {en: calcite in the rival, ru: кальцит по конкурирующему варианту, unit: "%"}
  rival_dolomite: {en: dolomite in the rival, ru: доломит по конкурирующему варианту, unit: "%"}
  rival_share: {en: dolomite share of the rival, ru: доля доломита по конкурирующему варианту, decimals: 2}
  rival_grade: {en: carbonate of the rival, ru: карбонат по конкурирующему варианту, like: lithology}
  rival_excess: {en: excess of the sonic in the rival, ru: превышение по АК по конкурирующему варианту, unit: p.u.}
  rival_gas_weight: {en: weight of gas in the rival, ru: вес газа по конкурирующему варианту, unit: "%", decimals: 0}
  sand_or_gas: {en: no log parts quartz from gas, ru: кварц от газа отличить нечем, like: gas}
  rival_vugs: {en: vugs in the rival, ru: каверны в альтернативе, unit: "%"}
  rival_gypsum: {en: gypsum in the rival, ru: гипс в альтернативе, unit: "%", decimals: 0, omit_zero: true}

readings:
  other_rock:
    en: another rock
    ru: другая порода
    summary: {en: "{rival_rock}[, porosity {alternative_porosity}]", ru: "{rival_rock}[, Кп {alternative_porosity}]"}
    settled_by: {en: "stating the rock, from cuttings or core", ru: "порода, заданная по шламу или керну"}
  or_admixture:
    en: an admixture
    ru: примесь
    settled_by: {en: "cuttings or core, or geology.gypsum or minerals in the well file", ru: "шлам или керн либо geology.gypsum или minerals в файле скважины"}
    summary:
      en: "{rival_reading} {alternative_lithology}[, porosity {alternative_porosity}][, about {rival_gypsum} gypsum]"
      ru: "{alternative_lithology} {rival_reading}[, Кп {alternative_porosity}][, гипса около {rival_gypsum}]"
  or_vugs:
    en: vugs in place of the admixture
    ru: каверны вместо примеси
    settled_by: {en: "vugs in core or on an image log", ru: каверны в керне или на имиджере}
    summary:
      en: "vuggy {alternative_lithology}[, porosity {alternative_porosity}][ with {rival_vugs} in vugs]"
      ru: "{alternative_lithology} с кавернами[, Кп {alternative_porosity}][, из них каверн {rival_vugs}]"

limits:
  gas_or_other_rock: {en: a carbonate with gas fits as well, ru: не хуже подходит газоносный карбонат}

constants:
  least_objection: {value: 1.5, en: least distance at which a log objects, ru: "наименьшая невязка, при которой метод возражает", <<: &ours {source: paletka, basis: extension}}

rules:
  - id: rival_rock.in_a_layer
    when: [row_kind == layer, family is known, held_rock is unknown]
    <<: &next
      then: {rival_rock: largest of rival_weights, rival_weight: largest_entry(rival_weights)}
      because: {en: The rival is the heaviest rock outside the verdict's family., ru: "Конкурирует порода с наибольшим весом вне группы заключения."}
      <<: *ours
  - {id: rival_rock.in_a_sample, when: [verdict_weight < firm_weight], <<: *next}
  - id: rival_rock.gas_in_carbonate
    when: [solved_rock == sandstone, separation < sandy_separation, weighed_pe is unknown, resistivity is unknown, stated_lithology is unknown, section != clastic, given_fluid is unknown]
    priority: 1
    then: {sand_or_gas: yes, rival_rock: carbonate, rival_weight: carbonate_weight}
    because: {en: "With no PE and no resistivity, only the sonic could tell quartz from gas in limestone.", ru: "Без Pe и УЭС кварц от газа в известняке может отличить только АК."}
    source: golovatskaya1984 §6.5.1
    basis: extension
  - id: rival.gypsum
    when: [reading == vuggy, gypsiferous.odds is known, section_has_gypsum is not no, gamma_class is not raised, limit.rock_in_doubt is unknown]
    priority: 2
    then: {rival_reading: gypsiferous, rival_rock: carbonate, rival_weight: unknown}
    <<: &twins
      because: {en: "No log tells gypsum from vugs, so both readings are kept, each with its own numbers.", ru: "Гипс от каверн по каротажу не отличить, поэтому сохраняются оба варианта, каждый со своими числами."}
      source: golovatskaya1984 §6.2.3, §6.7(1)
      basis: published
  - id: rival.vugs
    when: ["reading in [gypsiferous, clayey]", "group in [VI, VII, X, XI, XII]", limit.rock_in_doubt is unknown]
    priority: 2
    then: {rival_reading: vuggy, rival_rock: carbonate, rival_weight: unknown}
    <<: *twins
    because: {en: "If the extra hydrogen is not in {admixture}, the fast sonic means vugs.", ru: "Если избыток водорода не связан с примесью ({admixture}), малое Δt означает каверны."}

  - id: rival.anhydrite
    when: [reading == clean, group == II, gamma_class is not raised, limit.rock_in_doubt is unknown]
    priority: 2
    then: {rival_reading: anhydritic, rival_rock: carbonate, rival_weight: unknown}
    because: {en: A little anhydrite would part the charts by one grade too., ru: Небольшая примесь ангидрита тоже развела бы палетки на одну градацию.}
    source: golovatskaya1984 §6.2.2(3)
    basis: extension
  - id: rival.clay
    when: [reading == anhydritic, gamma_class is not clean, weighed_pe is unknown, limit.rock_in_doubt is unknown]
    priority: 21
    then: {rival_reading: clayey, rival_rock: carbonate, rival_weight: unknown, or_admixture.standing: likely}
    voice: lead
    because: {en: "Illite moves the charts as anhydrite does, and no clean gamma rules it out.", ru: "Гидрослюда смещает точки так же, как ангидрит, а фоновых показаний ГК, которые бы её исключили, нет."}
    source: golovatskaya1984 §6.2.2(2), (3), П.4.3(1)
    basis: extension
  - id: rival.by_manual
    when: ["reading in [clean, vuggy]", "manual_reading in [clayey, anhydritic, gypsiferous]", limit.rock_in_doubt is unknown]
    priority: 3
    then: {rival_reading: manual_reading, rival_rock: carbonate, rival_weight: unknown}
    because: {en: "The group reads this as {manual_reading}, so that is kept as the rival.", ru: "По группе критериев это {manual_reading}, поэтому такой вариант сохранён как альтернатива."}
    source: golovatskaya1984 §6.2.2
    basis: extension
  - id: trial.solve
    when: [rival_rock is known, porosity_logs > 0]
    then:
      tried_weights: only rival_rock
      rival_trait: only rival_reading
      rival_odds: odds_held_to(rival_trait, decisive_odds)
      tried_traits: odds_multiplied(stated_traits, rival_odds)
      rival_evidence: >-
        side_by_side(fluid_density, fluid_slowness, rough_porosity, weighed_density, solved_neutron, weighed_slowness,
        weighed_index, unweighed_gamma, resistivity_ratio, weighed_pe)
      rival_solution: >-
        solution_of(rival_evidence, log_doubts, tried_traits, tried_weights, gas_density,
        solved_kinds, solved_end_points, neutron_response, solved_spreads, rock_habits)
      rival_volumes: volumes_in(rival_solution)
      rival_traits: traits_in(rival_solution)
      rival_porosity: porosity of rival_volumes
      rival_clay: clay of rival_volumes
      rival_calcite: calcite of rival_volumes
      rival_dolomite: dolomite of rival_volumes
      rival_share: "rival_dolomite / (rival_calcite + rival_dolomite)"
      rival_nearness: nearness(rival_share, limestone_middle, middle_carbonate_share, dolomite_middle)
      rival_grade: largest of rival_nearness
      rival_excess: sonic_excess of rival_volumes
      rival_gas_weight: gassy of rival_traits
      rival_logs: logs_of(rival_volumes, fluid_density, fluid_slowness, gas_density, solved_end_points, neutron_response)
      rival_misfits: misfits_of(rival_logs, rival_clay, balance_spreads, bulk_density, solved_neutron, weighed_slowness, weighed_pe, weighed_index, resistivity_ratio)
      objection: largest_entry(rival_misfits)
    because: {en: "The logs are solved again as {rival_rock}.", ru: "Показания решаются заново для варианта «{rival_rock}»."}
    source: golovatskaya1984 §6.1
    basis: extension
  - id: objection.furthest
    when: [objection >= least_objection, rival_reading is unknown]
    then: {objector: largest of rival_misfits}
    <<: &objection {voice: lead, source: golovatskaya1984 §6.1, basis: extension}
    because:
      en: "As {rival_rock} it would at best read: {rival_logs}. That puts {objector} {objection} spreads off."
      ru: "Для варианта «{rival_rock}» показания были бы в лучшем случае такими: {rival_logs}. Невязка метода {objector} — {objection}."
  - id: objection.none
    when: [objection < least_objection, rival_reading is unknown]
    then: {objector: none}
    because:
      en: "No log by itself rules out {rival_rock}; its weight comes from all of them and its surroundings."
      ru: "Вариант «{rival_rock}» ни один метод в отдельности не исключает; его вес определяют все методы вместе и окружение."
    <<: *objection
  - id: other_rock.rival
    when: [verdict_weight < firm_weight, rival_weight is known]
    priority: 60
    then: {rival: other_rock, other_rock.standing: likely, alternative_lithology: rival_rock}
    because: {en: The doubt over the rock is greater than any within its method., ru: "Сомнение в породе важнее сомнений внутри методики."}
    <<: *ours
  - id: other_rock.porosity
    when: [rival == other_rock, "rival_rock not in [coal, salt, anhydrite, gypsum, basement]"]
    priority: 1
    then: {alternative_porosity: rival_porosity}
    because: {en: This is the porosity at which that rock best fits all the logs., ru: При этой пористости та порода лучше всего отвечает всем методам.}
    <<: *ours
  - id: rival.admixed
    when: [rival_reading != vuggy]
    priority: 20
    then:
      rival: or_admixture
      or_admixture.standing: possible
      alternative_lithology: rival_grade
      alternative_admixture: rival_reading
      rival_gypsum: gypsum of rival_volumes
      alternative_pore_type: intergranular
      alternative_porosity: rival_porosity
    <<: &kept
      because: {en: The other reading is kept with its own numbers., ru: Другой вариант сохраняется со своими числами.}
      source: golovatskaya1984 §6.2.3, §6.7(1)
      basis: published
  - id: rival.gypsiferous.likely
    when: [rival_reading == gypsiferous, "group in [VI, XII]"]
    priority: 21
    then: {or_admixture.standing: likely}
    voice: lead
    because: {en: "In this group a limestone with gypsum gives the same three points, and is as likely.", ru: "В этой группе загипсованный известняк даёт те же три точки и столь же вероятен."}
    source: golovatskaya1984 §6.2.3, П.4.3
    basis: reconstructed
    how: {en: "The example gives this rival for group XII; we give it to group VI too, from gypsum's effects in П.4.3.", ru: "В примере такой вариант указан для группы XII; по эффектам гипса из П.4.3 мы даём его и группе VI."}
  - id: rival.vuggy
    when: [rival_reading == vuggy]
    priority: 20
    then:
      rival: or_vugs
      or_vugs.standing: possible
      alternative_lithology: rival_grade
      alternative_pore_type: intergranular_vuggy
      alternative_porosity: rival_porosity
      rival_vugs: "max(0 - rival_excess, 0)"
    <<: *kept
  - id: rival.vuggy.or_uranium
    when: [rival_reading == vuggy, reading == clayey, "group in [VII, X, XII]", stated_gamma_shale is unknown, gamma_shows_clay is unknown, gamma_curve is not uranium_free]
    priority: 21
    then: {or_vugs.standing: likely}
    voice: lead
    because:
      en: Uranium often raises a dolomite's gamma, and the shale level was only picked. So the fast sonic may as well mean vugs.
      ru: В доломитах ГК часто повышен ураном, а уровень глин лишь подобран. Поэтому малое Δt может означать и каверны.
    source: golovatskaya1984 §5.3.2
    basis: extension
  - id: limit.gas_in_carbonate
    stage: limits
    when: [sand_or_gas == yes, objection < 1, rival_gas_weight > no_gas_weight]
    priority: 50
    then: {limit.gas_or_other_rock: yes, rival: other_rock, other_rock.standing: likely, alternative_lithology: rival_grade}
    because:
      en: As {rival_grade} of {rival_porosity} with gas it would give these logs too. PE, resistivity or cuttings would tell (section or pores.fluid states it).
      ru: Те же показания дал бы газоносный {rival_grade} с Кп {rival_porosity}. Различить их позволили бы Pe, УЭС или шлам (задаётся ключом section или pores.fluid).
    source: golovatskaya1984 §6.5.1, §6.7(9)
    basis: extension
