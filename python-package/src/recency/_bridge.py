"""The conversation with the core's ``Bridge``: start a job, feed it, wait for it, cancel it."""

from __future__ import annotations

import signal
from array import array
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress

from . import _hosts
from ._errors import InputError, InternalError, JavaMemoryError
from ._frames import Frame
from ._progress import ProgressLine
from ._wire import FLAGS, NUMBERS, TEXT, Header, Record, Value, Vector, decode, encode, plain

_ERRORS = {"input": InputError, "memory": JavaMemoryError}


def run(operation: str, arguments: Mapping[str, Value | Frame]) -> Record:
    """Return the answer of an operation, or raise its error."""
    host = _hosts.current()
    frames = {name: value for name, value in arguments.items() if isinstance(value, Frame)}
    headers = {name: Header(frame.names) for name, frame in frames.items()}
    request = {
        "operation": Vector(TEXT, array("i", [0]), (operation,)),
        "arguments": {**arguments, **headers},
    }
    reply: Record = {}
    progress = ProgressLine(operation)
    try:
        with _interrupt_deferred():
            reply = _exchange(host, request)
        while "job" in reply:
            if "need" in reply:
                _supply(host, reply, frames)
            else:
                progress.show(reply["done"].data[0], reply["total"].data[0])
            reply = _exchange(host, {"job": reply["job"]})
    finally:
        if "job" in reply:
            _exchange(host, {"job": reply["job"], "cancel": Vector(FLAGS, array("d", [1]))})
        progress.clear()
    answer: Record = reply["answer"]
    return answer


def _exchange(host: _hosts.Host, request: Record) -> Record:
    reply = decode(host.exchange(encode(request)))
    if "error" in reply:
        error = plain(reply["error"])
        raise _ERRORS.get(error["kind"][0], InternalError)(error["message"][0])
    return reply


def _supply(host: _hosts.Host, reply: Record, frames: Mapping[str, Frame]) -> None:
    job = reply["job"]
    frame = frames[reply["argument"].to_list()[0]]
    for position in reply["need"].to_list():
        column = frame.column(position)
        if column.tag == NUMBERS and hasattr(host, "supply"):
            accepted = host.supply(int(job.data[0]), column.data)
        else:
            accepted = _exchange(host, {"job": job, "column": column})["accepted"].data[0]
        if not accepted:  # The job has failed, and the next reply says why.
            return


@contextmanager
def _interrupt_deferred() -> Iterator[None]:
    """Hold Ctrl-C until the job's number is known, so that no job is left running unseen."""
    handler = signal.getsignal(signal.SIGINT)
    held: list[int] = []
    replaced = False
    if callable(handler):
        with suppress(ValueError):  # Only the main thread handles signals.
            signal.signal(signal.SIGINT, lambda number, _: held.append(number))
            replaced = True
    try:
        yield
    finally:
        if replaced:
            signal.signal(signal.SIGINT, handler)
        if held and callable(handler):
            handler(signal.SIGINT, None)
