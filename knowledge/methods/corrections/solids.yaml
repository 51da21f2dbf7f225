# The stated grains and clay, as the near-surface, carbon/oxygen and course methods need them.
stage: corrections

facts:
  clay_hydrogen_index:
    en: hydrogen index of the clay minerals
    ru: водородный индекс глинистых минералов
    decimals: 2
    setting: clay_hydrogen_index
    range: [0, 0.8]
    default:
      value: 0.3
      en: The clay is taken as equal parts of kaolinite, chlorite and hydromica.
      ru: Глина принята за смесь равных частей каолинита, хлорита и гидрослюды.
      source: golovatskaya1984 §3.4.2; srebrodolskaya Дано
      basis: extension

constants:
  kaolinite_hydrogen_index:
    value: 0.36
    en: hydrogen index of kaolinite
    ru: водородный индекс каолинита
    source: golovatskaya1984 Table 3.7
    basis: reconstructed
    how: {en: Its first digit is blurred in our copy; 2.62 g/cm³ with 13–14% of water fixes it., ru: "Первая цифра в нашей копии не читается; она восстановлена по плотности 2,62 г/см³ и 13–14 % воды."}
  chlorite_hydrogen_index: {value: 0.35, en: hydrogen index of chlorite, ru: водородный индекс хлорита, source: golovatskaya1984 Table 3.7, basis: published}
  illite_hydrogen_index: {value: 0.186, en: hydrogen index of illite, ru: водородный индекс гидрослюды, source: golovatskaya1984 Table 3.7, basis: published}

rules:

  - id: solids.quartz
    when: ["section in [near_surface, carbon_oxygen]"]
    priority: 10
    then: {sand_density: quartz_density}
    assumption: true
    because:
      en: The grains are taken as quartz, from which clay minerals differ little in density (density.matrix).
      ru: Зёрна приняты кварцевыми; глинистые минералы по плотности от них почти не отличаются (density.matrix).
    source: bondarenko2017 eq. 10, 12; mi2004 §5.2, Table 1.2
    basis: published
  - id: solids.polymictic
    when: ["section in [near_surface, carbon_oxygen]", matrix == polymictic]
    priority: 11
    then: {sand_density: polymictic_sand_density}
    because: {en: The well file says that the sand is polymictic., ru: По файлу скважины песчаник полимиктовый.}
    source: golovatskaya1984 Table П.8
    basis: published
  - id: solids.stated_sand
    when: ["section in [near_surface, carbon_oxygen]", given_sand_density is known]
    priority: 12
    then: {sand_density: given_sand_density}
    because:
      en: "The well file gives the sand's grain density."
      ru: "Плотность скелета песчаника задана в файле скважины."
    source: golovatskaya1984 §2.4.1
    basis: published
  - id: solids.matrix
    when: ["section in [near_surface, carbon_oxygen]"]
    priority: 10
    then: {host_density: "known_or(stated_matrix_density, sand_density)"}
    because: {en: "The matrix of this method is sand, unless the well file states its density.", ru: "Скелет породы в этой методике песчаный, если его плотность не задана в файле скважины."}
    source: bondarenko2017 eq. 12; mi2004 §5.2; golovatskaya1984 §2.4.1
    basis: published
