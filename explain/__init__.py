"""The provenance graph and its views."""
