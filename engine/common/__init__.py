"""What every other folder uses: array helpers, errors, translation and the version."""
