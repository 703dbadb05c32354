# How many guesses does q cost?
title: Guesses against q
instances:
  - {generate: express, n: 12, k: [1, 2, 3], seeds: 1..6, exact: true}
algorithms: [alg3, alg4, t-tour, walk]
search-modes: exhaustive
columns: [q]
warm-up: false
jobs: 2
