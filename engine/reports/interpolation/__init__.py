"""The sections of the reports on a map, its method and its validation."""
