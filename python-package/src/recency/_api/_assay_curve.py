# Written by tools/generate from the operations of the bridge. Do not edit.

from __future__ import annotations

from .._call import call
from .._result import Assay, Result
from .._types import Numbers


def assay_curve(
    assay: Assay, days: Numbers | None = None, level: float = 0.95, observed: bool = False
) -> Result:
    """An assay's curve with its confidence band.

    The probability of testing recent by duration of infection. The band is pointwise, and
    for a fitted curve it is symmetric on the scale of the link.

    Parameters
    ----------
    assay : Assay
        An assay with a curve.
    days : float or sequence of float, optional
        The durations of infection. The default is each day up to the cut-off.
    level : float, default 0.95
        The confidence level of the band.
    observed : bool, default False
        If true, give a row for each bin of a fitted assay's calibration samples, at its
        mean duration, to set the curve beside the data.

    Returns
    -------
    Result
        A row for each duration: ``days``, ``probability``, ``std_error``, ``lower`` and
        ``upper``. ``observed`` adds the bin's ``from_days`` and ``to_days``, its ``n``
        samples, ``n_recent`` and their ``proportion``.

    Examples
    --------
    >>> import recency
    >>> recency.assay_curve(recency.lag_avidity(), days=[30, 130, 365])
    """
    return call("assay_curve", {"assay": assay, "days": days, "level": level, "observed": observed})
