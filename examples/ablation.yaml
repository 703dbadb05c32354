# What do the oracles contribute? Run it with: nmtsp ablate examples/ablation.yaml --out results
title: Oracles under ALG.1 and ALG.2
instances:
  - {generate: campus, n: 60, k: [5, 12], seeds: 1..8}
algorithms: [alg1, alg2]
metric-oracles: [christofides, double-tree, nearest-neighbor]  # alg2 has none, so this leaves it alone
matchers: [blossom-v, greedy]
improvers: [none, two-opt]
controls: true
