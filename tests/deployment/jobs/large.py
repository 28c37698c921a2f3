"""The main job on 63 copies of the survey, with each replicate 12 times and 10 that do nothing."""

import json
import sys

import numpy as np
import pandas as pd

import recency

small = pd.read_csv(sys.argv[1])
replicates = list(small.filter(regex="^rep"))
sources = {name: name for name in small if name not in replicates}
sources |= {f"rep{i + 1}": name for i, name in enumerate(replicates * 12 + ["weight"] * 10)}
survey = pd.DataFrame({new: np.tile(small[old], 63) for new, old in sources.items()}, copy=False)
result = recency.estimate_incidence(
    survey, method="rita3", weights="weight", replicates="rep*", replicate_type="jk2", mse=True
)
print(json.dumps(result.rows()))
