"""The groups of parameters that tools share, each declared and read in one file."""
