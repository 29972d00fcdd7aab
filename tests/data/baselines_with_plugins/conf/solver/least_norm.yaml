_target_: released_pieces.least_norm
