"""Probability distributions, their fitting and their tests."""
