# Written by tools/generate from the operations of the bridge. Do not edit.

from __future__ import annotations

from typing import Literal, cast

from .._call import call
from .._result import Assay


def benchmark_assay(name: Literal["1A", "1B", "1C", "1D", "2A", "2B", "2C", "2D"]) -> Assay:
    """The assays 1A to 2D of Gao and Bannick.

    The synthetic assays of Gao and Bannick (2022, section 3.2), for simulations. 1A and 2A
    are gamma curves, with MDRIs of 98 and 224 days. In B the tail is constant, in C it has
    a spike at 7 years, and in D it rises from 6 years on. The FRR is the curve's mean from
    2 to 12 years.

    Parameters
    ----------
    name : {'1A', '1B', '1C', '1D', '2A', '2B', '2C', '2D'}
        The assay's name in the paper.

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
    >>> recency.benchmark_assay("1B")
    """
    return cast("Assay", call("benchmark_assay", {"name": name}))
