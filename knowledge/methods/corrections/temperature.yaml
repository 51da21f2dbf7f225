# A temperature measured at the bottom of the well gives the gradient, in place of the ordinary one.
stage: corrections
when: [bottom_temperature is known]

facts:
  bottom_temperature: {en: temperature at the bottom of the well, ru: забойная температура, unit: °C, decimals: 0, setting: formation.bottom_temperature_c, range: [0, 350]}
  deepest_reading: {en: depth of the deepest reading, ru: глубина самого нижнего отсчёта, unit: m, decimals: 0}
  own_gradient: {en: "the well's geothermal gradient, °C a metre", ru: "геотермический градиент скважины, °C на метр", decimals: 3}

constants:
  least_gradient: {value: 0.008, en: "least likely geothermal gradient, °C a metre", ru: "наименьший правдоподобный градиент, °C на метр", <<: &ours {source: paletka, basis: extension}}
  most_gradient: {value: 0.06, en: "greatest likely geothermal gradient, °C a metre", ru: "наибольший правдоподобный градиент, °C на метр", <<: *ours}

rules:
  - id: formation.gradient
    then:
      deepest_reading: well_percentile(vertical_depth, 100)
      own_gradient: "(bottom_temperature - surface_temperature) / deepest_reading"
    because: {en: The bottom of the well is taken to be at the deepest reading., ru: Забой принят на глубине самого нижнего отсчёта.}
    <<: *ours
  - id: formation.temperature.from_bottom
    when: [stated_temperature is unknown, own_gradient >= least_gradient, own_gradient <= most_gradient]
    priority: 1
    then: {formation_temperature: "surface_temperature + own_gradient * vertical_depth", temperature_measured: yes}
    assumption: true
    because:
      en: Temperature is taken to rise evenly from {surface_temperature} at the surface to {bottom_temperature} at the deepest reading (formation.temperature_c).
      ru: Принято, что температура растёт равномерно от {surface_temperature} у поверхности до {bottom_temperature} на глубине нижнего отсчёта (formation.temperature_c).
    <<: *ours
