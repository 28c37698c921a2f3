# Written by tools/generate from the operations of the bridge. Do not edit.

from __future__ import annotations

from .._call import call
from .._result import Result
from .._types import FilePath


def cephia_assays(path: FilePath) -> Result:
    """The assays in the CEPHIA data.

    Lists the names that the rule of ``cephia_calibration`` can use.

    Parameters
    ----------
    path : str or path
        The CEPHIA public use data (Grebe et al. 2021, doi 10.5281/zenodo.4900634), as CSV
        or gzipped CSV.

    Returns
    -------
    Result
        A row for each ``assay``, with the number of visits that have its result by subtype:
        ``n_A1``, ``n_B``, ``n_C`` and ``n_D``.

    Examples
    --------
    >>> import recency
    """
    return call("cephia_assays", {"path": path})
