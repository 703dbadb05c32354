"""Every row of effects.csv follows from results.csv, as docs/reference/ablation-report.md says."""

import numpy as np
import pandas as pd
import pytest
from conftest import SPECS, command
from scipy import stats


@pytest.mark.parametrize("spec", SPECS, ids=lambda spec: spec.stem)
def test_each_comparison_can_be_recomputed(spec, tmp_path):
    command("ablate", spec, "--out", tmp_path, timeout=1800, check=True)
    trials = pd.read_csv(tmp_path / "results.csv").query("left_out.isna()")
    trials["time"] = (trials.seconds - trials.seconds_bound).clip(1e-6)
    logs = np.log(trials.set_index(["family", "group", "instance", "seed"])[["weight", "time"]])
    for row in pd.read_csv(tmp_path / "effects.csv").itertuples():
        own, other = (logs[trials.configuration.values == name] for name in row[1:3])
        pairs = (own - other).dropna()
        pairs = pairs if row.family == "all" else pairs.query("family == @row.family")
        samples = pairs.groupby(["group", "instance"]).mean().groupby("group").mean()
        assert (len(pairs), len(samples)) == (row.pairs, row.samples)
        time = row.time_factor, row.time_low, row.time_high, row.time_p
        for x, written in (samples.weight, row[5:9]), (samples.time, time):
            ends = stats.t.interval(0.95, len(x) - 1, x.mean(), round(x.sem(), 12) or np.nan)
            signed = x.round(12)[x.round(12) != 0]
            exact = "exact" if signed.abs().is_unique else stats.PermutationMethod(np.inf)
            method = exact if len(signed) <= 100 else "asymptotic"
            p = stats.wilcoxon(signed, method=method).pvalue if len(signed) > 1 else 1
            expected = [*np.exp([x.mean(), *ends]), p if len(x) else np.nan]
            assert list(written) == pytest.approx(expected, rel=1e-6, nan_ok=True), row
