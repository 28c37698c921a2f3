# Written by tools/generate from the operations of the bridge. Do not edit.

from __future__ import annotations

from .._call import call
from .._result import Result


def example_survey() -> Result:
    """A synthetic survey.

    A synthetic household survey of 8,000 adults in 20 strata of 2 clusters, with all the
    variables of all the methods. The true incidence is 1.8 per 100 person-years in women
    and 1.0 in men. The assay is LAg-Avidity, and treatment starts on average 90 days after
    diagnosis.

    Returns
    -------
    Result
        A row for each person, with ``stratum``, ``cluster``, ``sex``, ``age``, ``weight``,
        the variables of ``estimate_incidence``, and the ``jk2`` replicate weights ``rep01``
        to ``rep20``.

    Examples
    --------
    >>> import recency
    >>> survey = recency.example_survey()
    >>> recency.estimate_incidence(survey, "rita3", weights="weight")
    """
    return call("example_survey", {})
