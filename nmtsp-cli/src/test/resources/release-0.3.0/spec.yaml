title: One change at a time
instances:
  - express.tsp
  - {generate: express, n: 12, k: 1, exact: true}
baseline: {algorithm: alg4, guide: none}
guides: [two-opt]
reference: exact
columns: [p, q]
time-limit: 60
warm-up: false
