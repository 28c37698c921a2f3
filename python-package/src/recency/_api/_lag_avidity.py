# Written by tools/generate from the operations of the bridge. Do not edit.

from __future__ import annotations

from typing import cast

from .._call import call
from .._result import Assay


def lag_avidity(
    mdri_se_days: float = 6.12,
    frr: float | None = None,
    frr_se: float | None = None,
    cutoff_years: float = 2.0,
) -> Assay:
    """The LAg-Avidity assay.

    The test-recent curve of LAg-Avidity at a normalised optical density of 1.5 or less, in
    untreated people, as Fellows et al. (2022) fitted it to the data of Duong et al. (2015).
    Its MDRI is 134 days. It is the default of the RITA estimators, which work out the
    effect of screening themselves.

    Parameters
    ----------
    mdri_se_days : float, default 6.12
        The standard error of the MDRI, which scales the whole curve.
    frr : float, optional
        The false-recent rate: the proportion of infections older than the cut-off that test
        recent. The default is 2 in 362.
    frr_se : float, optional
        The standard error of the false-recent rate. The default is the binomial error of 2
        in 362, or 0 if ``frr`` is given.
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
    >>> recency.lag_avidity()
    >>> recency.lag_avidity(frr=0.002, frr_se=0.001)
    """
    return cast(
        "Assay",
        call(
            "lag_avidity",
            {
                "mdri_se_days": mdri_se_days,
                "frr": frr,
                "frr_se": frr_se,
                "cutoff_years": cutoff_years,
            },
        ),
    )
