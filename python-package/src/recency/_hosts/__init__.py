"""The few functions that differ between JPype, JEP and GraalPy."""

from __future__ import annotations

import os
import threading
from typing import Any, Protocol

from .._errors import JavaError

BRIDGE_CLASS = "org.recency.bridge.Bridge"
FORKED = (
    "Java cannot run in a process that was forked after Java started: start workers with "
    'multiprocessing.get_context("spawn"), or use threads.'
)


class Host(Protocol):
    """The two methods of the core's ``Bridge``. Making a host loads that class."""

    name: str

    def exchange(self, request: bytes) -> bytes: ...

    def supply(self, job: int, numbers: Any) -> bool: ...


_lock = threading.Lock()
_host: Host | None = None
_owner_pid: int | None = None


def current() -> Host:
    """Return the host of this process, starting or joining Java at the first call."""
    global _host, _owner_pid
    # Checked before the lock, which a forked child may have inherited locked.
    if _owner_pid not in (None, os.getpid()):
        raise JavaError(FORKED)
    if _host is None:
        _owner_pid = os.getpid()
        with _lock:
            _host = _host or _connect()
    return _host


def _connect() -> Host:
    from ._jpype import JPypeHost

    return JPypeHost()
