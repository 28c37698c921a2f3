"""Writes a synthetic survey in the layout of the PHIA biomarker and interview files.

Incidence is 1.2 per 100 person-years in men and 2.4 in women. No real person is in it.
"""

from __future__ import annotations

import csv
import gzip
import io
import random
from pathlib import Path

STRATA = 30
PEOPLE_PER_CLUSTER = 50
MALE, FEMALE = 1, 2
YES, NO, MISSING = 1, 2, 99
LOW_VIRAL_LOADS = ["TND", "< LLOD", "< LLOQ: 839", "<40", "< Titer min", "212", "730"]

Row = dict[str, object]
rng = random.Random(2021)


def chance(probability: float) -> bool:
    return rng.random() < probability


def code(flag: bool) -> int:
    return YES if flag else NO


def blood_results(gender: int, age: int) -> Row:
    incidence = 0.024 if gender == FEMALE else 0.012
    new = chance(incidence * 130 / 365)
    if not new and not chance(min(0.3, 0.04 + 0.4 * incidence * (age - 15))):
        return {"hivstatusfinal": NO} | dict.fromkeys(
            ["recentlagvl", "recentlagvlarv", "vls", "tri90aware", "tri90art"], MISSING
        )
    aware = not new and chance(0.8)
    treated = aware and chance(0.9)
    low = not new and chance(0.92 if treated else 0.08)
    assay_recent = new or chance(0.12 if treated else 0.04 if low else 0)
    high = "> ULOQ 10000000" if chance(0.02) else int(10 ** (3.1 + 2.6 * rng.random()))
    return {
        "hivstatusfinal": YES,
        "lagodnfinal": round(0.1 + 1.4 * rng.random() if assay_recent else 2 + 3 * rng.random(), 3),
        "resultvlc": LOW_VIRAL_LOADS[int(rng.random() * len(LOW_VIRAL_LOADS))] if low else high,
        "recentlagvl": code(assay_recent and not low),
        "recentlagvlarv": code(assay_recent and not low and not treated),
        "vls": code(low),
        "tri90aware": code(aware),
        "tri90art": YES if treated else NO if aware else 3,
    }


def weights(stratum: int, cluster: int) -> Row:
    """JK2: each replicate drops one cluster of one stratum, and doubles the other."""
    weight = int(250 + 10 * stratum + 200 * rng.random())
    return {"btwt0": weight} | {
        f"btwt{replicate:03}": weight if replicate != stratum else 2 * weight * (cluster - 1)
        for replicate in range(1, STRATA + 1)
    }


def answers() -> Row:
    month = 1 + int(6 * rng.random())
    row: Row = {"surveystyear": 2021, "surveystmonth": month, "hivtstever": code(chance(0.8))}
    if row["hivtstever"] == YES:
        year, test_month = divmod(2021 * 12 + month - 1 - int(60 * rng.random() ** 2), 12)
        row["hivtesty"] = -9 if chance(0.02) else year
        row["hivtestm"] = -8 if chance(0.15) else test_month + 1
    return row


def write(name: str, rows: list[Row]) -> None:
    text = io.StringIO()
    columns = max(rows, key=len)
    writer = csv.DictWriter(text, columns, restval=".", lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    Path(__file__).with_name(name).write_bytes(gzip.compress(text.getvalue().encode(), mtime=0))


def main() -> None:
    biomarkers: list[Row] = []
    interviews: list[Row] = []
    for person in range(2 * STRATA * PEOPLE_PER_CLUSTER):
        stratum, cluster = divmod(person // PEOPLE_PER_CLUSTER, 2)
        gender, age = FEMALE if chance(0.55) else MALE, 15 + int(50 * rng.random() ** 1.4)
        row: Row = {"personid": f"SY{person + 1:05}", "gender": gender, "age": age}
        interviews.append(row | answers())
        row |= {"varstrat": stratum + 1, "varunit": cluster + 1, "bt_status": code(chance(0.96))}
        if row["bt_status"] == YES:
            row |= blood_results(gender, age) | weights(stratum + 1, cluster + 1)
        biomarkers.append(row)
    write("phia_biomarker.csv.gz", biomarkers)
    write("phia_interview.csv.gz", sorted(interviews, key=lambda _: rng.random()))


if __name__ == "__main__":
    main()
