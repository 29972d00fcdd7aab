name: coherence_optimal
_target_: null
