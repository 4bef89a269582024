"""What the engine raises on purpose."""


class VariogridError(ValueError):
    """Input that cannot give a result. The message names the cause and the way out."""


class VariogridWarning(UserWarning):
    """Something the user should know about a result."""


class Cancelled(Exception):
    """The user stopped the run."""
