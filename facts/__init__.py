"""Files to typed readings and layers: readers, units, curve names, blocking and the well file."""
