# @package _global_
# The paper's dimensions and degrees, with fewer trials and cells.
defaults:
  - paper
  - _self_
trials: 12
grid: 10
explain: false
supplement_trials: 4
reading_trials: 0
