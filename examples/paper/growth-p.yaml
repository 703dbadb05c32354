# How many guesses does p cost? These counts depend on p alone, so two seeds suffice.
title: Guesses against p
instances:
  - {generate: campus, n: 16, k: [4, 5, 6, 7, 8], seeds: 1..2, exact: true}
configurations:
  alg2: {algorithm: alg2, search: exhaustive}
  bampis: {algorithm: bampis, search: exhaustive}
  chains: {algorithm: chains, search: representative}
columns: [p]
warm-up: false
jobs: 2
