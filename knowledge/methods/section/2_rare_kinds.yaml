# The kinds of the rocks that too few labelled wells hold for a fit. docs/developer/overlays.md explains the columns.

constants:
  salt_kinds:
    en: "kinds of salt: pure, clayey, with anhydrite, and with potash"
    ru: "разновидности соли: чистая, глинистая, с ангидритом и калийная"
    value:
      share: [1.5, 0.4, 0.3, 1.2]
      halite: [1, 0.92, 0.68, 0.9]
      anhydrite: [0, 0.08, 0.32, 0]
      potash: [0, 0, 0, 0.1]
      mixing: [0.45, 0.3, 0.36, 0.45]
      clay: [0.3, 9, 1, 2]
      clay_spread: [0.6, 6, 1.5, 3]
      gamma_index: [0.08, 0.25, 0.08, 0.6]
      gamma_index_spread: [0.12, 0.2, 0.12, 0.4]
      api: [14, 28, 14, 55]
      resistivity: [0.3, 0.2, 0.3, 0.2]
      resistivity_spread: [1, 1, 1, 1]
      scatter: [0.8, 1.2, 0.9, 1.1]
      steadiness: [0.3, 0.2, 0.2, 0.5]
    <<: &judged
      source: golovatskaya1984 §3.4.5, §5.3.1; paletka
      basis: extension
      how: {en: "The usual composition and its range are our judgement, and are not fitted.", ru: Обычный состав и его разброс приняты нами и не подбирались по данным.}
  anhydrite_kinds:
    en: "kinds of anhydrite: pure, with dolomite, with limestone, with clay, and with salt"
    ru: "разновидности ангидрита: чистый, с доломитом, с известняком, глинистый и с солью"
    value:
      share: [1.2, 0.4, 0.5, 0.7, 0.3]
      anhydrite: [1, 0.74, 0.74, 0.93, 0.72]
      dolomite: [0, 0.26, 0, 0.02, 0]
      calcite: [0, 0, 0.26, 0.05, 0]
      halite: [0, 0, 0, 0, 0.28]
      mixing: [0, 0.3, 0.3, 0.3, 0.3]
      porosity: [0, 1.5, 1.5, 3, 0]
      porosity_spread: [0, 1.3, 1.3, 2.5, 0]
      clay: [0.3, 2, 2, 12, 1]
      clay_spread: [0.6, 2, 2, 7, 1.5]
      softness: [1, 1, 1, 1.6, 1]
      softness_spread: [0, 0.2, 0.2, 0.5, 0]
      gamma_index: [0.04, 0.1, 0.1, 0.17, 0.05]
      gamma_index_spread: [0.08, 0.12, 0.12, 0.12, 0.1]
      api: [12, 17, 17, 35, 12]
      resistivity: [0.4, 0.3, 0.3, 0.2, 0.3]
      resistivity_spread: [1, 0.9, 0.9, 0.8, 1]
      scatter: [0.8, 0.8, 0.8, 0.9, 0.9]
      steadiness: [0.5, 0.3, 0.3, 0, 0.3]
    <<: *judged
  gypsum_kinds:
    en: kinds of gypsum
    ru: разновидности гипса
    value: {share: [0.15], gypsum: [0.95], anhydrite: [0.05], mixing: [0.45], clay: [2], clay_spread: [3],
            gamma_index: [0.05], gamma_index_spread: [0.1], api: [12],
            resistivity: [0.8], resistivity_spread: [1], scatter: [1.2]}
    <<: *judged
  chert_kinds:
    en: "kinds of chert: dense, and porous or brecciated"
    ru: "разновидности кремнистых пород: плотные и пористые или брекчированные"
    value:
      share: [0.1, 0.4]
      quartz: [0.85, 0.88]
      dolomite: [0.08, 0.08]
      calcite: [0.07, 0.04]
      mixing: [0.4, 0.4]
      porosity: [4, 20]
      porosity_spread: [3, 8]
      clay: [2, 4]
      clay_spread: [2, 4]
      softness: [0.9, 0.72]
      softness_spread: [0.2, 0.15]
      gamma_index: [0.1, 0.15]
      gamma_index_spread: [0.1, 0.15]
      api: [18, 24]
      resistivity: [0.3, 0.3]
      resistivity_spread: [0.6, 0.5]
      scatter: [1, 1]
    <<: *judged
  basement_kinds:
    en: "kinds of basement: granite, and dark metamorphic or igneous rock"
    ru: "разновидности фундамента: гранит и тёмноцветные метаморфические или магматические породы"
    value:
      share: [0.25, 0.03]
      granite: [0.97, 0.6]
      hornblende: [0.03, 0.4]
      mixing: [0.45, 0.45]
      porosity: [0.8, 0.8]
      porosity_spread: [1, 1]
      clay: [2, 8]
      clay_spread: [3, 6]
      softness: [1.5, 1.5]
      softness_spread: [0.5, 0.5]
      gamma_index: [1.1, 0.6]
      gamma_index_spread: [0.45, 0.3]
      api: [120, 60]
      resistivity: [0.8, 0.8]
      resistivity_spread: [0.8, 0.8]
      scatter: [1, 1.3]
    <<: *judged
  other_kinds:
    en: a cloud as wide as the logs' scales, for whatever the other rocks do not explain
    ru: облако шириной во всю шкалу методов, для всего, чего не объясняют остальные породы
    value: {share: [0.3], quartz: [0.5], calcite: [0.5], mixing: [0.45], porosity: [20], porosity_spread: [20], clay: [20], clay_spread: [20],
            softness: [1.3], softness_spread: [0.5], gamma_index: [0.5], gamma_index_spread: [0.6], api: [55],
            resistivity: [0.5], resistivity_spread: [1.2], scatter: [10]}
    <<: *judged
  rock_habits:
    en: how the logs of any rock vary together
    ru: как связаны изменения показаний в любой породе
    value:
      freedom: [6]            # Student's degrees of freedom: heavy tails, for the errors that no spread foresees.
      failure: [0.01, 0.01, 0.01, 0.03]  # The chance that density, neutron, sonic or PE is wrong for no reason that shows,
      strange_fit: [0.001, 0.01]         # which is tried as the weight of no known rock rises between these.
      sharpness: [8]          # The power of the weights by which the heaviest rock gives the minerals.
      furthest_stray: [2]     # In its own spreads. A mineral goes no further from a kind's usual volume, whatever the logs ask.
      illite: [0.095, -13, 17]  # From mixed clay to illite: density, neutron and slowness.
      gamma_of_clay: [1.2]    # The rise of the gamma index with the clay.
      api_contrast: [70]      # Gamma in API rises by this for a unit of the index,
      api_floor: [25]         # and its logarithm as if it stood this much higher.
      cementation: [2]        # Resistivity falls as this power of what conducts:
      clay_conduction: [0.3]  # the pores, this share of the clay,
      least_conduction: [0.02]  # and this much in any rock.
    source: golovatskaya1984 §5.3.1, Table 3.7, Table П.8; paletka
    basis: extension
    how: {en: "Round figures, not fitted.", ru: "Округлённые значения, по данным не подбирались."}
