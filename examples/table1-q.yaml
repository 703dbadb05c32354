# The algorithms for q in the paper's Table 1, and t-tour; table1.yaml has those for p. See docs/theory/paper.md.
title: Table 1 for q, proven against observed ratio
instances:
  - {generate: express, n: [20, 40], k: [2, 3], seeds: 1..5, exact: true}
algorithms: [alg3, alg4, t-tour, exact]  # exact supplies the optimum
parameters: [q]
path-covers: [branching, forest]
columns: [p, q]
