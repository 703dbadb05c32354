# The algorithms of the paper's Table 1: proven against observed ratio. docs/paper.md has the result.
title: Table 1, proven against observed ratio
instances:
  - {generate: campus, n: [20, 40], k: [5, 7], seeds: 1..5}
algorithms: [zhou, bampis, alg1, alg2, alg3, alg4, exact]  # exact supplies the optimum
parameters: [p, q]
path-covers: [branching, forest]
columns: [p, q]
