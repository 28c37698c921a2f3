"""The main job on any host: estimate.py SURVEY prints the estimate as JSON."""

import csv
import json
import locale
import sys
from pathlib import Path

import recency

if sys.implementation.name != "graalpy":  # GraalPy has no locales but C.
    locale.setlocale(locale.LC_ALL, "")
with Path(sys.argv[1]).open(encoding="utf-8", newline="") as file:
    names, *rows = csv.reader(file)
survey = dict(zip(names, zip(*rows, strict=True), strict=True))

recency.write_assay(recency.lag_avidity(), "essai é.json")
result = recency.estimate_incidence(
    survey,
    method="rita3",
    assay=recency.read_assay("essai é.json"),
    weights="weight",
    replicates="rep*",
    replicate_type="jk2",
)
print(json.dumps(result.rows()))
