"""CPython inside a Java program, through JEP."""

from __future__ import annotations

import binascii
import os
import sys
from pathlib import Path

from . import BRIDGE_CLASS, _java


class JepHost:
    name = "JEP"

    def __init__(self) -> None:
        """Take the core from the program's class path, or else from the jar in this package."""
        for_name = sys.modules["_jep"].forName
        try:
            self._bridge = for_name(BRIDGE_CLASS)
            entries = for_name("java.lang.System").getProperty("java.class.path").split(os.pathsep)
        except Exception:  # JEP's versions differ in what they raise for a missing class.
            entries = [str(_java.find_jar())]
            url = for_name("java.io.File")(entries[0]).toURI().toURL()
            self._bridge = for_name("java.net.URLClassLoader")([url]).loadClass(BRIDGE_CLASS)
        self.class_path = os.pathsep.join(str(Path(entry).absolute()) for entry in entries)
        self._encoder = for_name("java.util.Base64").getEncoder()

    def exchange(self, request: bytes) -> bytes:
        # JEP would copy the reply byte by byte; a string crosses whole.
        return binascii.a2b_base64(self._encoder.encodeToString(self._bridge.exchange(request)))


def can_load_classes() -> bool:
    """JEP loads classes only on a thread that Java started, and never after a fork."""
    if _java.threads_are_gone():
        return False
    try:
        sys.modules["_jep"].forName("java.lang.Object")
    except RuntimeError:
        return False
    return True
