title: {en: 'Three clay corrections of the sonic, side by side', ru: Три поправки АК за глинистость}
origin: modelled
source: >-
  The time average at 170 µs/m, multiplied by 2 − α, 1 + 0.6ΔJ or 1 + ΔJ. Each expected column is the division done
  apart from the code. The paper prints no worked example.
tolerance: {porosity: 0.1}
