# Written by tools/generate from the operations of the bridge. Do not edit.

from __future__ import annotations

from typing import Literal

from .._call import call
from .._result import Assay, Result
from .._types import Data, NamedValues, Numbers, Texts


def diagnosis_sensitivity(
    data: Data,
    method: Literal["rita3", "rita2"] = "rita3",
    assay: Assay | None = None,
    weights: str | None = None,
    by: Texts | None = None,
    columns: NamedValues | None = None,
    diagnosis_source: Literal[
        "undiagnosed", "negative", "undiagnosed_mean", "undiagnosed_median", "external"
    ]
    | None = None,
    diagnosis_curve: Numbers | None = None,
    treatment_curve: Numbers | None = None,
    treatment_mean_days: float | None = None,
    changes: Numbers = (-1.0, -0.5, -0.2, 0.0, 0.2, 0.5, 1.0),
) -> Result:
    """See how incidence depends on the time to diagnosis.

    The RITA estimate when each day's probability of being screened out is too high or too
    low, as in Table 3 of Fellows et al. (2022). The time to diagnosis rests on
    self-reports, and this shows how much that matters. It gives point estimates, so of the
    design it needs only the weights.

    Parameters
    ----------
    data : DataFrame, Result or dict of sequences
        The survey, with a row for each person.
    method : {'rita3', 'rita2'}, default 'rita3'
        The estimator.
    assay : Assay, optional
        The recency assay. The methods that screen default to LAg-Avidity.
    weights : str, optional
        The column of sampling weights. Rows without one are left out and counted.
    by : str or sequence of str, optional
        Columns whose combinations each get a row. A subgroup keeps the whole design.
    columns : dict, optional
        The columns that hold the variables, where their names differ. The variables are the
        flags ``hiv``, ``recent``, ``undiagnosed``, ``low_viral``, ``treated``,
        ``ever_tested`` and ``prior_test_positive``, and the times ``days_since_test`` and
        ``prior_test_days``.
    diagnosis_source : {'undiagnosed', 'negative', 'undiagnosed_mean', 'undiagnosed_median',
            'external'}, optional
        Where ``rita3`` and ``rita2`` take the time from infection to diagnosis. The
        default, ``undiagnosed``, follows the paper but is length-biased;
        ``undiagnosed_mean`` and ``undiagnosed_median`` correct that, and ``negative`` suits
        doubtful self-reports of diagnosis.
    diagnosis_curve : float or sequence of float, optional
        An external time to diagnosis: the probability of being undiagnosed on days 1, 2,
        and so on after infection, up to the cut-off.
    treatment_curve : float or sequence of float, optional
        For ``rita2``, the probability of being untreated on days 1, 2, and so on after
        diagnosis.
    treatment_mean_days : float, optional
        For ``rita2``, the mean of an exponential wait from diagnosis to treatment, in place
        of ``treatment_curve``.
    changes : float or sequence of float, default (-1.0, -0.5, -0.2, 0.0, 0.2, 0.5, 1.0)
        The relative changes in the probability of being screened out: 0.2 is 20% more. The
        probability is held to 1 at most.

    Returns
    -------
    Result
        A row for each group and ``change``, with ``incidence``, its ``relative_change``,
        ``mdri_days``, the residual ``frr`` and ``screened_in_days``.

    Examples
    --------
    >>> import recency
    >>> recency.diagnosis_sensitivity(recency.example_survey(), weights="weight")
    """
    return call(
        "diagnosis_sensitivity",
        {
            "data": data,
            "method": method,
            "assay": assay,
            "weights": weights,
            "by": by,
            "columns": columns,
            "diagnosis_source": diagnosis_source,
            "diagnosis_curve": diagnosis_curve,
            "treatment_curve": treatment_curve,
            "treatment_mean_days": treatment_mean_days,
            "changes": changes,
        },
    )
