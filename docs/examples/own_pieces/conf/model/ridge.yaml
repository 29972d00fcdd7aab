_target_: my_pieces.ridge
steepness: 2.0
