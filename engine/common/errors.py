"""What the engine raises on purpose."""


class VariogridError(ValueError):
    """Raised for input that cannot give a result. The message names the cause and the way out.

    >>> try:
    ...     Tin().fit(Samples([[0, 0]], [1]))
    ... except VariogridError as error:
    ...     print(str(error)[:29])
    There is only 1 usable point,
    """


class VariogridWarning(UserWarning):
    """The category of the engine's warnings, each of which is something that the user should know about a result.

    >>> import warnings
    >>> with warnings.catch_warnings():
    ...     warnings.simplefilter("ignore", VariogridWarning)
    ...     surface = Nearest().fit(Samples([[0, 0], [0, 0]], [1, 3]))
    >>> surface.samples.values.tolist()
    [2.0]
    """


class Cancelled(Exception):
    """The user stopped the run."""
