import datetime as dt
import math
from pathlib import Path

import pandas as pd
import polars as pl
import pytest

import recency

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
BIOMARKER = EXAMPLES / "phia_biomarker.csv.gz"
INTERVIEW = EXAMPLES / "phia_interview.csv.gz"
LABELS = {
    "bt_status": {1: "(1) Valid blood test", 2: "(2) No blood test"},
    "hivstatusfinal": {1: "1 - HIV Positive", 2: "2 - HIV Negative"},
    "recentlagvlarv": {1: "(1) Recent", 2: "(2) Long term", 99: "(99) Not applicable"},
    "gender": {1: "Male", 2: "Female"},
}


def read(path):
    return pd.read_csv(path, na_values=".")


def through_stata(frame, folder, **reading):
    path = folder / "survey.dta"
    labels = {name: labels for name, labels in LABELS.items() if name in frame}
    dates = dict.fromkeys(frame.select_dtypes("datetime"), "td")
    frame.to_stata(path, write_index=False, value_labels=labels, convert_dates=dates)
    return pd.read_stata(path, **reading)


FORMS = {
    "numpy": lambda folder: read(BIOMARKER),
    "text": lambda folder: pd.read_csv(BIOMARKER, dtype=str),
    "nullable": lambda folder: read(BIOMARKER).convert_dtypes(),
    "polars": lambda folder: pl.read_csv(BIOMARKER, null_values=".", infer_schema_length=None),
    "stata labels": lambda folder: through_stata(read(BIOMARKER), folder),
    "stata codes": lambda folder: through_stata(
        read(BIOMARKER), folder, convert_categoricals=False
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_a_phia_file_gives_the_reports_numbers(form, tmp_path):
    result = recency.estimate_incidence(FORMS[form](tmp_path), preset="phia", by="sex")

    women = read(BIOMARKER).query("bt_status == 1 and gender == 2")
    negatives = women.query("hivstatusfinal == 2").btwt0.sum()
    rate = women.query("recentlagvlarv == 1").btwt0.sum() / negatives * 365 / 130
    assert list(result["sex"]) == ["male", "female"]
    assert result["incidence"][1] == pytest.approx(rate, rel=1e-12)
    assert result["new_infections"][1] == pytest.approx(negatives * -math.expm1(-rate), rel=1e-12)


def test_an_interview_file_serves_as_a_second_table_or_merged():
    biomarker, interview = read(BIOMARKER), read(INTERVIEW)
    beside = recency.estimate_incidence(biomarker, "rita3", preset="phia", interview=interview)
    merged = recency.estimate_incidence(biomarker.merge(interview), "rita3", preset="phia")
    pd.testing.assert_frame_equal(beside.to_pandas(), merged.to_pandas())


def test_stata_categories_dates_and_text_give_the_flags_and_times(tmp_path):
    raw = pd.DataFrame(
        {
            "HIV": pd.Categorical(["Positive", "Positive", "Negative"]),
            "viral_load": ["< LLOQ: 839", "52000", ""],
            "interview_date": pd.to_datetime(["2021-03-01", "2021-03-01", "2020-03-01"]),
            "last_test_date": pd.to_datetime(["2021-02-01", None, "2020-02-01"]),
        }
    )
    prepared = recency.prepare_survey(through_stata(raw, tmp_path)).to_pandas()
    assert prepared.hiv.tolist() == [True, True, False]
    assert prepared.low_viral.dropna().to_dict() == {0: True, 1: False}
    assert prepared.days_since_test.dropna().to_dict() == {0: 28, 2: 29}


def test_a_coding_of_one_and_two_is_asked_about():
    raw = pl.DataFrame({"hiv": [2, 1, 9], "year": 2021, "seen": dt.date(2021, 3, 1)})
    with pytest.raises(ValueError, match="never guessed"):
        recency.prepare_survey(raw)
    prepared = recency.prepare_survey(
        raw,
        columns={"interview_date": "seen", "last_test_date": "year"},
        codes={"hiv": "1:yes,2:no"},
        missing_codes={"hiv": [8, 9]},
        where={"hiv": True},
    )
    assert list(prepared["days_since_test"]) == [29.5]
