"""Where the manual of 1.0 imports this from."""

from .experimental.lags import Direction as Direction
