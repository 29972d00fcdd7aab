# Trials run in the command's own process, where a debugger can follow them. The first exception ends the run.
name: debug
