name: Modelled trace of clay
section: carbonate
gamma: {unit: api, curve: uranium_free, clean: 10, shale: 110}
