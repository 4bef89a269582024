"""Ways to solve the kriging equations: one small system a target, one dense system, or all of many points."""
