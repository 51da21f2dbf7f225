section: near_surface
gamma: {clean: 4, shale: 20}
clay_hydrogen_index: 0.3
