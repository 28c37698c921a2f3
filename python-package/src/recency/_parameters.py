# Written by tools/generate from the operations of the bridge. Do not edit.
"""The arguments whose conversion depends on their declared type."""

TYPES: dict[str, dict[str, str]] = {
    "cephia_assays": {"path": "path"},
    "cephia_calibration": {"path": "path"},
    "diagnosis_sensitivity": {"data": "table"},
    "estimate_covariance": {"result": "result"},
    "estimate_incidence": {"data": "table"},
    "estimate_intervals": {"result": "result"},
    "fit_assay": {"data": "table", "terms": "table"},
    "read_assay": {"path": "path"},
    "screening_curves": {"data": "table"},
    "write_assay": {"path": "path"},
}
