name: Modelled normalising
section: carbonate
neutron: {normalise: yes}
