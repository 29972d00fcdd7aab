"""The commands: each is a few lines of steps."""
