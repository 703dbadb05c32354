title: A store of release 0.1.0
instances:
  - express.tsp
  - {generate: express, n: 40, k: 1}  # too large for held-karp, so that trial fails
algorithms: [alg4, exact]
exact-oracles: held-karp
time-limit: 60
warm-up: false
