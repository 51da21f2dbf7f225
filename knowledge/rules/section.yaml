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
  method:
    en: method that applies
    ru: применимая методика
    values:
      carbonate: {en: carbonate criteria, ru: критерии для карбонатов}
      clastic: {en: sand and silt, ru: песчано-алевритовые породы}
      shale: {en: shale, ru: глинистые породы}
      evaporite: {en: evaporites, ru: эвапориты}
      coal: {en: coal, ru: уголь}
  matrix:
    en: sand matrix
    ru: состав скелета песчаника
    setting: matrix
    values: {quartz: {en: quartz, ru: кварцевый}, polymictic: {en: polymictic, ru: полимиктовый}}

rules:
  - id: section.carbonate
    when: ["section in [auto, carbonate]"]
    then: {method: carbonate}
    because: {en: A carbonate section is read on the three charts together., ru: Карбонатный разрез интерпретируют по трём палеткам одновременно.}
    source: golovatskaya1984 §6.1
    basis: published
  - id: section.clastic
    when: [section == clastic]
    then: {method: clastic}
    because: {en: The well file says that the section is sand and shale., ru: По файлу скважины разрез терригенный.}
    source: golovatskaya1984 §6.3
    basis: published
