# Written by tools/generate from the operations of the bridge. Do not edit.

from __future__ import annotations

from .._call import call
from .._result import Result
from .._types import Data


def summarize_study(data: Data) -> Result:
    """Merge and summarize the replicates of a study.

    Summarizes replicates from ``run_study``, which may have been run in parts and stacked
    in any order. The result is that of one run of the whole. It refuses a replicate that
    comes twice and parts with different settings, and notes replicates that are missing.

    Parameters
    ----------
    data : DataFrame, Result or dict of sequences
        The rows that ``run_study`` gave with ``per_replicate``.

    Returns
    -------
    Result
        A row for each scenario and method, with the ``truth``, the numbers of
        ``replicates`` and of those that ``failed``, and over the rest: ``bias``,
        ``median_bias``, ``se`` (the SD of the estimates), ``mean_se`` (the mean of their
        standard errors), ``mse`` and ``coverage`` (a proportion). Each has its Monte Carlo
        standard error in a column ending in ``_mcse``. The intervals' ``level`` and the
        columns of ``scenarios`` follow.

    Examples
    --------
    >>> import recency
    >>> each = recency.run_study(
    ...     recency.lag_avidity(), 0.01, 0.2, n=5000, replicates=20, seed=1, per_replicate=True
    ... )
    >>> recency.summarize_study(each)
    """
    return call("summarize_study", {"data": data})
