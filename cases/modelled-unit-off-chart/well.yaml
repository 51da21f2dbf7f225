name: Modelled unit off the chart
section: carbonate
gamma: {unit: uR/h, clean: 2, shale: 14}
