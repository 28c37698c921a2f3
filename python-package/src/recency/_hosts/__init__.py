"""The few functions that differ between JPype, JEP and GraalPy."""

from __future__ import annotations

import os
import sys
import threading
from typing import Protocol

BRIDGE_CLASS = "org.recency.bridge.Bridge"


class Host(Protocol):
    """Carries messages to the core's ``Bridge``. Making a host loads that class.

    A host may also have ``supply(job, numbers)``, a quicker way in for a column of doubles.
    """

    name: str

    def exchange(self, request: bytes) -> bytes: ...


# By process, since a forked child can use neither its parent's Java nor its parent's lock.
_locks: dict[int, threading.Lock] = {}
_hosts: dict[int, Host] = {}


def current() -> Host:
    """Return the host of this process, starting or joining Java at the first call."""
    process = os.getpid()
    with _locks.setdefault(process, threading.Lock()):
        if process not in _hosts:
            _hosts[process] = _connect(forked=len(_locks) > 1)
        return _hosts[process]


def _connect(forked: bool) -> Host:
    if forked:
        from ._worker import WorkerHost

        return WorkerHost()
    if sys.implementation.name == "graalpy":
        from ._graalpy import GraalPyHost

        return GraalPyHost()
    if "_jep" in sys.modules:
        from ._jep import JepHost

        return JepHost()
    from . import _jpype

    return _connect(forked=True) if _jpype.was_forked() else _jpype.JPypeHost()
