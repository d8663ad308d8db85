"""Seeded generators of simulated input."""
