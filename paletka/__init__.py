"""Paletka interprets well logs and shows its reasoning."""
