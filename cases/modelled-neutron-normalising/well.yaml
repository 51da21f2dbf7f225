name: Modelled normalising
section: carbonate
neutron: {tool: tnph, normalise: yes}
