"""Trying methods against each other: tuning, comparing and averaging them."""
