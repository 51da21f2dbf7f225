section: clastic
matrix: polymictic
gamma: {clean: 20, shale: 120}
