"""Worked cases: tests, examples and lessons."""
