name: Modelled bad hole
section: carbonate
lithology: limestone
# The size of the hole higher up, as a header might give it.
hole: {diameter_mm: 311}
