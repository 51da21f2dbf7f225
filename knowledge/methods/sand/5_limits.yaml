stage: limits
when: [procedure == by_sand_pair]

limits:
  clay_type_matters: {en: the porosity depends on the type of clay, ru: пористость зависит от типа глин}
  beyond_clay_table: {en: the clay is beyond the table, ru: глинистость за пределами таблицы}
  beside_clay_table: {en: the porosity is outside the table for clay, ru: пористость вне таблицы поправок за глинистость}
  heavy_sand: {en: the rock is heavier than sandstone, ru: порода тяжелее песчаника}

constants:
  clay_type_limit:
    {value: 20, unit: "%", en: clay from which its type must be known, ru: "глинистость, с которой нужно знать тип глин", source: golovatskaya1984 §6.3.1(6), basis: published}
  most_tabled_clay:
    {value: 30, unit: "%", en: most clay in the tables, ru: наибольшая глинистость в таблицах, source: "golovatskaya1984 Tables 3.8, 3.10", basis: published}
  least_tabled_porosity:
    {value: 10, unit: "%", en: least porosity in the tables for clay, ru: наименьшая пористость в таблицах для глин, source: "golovatskaya1984 Tables 3.8, 3.10", basis: published}
  most_tabled_porosity:
    {value: 35, unit: "%", en: most porosity in the tables for clay, ru: наибольшая пористость в таблицах для глин, source: "golovatskaya1984 Tables 3.8, 3.10", basis: published}

rules:
  - id: limit.clay_type_matters
    when: [mineral_clay > clay_type_limit, clay_type == mixed]
    then: {limit.clay_type_matters: yes}
    because:
      en: Above {clay_type_limit} of clay the porosity depends on its type, which is taken as mixed (clay states it). The clay itself is good to 5% of the rock.
      ru: При глинистости выше {clay_type_limit} пористость зависит от типа глин, принятого смешанным (его задаёт ключ clay). Погрешность самой Кгл — 5 % абс.
    source: golovatskaya1984 §6.3.1(6), §6.7(2)
    basis: published
  - id: limit.beyond_clay_table
    when: [mineral_clay >= most_tabled_clay]
    then: {limit.beyond_clay_table: yes}
    because:
      en: The table of clay's effect ends at {most_tabled_clay}, so the clay is at least that.
      ru: Таблица поправок кончается на {most_tabled_clay}, поэтому это нижняя оценка глинистости.
    source: golovatskaya1984 Tables 3.8, 3.10
    basis: published
  - id: limit.below_clay_table
    when: [sand_neutron < least_tabled_porosity, mineral_clay > 0]
    then: {limit.beside_clay_table: yes}
    <<: &beside
      because:
        en: The table of clay's effect runs from {least_tabled_porosity} to {most_tabled_porosity}, and its edge is used for this {sand_neutron}.
        ru: Таблица поправок дана для Кп от {least_tabled_porosity} до {most_tabled_porosity}; для {sand_neutron} взят её край.
      source: golovatskaya1984 Tables 3.8, 3.10
      basis: extension
  - {id: limit.above_clay_table, when: [sand_neutron > most_tabled_porosity, mineral_clay > 0], then: {limit.beside_clay_table: yes}, <<: *beside}
  - id: limit.heavy_sand
    when: [manual_deficit > porosity_tolerance]
    priority: 20
    then: {limit.heavy_sand: yes, status: out_of_range}
    because:
      en: At {bulk_density} the rock is heavier than its grains, so it holds carbonate cement, siderite or pyrite.
      ru: При плотности {bulk_density} порода тяжелее своего скелета, значит, в ней есть карбонатный цемент, сидерит или пирит.
    source: golovatskaya1984 §2.4.2(3), §6.7(2)
    basis: extension
  - id: limit.coaly_sand.with_neutron
    when: [coaly_matter > density_coal_limit]
    priority: 10
    then: {limit.coaly_sand: yes, status: ambiguous}
    because:
      en: With {coaly_matter} of coaly matter the porosity is too high by about as much, and density with neutron cannot show it.
      ru: При углистости {coaly_matter} пористость завышена примерно на столько же, и комплекс ГГКП–НК этого не покажет.
    source: golovatskaya1984 §3.4.3, §6.7(2)
    basis: published
