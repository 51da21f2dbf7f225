# The water and the gas in the pores, at the formation's conditions.
stage: corrections

facts:
  fluid_density:
    en: pore fluid density
    ru: плотность порового флюида
    unit: g/cm³
    decimals: 2
    setting: pores.fluid_density
    range: [0.6, 1.4]
    default: {value: fresh_water_density, en: The charts are drawn for fresh water., ru: Палетки построены для пресной воды., source: golovatskaya1984 Table П.8, basis: published}
  fluid_slowness:
    en: pore fluid slowness
    ru: интервальное время порового флюида
    unit: µs/m
    decimals: 0
    setting: pores.fluid_slowness_us_m
    range: [450, 900]
    default: {value: fresh_water_slowness, en: The charts are drawn for fresh water., ru: Палетки построены для пресной воды., source: golovatskaya1984 Table П.8, basis: published}
  filtrate_salinity: {en: salinity of the mud filtrate, ru: минерализация фильтрата, unit: g/l, decimals: 0}
  filtrate_density: {en: true density of the mud filtrate, ru: истинная плотность фильтрата, unit: g/cm³, decimals: 3}
  filtrate_z_over_a: {en: Z/A of the mud filtrate, ru: Z/A фильтрата, decimals: 4}
  gas_gravity:
    en: gas density relative to air
    ru: относительная плотность газа по воздуху
    decimals: 2
    setting: pores.gas_gravity
    range: [0.55, 1.2]
    default: {value: methane_gravity, en: The gas is taken to be methane., ru: Газ принят за метан., source: golovatskaya1984 §2.3, basis: published}
  gas_density: {en: gas density, ru: плотность газа, unit: g/cm³, decimals: 3, setting: pores.gas_density, range: [0.001, 0.6]}
  gas_hydrogen_index: {en: hydrogen index of gas, ru: водородный индекс газа, decimals: 2}
  logged_filtrate: {en: density that the tool reads in the filtrate, ru: плотность фильтрата по ГГКП, unit: g/cm³, decimals: 2}

constants:
  methane_gravity: {value: 0.554, en: density of methane relative to air, ru: плотность метана по воздуху, source: paletka, basis: extension,
    how: {en: "The ratio of the molar masses, 16.04 to 28.96.", ru: "Отношение молярных масс: 16,04 к 28,96."}}
  methane_hydrogen: {value: 2.25, en: hydrogen index of methane for each g/cm³, ru: водородный индекс метана на 1 г/см³, source: golovatskaya1984 §3.4.7, basis: published}
  water_z_over_a: {value: 0.555, en: Z/A of water, ru: Z/A воды, source: golovatskaya1984 Table 2.1, basis: published}
  salt_z_over_a: {value: 0.4791, en: Z/A of rock salt, ru: Z/A каменной соли, source: golovatskaya1984 Table 2.1, basis: published}
  density_tool_gain: {value: 2.141, en: slope of logged density against Z/A × true density, ru: коэффициент при Z/A × истинная плотность, source: golovatskaya1984 §2.1, basis: published}
  density_tool_offset: {value: 0.188, unit: g/cm³, en: offset of a density tool calibrated in water-filled limestone, ru: сдвиг шкалы ГГКП при градуировке по водонасыщенному известняку, source: golovatskaya1984 §2.1, basis: published}
  oil_filtrate_density:
    {value: 0.85, unit: g/cm³, en: density of an oil-based mud's filtrate, ru: плотность фильтрата раствора на нефтяной основе, source: golovatskaya1984 §2.3, basis: extension,
     how: {en: That of diesel oil. The manual names the effect and gives no figure., ru: "Плотность дизельного топлива; в наставлении влияние названо, но значения нет."}}

rules:
  - id: filtrate.salty
    when: [mud_salty == yes, "mud_kind in [clay, water]"]
    then: {filtrate_salinity: mud_salinity}
    because: {en: "The logs see the flushed zone, which holds the mud's filtrate.", ru: "Методы исследуют промытую зону, заполненную фильтратом раствора."}
    source: golovatskaya1984 §2.3, §3.3.2
    basis: published
  - id: filtrate.fresh
    when: [stated_temperature is known, mud_salty is not yes]
    then: {filtrate_salinity: 0}
    because:
      en: The filtrate is fresh, and a stated temperature lets it be taken at the formation's conditions.
      ru: Фильтрат пресный, а заданная температура позволяет привести его к пластовым условиям.
    source: golovatskaya1984 §2.3, §4.1
    basis: published
  - id: filtrate.properties
    when: [filtrate_salinity is known]
    then:
      filtrate_density: brine_density(filtrate_salinity, formation_temperature, formation_pressure)
      fluid_slowness: brine_slowness(filtrate_salinity, formation_temperature, formation_pressure)
      filtrate_z_over_a: brine_z_over_a(filtrate_salinity, water_z_over_a, salt_z_over_a)
    because:
      en: Water with {filtrate_salinity} of salt, at {formation_temperature} and {formation_pressure}, differs from that of the charts.
      ru: Вода с минерализацией {filtrate_salinity} при {formation_temperature} и {formation_pressure} отличается от палеточной.
    source: golovatskaya1984 §2.3, §4.1; batzle_wang1992
    basis: extension
  - id: filtrate.as_logged
    when: [filtrate_density is known]
    then: {logged_filtrate: "density_tool_gain * filtrate_z_over_a * filtrate_density - density_tool_offset"}
    because:
      en: The density log counts electrons, so it sees a filtrate of {filtrate_density} as {fluid_density}.
      ru: ГГКП измеряет электронную плотность, поэтому фильтрат плотностью {filtrate_density} выглядит как {fluid_density}.
    source: golovatskaya1984 §2.1
    basis: published
  - id: filtrate.oil_based
    when: ["mud_kind in [bitumen, invert]"]
    priority: 1
    assumption: true
    then: {logged_filtrate: oil_filtrate_density}
    because:
      en: "The mud is oil-based, so the pores near the hole are taken to hold oil of {oil_filtrate_density} (pores.fluid_density)."
      ru: "Раствор на нефтяной основе, поэтому в порах у стенки принята нефть плотностью {oil_filtrate_density} (pores.fluid_density)."
    source: golovatskaya1984 §2.3
    basis: extension
  - id: fluid.filtrate
    when: [logged_filtrate is known]
    then: {fluid_density: logged_filtrate}
    because:
      en: "Near the hole the pores hold mud filtrate."
      ru: "Вблизи скважины поры заполнены фильтратом."
    source: golovatskaya1984 §2.3
    basis: published
  - id: gas.density
    when: [formation_pressure is known]
    then: {gas_density: "natural_gas_density(gas_gravity, formation_temperature, formation_pressure)"}
    because:
      en: At {formation_temperature} and {formation_pressure}, gas has a density of {gas_density}.
      ru: При {formation_temperature} и {formation_pressure} плотность газа равна {gas_density}.
    source: golovatskaya1984 §2.3; batzle_wang1992
    basis: extension
  - id: gas.hydrogen_index
    when: [gas_density is known]
    then: {gas_hydrogen_index: "gas_density * methane_hydrogen"}
    because: {en: A gram of methane holds 9/4 of the hydrogen in a gram of water., ru: "В грамме метана водорода в 2,25 раза больше, чем в грамме воды."}
    source: golovatskaya1984 §3.4.7
    basis: published
