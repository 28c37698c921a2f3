# Written by tools/generate from the operations of the bridge. Do not edit.

from __future__ import annotations

from typing import cast

from .._call import call
from .._result import Assay
from .._types import FilePath


def read_assay(path: FilePath) -> Assay:
    """Read a saved assay.

    Reads a file that ``write_assay`` wrote. A damaged file, or one of a newer version, is
    refused.

    Parameters
    ----------
    path : str or path
        The file to read.

    Returns
    -------
    Assay
        An assay, with ``mdri_days``, ``mdri_se_days``, ``frr``, ``frr_se`` and
        ``cutoff_years``. One with a curve also has its mean window period (``window_days``,
        ``window_se_days``) and the shadow times of the snapshot and adjusted estimators
        (``shadow_days``, ``adjusted_shadow_days``).

    Examples
    --------
    >>> import recency
    >>> recency.write_assay(recency.lag_avidity(), "assay.json")
    >>> recency.read_assay("assay.json")
    """
    return cast("Assay", call("read_assay", {"path": path}))
