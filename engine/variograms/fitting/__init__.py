"""Fitting a model to an experimental variogram, by least squares."""

# The manual of 1.0 imports these from here.
from .table_fit import assess_model as assess_model
from .table_fit import fit_variogram as fit_variogram
