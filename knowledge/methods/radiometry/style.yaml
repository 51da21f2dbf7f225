applies:
  radiometry.time_ratio: {en: "With radiometry.indicator_factor; 60 for gamma in cps beside a neutron in cpm", ru: "Вместе с radiometry.indicator_factor; 60 для ГК в имп/с и НК в имп/мин"}
