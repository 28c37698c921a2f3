# Written by tools/generate from the operations of the bridge. Do not edit.
"""The arguments whose conversion depends on their declared type."""

TYPES: dict[str, dict[str, str]] = {}
