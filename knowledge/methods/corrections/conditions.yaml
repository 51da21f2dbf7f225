# The conditions of logging: hole, mud, temperature and pressure.
stage: corrections

facts:
  hole_diameter: {en: hole diameter, ru: диаметр скважины, unit: mm, decimals: 0, setting: hole.diameter_mm, range: [30, 1000]}
  mud_kind:
    en: kind of mud
    ru: тип промывочной жидкости
    setting: mud.kind
    values:
      clay: {en: clay mud, ru: глинистая}
      water: {en: water, ru: вода}
      bitumen: {en: lime-bitumen mud, ru: ИБР}
      invert: {en: invert emulsion, ru: ИЭР}
    default: {value: clay, en: It is the commonest mud., ru: Это самый распространённый тип раствора., source: golovatskaya1984 §3.3.2, basis: extension}
  mud_density: {en: mud density, ru: плотность промывочной жидкости, unit: g/cm³, decimals: 2, setting: mud.density, range: [0.7, 2.6]}
  mud_resistivity: {en: mud resistivity, ru: сопротивление промывочной жидкости, unit: Ω·m, decimals: 2, setting: mud.resistivity_ohm_m, range: [0.005, 1000]}
  mud_salinity: {en: mud salinity, ru: минерализация промывочной жидкости, unit: g/l, decimals: 0, setting: mud.salinity_g_l, range: [0, 320]}
  mud_salty: {en: the mud is salty, ru: раствор минерализован, like: gas}
  stated_temperature: {en: stated formation temperature, ru: заданная пластовая температура, unit: °C, decimals: 0, setting: formation.temperature_c, range: [-10, 350]}
  vertical_depth: {en: depth below the surface, ru: глубина от поверхности, unit: m}
  formation_temperature: {en: formation temperature, ru: пластовая температура, unit: °C, decimals: 0}
  temperature_measured: {en: the temperature rests on a measurement, ru: температура основана на замере, like: gas}
  formation_pressure: {en: formation pressure, ru: пластовое давление, unit: MPa, setting: formation.pressure_mpa, range: [0.1, 200]}
  min_thickness:
    en: least thickness of a layer
    ru: наименьшая толщина пласта
    unit: m
    setting: layers.min_thickness_m
    range: [0.05, 1000]
    default:
      value: 1.0
      en: A thinner bed is blurred by the tools' own length.
      ru: Более тонкий пласт размывается длиной зондов.
      source: paletka
      basis: extension

constants:
  mud_classes:
    {value: {resistivity: [0.2, 0.1], salinity: [60, 130]}, en: resistivity and salinity at the bounds of the classes of mud, ru: сопротивление и минерализация на границах групп растворов, source: golovatskaya1984 §6.1, basis: published}
  usual_mud_density: {value: 1.2, unit: g/cm³, en: density of unweighted clay mud, ru: плотность неутяжелённого глинистого раствора, source: golovatskaya1984 §5.2.1, basis: published}
  salty_mud: {value: 20, unit: g/l, en: salinity from which a mud counts as salty, ru: "минерализация, с которой раствор считается солёным", <<: &own {source: paletka, basis: extension}}
  surface_temperature: {value: 10, unit: °C, en: temperature at the surface, ru: температура у поверхности, <<: *own}
  temperature_gradient: {value: 0.03, en: "geothermal gradient, °C a metre", ru: "геотермический градиент, °C на метр", <<: *own}
  surface_pressure: {value: 0.1, unit: MPa, en: pressure at the surface, ru: давление у поверхности, <<: *own}
  pressure_gradient: {value: 0.0105, en: "hydrostatic gradient, MPa a metre", ru: "гидростатический градиент, МПа на метр", <<: *own}

rules:
  - id: mud.usual_density
    when: [mud_kind != water]
    then: {mud_density: usual_mud_density}
    <<: &mud_density
      assumption: true
      because: {en: "The mud's density is taken as {mud_density} (mud.density).", ru: "Плотность раствора принята равной {mud_density} (mud.density)."}
      <<: *own
  - {id: mud.water_density, when: [mud_kind == water], then: {mud_density: fresh_water_density}, <<: *mud_density}
  - id: mud.salinity
    when: [mud_resistivity is known, mud_kind == water]
    then: {mud_salinity: salinity_from_resistivity(mud_resistivity)}
    assumption: true
    because:
      en: A mud of {mud_resistivity}, taken as measured at 24 °C (75 °F), holds about {mud_salinity} of NaCl (mud.salinity_g_l).
      ru: Сопротивлению раствора {mud_resistivity}, отнесённому к 24 °C, отвечает около {mud_salinity} NaCl (mud.salinity_g_l).
    source: golovatskaya1984 §6.2.1(1); bateman_konen1977
    basis: extension
  - id: mud.salinity.clay
    when: [mud_resistivity is known, mud_kind == clay]
    then: {mud_salinity: "salinity_of_mud(mud_resistivity, mud_classes)"}
    assumption: true
    because:
      en: A clay mud of {mud_resistivity}, taken as measured at 18 °C (64 °F), holds about {mud_salinity} of NaCl (mud.salinity_g_l).
      ru: Глинистый раствор с сопротивлением {mud_resistivity}, отнесённым к 18 °C, содержит около {mud_salinity} NaCl (mud.salinity_g_l).
    source: golovatskaya1984 §6.1
    basis: reconstructed
    how: {en: A power law through the two bounds of the manual's classes of mud., ru: Степенная зависимость через две границы групп растворов наставления.}
  - id: mud.salty
    when: [mud_salinity >= salty_mud]
    then: {mud_salty: yes}
    because: {en: "At {mud_salinity}, salt tells on the neutron and on the pore fluid.", ru: "При {mud_salinity} соль влияет на НК и на свойства порового флюида."}
    source: golovatskaya1984 §2.3, §3.3.2
    basis: extension

  - id: formation.vertical_depth
    when: [depth is known]
    then: {vertical_depth: "abs(known_or(tvd, depth))"}
    because:
      en: Heat and pressure grow with the vertical depth. With no survey, the hole is taken as vertical (--survey).
      ru: Температура и давление растут с глубиной по вертикали. Без инклинометрии ствол принят вертикальным (--survey).
    <<: *own
  - id: formation.stated_temperature
    when: [stated_temperature is known]
    priority: 1
    then: {formation_temperature: stated_temperature, temperature_measured: yes}
    because: {en: The well file gives the temperature., ru: Температура задана в файле скважины.}
    <<: *own
  - id: formation.temperature
    when: [depth is known]
    then: {formation_temperature: "surface_temperature + temperature_gradient * vertical_depth"}
    assumption: true
    because:
      en: Temperature is taken from the depth by an ordinary geothermal gradient, {formation_temperature} at {vertical_depth} (formation.temperature_c).
      ru: "Температура принята по глубине и обычному геотермическому градиенту: {formation_temperature} на {vertical_depth} (formation.temperature_c)."
    <<: *own
  - id: formation.pressure
    when: [depth is known]
    then: {formation_pressure: "surface_pressure + pressure_gradient * vertical_depth"}
    assumption: true
    because:
      en: Pressure is taken as hydrostatic, {formation_pressure} at {vertical_depth} (formation.pressure_mpa).
      ru: "Давление принято гидростатическим: {formation_pressure} на {vertical_depth} (formation.pressure_mpa)."
    <<: *own
