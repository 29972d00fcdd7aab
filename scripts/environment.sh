# Sourced by the other scripts. `prepare EXTRAS` makes a virtual environment that holds this checkout, in
# $CSA_VENV or .venv, and puts it first on the PATH. Set PYTHON to choose the interpreter.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

find_python() {
    for candidate in ${PYTHON:+"$PYTHON"} python3 python3.13 python3.12 python3.11 python3.14 python; do
        if "$candidate" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
            echo "$candidate"
            return
        fi
    done
    echo "error: Python 3.11 or later is needed; install it, or set PYTHON to its path" >&2
    return 1
}

prepare() {
    local venv=${CSA_VENV:-$root/.venv} target=$root${1:+[$1]} python stamp
    stamp=$venv/installed-$({ echo "$target"; cat "$root/pyproject.toml" "$root/constraints.txt"; } | cksum | cut -d' ' -f1)
    if [ ! -e "$stamp" ]; then
        python=$(find_python)
        echo "Setting up $venv ..." >&2
        [ -x "$venv/bin/pip" ] || "$python" -m venv "$venv"
        local install=("$venv/bin/python" -m pip install --quiet --disable-pip-version-check --editable "$target")
        if ! "${install[@]}" --prefer-binary --constraint "$root/constraints.txt"; then
            echo "The pinned versions do not install here; trying the newest ones." >&2
            "${install[@]}"
        fi
        touch "$stamp"
    fi
    export PATH=$venv/bin:$PATH
}
