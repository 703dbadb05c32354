# How much does the metric oracle matter?
title: The metric oracle in ALG.1, ALG.3 and chains
instances:
  - {generate: campus, n: 30, k: 4, seeds: 1..20, exact: true}
algorithms: [alg1, alg3, chains]
metric-oracles: [christofides, double-tree, christofides-lk]
path-covers: oracle  # the default, branching, may improve the oracle's cover
search-modes: exhaustive
controls: true
reference: exact
columns: [p, q]
warm-up: false
jobs: 2
