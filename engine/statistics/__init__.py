"""Statistics of the values: transforms, declustering, summaries and distributions."""
