# Gamma and neutron count rates of which one is per second and the other per minute.
stage: corrections
when: [counting_time_ratio is known, gamma_in_neutron_channel is known, neutron_counts is known, "gamma_unit is not [api, uR/h]"]

facts:
  counting_time_ratio:
    {en: "time in the neutron's unit over that in the gamma's", ru: отношение времени в единице НК ко времени в единице ГК, decimals: 3, setting: radiometry.time_ratio, range: [0.01, 100]}

rules:
  - id: radiometry.counting_times
    when: [neutron_cu is unknown, radiometry is not yes]
    <<: &per_same_time
      priority: 1
      then: {natural_gamma_factor: "gamma_in_neutron_channel * counting_time_ratio"}
      because:
        en: The indicator factor compares counts over the same time, and one unit of this gamma is {counting_time_ratio} of the neutron's.
        ru: Коэффициент индикатора сравнивает счёт за одно и то же время, а единица этого ГК равна {counting_time_ratio} единицы НК.
      source: srebrodolskaya НГМ.1; paletka
      basis: extension
  - {id: radiometry.counting_times.in_workflow, when: [radiometry == yes], <<: *per_same_time}
