"""What a trial is. Each kind is a module here, which a file in conf/experiment names as its `_target_`."""
