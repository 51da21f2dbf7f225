title: {en: "NGK-60 corrected for heat", ru: "Поправка НГК-60 за термобарические условия"}
origin: modelled
source: >-
  Uncorrected neutron porosity alone, in clean limestone and a hole full of water. Layers 1 to 4 take the four figures of §3.3.3;
  the others lie on straight lines between them, as the note shows.
