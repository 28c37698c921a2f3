# Written by tools/generate from the operations of the bridge. Do not edit.

from __future__ import annotations

from .._call import call
from .._result import Assay, Result
from .._types import Numbers, Texts


def effective_mdri(
    assay: Assay,
    tests_per_year: Numbers,
    attendance_ratio: Numbers = 1.0,
    exclusion_years: Numbers = 0.0,
    testing: Texts = "stop_when_positive",
    gaps: Texts = "exponential",
    min_gap_years: Numbers | None = None,
    incidence: Numbers | None = None,
    prevalence: Numbers | None = None,
    n: Numbers | None = None,
    paired: bool = False,
) -> Result:
    """Effective MDRI and bias under selective attendance.

    People who know that they have HIV stay away from a trial's screening, and a trial may
    exclude people who tested lately. Both change who tests recent. The effective MDRI is
    the one in force among the people left (Pan, Bannick and Gao); its ratio to the MDRI is
    that of the uncorrected estimate to the truth. The theory assumes an FRR of 0, and
    constant incidence and prevalence.

    Parameters
    ----------
    assay : Assay
        An assay with a curve.
    tests_per_year : float or sequence of float
        How often a person tests for HIV, on average.
    attendance_ratio : float or sequence of float, default 1.0
        The attendance at screening of people who know that they have HIV, over that of
        everyone else: from 0 to 1.
    exclusion_years : float or sequence of float, default 0.0
        People whose last HIV test is more recent than this are excluded.
    testing : str or sequence of str among {'regular', 'stop_when_positive'}, default
            'stop_when_positive'
        Whether people go on testing after a positive result.
    gaps : str or sequence of str among {'exponential', 'uniform'}, default 'exponential'
        The distribution of the time between tests, whose mean is 1 / ``tests_per_year``.
        Exponential gaps are Poisson testing.
    min_gap_years : float or sequence of float, optional
        For uniform gaps: the shortest. The default is 0, so that they run from 0 to 2 /
        ``tests_per_year``.
    incidence : float or sequence of float, optional
        The true incidence per person-year. It gives the absolute bias.
    prevalence : float or sequence of float, optional
        The prevalence of HIV in the whole population. With ``incidence`` it gives the
        burden of screening.
    n : float or sequence of float, optional
        The number of people left after exclusion. With ``prevalence`` it gives the number
        to screen and the variance.
    paired : bool, default False
        Whether arguments with several values go together element by element. Otherwise
        there is a row for every combination.

    Returns
    -------
    Result
        A row per scenario: the inputs, ``mdri_days``, ``effective_mdri_days`` and
        ``relative_bias``. With ``incidence`` also ``expected_incidence`` and ``bias`` of
        the uncorrected estimate. With ``prevalence`` also ``survey_prevalence``, among the
        people left, and ``screened_per_participant``. With ``n`` also ``n_screened``, and
        the uncorrected estimate's sampling ``variance``, ``std_error`` and
        ``log_variance``.

    Examples
    --------
    >>> import recency
    >>> assay = recency.gamma_assay(window_days=101, shadow_days=194)
    >>> recency.effective_mdri(
    ...     assay,
    ...     tests_per_year=1,
    ...     attendance_ratio=[0, 0.6, 1],
    ...     exclusion_years=[0, 0.25, 2],
    ...     incidence=0.032,
    ...     prevalence=0.29,
    ...     n=5000,
    ... )
    """
    return call(
        "effective_mdri",
        {
            "assay": assay,
            "tests_per_year": tests_per_year,
            "attendance_ratio": attendance_ratio,
            "exclusion_years": exclusion_years,
            "testing": testing,
            "gaps": gaps,
            "min_gap_years": min_gap_years,
            "incidence": incidence,
            "prevalence": prevalence,
            "n": n,
            "paired": paired,
        },
    )
