name: Modelled chart results
section: carbonate
gamma: {unit: uR/h, clean: 2, shale: 14}
