# Written by tools/generate from the operations of the bridge. Do not edit.

from __future__ import annotations

from typing import cast

from .._call import call
from .._result import Assay
from .._types import Numbers


def tabulated_assay(
    probabilities: Numbers,
    days: Numbers | None = None,
    mdri_se_days: float = 0.0,
    frr: float = 0.0,
    frr_se: float = 0.0,
    cutoff_years: float = 2.0,
) -> Assay:
    """An assay from a table of its curve.

    An assay whose test-recent curve is given by its values, up to the cut-off at least. The
    MDRI's standard error scales the whole curve.

    Parameters
    ----------
    probabilities : float or sequence of float
        The probability of testing recent at each duration of infection.
    days : float or sequence of float, optional
        The durations in days, between which the curve runs in straight lines. Without them,
        the probabilities are those of days 1, 2, and so on, each holding through its day.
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
    >>> recency.tabulated_assay([1, 0.6, 0.1, 0.01], days=[0, 100, 250, 731])
    """
    return cast(
        "Assay",
        call(
            "tabulated_assay",
            {
                "probabilities": probabilities,
                "days": days,
                "mdri_se_days": mdri_se_days,
                "frr": frr,
                "frr_se": frr_se,
                "cutoff_years": cutoff_years,
            },
        ),
    )
