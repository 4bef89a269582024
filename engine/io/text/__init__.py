"""Numbers, angles, dates and missing-value codes, as people write them."""
