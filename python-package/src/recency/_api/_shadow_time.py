# Written by tools/generate from the operations of the bridge. Do not edit.

from __future__ import annotations

from typing import Literal

from .._call import call
from .._result import Assay, Result
from .._types import Numbers, Texts


def shadow_time(
    assay: Assay,
    method: Texts = "adjusted",
    incidence: Numbers | None = None,
    trend: Literal[
        "constant", "linear", "exponential", "constant_then_linear", "tabulated"
    ] = "constant",
    decline_per_year: Numbers | None = None,
    constant_years: float | None = None,
    past_years: Numbers | None = None,
    past_incidence: Numbers | None = None,
    prior_test_share: Numbers | None = None,
    prior_test_from_years: Numbers | None = None,
    prior_test_to_years: Numbers | None = None,
    paired: bool = False,
) -> Result:
    """Shadow time, and bias under a trend in incidence.

    A cross-sectional estimate is a weighted mean of past incidence. The shadow time is the
    mean of those weights: under a linear trend, the estimate is that of so long before the
    survey (Gao and Bannick 2022, section 2.5; Bannick et al. 2023, appendix B.3). With an
    ``incidence`` and a ``trend`` the expected bias is given too. It takes the prevalence as
    constant, and the survey as large.

    Parameters
    ----------
    assay : Assay
        An assay with a curve.
    method : str or sequence of str among {'snapshot', 'adjusted', 'enhanced'}, default
            'adjusted'
        The estimator.
    incidence : float or sequence of float, optional
        The incidence per person-year at the survey. With it and a ``trend``, the bias is
        given.
    trend : {'constant', 'linear', 'exponential', 'constant_then_linear', 'tabulated'},
            default 'constant'
        How incidence changed before the survey.
    decline_per_year : float or sequence of float, optional
        How fast incidence has been falling, or if negative rising. Incidence ``u`` years
        before the survey is ``incidence + decline_per_year * u`` if the trend is linear,
        and ``incidence * exp(decline_per_year * u)`` if it is exponential.
    constant_years : float, optional
        For the trend ``constant_then_linear``: how long incidence has been constant. The
        default is 2.
    past_years : float or sequence of float, optional
        For the trend ``tabulated``: years before the survey, above 0 and increasing.
    past_incidence : float or sequence of float, optional
        For the trend ``tabulated``: the incidence at ``past_years``. It runs in straight
        lines between them, and keeps the last value before that.
    prior_test_share : float or sequence of float, optional
        For the enhanced estimator: the share of HIV-positive people with a prior HIV test
        result.
    prior_test_from_years : float or sequence of float, optional
        The age of the most recent prior tests. The default is 0. Ages are uniform up to
        ``prior_test_to_years``.
    prior_test_to_years : float or sequence of float, optional
        The age of the oldest prior tests. The default is the assay's cut-off.
    paired : bool, default False
        Whether arguments with several values go together element by element. Otherwise
        there is a row for every combination.

    Returns
    -------
    Result
        A row per scenario: the inputs and ``shadow_days``. With ``incidence`` also
        ``expected_incidence``, ``bias`` and ``relative_bias``.

    Examples
    --------
    >>> import recency
    >>> assay = recency.gamma_assay(window_days=101, shadow_days=194)
    >>> recency.shadow_time(
    ...     assay,
    ...     method=["snapshot", "adjusted"],
    ...     incidence=0.032,
    ...     trend="linear",
    ...     decline_per_year=0.0028,
    ... )
    >>> recency.shadow_time(assay, method="enhanced", prior_test_share=[0.2, 0.8])
    """
    return call(
        "shadow_time",
        {
            "assay": assay,
            "method": method,
            "incidence": incidence,
            "trend": trend,
            "decline_per_year": decline_per_year,
            "constant_years": constant_years,
            "past_years": past_years,
            "past_incidence": past_incidence,
            "prior_test_share": prior_test_share,
            "prior_test_from_years": prior_test_from_years,
            "prior_test_to_years": prior_test_to_years,
            "paired": paired,
        },
    )
