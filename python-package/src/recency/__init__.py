"""HIV incidence from one cross-sectional survey and a recency assay.

Start with `estimate_incidence`, or with `incidence_from_counts` for published counts. Functions
take a pandas or polars frame or a dict of sequences, and return a `Result`. Java starts at the
first call.
"""

from . import _api, compat
from ._api import *  # noqa: F403
from ._errors import InputError, InternalError, JavaError, JavaMemoryError, RecencyError
from ._result import Assay, Estimate, Result

__version__ = "0.1.0"

__all__ = [
    "Assay",
    "Estimate",
    "InputError",
    "InternalError",
    "JavaError",
    "JavaMemoryError",
    "RecencyError",
    "Result",
    "compat",
]
__all__ += _api.__all__
