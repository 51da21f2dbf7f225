"""What a petrophysicist knows: rules, constants and tables in YAML, formulas as pure functions."""
