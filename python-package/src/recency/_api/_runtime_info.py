# Written by tools/generate from the operations of the bridge. Do not edit.

from __future__ import annotations

from .._call import call
from .._result import Result


def runtime_info() -> Result:
    """Show Java, heap and versions.

    What a bug report needs: the versions of recency and Java, the heap, and the system.

    Returns
    -------
    Result
        A table with one row.

    Examples
    --------
    >>> import recency
    >>> recency.runtime_info()
    """
    return call("runtime_info", {})
