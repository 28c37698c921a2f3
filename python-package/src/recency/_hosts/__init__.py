"""The few functions that differ between JPype, JEP and GraalPy."""

from __future__ import annotations

import os
import sys
import threading
from typing import Protocol

BRIDGE_CLASS = "org.recency.bridge.Bridge"


class Host(Protocol):
    """Carries messages to the core's ``Bridge``. Making a host loads that class.

    A host may also have ``supply(job, numbers)``, a quicker way in for a column of doubles, and
    ``class_path``, where a forked child finds the core if the package's jar is not in use.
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
            _hosts[process] = _worker() if len(_locks) > 1 else _connect()
        return _hosts[process]


def _worker() -> Host:
    from ._worker import WorkerHost

    parent = next(iter(_hosts.values()), None)
    return WorkerHost(getattr(parent, "class_path", None))


def _connect() -> Host:
    if sys.implementation.name == "graalpy":
        from ._graalpy import GraalPyHost

        return GraalPyHost()
    if "_jep" in sys.modules:
        from . import _jep

        return _jep.JepHost() if _jep.can_load_classes() else _worker()
    from . import _jpype

    return _worker() if _jpype.was_forked() else _jpype.JPypeHost()
