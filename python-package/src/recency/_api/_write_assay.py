# Written by tools/generate from the operations of the bridge. Do not edit.

from __future__ import annotations

from typing import cast

from .._call import call
from .._result import Assay
from .._types import FilePath


def write_assay(assay: Assay, path: FilePath) -> Assay:
    """Save an assay.

    Writes an assay as versioned JSON, which R, Python, Java and the command line all read
    back exactly. The file is written whole or not at all, and holds no identifier from the
    calibration data.

    Parameters
    ----------
    assay : Assay
        The assay to save.
    path : str or path
        The file to write, which replaces any of that name.

    Returns
    -------
    Assay
        The same assay.

    Examples
    --------
    >>> import recency
    >>> recency.write_assay(recency.lag_avidity(), "assay.json")
    """
    return cast("Assay", call("write_assay", {"assay": assay, "path": path}))
