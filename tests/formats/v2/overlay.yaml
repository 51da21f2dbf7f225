sources:
  field_study: {en: A field study, citation: An example of a user's own source.}
constants:
  light_oil_loss: {value: 0.2, source: field_study §1, basis: extension}
facts:
  our_clay: {en: clay by the pair, unit: "%", output: always}
disable: [streak.*]
rules:
  - id: our.clay
    when: [reading == sand]
    then: {our_clay: "sand.clay + 1"}
    because: {en: "Our sands hold a little more than {mineral_clay}."}
    source: field_study §2
    basis: extension
