name: Modelled gas in bad hole
section: clastic
matrix: quartz
hole: {diameter_mm: 216}
gamma: {unit: api, clean: 20, shale: 120}
