import math

import pandas as pd
import pytest
from conftest import REFERENCE
from test_calibration import CASES, fit_synthetic

import recency

FRR = {"frr": 0.014, "frr_se": 0.003}
PRIOR_TEST = ["prior_test_days", "prior_test_positive"]


@pytest.fixture
def people():
    """The 1,421 positives of the reference cases, and the negatives that make them 5,000."""
    prior = pd.read_csv(REFERENCE / "prior_tests.csv").reindex(range(5000))
    return pd.DataFrame(
        {
            "hiv": prior["ri"].notna(),
            "recent": prior["ri"],
            "prior_test_days": prior["ti"] * 365.25,
            "prior_test_positive": prior["deltai"],
        }
    )


def enhanced(people, assay, **options):
    return recency.estimate_incidence(people, "enhanced", assay, **options).rows()[0]


@pytest.mark.parametrize(
    ("case", "fit"),
    [
        ("enhanced-cubic", FRR),
        ("enhanced-log", {"model": "log_quadratic", "frr": 0}),
        ("enhanced-recent-tests", FRR),
        ("enhanced-old-tests", FRR),
    ],
)
def test_the_reference_cases_hold(people, case, fit):
    if case == "enhanced-old-tests":
        people.loc[people["prior_test_days"] <= 730.5, PRIOR_TEST] = math.nan
    within = case == "enhanced-recent-tests"
    row = enhanced(people, fit_synthetic(**fit), prior_tests_within_cutoff=within)

    expected = CASES[case]["values"]
    # The cases were computed on a daily grid.
    assert row["incidence"] == pytest.approx(expected["est"], rel=0.005)
    assert row["std_error"] == pytest.approx(math.sqrt(expected["var"]), rel=0.01)
    assert [row[name] for name in ("n_assay_recent", "n_recent", "n_added", "n_removed")] == [
        expected[name] for name in ("n_r", "n_r_pt", "n_r_add", "n_r_remove")
    ]


def test_remark_1_without_prior_tests_it_is_the_adjusted_estimator(people):
    people[PRIOR_TEST] = math.nan
    assay = fit_synthetic(**FRR)
    row = enhanced(people, assay)

    duration = 96.4415787 / 365.25 - 0.014 * 2
    assert row["incidence"] == pytest.approx((53 - 0.014 * 1421) / (3579 * duration))
    adjusted = recency.estimate_incidence(people, "adjusted", assay)
    assert row["std_error"] == pytest.approx(adjusted["std_error"][0])


def test_remark_1_with_every_test_at_the_cutoff_the_curve_plays_no_part(people):
    people["prior_test_days"] = 730.5
    people["prior_test_positive"] = (people["recent"] == 0) & (people.index >= 150)
    recents = (people["hiv"] & ~people["prior_test_positive"]).sum()
    row = enhanced(people, fit_synthetic(frr=0))

    assert row["incidence"] == pytest.approx(recents / (3579 * 2))
    assert row["mdri_days"] == pytest.approx(730.5)
    assert row["std_error"] == pytest.approx(row["std_error_sampling"])
