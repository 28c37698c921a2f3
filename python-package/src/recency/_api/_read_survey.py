# Written by tools/generate from the operations of the bridge. Do not edit.

from __future__ import annotations

from .._call import call
from .._result import Result
from .._types import FilePath


def read_survey(path: FilePath) -> Result:
    """Read a survey from a CSV file.

    Reads a text file as the command line does. It may be gzipped, be separated by commas,
    semicolons or tabs, have decimal commas, and be in UTF-8, UTF-16 or Windows-1252. For
    Excel and Stata files use readxl and haven in R, or pandas in Python.

    Parameters
    ----------
    path : str or path
        The file to read.

    Returns
    -------
    Result
        A row for each line after the first, which names the columns. A column without a
        name is left out.

    Examples
    --------
    >>> import recency
    """
    return call("read_survey", {"path": path})
