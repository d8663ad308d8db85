"""Yearly estimates, and rates from registered births and deaths."""
