# How far below its proved ratio is each algorithm, and which wins where? See docs/experiments.md.
title: Table 1 and our algorithms
instances:
  - {generate: campus, n: 20, k: 4, seeds: 1..40, exact: true}
  - {generate: clusters, n: 20, k: 4, seeds: 1..40, exact: true}
  - {generate: express, n: 20, k: 2, seeds: 1..40, exact: true}
  - {generate: gate, n: 20, k: 2, seeds: 1..40, exact: true}
  # These seeds renumber one table. Seeds that it shared with the others would merge their samples.
  - {generate: ladder, n: 20, k: 4, seeds: 101..103, exact: true}
  # - /my/tsplib/*.tsp
algorithms: [zhou, bampis, alg1, alg2, alg3, alg4, chains, t-tour, walk]
search-modes: exhaustive
reference: exact
columns: [p, q]
time-limit: 60  # for a table of your own, on which all guesses may be too many
warm-up: false
jobs: 2
