"""Prints the paths that Java needs to embed this Python: the program, then the libraries."""

import importlib.util
import sys
import sysconfig
from pathlib import Path

jep = importlib.util.find_spec("jep")  # Importing it works only inside Java.
if jep is None or jep.origin is None:
    sys.exit(f"JEP is not installed: run `{sys.executable} -m pip install jep`.")

folder = Path(jep.origin).parent
shared_python = Path(*(sysconfig.get_config_var(key) or "" for key in ("LIBDIR", "INSTSONAME")))
libraries = [shared_python, *(folder / name for name in ("libjep.so", "libjep.jnilib", "jep.dll"))]
print(sys.executable, *(library for library in libraries if library.is_file()), sep="\n")
