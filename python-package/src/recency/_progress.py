"""The progress of a long call, on standard error."""

import sys
import time

_QUIET_SECONDS = 0.5
_BAR_WIDTH = 30


class ProgressLine:
    """One line that is rewritten in place, in a terminal or a notebook and never in a log."""

    def __init__(self, label: str) -> None:
        self._label = label
        self._started = time.monotonic()
        self._line = ""

    def show(self, done: float, total: float) -> None:
        if total <= 0 or time.monotonic() - self._started < _QUIET_SECONDS or not _is_watched():
            return
        bar = "=" * int(_BAR_WIDTH * done / total)
        line = f"{self._label} [{bar:<{_BAR_WIDTH}}] {int(100 * done / total):3d}%"
        if line != self._line:
            self._line = line
            print("\r" + line, end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._line:
            print("\r" + " " * len(self._line), end="\r", file=sys.stderr, flush=True)


def _is_watched() -> bool:
    return "ipykernel" in sys.modules or getattr(sys.stderr, "isatty", bool)()
