# The two other rows of Table 1 that ALG.3 gives, on the instances of table1.yaml.
title: ALG.3 for p, and over the forest
instances:
  - {generate: campus, n: 20, k: 4, seeds: 1..40, exact: true}
  - {generate: clusters, n: 20, k: 4, seeds: 1..40, exact: true}
  - {generate: express, n: 20, k: 2, seeds: 1..40, exact: true}
  - {generate: gate, n: 20, k: 2, seeds: 1..40, exact: true}
  - {generate: ladder, n: 20, k: 4, seeds: 101..103, exact: true}
configurations:
  alg3-p: {algorithm: alg3, parameter: p}
  alg3-forest: {algorithm: alg3, path-cover: forest}
  alg2: {algorithm: alg2}
search-modes: exhaustive
reference: exact
columns: [p, q]
time-limit: 60
warm-up: false
jobs: 2
