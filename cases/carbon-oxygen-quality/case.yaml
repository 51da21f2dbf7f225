title: {en: One fault of the record in each bed, ru: По одному дефекту записи в каждом пласте}
origin: modelled
source: The same wet sand throughout, three samples to a bed, with one figure of each bed moved past its norm.
layers: layers.csv
