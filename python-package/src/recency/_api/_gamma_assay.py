# Written by tools/generate from the operations of the bridge. Do not edit.

from __future__ import annotations

from typing import cast

from .._call import call
from .._result import Assay


def gamma_assay(
    window_days: float,
    shadow_days: float,
    mdri_se_days: float = 0.0,
    frr: float = 0.0,
    frr_se: float = 0.0,
    cutoff_years: float = 2.0,
) -> Assay:
    """An assay with a gamma curve.

    An assay whose test-recent curve is the gamma survival function with a given mean window
    period and shadow time (Gao and Bannick 2022). The MDRI is its area up to the cut-off,
    and the MDRI's standard error scales the whole curve.

    Parameters
    ----------
    window_days : float
        The mean window period: the whole area under the curve, in days.
    shadow_days : float
        The shadow time in days, more than half of ``window_days``.
    mdri_se_days : float, default 0.0
        The standard error of the MDRI, in days.
    frr : float, default 0.0
        The false-recent rate: the proportion of infections older than the cut-off that test
        recent.
    frr_se : float, default 0.0
        The standard error of the false-recent rate.
    cutoff_years : float, default 2.0
        The duration up to which an infection counts as recent.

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
    >>> recency.gamma_assay(window_days=101, shadow_days=194, frr=0.014)
    """
    return cast(
        "Assay",
        call(
            "gamma_assay",
            {
                "window_days": window_days,
                "shadow_days": shadow_days,
                "mdri_se_days": mdri_se_days,
                "frr": frr,
                "frr_se": frr_se,
                "cutoff_years": cutoff_years,
            },
        ),
    )
