section: near_surface
gamma: {clean: 4, shale: 20}
