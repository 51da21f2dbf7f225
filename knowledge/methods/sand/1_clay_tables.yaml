# What clay adds to the neutron porosity, by tool, clay and host rock. Rows are clay; columns are the neutron's porosity.
stage: corrections

facts:
  clay_type:
    en: type of clay
    ru: тип глин
    setting: clay
    values:
      kaolinite: {en: kaolinite, ru: каолинит}
      chlorite: {en: chlorite, ru: хлорит}
      illite: {en: illite, ru: гидрослюда}
      mixed: {en: mixed, ru: смешанный}
    default:
      value: mixed
      en: The manual advises it where the type is not known.
      ru: Так рекомендует наставление, когда тип глин неизвестен.
      source: golovatskaya1984 §6.3.1(6)
      basis: published
  clay_density: {en: density of the clay, ru: минеральная плотность глин, unit: g/cm³, decimals: 2}
  clay_in_sand: {en: clay's effect on the neutron in sandstone, ru: влияние глин на НК в песчанике, columns: [porosity, clay, effect]}
  clay_in_limestone: {en: clay's effect on the neutron in limestone, ru: влияние глин на НК в известняке, columns: [porosity, clay, effect]}

constants:
  kaolinite_density: {value: 2.62, unit: g/cm³, en: density of kaolinite, ru: плотность каолинита, source: golovatskaya1984 Table П.8, basis: published}
  chlorite_density: {value: 2.72, unit: g/cm³, en: density of chlorite, ru: плотность хлорита, source: golovatskaya1984 Table П.8, basis: published}
  illite_density: {value: 2.81, unit: g/cm³, en: density of illite, ru: плотность гидрослюды, source: golovatskaya1984 Table П.8, basis: published}
  mixed_clay_density: {value: 2.7, unit: g/cm³, en: density of a mixed clay cement, ru: плотность смешанного глинистого цемента, source: golovatskaya1984 П.4.1, basis: published}
  ngk60_kaolinite_in_sand:
    value:
      porosity: [10, 15, 20, 25, 30, 35]
      clay: [10, 20, 30]
      effect: [[5.4, 5.9, 6.4, 7.2, 8.0, 9.0], [10.0, 10.5, 11.2, 12.0, 12.9, 14.1], [14.2, 14.9, 15.6, 16.7, 17.9, 19.2]]
    unit: p.u.
    en: effect of kaolinite on NGK-60 in sandstone
    ru: влияние каолинита на НГК-60 в песчанике
    source: golovatskaya1984 Table 3.8
    basis: published
  nnkt50_kaolinite_in_sand:
    value:
      porosity: [10, 15, 20, 25, 30, 35]
      clay: [10, 20, 30]
      effect: [[5.3, 5.4, 5.5, 5.6, 5.8, 5.9], [10.0, 10.3, 10.6, 10.8, 11.0, 11.5], [14.3, 14.9, 15.2, 15.6, 16.0, 16.4]]
    unit: p.u.
    en: effect of kaolinite on NNKt-50 in sandstone
    ru: влияние каолинита на ННКт-50 в песчанике
    source: golovatskaya1984 Table 3.8
    basis: published
  ngk60_chlorite_in_sand:
    value:
      porosity: [10, 15, 20, 25, 30, 35]
      clay: [10, 20, 30]
      effect: [[5.7, 5.9, 6.2, 6.5, 7.1, 7.9], [10.7, 11.0, 11.6, 12.2, 13.1, 14.1], [15.1, 15.5, 16.5, 17.2, 18.5, 19.5]]
    unit: p.u.
    en: effect of chlorite on NGK-60 in sandstone
    ru: влияние хлорита на НГК-60 в песчанике
    source: golovatskaya1984 Table 3.8
    basis: published
  nnkt50_chlorite_in_sand:
    value:
      porosity: [10, 15, 20, 25, 30, 35]
      clay: [10, 20, 30]
      effect: [[4.9, 5.0, 5.2, 5.4, 5.5, 5.8], [9.5, 9.9, 10.1, 10.4, 10.6, 11.0], [13.9, 14.3, 14.7, 15.0, 15.4, 15.9]]
    unit: p.u.
    en: effect of chlorite on NNKt-50 in sandstone
    ru: влияние хлорита на ННКт-50 в песчанике
    source: golovatskaya1984 Table 3.8
    basis: published
  ngk60_mixed_in_sand:
    value:
      porosity: [10, 15, 20, 25, 30, 35]
      clay: [10, 20, 30]
      effect: [[4.9, 5.2, 5.5, 6.0, 6.6, 7.4], [9.0, 9.5, 10.1, 11.0, 11.8, 12.8], [12.6, 13.3, 14.0, 15.0, 16.2, 17.5]]
    unit: p.u.
    en: effect of mixed clay on NGK-60 in sandstone
    ru: влияние смеси глин на НГК-60 в песчанике
    source: golovatskaya1984 Table 3.8
    basis: published
  nnkt50_mixed_in_sand:
    value:
      porosity: [10, 15, 20, 25, 30, 35]
      clay: [10, 20, 30]
      effect: [[4.2, 4.3, 4.3, 4.4, 4.4, 4.5], [8.1, 8.2, 8.4, 8.5, 8.6, 8.7], [12.1, 12.2, 12.3, 12.5, 12.7, 12.8]]
    unit: p.u.
    en: effect of mixed clay on NNKt-50 in sandstone
    ru: влияние смеси глин на ННКт-50 в песчанике
    source: golovatskaya1984 Table 3.8
    basis: published
  ngk60_illite_in_sand:
    value:
      porosity: [10, 15, 20, 25, 30, 35]
      clay: [10, 20, 30]
      effect: [[3.6, 3.8, 3.9, 4.3, 4.7, 5.3], [6.3, 7.0, 7.5, 8.8, 9.4, 10.2], [8.5, 9.5, 9.9, 11.1, 12.2, 13.8]]
    unit: p.u.
    en: effect of illite on NGK-60 in sandstone
    ru: влияние гидрослюды на НГК-60 в песчанике
    source: golovatskaya1984 Table 3.8
    basis: reconstructed
    how: &thirds
      en: The table's mixed clay is equal parts of kaolinite, chlorite and illite, so illite is three times it less the other two.
      ru: Смесь глин в таблице состоит из равных долей каолинита, хлорита и гидрослюды, поэтому для гидрослюды взята утроенная поправка смеси за вычетом двух остальных.
  nnkt50_illite_in_sand:
    value:
      porosity: [10, 15, 20, 25, 30, 35]
      clay: [10, 20, 30]
      effect: [[2.4, 2.5, 2.2, 2.2, 1.9, 1.8], [4.8, 4.4, 4.5, 4.3, 4.2, 3.6], [8.1, 7.4, 7.0, 6.9, 6.7, 6.1]]
    unit: p.u.
    en: effect of illite on NNKt-50 in sandstone
    ru: влияние гидрослюды на ННКт-50 в песчанике
    source: golovatskaya1984 Table 3.8
    basis: reconstructed
    how: *thirds
  ngk60_kaolinite_in_limestone:
    value:
      porosity: [10, 15, 20, 25, 30, 35]
      clay: [10, 20, 30]
      effect: [[4.4, 4.7, 5.1, 5.4, 5.8, 6.4], [8.4, 8.8, 9.3, 9.9, 10.6, 11.5], [12.4, 12.7, 13.2, 13.9, 14.8, 15.7]]
    unit: p.u.
    en: effect of kaolinite on NGK-60 in limestone
    ru: влияние каолинита на НГК-60 в известняке
    source: golovatskaya1984 Table 3.9
    basis: published
  ngk60_mixed_in_limestone:
    value:
      porosity: [10, 15, 20, 25, 30, 35]
      clay: [10, 20, 30]
      effect: [[3.8, 4.1, 4.5, 4.8, 5.1, 5.6], [7.2, 7.6, 8.1, 8.7, 9.4, 10.4], [10.6, 11.0, 11.5, 12.1, 12.9, 14.0]]
    unit: p.u.
    en: effect of mixed clay on NGK-60 in limestone
    ru: влияние смеси глин на НГК-60 в известняке
    source: golovatskaya1984 Table 3.9
    basis: published
  k7_clay:
    value:
      porosity: [10, 15, 20, 25, 30, 35]
      clay: [10, 20, 30]
      effect: [[4.9, 5.0, 5.0, 4.9, 4.3, 3.4], [9.4, 9.6, 9.6, 9.4, 9.0, 8.1], [13.0, 13.3, 13.5, 13.5, 13.6, 13.5]]
    unit: p.u.
    en: effect of any clay on K-7
    ru: влияние любых глин на К-7
    source: golovatskaya1984 Table 3.10
    basis: published

rules:
  - id: clay_type.kaolinite
    when: [clay_type == kaolinite]
    then: {clay_density: kaolinite_density, clay_hydrogen_index: kaolinite_hydrogen_index}
    <<: &density
      because: {en: "Each clay has its own density, here {clay_density}[, and hydrogen index, {clay_hydrogen_index}].", ru: "У каждого типа глин своя плотность, здесь {clay_density}[, и водородный индекс, {clay_hydrogen_index}]."}
      source: golovatskaya1984 §3.4.2, Table 3.7, П.4.1
      basis: published
  - {id: clay_type.chlorite, when: [clay_type == chlorite], then: {clay_density: chlorite_density, clay_hydrogen_index: chlorite_hydrogen_index}, <<: *density}
  - {id: clay_type.illite, when: [clay_type == illite], then: {clay_density: illite_density, clay_hydrogen_index: illite_hydrogen_index}, <<: *density}
  - {id: clay_type.mixed, when: [clay_type == mixed], then: {clay_density: mixed_clay_density}, <<: *density}

  - id: clay_table.k7
    when: [neutron_tool == k7]
    then: {clay_in_sand: k7_clay, clay_in_limestone: k7_clay}
    because: {en: For K-7 the type of clay and of rock hardly matters., ru: Для К-7 тип глин и породы почти не имеет значения.}
    source: golovatskaya1984 §3.4.2, Table 3.10
    basis: published
  - id: clay_table.other_tools
    priority: -1
    then: {clay_in_sand: k7_clay, clay_in_limestone: k7_clay}
    because:
      en: The manual has no table for this tool and rock. That of K-7, a compensated thermal tool, stands in.
      ru: Для этого зонда и породы таблицы в наставлении нет. Взята таблица двухзондового прибора К-7.
    source: golovatskaya1984 Table 3.10
    basis: extension
  - id: clay_table.ngk60.limestone.kaolinite
    when: [neutron_tool == ngk60, "clay_type in [kaolinite, chlorite]"]
    then: {clay_in_limestone: ngk60_kaolinite_in_limestone}
    <<: &limestone_table
      because: &by_tool {en: "Clay's effect depends on the tool and on the water that the clay binds.", ru: Влияние глин зависит от зонда и от количества связанной в них воды.}
      source: golovatskaya1984 §3.4.2, Table 3.9
      basis: reconstructed
      how:
        en: The table has only kaolinite and mixed clay. Chlorite takes the first, and illite the second, as the nearest in bound water.
        ru: В таблице есть лишь каолинит и смесь глин. Для хлорита взят каолинит, для гидрослюды — смесь, как ближайшие по связанной воде.
  - {id: clay_table.ngk60.limestone.mixed, when: [neutron_tool == ngk60, "clay_type in [illite, mixed]"], then: {clay_in_limestone: ngk60_mixed_in_limestone}, <<: *limestone_table}
  - id: clay_table.ngk60.kaolinite
    when: [neutron_tool == ngk60, clay_type == kaolinite]
    then: {clay_in_sand: ngk60_kaolinite_in_sand}
    <<: &table
      because: *by_tool
      source: golovatskaya1984 §3.4.2, Table 3.8
      basis: published
  - {id: clay_table.ngk60.chlorite, when: [neutron_tool == ngk60, clay_type == chlorite], then: {clay_in_sand: ngk60_chlorite_in_sand}, <<: *table}
  - {id: clay_table.ngk60.mixed, when: [neutron_tool == ngk60, clay_type == mixed], then: {clay_in_sand: ngk60_mixed_in_sand}, <<: *table}
  - {id: clay_table.ngk60.illite, when: [neutron_tool == ngk60, clay_type == illite], then: {clay_in_sand: ngk60_illite_in_sand}, <<: *table}
  - {id: clay_table.nnkt50.kaolinite, when: [neutron_tool == nnkt50, clay_type == kaolinite], then: {clay_in_sand: nnkt50_kaolinite_in_sand}, <<: *table}
  - {id: clay_table.nnkt50.chlorite, when: [neutron_tool == nnkt50, clay_type == chlorite], then: {clay_in_sand: nnkt50_chlorite_in_sand}, <<: *table}
  - {id: clay_table.nnkt50.mixed, when: [neutron_tool == nnkt50, clay_type == mixed], then: {clay_in_sand: nnkt50_mixed_in_sand}, <<: *table}
  - {id: clay_table.nnkt50.illite, when: [neutron_tool == nnkt50, clay_type == illite], then: {clay_in_sand: nnkt50_illite_in_sand}, <<: *table}
