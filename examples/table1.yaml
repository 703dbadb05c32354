# The algorithms for p in the paper's Table 1; table1-q.yaml has those for q. See docs/theory/paper.md.
title: Table 1 for p, proven against observed ratio
instances:
  - {generate: campus, n: [20, 40], k: [5, 7], seeds: 1..5, exact: true}
algorithms: [zhou, bampis, alg1, alg2, alg3, chains, exact]  # exact supplies the optimum
parameters: [p]
columns: [p, q]
