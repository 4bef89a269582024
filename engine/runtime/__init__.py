"""How work is run: progress and cancelling, threads, clusters, BLAS and memory."""
