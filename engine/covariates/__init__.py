"""Curved relations with covariates, their gaps, and what each is worth."""
