"""The Python side of the Java class PythonHost."""

from __future__ import annotations

import atexit
import binascii
import gc
import runpy
import sys
import threading
import traceback
from pathlib import Path
from typing import Any

from recency import _hosts
from recency._call import to_table
from recency._cells import from_values
from recency._result import from_answer
from recency._wire import Record, decode, encode


class Session:
    """Answers requests, which like the replies are records in Base64. Errors go back as data."""

    def __init__(self) -> None:
        self._variables: dict[str, Any] = {"__name__": "__main__"}
        _hosts.current()  # Now, because JEP could not load the core later from a Python thread.

    def __call__(self, request: str) -> str:
        try:
            reply = self._answer(decode(binascii.a2b_base64(request)))
        except BaseException as error:  # On GraalPy, a Java exception is no Exception.
            reply = {"error": from_values([_traceback(error).strip()], "error")}
        sys.stdout.flush()
        sys.stderr.flush()
        return binascii.b2a_base64(encode(reply), newline=False).decode()

    def _answer(self, request: Record) -> Record:
        action = next(iter(request))
        text = request[action].to_list()[0]
        if action == "put":
            self._variables[text] = from_answer(request["answer"])
        elif action == "run":
            exec(compile(text, "<code>", "exec"), self._variables)
        elif action == "script":
            status = _run_script(text, request["arguments"].to_list())
            return {"status": from_values([status], "status")}
        elif text in self._variables:
            return {"table": to_table(self._variables[text], text).whole()}
        else:
            raise NameError(f"Python has no variable {text!r}.")
        return {}


def _run_script(script: str, arguments: list[str]) -> int:
    sys.argv = [script, *arguments]
    sys.path.insert(0, str(Path(script).resolve().parent))
    try:
        runpy.run_path(script, run_name="__main__")
        return 0
    except SystemExit as stop:
        if stop.code is None or isinstance(stop.code, int):
            return stop.code or 0
        print(stop.code, file=sys.stderr)
        return 1
    except BaseException as error:
        sys.stdout.flush()
        sys.stderr.write(_traceback(error))
        return 1


def leave() -> None:
    """Do what `python` does at its end, for a process that is about to exit."""
    for stop_pool in reversed(getattr(threading, "_threading_atexits", [])):
        stop_pool()
    for thread in set(threading.enumerate()) - {
        threading.current_thread(),
        threading.main_thread(),
    }:
        if not thread.daemon:
            thread.join()
    atexit._run_exitfuncs()
    gc.collect()  # Closes, and so flushes, the files that the script left open.


def _traceback(error: BaseException) -> str:
    """Return the traceback from the first frame of the analyst's code."""
    frames = error.__traceback__
    while frames and frames.tb_frame.f_globals.get("__name__") in (__name__, "runpy"):
        frames = frames.tb_next
    return "".join(traceback.format_exception(type(error), error, frames))
