"""The two ways in which a solve can fail."""


class InputError(ValueError):
    """Bad input. The message names the place and the remedy, and can be shown to a user as it is.

    Example:
        >>> try:
        ...     solve(read("sample_instances/location/harbour.json", "location"), time_limit=-1)
        ... except InputError as error:
        ...     print(error)
        The time limit is -1. Give it in seconds, 0 or more.
    """


class CheckError(RuntimeError):
    """The checker rejected a solver's answer: a fault in Boundwalk, never in the input."""


def require(holds: object, fault: str) -> None:
    """For the checkers: raise `CheckError` with the message `fault` unless `holds` is true."""
    if not holds:
        raise CheckError(fault)
