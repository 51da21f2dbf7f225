# The rock that carries the most weight, and the method that reads it.
stage: section

facts:
  section:
    en: kind of section
    ru: тип разреза
    setting: section
    values:
      auto: {en: told from the logs, ru: определяется по каротажу}
      carbonate: {en: carbonate, ru: карбонатный}
      clastic: {en: sand and shale, ru: терригенный}
      near_surface: {en: near-surface, ru: приповерхностный}
      carbon_oxygen: {en: carbon/oxygen survey, ru: С/О-каротаж}
    default: {value: auto, en: The well file does not say what the section holds., ru: Тип разреза в файле скважины не задан., source: paletka, basis: extension}
  matrix:
    en: sand matrix
    ru: состав песчаника
    setting: matrix
    values: {quartz: {en: quartz, ru: кварцевый}, polymictic: {en: polymictic, ru: полимиктовый}}
  rock: {en: rock with the most weight, ru: порода с наибольшим весом, like: lithology}
  method:
    en: method that applies
    ru: применимая методика
    sets_basis: true
    values:
      carbonate: {en: carbonate criteria, ru: критерии для карбонатов}
      clastic: {en: sand and silt, ru: песчано-алевритовые породы, also: [sandstone]}
      shale: {en: shale and marl, ru: глины и мергели, also: [marl]}
      evaporite: {en: evaporites, ru: эвапориты, also: [salt, anhydrite, gypsum]}
      coal: {en: coal, ru: уголь}
      silicate: {en: chert and basement, ru: кремнистые породы и фундамент, also: [chert, basement]}
  porosity_logs: {en: number of porosity logs weighed, ru: число учтённых методов пористости, decimals: 0}
  logs_weighed: {en: number of logs weighed, ru: число учтённых методов, decimals: 0}

readings:
  unexplained:
    en: nothing fits
    ru: ничто не подходит
    summary: {en: no rock can be named, ru: породу назвать нельзя}

limits:
  nothing_fits: {en: no known rock gives these logs, ru: ни одна известная порода не даёт таких показаний}

rules:
  - id: rock.heaviest
    when: [best_weight is known]
    then: {rock: largest of pooled_weights}
    voice: lead
    because:
      en: "Every rock was weighed against every log[: {rock_fits}]. With its surroundings and what is stated, {rock} takes {best_weight} of the weight."
      ru: "Каждая порода проверена по всем методам[: {rock_fits}]. С учётом окружения и заданных сведений вес варианта «{rock}» — {best_weight}."
    source: golovatskaya1984 §6.1
    basis: extension
  - id: rock.none
    when: [rock == undetermined]
    priority: 70
    then: {limit.nothing_fits: yes, status: out_of_range, reading: unexplained, unexplained.standing: likely, unexplained.lithology: undetermined}
    because:
      en: These readings lie far from those of every rock that the model knows. A log is probably wrong here, or the rock is an ore, a lava or something else rare.
      ru: Эти показания далеки от всех известных модели пород. Вероятно, один из методов здесь неверен, либо это руда, лава или другая редкая порода.
    source: paletka
    basis: extension
  - id: rock.count_logs
    when: [best_weight is known]
    then:
      porosity_logs: count_known(weighed_density, weighed_neutron, weighed_slowness)
      logs_weighed: count_known(weighed_density, weighed_neutron, weighed_slowness, weighed_index, weighed_pe)
    <<: &one_log
      because: {en: "One log cannot name a rock, unless it reads what only one rock gives.", ru: "По одному методу породу не назвать, если только его показания не свойственны ей одной."}
      source: golovatskaya1984 §6.1
      basis: extension
  - {id: rock.one_log, when: [logs_weighed <= 1, best_weight < firm_weight], priority: 11, then: {rock: unknown}, <<: *one_log}

  - id: section.reservoir_rock
    when: ["rock in [carbonate, sandstone]"]
    then: {method: rock}
    <<: &by_rock
      because: {en: "The rock decides the method: {method}.", ru: "Методика выбирается по породе: {method}."}
      source: golovatskaya1984 §6.1
      basis: extension
  - {id: section.other_rock, when: ["rock not in [carbonate, sandstone, undetermined]"], priority: 3, then: {method: rock}, <<: *by_rock}
  - id: section.carbonate
    when: [section == carbonate]
    priority: 1
    then: {method: carbonate, stated_odds: carbonate_section_odds}
    because: {en: A carbonate section is read on the three charts together., ru: Карбонатный разрез интерпретируют по трём палеткам одновременно.}
    source: golovatskaya1984 §6.1
    basis: published
  - id: section.clastic
    when: [section == clastic]
    priority: 1
    then: {method: clastic, stated_odds: clastic_section_odds}
    because: {en: The well file says that the section is sand and shale., ru: По файлу скважины разрез терригенный.}
    source: golovatskaya1984 §6.1, §6.3
    basis: published
  - id: section.stated_carbonate
    when: ["section in [auto, carbonate, clastic]", "stated_lithology in [limestone, calcareous_dolomite, dolomite]"]
    priority: 2
    then: {method: carbonate, stated_odds: stated_carbonate_odds}
    <<: &stated_rock
      because: {en: "The well file names the rock: {stated_lithology}.", ru: "Порода задана в файле скважины: {stated_lithology}."}
      source: golovatskaya1984 §6.1
      basis: published
  - {id: section.stated_sand, when: ["section in [auto, carbonate, clastic]", "stated_lithology in [sandstone, siltstone]"], priority: 2, then: {method: clastic, stated_odds: stated_sand_odds}, <<: *stated_rock}
