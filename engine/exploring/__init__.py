"""Describing a survey before it is mapped: statistics, advice, outliers and derived fields."""
