"""Reading and writing the files of the `csa` command, as people and spreadsheets save them."""
