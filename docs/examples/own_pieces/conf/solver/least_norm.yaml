_target_: my_pieces.least_norm
