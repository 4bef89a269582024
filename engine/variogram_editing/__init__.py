"""A model while it is edited by hand. It is judged by kriging, so it stands apart from the other variogram code."""
