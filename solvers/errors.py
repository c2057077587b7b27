"""The two ways in which a solve can fail."""


class InputError(ValueError):
    """Bad input. The message names the place and the remedy, and is fit to show to a user."""


class CheckError(RuntimeError):
    """The checker rejected a solver's answer: a fault in Boundwalk, never in the input."""


def require(holds: object, fault: str) -> None:
    """For the checkers: reject the answer unless something holds."""
    if not holds:
        raise CheckError(fault)
