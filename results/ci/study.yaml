# Written by csa-experiments, and replaced by the next run here. `csa-experiments run` on it reruns the study.
format_version: 1
command: reproduce
profile: ci
seed_rule: 2
challenger.method: lhs
