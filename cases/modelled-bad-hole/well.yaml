name: Modelled bad hole
section: carbonate
lithology: limestone
