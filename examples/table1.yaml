# The algorithms of the paper's Table 1: proven against observed ratio. docs/ablations.md has the result.
title: Table 1, proven against observed ratio
instances:
  - {generate: campus, n: [30, 60], k: [4, 5, 6], seeds: 1..5}
algorithms: [zhou, bampis, alg1, alg2, alg3, alg4]
parameters: [p, q]
search-modes: [bounded]
