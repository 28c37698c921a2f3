# Written by tools/generate from the operations of the bridge. Do not edit.
"""The arguments whose conversion depends on their declared type."""

TYPES: dict[str, dict[str, str]] = {
    "cephia_assays": {"path": "path"},
    "cephia_calibration": {"path": "path"},
    "fit_assay": {"data": "table", "terms": "table"},
    "read_assay": {"path": "path"},
    "write_assay": {"path": "path"},
}
