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

rules:
  - id: section.carbonate
    when: ["section in [auto, carbonate]"]
    then: {method: carbonate}
    because: {en: A carbonate section is read on the three charts together., ru: Карбонатный разрез интерпретируют по трём палеткам одновременно.}
    source: golovatskaya1984 §6.1
    basis: published
