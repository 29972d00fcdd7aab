_target_: my_pieces.chebyshev_halton
