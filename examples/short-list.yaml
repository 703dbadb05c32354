# Guesses and time against p. Run it with: nmtsp ablate examples/short-list.yaml --out results
title: ALG.2 on the short list
instances: [{generate: campus, n: 30, k: [6, 7, 8, 9, 10, 11, 12], seeds: 1, exact: true}]
algorithms: alg2
search-modes: representative
columns: [p]
warm-up: false
