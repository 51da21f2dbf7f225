name: Modelled chart results
gamma: {unit: uR/h, clean: 2, shale: 14}
