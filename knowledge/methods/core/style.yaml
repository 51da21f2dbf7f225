core_caveats:
  # Our own round figure: about twice the usual error of a log's saturation.
  water_saturation:
    bias: 20
    en: Routine core loses its fluids on the way up, and takes in mud filtrate. So large a bias of Sw may be the core's, and does not show that the logs are wrong.
    ru: Обычный керн теряет флюиды при подъёме и промывается фильтратом. Столь большое смещение Кв может быть вызвано самим керном и не говорит об ошибке каротажа.

last_core_columns: [grain_density]
