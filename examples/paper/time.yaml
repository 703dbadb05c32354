# How does the time grow? Run this one on an idle machine: no other spec is read for its times.
title: Time against p and q
instances:
  - {generate: campus, n: 30, k: [6, 7, 8], seeds: 1..4, exact: true}
  - {generate: gate, n: 30, k: [2, 3, 4], seeds: 1..4, exact: true}
configurations:
  alg1: {algorithm: alg1}
  alg2: {algorithm: alg2, search: exhaustive}
  alg2-short: {algorithm: alg2, search: representative}
  alg4: {algorithm: alg4, search: exhaustive}
  walk: {algorithm: walk, search: exhaustive}
columns: [p, q]
