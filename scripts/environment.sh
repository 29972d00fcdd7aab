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

# The folder of an environment's programs, which on Windows is Scripts.
programs() {
    if [ -d "$1/Scripts" ]; then echo "$1/Scripts"; else echo "$1/bin"; fi
}

prepare() {
    local venv=${CSA_VENV:-$root/.venv} source=$root python stamp
    if command -v cygpath >/dev/null; then source=$(cygpath --mixed "$root"); fi  # Git Bash leaves PATH[extra] as it is.
    local target=$source${1:+[$1]}
    stamp=$venv/installed-$({ echo "$source"; cat "$root/pyproject.toml" "$root/constraints.txt"; } | cksum | cut -d' ' -f1)
    if ! grep -qsF -- "$1" "$stamp"; then  # The stamp lists the extras that have been installed.
        python=$(find_python)
        echo "Setting up $venv ..." >&2
        [ -x "$(programs "$venv")/pip" ] || "$python" -m venv "$venv"
        local install=("$(programs "$venv")/python" -m pip install --quiet --disable-pip-version-check --no-compile)
        install+=(--prefer-binary --editable "$target")  # The newest numba has no wheel for an Intel Mac.
        if ! "${install[@]}" --constraint "$root/constraints.txt"; then
            echo "The pinned versions do not install here; trying the newest ones." >&2
            "${install[@]}"
        fi
        # pip would compile on one core. The libraries' own tests are never imported, and a few files do not compile.
        "$(programs "$venv")/python" -m compileall -qq -j 0 -x '/site-packages/.*/tests/' "$venv" >/dev/null 2>&1 || true
        echo "extras: $1" >>"$stamp"
    fi
    export PATH="$(programs "$venv"):$PATH"
}
