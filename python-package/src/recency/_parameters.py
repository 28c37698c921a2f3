# Written by tools/generate from the operations of the bridge. Do not edit.
"""The arguments whose conversion depends on their declared type."""

TYPES: dict[str, dict[str, str]] = {
    "algorithm_steps": {"data": "table", "interview": "table"},
    "cephia_assays": {"path": "path"},
    "cephia_calibration": {"path": "path"},
    "compare_incidence": {"estimate": "result", "other": "result"},
    "compat_cephia": {"path": "path"},
    "compat_enhanced": {"samples": "table", "terms": "table", "ptdf": "table"},
    "compat_properties": {"samples": "table", "terms": "table"},
    "compat_rita_bootstrap": {"rep_weights": "table"},
    "compat_schedule": {"ext_df": "table"},
    "correct_incidence": {"estimate": "result"},
    "diagnosis_sensitivity": {"data": "table", "interview": "table"},
    "estimate_covariance": {"result": "result"},
    "estimate_incidence": {"data": "table", "interview": "table"},
    "estimate_intervals": {"result": "result"},
    "fit_assay": {"data": "table", "terms": "table"},
    "prepare_survey": {"data": "table", "interview": "table"},
    "read_assay": {"path": "path"},
    "run_study": {"scenarios": "table"},
    "screening_curves": {"data": "table", "interview": "table"},
    "summarize_study": {"data": "table"},
    "trial_efficacy": {"estimate": "result"},
    "write_assay": {"path": "path"},
}
