title: {en: Pay where the rock may be sand or shale, ru: "Продуктивность, когда порода может быть песчаником или глиной"}
origin: modelled
source: Typical readings, not mixed from minerals. Both beds are resistive, and have nearly the gamma of a shale.
