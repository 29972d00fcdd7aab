import os
import sys

if __name__ == "__main__":
    # `python -m` searches the working folder first, where a `queue.py` would hide the library's.
    if sys.path[0] == os.getcwd():
        del sys.path[0]
    from .cli import main

    sys.exit(main())
