"""Fitting a model to the samples themselves, by maximum likelihood, as the interpolators do."""
