"""Faults and shorelines, which hide the samples behind them."""
