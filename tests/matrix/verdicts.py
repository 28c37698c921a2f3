"""Compares what a language gave for a case with what the Java core gave."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from cases import Case

Outcome = dict[str, Any]


def unmet_expectations(case: Case, outcomes: list[Outcome]) -> Iterator[str]:
    """Yield what is wrong with the core's own outcomes, on which all languages might yet agree."""
    *earlier, last = outcomes
    for outcome in outcomes if case.error is None else earlier:
        if "error" in outcome:
            yield f"failed with: {outcome['error']}"
    if case.error is not None and ("error" not in last or case.error not in last["error"]):
        yield f"should fail with {case.error!r}, but gave {last.get('error', 'a result')!r}"
    for text in case.shows:
        if text not in str(last):
            yield f"does not show {text!r}"


def differences(expected: Outcome, found: Outcome, only: list[str]) -> Iterator[str]:
    """Yield each way in which two outcomes differ, in the columns `only` if it names any."""
    if "error" in expected or "error" in found:
        if expected.get("error") != found.get("error"):
            yield f"error {found.get('error')!r}, not {expected.get('error')!r}"
        return
    if not only and list(found["table"]) != list(expected["table"]):
        yield f"columns {list(found['table'])}, not {list(expected['table'])}"
    if "notes" in found and found["notes"] != expected["notes"]:
        yield f"notes {found['notes']}, not {expected['notes']}"
    for name in only or expected["table"]:
        wanted, cells = expected["table"][name], found["table"].get(name, [])
        if len(cells) != len(wanted):
            yield f"{len(cells)} rows of {name}, not {len(wanted)}"
            continue
        for row, (one, other) in enumerate(zip(cells, wanted, strict=True)):
            if _exact(one) != _exact(other):
                yield f"{name}[{row + 1}] is {one!r}, not {other!r}"
                break


def _exact(cell: Any) -> Any:
    """Return a form that is equal only for the same bits. None and NaN both mean missing."""
    if cell is None or cell != cell:
        return None
    return cell if isinstance(cell, bool | str) else ("number", float(cell).hex())
