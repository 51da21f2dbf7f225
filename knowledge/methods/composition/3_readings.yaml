# How each verdict of the solution is put in words.

readings:
  clean:
    en: clean carbonate
    ru: чистый карбонат
    settled_by: {en: "core, or a PE log", ru: "керн или кривая Pe"}
    summary:
      en: "clean intergranular {lithology}[, porosity {porosity}]"
      ru: "чистый поровый {lithology}[, Кп {porosity}]"
  vuggy:
    en: vuggy carbonate
    ru: кавернозный карбонат
    settled_by: {en: "vugs in core or on an image log", ru: "каверны в керне или на имиджере"}
    summary:
      en: "{pore_type} {lithology}[, porosity {porosity}][ with {vug_porosity} in vugs]"
      ru: "{pore_type} {lithology}[, Кп {porosity}][, в том числе Кпк {vug_porosity}]"
  chalky:
    en: chalky carbonate
    ru: мелоподобный карбонат
    settled_by: {en: "a thin section, or geology.chalk in the well file", ru: "шлиф или ключ geology.chalk в файле скважины"}
    summary:
      en: "chalky {lithology}[, porosity {porosity}]"
      ru: "мелоподобный {lithology}[, Кп {porosity}]"
  clayey:
    en: clayey carbonate
    ru: глинистый карбонат
    settled_by: {en: "a spectral gamma log, which tells clay from uranium", ru: "спектральный ГК, отличающий глину от урана"}
    summary:
      en: "clayey {lithology}[, porosity {porosity}][, about {clay} clay]"
      ru: "глинистый {lithology}[, Кп {porosity}][, Кгл около {clay}]"
  gypsiferous:
    also: [gypsum]
    en: gypsiferous carbonate
    ru: загипсованный карбонат
    settled_by: {en: "gypsum in cuttings, or geology.gypsum in the well file", ru: "гипс в шламе или ключ geology.gypsum в файле скважины"}
    summary:
      en: "gypsiferous {lithology}[, porosity {porosity}][, about {admixture_volume} gypsum]"
      ru: "загипсованный {lithology}[, Кп {porosity}][, гипса около {admixture_volume}]"
  anhydritic:
    also: [anhydrite]
    en: anhydritic carbonate
    ru: ангидритизированный карбонат
    settled_by: {en: "a PE log, which chert lowers and anhydrite does not", ru: "кривая Pe: кремень её снижает, а ангидрит нет"}
    summary:
      en: "anhydritic {lithology}[, porosity {porosity}][ with {sure_vugs} in vugs][, about {admixture_volume} anhydrite]"
      ru: "ангидритизированный {lithology}[, Кп {porosity}][, в том числе Кпк {sure_vugs}][, ангидрита около {admixture_volume}]"
  siliceous:
    also: [silica]
    en: cherty carbonate
    ru: окремнённый карбонат
    summary:
      en: "cherty {lithology}[, porosity {porosity}][ with {sure_vugs} in vugs][, about {admixture_volume} silica]"
      ru: "окремнённый {lithology}[, Кп {porosity}][, в том числе Кпк {sure_vugs}][, кремнезёма около {admixture_volume}]"
  salt_plugged:
    also: [salt]
    en: salt-plugged carbonate
    ru: засолонённый карбонат
    summary:
      en: "salt-plugged {lithology}[, porosity {porosity}][, about {admixture_volume} salt]"
      ru: "засолонённый {lithology}[, Кп {porosity}][, соли около {admixture_volume}]"
    settled_by: {en: core or a PE log, ru: керн или литоплотностной каротаж}
  sand:
    en: sand
    ru: песчаник
    summary:
      en: "{lithology}[ ({lithotype})][, porosity {porosity}][, about {clay} clay]"
      ru: "{lithology}[ ({lithotype})][, Кп {porosity}][, Кгл около {clay}]"
  shale_bed:
    en: shale or marl
    ru: глина или мергель
    summary:
      en: "{lithology}[, about {clay} clay][, total porosity {porosity}]"
      ru: "{lithology}[, Кгл около {clay}][, общая пористость {porosity}]"
  evaporite_bed:
    en: evaporite
    ru: эвапорит
    summary:
      en: "{lithology}[ with {admixture_volume} {admixture}][, about {clay} clay], with next to no pores"
      ru: "{lithology}[ с примесью ({admixture}, {admixture_volume})][, Кгл около {clay}], пор практически нет"
  coal_bed:
    en: coal
    ru: уголь
    summary: {en: "{lithology}, whose porosity these logs cannot give", ru: "{lithology}; пористость этими методами не определяется"}
  silicate_bed:
    en: chert or basement
    ru: кремнистая порода или фундамент
    summary: {en: "{lithology}[, porosity {porosity}]", ru: "{lithology}[, Кп {porosity}]"}
  by_clay_log:
    en: gamma or SP alone
    ru: только по ГК или ПС
    settled_by: {en: "any porosity log", ru: "любой метод пористости"}
    summary:
      en: "{lithology}[ with about {clay} clay], and no log for porosity"
      ru: "{lithology}[, Кгл около {clay}]; методов пористости нет"
