"""GraalPy inside a Java program, through the polyglot API."""

from __future__ import annotations

import binascii

import java

from . import BRIDGE_CLASS


class GraalPyHost:
    """Columns go as bytes too: an ``array("d")`` passed as ``double[]`` arrives corrupted."""

    name = "GraalPy"

    def __init__(self) -> None:
        try:
            self._bridge = java.type(BRIDGE_CLASS)
        except KeyError:  # The core is not on the program's class path.
            from ._java import find_jar

            java.add_to_classpath(str(find_jar()))
            self._bridge = java.type(BRIDGE_CLASS)
        self._base64 = java.type("java.util.Base64")

    def exchange(self, request: bytes) -> bytes:
        # GraalPy would copy an array byte by byte in its interpreter; a string crosses whole.
        text = binascii.b2a_base64(request, newline=False).decode()
        reply = self._bridge.exchange(self._base64.getDecoder().decode(text))
        return binascii.a2b_base64(self._base64.getEncoder().encodeToString(reply))
