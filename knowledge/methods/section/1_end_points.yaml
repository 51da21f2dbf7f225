# What each mineral and fluid reads. These are never fitted.
stage: section
when: ["section in [auto, carbonate, clastic]"]

facts:
  end_points: {en: end points of the minerals and fluids, ru: показания в минералах и флюидах, columns: [calcite, dolomite, quartz, clay]}
  model_dolomite_response: {en: neutron's response to dolomite in the model, ru: влияние доломита на НК в модели, columns: [porosity, apparent]}
  model_sandstone_response: {en: neutron's response to sandstone in the model, ru: влияние песчаника на НК в модели, columns: [porosity, apparent]}
  usual_end_points: {en: usual end points, ru: обычные показания в минералах и флюидах, columns: [calcite, dolomite, quartz, clay]}
  quartz_weight: {en: share of quartz's effect on the neutron, ru: доля влияния кварца на НК, decimals: 2}
  neutron_response:
    en: what each part adds to the neutron
    ru: вклад каждой составляющей в показания НК
    columns: [porosity, dolomite, quartz, clay_in_sand, clay_in_carbonate, gas]
  stated_calcite_density: {en: density of calcite, ru: плотность кальцита, setting: end_points.calcite.density, <<: &density {unit: g/cm³, decimals: 2, range: [1.5, 4]}}
  stated_calcite_slowness: {en: slowness of calcite, ru: Δt кальцита, setting: end_points.calcite.slowness_us_m, <<: &slowness {unit: µs/m, decimals: 0, range: [100, 600]}}
  stated_calcite_hydrogen: {en: hydrogen index of calcite, ru: водородный индекс кальцита, setting: end_points.calcite.hydrogen_index, <<: &hydrogen {unit: "%", range: [-10, 80], whole_percent: true}}
  stated_calcite_pe: {en: PE of calcite, ru: Pe кальцита, setting: end_points.calcite.pe, <<: &pe {unit: b/e, decimals: 2, range: [0.5, 10]}}
  stated_dolomite_density: {en: density of dolomite, ru: плотность доломита, setting: end_points.dolomite.density, <<: *density}
  stated_dolomite_slowness: {en: slowness of dolomite, ru: Δt доломита, setting: end_points.dolomite.slowness_us_m, <<: *slowness}
  stated_dolomite_hydrogen: {en: hydrogen index of dolomite, ru: водородный индекс доломита, setting: end_points.dolomite.hydrogen_index, <<: *hydrogen}
  stated_dolomite_pe: {en: PE of dolomite, ru: Pe доломита, setting: end_points.dolomite.pe, <<: *pe}
  stated_quartz_density: {en: density of quartz, ru: плотность кварца, setting: end_points.quartz.density, <<: *density}
  stated_quartz_slowness: {en: slowness of quartz, ru: Δt кварца, setting: end_points.quartz.slowness_us_m, <<: *slowness}
  stated_quartz_hydrogen: {en: hydrogen index of quartz, ru: водородный индекс кварца, setting: end_points.quartz.hydrogen_index, <<: *hydrogen}
  stated_quartz_pe: {en: PE of quartz, ru: Pe кварца, setting: end_points.quartz.pe, <<: *pe}
  stated_anhydrite_density: {en: density of anhydrite, ru: плотность ангидрита, setting: end_points.anhydrite.density, <<: *density}
  stated_anhydrite_slowness: {en: slowness of anhydrite, ru: Δt ангидрита, setting: end_points.anhydrite.slowness_us_m, <<: *slowness}
  stated_anhydrite_hydrogen: {en: hydrogen index of anhydrite, ru: водородный индекс ангидрита, setting: end_points.anhydrite.hydrogen_index, <<: *hydrogen}
  stated_anhydrite_pe: {en: PE of anhydrite, ru: Pe ангидрита, setting: end_points.anhydrite.pe, <<: *pe}
  stated_gypsum_density: {en: density of gypsum, ru: плотность гипса, setting: end_points.gypsum.density, <<: *density}
  stated_gypsum_slowness: {en: slowness of gypsum, ru: Δt гипса, setting: end_points.gypsum.slowness_us_m, <<: *slowness}
  stated_gypsum_hydrogen: {en: hydrogen index of gypsum, ru: водородный индекс гипса, setting: end_points.gypsum.hydrogen_index, <<: *hydrogen}
  stated_gypsum_pe: {en: PE of gypsum, ru: Pe гипса, setting: end_points.gypsum.pe, <<: *pe}
  stated_halite_density: {en: density of halite, ru: плотность галита, setting: end_points.halite.density, <<: *density}
  stated_halite_slowness: {en: slowness of halite, ru: Δt галита, setting: end_points.halite.slowness_us_m, <<: *slowness}
  stated_halite_hydrogen: {en: hydrogen index of halite, ru: водородный индекс галита, setting: end_points.halite.hydrogen_index, <<: *hydrogen}
  stated_halite_pe: {en: PE of halite, ru: Pe галита, setting: end_points.halite.pe, <<: *pe}
  stated_clay_density: {en: density of clay, ru: плотность глин, setting: end_points.clay.density, <<: *density}
  stated_clay_slowness: {en: slowness of clay, ru: Δt глин, setting: end_points.clay.slowness_us_m, <<: *slowness}
  stated_clay_hydrogen: {en: hydrogen index of clay, ru: водородный индекс глин, setting: end_points.clay.hydrogen_index, <<: *hydrogen}
  stated_clay_pe: {en: PE of clay, ru: Pe глин, setting: end_points.clay.pe, <<: *pe}

constants:
  hydrogen_and_pe:
    value: {calcite: [0, 5.08], dolomite: [0, 3.14], quartz: [0, 1.81], anhydrite: [-1, 5.08], gypsum: [52, 4.04]}
    en: hydrogen index (%) and PE of the charts' minerals
    ru: водородный индекс (%) и Pe минералов палеток
    source: golovatskaya1984 §3.4.5; pe_tables
    basis: extension
    how:
      en: Gypsum holds about half water's hydrogen, and a compensated neutron reads a little more in it.
      ru: В гипсе около половины водорода воды; компенсированный НК показывает в нём немного больше.
  further_end_points:
    value:
      # Density in g/cm³, slowness in µs/m, hydrogen index in %, and PE.
      halite: [2.05, 221, -1, 4.72]
      potash: [1.75, 250, 30, 6]
      coal: [1.3, 400, 55, 0.3]
      granite: [2.66, 168, 1, 2.9]
      hornblende: [3.2, 144, 8, 5.99]
      clay: [2.7, 234, 45, 3]
      water: [1, 610, 100, 0.36]
      oil: [0.75, 610, 96, 0.1]
      gas: [0.2, 610, 45, 0.1]
    en: end points of the other minerals and of the fluids
    ru: показания в прочих минералах и во флюидах
    source: golovatskaya1984 §2.3, §2.4.2, §3.4.3, Table 2.1, Table 4.1, Table П.8; pe_tables
    basis: extension
    how:
      en: >-
        Halite's density lies between the manual's 2.07 and the tables' 2.03. Potash stands for sylvite and carnallite, and
        granite for quartz with feldspar and mica. Those two, coal's slowness, the PE of coal and clay, and light oil are our round figures.
        The oil's hydrogen is that of a paraffin of its density.
      ru: >-
        Плотность галита взята между 2,07 по наставлению и 2,03 по таблицам. Калийные соли — это сильвин и карналлит, гранит —
        кварц с полевым шпатом и слюдой. Для них, для Δt угля, Pe угля и глин и для лёгкой нефти приняты наши округлённые значения.
        Водородный индекс нефти взят как у парафинов той же плотности.

rules:
  - id: model.end_points
    then:
      usual_end_points: end_point_table(limestone_density, limestone_slowness, dolomite_density, dolomite_slowness, quartz_density, quartz_sand_slowness, anhydrite_density, anhydrite_slowness, gypsum_density, gypsum_slowness, hydrogen_and_pe, further_end_points)
      end_points: with_end_points(usual_end_points, stated_calcite_density, stated_calcite_slowness, stated_calcite_hydrogen, stated_calcite_pe, stated_dolomite_density, stated_dolomite_slowness, stated_dolomite_hydrogen, stated_dolomite_pe, stated_quartz_density, stated_quartz_slowness, stated_quartz_hydrogen, stated_quartz_pe, stated_anhydrite_density, stated_anhydrite_slowness, stated_anhydrite_hydrogen, stated_anhydrite_pe, stated_gypsum_density, stated_gypsum_slowness, stated_gypsum_hydrogen, stated_gypsum_pe, stated_halite_density, stated_halite_slowness, stated_halite_hydrogen, stated_halite_pe, stated_clay_density, stated_clay_slowness, stated_clay_hydrogen, stated_clay_pe)
    because:
      en: The response model starts from the same end points as the charts. An end point in the well file takes the place of the usual one.
      ru: Модель откликов исходит из тех же значений, что и палетки. Значение из файла скважины заменяет обычное.
    source: golovatskaya1984 Table П.8; paletka
    basis: extension
  - id: model.neutron_tool
    when: [dolomite_response is known, sandstone_response is known]
    priority: 1
    then: {model_dolomite_response: dolomite_response, model_sandstone_response: sandstone_response}
    because: {en: The model reads each matrix as the well's own neutron tool does., ru: "Модель учитывает состав породы так же, как зонд НК этой скважины."}
    source: golovatskaya1984 §3.4.1, §3.4.4
    basis: extension
  - id: model.no_neutron_tool
    then: {model_dolomite_response: "response_between(tnph_dolomite, cnl_dolomite, older_tool_share)", model_sandstone_response: tnph_sandstone}
    because: {en: "With no neutron log, the model predicts a compensated tool's.", ru: Без НК модель предсказывает показания компенсированного зонда.}
    source: schlumberger_charts
    basis: extension
  - id: model.neutron_response
    then:
      quartz_weight: 1
      neutron_response: >-
        tool_response(model_dolomite_response, model_sandstone_response, quartz_weight, clay_in_sand, clay_in_limestone,
        stated_clay_hydrogen, one_plus_c)
    because: {en: "Besides hydrogen, the neutron answers to the matrix, the clay and gas.", ru: "Помимо водорода, на НК влияют скелет, глины и газ."}
    source: golovatskaya1984 §3.4.1, §3.4.2, §6.5.1
    basis: extension
