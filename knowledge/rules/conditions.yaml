# The conditions of logging, as the well file states them.

facts:
  hole_diameter: {en: hole diameter, ru: диаметр скважины, unit: mm, decimals: 0, setting: hole.diameter_mm, range: [30, 1000]}
  mud_kind:
    en: kind of mud
    ru: тип промывочной жидкости
    setting: mud.kind
    values:
      clay: {en: clay mud, ru: глинистая}
      water: {en: water, ru: вода}
  mud_density: {en: mud density, ru: плотность промывочной жидкости, unit: g/cm³, decimals: 2, setting: mud.density, range: [0.7, 2.6]}
  mud_resistivity: {en: mud resistivity, ru: сопротивление промывочной жидкости, unit: Ω·m, decimals: 2, setting: mud.resistivity_ohm_m, range: [0.005, 1000]}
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
