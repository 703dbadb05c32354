# t-tour against ALG.4 without a guide, as q grows. See docs/theory/t-tour.md.
title: t-tour against ALG.4
instances:
  - {generate: express, n: [30, 120], k: [1, 2, 3, 4, 5], seeds: 1..3, exact: true}
reference: exact
algorithms: [alg4, t-tour]
search-modes: [certified, exhaustive]
guides: none
columns: [q]
time-limit: 2
warm-up: false
