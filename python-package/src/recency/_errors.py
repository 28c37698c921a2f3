"""The errors of the package."""


class RecencyError(Exception):
    """The base of every error that recency raises."""

    __module__ = "recency"


class InputError(RecencyError, ValueError):
    """An argument or a value in the data is wrong. The message says how to mend it."""

    __module__ = "recency"


class JavaError(RecencyError, RuntimeError):
    """Java is missing, too old, or cannot run in this process."""

    __module__ = "recency"


class JavaMemoryError(RecencyError, MemoryError):
    """Java's heap is too small for the call."""

    __module__ = "recency"


class InternalError(RecencyError, RuntimeError):
    """A defect in recency. Please report it, with the output of `runtime_info`."""

    __module__ = "recency"
