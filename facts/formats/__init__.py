"""One reader a file format. Each gives tables as the file has them, before names and units mean anything."""
