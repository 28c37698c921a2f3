# Written by tools/generate from the operations of the bridge. Do not edit.

from __future__ import annotations

from typing import cast

from .._call import call
from .._result import Assay


def define_assay(
    mdri_days: float,
    mdri_se_days: float = 0.0,
    frr: float = 0.0,
    frr_se: float = 0.0,
    cutoff_years: float = 2.0,
    days_per_year: float = 365.25,
) -> Assay:
    """Define an assay by its MDRI and FRR.

    An assay known only by its published summaries. It serves the adjusted estimator, and
    the snapshot estimator, which takes its MDRI as the mean window period. The RITA and
    enhanced estimators need an assay with a curve.

    Parameters
    ----------
    mdri_days : float
        The mean duration of recent infection (MDRI), in days.
    mdri_se_days : float, default 0.0
        The standard error of the MDRI, in days.
    frr : float, default 0.0
        The false-recent rate: the proportion of infections older than the cut-off that test
        recent.
    frr_se : float, default 0.0
        The standard error of the false-recent rate.
    cutoff_years : float, default 2.0
        The duration up to which an infection counts as recent.
    days_per_year : float, default 365.25
        The length of a year. PHIA reports use 365.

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
    >>> recency.define_assay(mdri_days=130, mdri_se_days=6.12, frr=0.002, frr_se=0.001)
    """
    return cast(
        "Assay",
        call(
            "define_assay",
            {
                "mdri_days": mdri_days,
                "mdri_se_days": mdri_se_days,
                "frr": frr,
                "frr_se": frr_se,
                "cutoff_years": cutoff_years,
                "days_per_year": days_per_year,
            },
        ),
    )
