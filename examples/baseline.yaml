# What does each oracle add to ALG.1? Run it with: nmtsp ablate examples/baseline.yaml --out results
title: One change at a time to ALG.1
instances:
  - {generate: campus, n: 40, k: 6, seeds: 1..10, exact: true}
baseline: {algorithm: alg1, metric-oracle: christofides, matcher: blossom-v}
metric-oracles: [double-tree]
matchers: [greedy]
controls: true
reference: exact
