# Written by tools/generate from the operations of the bridge. Do not edit.

from __future__ import annotations

from typing import Literal

from .._call import call
from .._result import Assay, Result
from .._types import Data, NamedValues, Numbers, Texts


def screening_curves(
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
) -> Result:
    """The screening, assay and combined curves.

    The competing risks behind a RITA estimate, as in Figure 3 of Fellows et al. (2022). The
    area under the combined curve is the context-specific MDRI.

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

    Returns
    -------
    Result
        A row for each group and day since infection (``days``), with the probabilities
        ``screened_in``, ``assay_recent`` and their product, ``combined``.

    Examples
    --------
    >>> import recency
    >>> recency.screening_curves(recency.example_survey(), weights="weight")
    """
    return call(
        "screening_curves",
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
        },
    )
