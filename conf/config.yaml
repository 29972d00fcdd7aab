# Keys, types and plain defaults are in experiments/schema.py; docs/configuration.md explains them.
defaults:
  - csa_schema
  - _self_
  - experiment: transition
  - distribution: uniform
  - index_set: total_degree
  - method: csa
  - solver: homotopy
  - model: diffusion
  - backend: local
  - profile: paper
