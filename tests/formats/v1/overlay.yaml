sources:
  field_study: {en: A field study, citation: An example of a user's own source.}
constants:
  dolomite_density: {value: 2.86, source: field_study §1, basis: extension}
  our_cutoff: {value: 12, unit: "%", en: porosity cut-off, source: field_study §2, basis: extension}
limits:
  our_tight: {en: the rock is tight}
disable: [chalky.*]
rules:
  - id: our.tight
    when: [porosity < our_cutoff]
    then: {limit.our_tight: yes}
    because: {en: "At {porosity} it is no reservoir."}
    source: field_study §2
    basis: extension
