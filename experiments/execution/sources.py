"""The user's code behind a `_target_`, and the libraries that it imports, found without running any of it.

A model and a solver often share a file. Each is known by its own part, so that an edit of one spares the other.
"""

import ast
import hashlib
import site
import symtable
import sys
import sysconfig
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib import metadata
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path

from ..trials.objects import is_reference, snapshots_in

OUR_PACKAGES = ("csa", "csa_experiments")
NUMERICAL_LIBRARIES = {"numpy": "numpy", "scipy": "scipy", "numba": "numba", "sklearn": "scikit-learn"}
_distributions = cache(metadata.packages_distributions)
_Definition = ast.FunctionDef | ast.ClassDef
_Import = ast.Import | ast.ImportFrom
# With these, code can reach a definition without spelling its name.
_LOOKUPS = {"globals", "locals", "vars", "eval", "exec", "modules", "getmodule", "import_module", "__import__"}


@dataclass
class Code:
    """All of the user's code that calling some targets may run."""

    digests: dict[str, str] = field(default_factory=dict)  # Of each target's part of its module, and of whole modules.
    files: dict[str, Path] = field(default_factory=dict)  # By the module's name.
    lines: dict[str, set[int]] = field(default_factory=dict)  # Those of each file that count.
    imports: set[str] = field(default_factory=set)  # Every dotted name that is imported.
    libraries: set[str] = field(default_factory=set)  # Installed distributions, which go by their version.
    variables: set[str] = field(default_factory=set)  # The names of its modules' level that it reads.
    words: set[str] = field(default_factory=set)  # Every name and attribute that it spells.
    strings: set[str] = field(default_factory=set)  # Its string constants, which may name files or variables.


def _statements(content: bytes) -> list[ast.stmt] | None:
    """Without docstrings. None if the file is no Python, such as a compiled module."""
    try:
        compile(content, "", "exec", dont_inherit=True)
        tree = ast.parse(content)
    except (SyntaxError, ValueError):
        return None
    for node in ast.walk(tree):
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef) and ast.get_docstring(node) is not None:
            del node.body[0]
    return tree.body


def _digest(statements: list[ast.stmt]) -> str:
    """Comments and layout do not enter."""
    return hashlib.sha256(ast.dump(ast.Module(statements, [])).encode()).hexdigest()[:16]


@cache
def library_folders() -> tuple[str, ...]:
    """Where Python and its packages are installed. Each ends with a separator."""
    folders = [sysconfig.get_path(name) for name in ("purelib", "platlib", "stdlib", "platstdlib")]
    sites = [*site.getsitepackages(), site.getusersitepackages()]
    added = [folder for folder in sys.path if Path(folder).name in ("site-packages", "dist-packages")]
    return tuple(dict.fromkeys(str(Path(folder) / "_")[:-1] for folder in (*sites, *added, *folders)))


@cache
def installed_folders() -> tuple[str, ...]:
    """Where the libraries and our own packages lie."""
    ours = [str(Path(str(sys.modules[name].__file__)).parent / "_")[:-1] for name in OUR_PACKAGES]
    return (*library_folders(), *ours)


@cache
def _published_distributions(package: str) -> tuple[str, ...]:
    """Those of an installed package that came from an index. One from a folder or from git is the user's own."""
    if package in NUMERICAL_LIBRARIES:
        return (NUMERICAL_LIBRARIES[package],)

    def is_published(name: str) -> bool:
        found = metadata.distribution(name)
        return not found.read_text("direct_url.json") or "conda" in (found.read_text("INSTALLER") or "")

    return tuple(filter(is_published, _distributions().get(package, ())))


class Finder:
    """Finds modules as `import` would, with this search path. Each file is read once."""

    def __init__(self, search_path: Sequence[str]) -> None:
        self._search_path = list(search_path)
        self.content = cache(Path.read_bytes)
        self._spec = cache(self._search)
        self.code_of = cache(self._follow)

    def file(self, name: str) -> Path | None:
        """A module's file, if it has one."""
        spec = self._spec(name)
        return Path(spec.origin) if spec and spec.origin and Path(spec.origin).is_file() else None

    def digest_of(self, path: Path) -> str:
        """Of a whole module. One that is no Python counts byte for byte."""
        statements = _statements(self.content(path))
        return hashlib.sha256(self.content(path)).hexdigest()[:16] if statements is None else _digest(statements)

    def _search(self, name: str) -> ModuleSpec | None:
        parent, _, last = name.rpartition(".")
        if parent:
            package = self._spec(parent)
            folders = list(package.submodule_search_locations or ()) if package else []
            return PathFinder.find_spec(last, folders) if folders else None
        if spec := PathFinder.find_spec(name, self._search_path):
            return spec
        later = sys.meta_path[sys.meta_path.index(PathFinder) + 1 :]  # Editable installs add finders there.
        return next(filter(None, (finder.find_spec(name, None) for finder in later)), None)

    def _libraries_of(self, package: str) -> tuple[str, ...] | None:
        """The distributions that a package comes from: none for Python's and ours, and None if it is the user's."""
        if package in (*OUR_PACKAGES, *sys.builtin_module_names) or (spec := self._spec(package)) is None:
            return ()
        location = spec.origin or next(iter(spec.submodule_search_locations or ()), "")
        if not location.startswith(library_folders()):
            return None
        return () if package in sys.stdlib_module_names else _published_distributions(package) or None

    def _is_library(self, package: str) -> bool:
        return bool(package) and self._libraries_of(package) is not None

    def _follow(self, targets: tuple[str, ...], whole_modules: bool = False) -> Code:
        """What the targets use in their own modules, and all that this imports, even inside a function."""
        code = Code()
        # A plug-in's package is followed even if it came from an index, since its author may edit it in place.
        own_packages = {target.partition(".")[0] for target in targets} - {*NUMERICAL_LIBRARIES, *OUR_PACKAGES}
        pending: list[str] = []
        for target in targets:
            if is_reference(target):
                pending += [name for snapshot in snapshots_in(target).values() for name in snapshot.imports]
            elif target.partition(".")[0] in own_packages and not whole_modules:
                pending += self._add_part(code, target)
            else:
                pending.append(target)
        while pending:
            name = pending.pop()
            if not name or name in code.imports:
                continue
            code.imports.add(name)
            package = name.partition(".")[0]
            libraries = self._libraries_of(package)
            code.libraries.update(libraries or ())
            if libraries is None or package in own_packages:
                pending.append(name.rpartition(".")[0])
                if path := self.file(name):
                    code.digests[name] = self.digest_of(path)
                    pending += _add(code, name, path, _statements(self.content(path)) or [])
        return code

    def _add_part(self, code: Code, target: str) -> list[str]:
        """Add what a target uses in its own module, and return the names to follow from there."""
        module, name = target, ""
        while module and not self.file(module):
            module, _, name = module.rpartition(".")
        path = self.file(module) if module and name else None
        if path is None or (whole := _statements(self.content(path))) is None:
            return [target]
        statements = _used_statements(whole, name, self._is_library)
        code.digests[f"{module}.{name}"] = _digest(statements)
        code.variables.add(name)
        return [module.rpartition(".")[0], *_add(code, module, path, statements)]


def _add(code: Code, module: str, path: Path, statements: list[ast.stmt]) -> list[str]:
    """Add these statements of a module, and return what they import."""
    nodes = [node for statement in statements for node in ast.walk(statement)]
    code.files[module] = path
    code.lines.setdefault(str(path), set()).update(line for each in statements for line in _line_numbers(each))
    code.variables |= _variables_in(ast.Module(statements, []))
    code.words |= _words_in(statements)
    code.strings |= {node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)}
    package = module.split(".") if path.stem == "__init__" else module.split(".")[:-1]
    return list(_imported_names(nodes, package))


def _line_numbers(statement: ast.stmt) -> range:
    first = min(node.lineno for node in (statement, *getattr(statement, "decorator_list", ())))
    return range(first, (statement.end_lineno or first) + 1)


def _imported_names(nodes: Sequence[ast.AST], package: list[str]) -> Iterator[str]:
    for node in nodes:
        match node:
            case ast.Import(aliases):
                yield from (alias.name for alias in aliases)
            case ast.ImportFrom(module, aliases, level):  # What is imported from a package may be a module.
                start = package[: len(package) - level + 1] if level else []
                yield from (".".join(filter(None, [*start, module, alias.name])) for alias in aliases)


def _variables_in(node: ast.AST) -> set[str]:
    """The names of the module's level that the code reads. A function's own variables are none."""
    names: set[str] = set()
    tables = [symtable.symtable(ast.unparse(node), "", "exec")]
    for table in tables:
        tables += table.get_children()
        is_function = isinstance(table, symtable.Function)
        symbols = [each for each in table.get_symbols() if each.is_global() or not is_function]
        names.update(each.get_name() for each in symbols if each.is_referenced() or each.is_declared_global())
    updated = [each.target for each in ast.walk(node) if isinstance(each, ast.AugAssign)]
    return names | {each.id for each in updated if isinstance(each, ast.Name)}


def _words_in(statements: Iterable[ast.stmt]) -> set[str]:
    """Every name and attribute that the code spells."""
    nodes = (node for statement in statements for node in ast.walk(statement))
    return {word for node in nodes for field in ("id", "attr", "name") if (word := getattr(node, field, None))}


def _used_statements(module: list[ast.stmt], name: str, is_library: Callable[[str], bool]) -> list[ast.stmt]:
    """The module without the definitions that `name` cannot reach, and without what only those use."""
    statements = [each for statement in module for each in _simple_statements(statement)]
    reads = {each: _variables_in(each) for each in statements}
    own = [each for each in statements if not (isinstance(each, _Import) and is_library(_package(each)))]
    own_names = {bound for each in own for bound in _bound_names(each)}
    own_imports = {bound for each in own if isinstance(each, _Import) for bound in _bound_names(each)}

    def reach(names: set[str]) -> set[str]:
        """These names, and all that their definitions read."""
        while new := {read for each in statements if _bound_names(each) & names for read in reads[each]} - names:
            names = names | new
        return names

    # A statement that defines nothing, or nothing that is read, is there for its effects.
    read_anywhere = set().union(*reads.values())
    kept = {each for each in statements if not _bound_names(each)}
    kept |= {each for each in own if not isinstance(each, _Definition) and not _bound_names(each) & read_anywhere}
    called_on_import = {each: reach(_names_in_calls(each)) & own_names for each in statements}
    while True:
        wanted = reach({name, "__getattr__"}.union(*(reads[each] for each in kept)))
        # A call on import may change what the plug-in uses, as a decorator does that fills a table.
        reached = {each for each in statements if called_on_import[each] & (wanted | own_imports)}
        reached |= {each for each in statements if _bound_names(each) & wanted}
        if reached <= kept:
            return statements if _words_in(kept) & _LOOKUPS else [each for each in statements if each in kept]
        kept |= reached


def _names_in_calls(statement: ast.stmt) -> set[str]:
    """Those in a definition's decorators and base classes, or in the calls of any other statement."""
    calls: list[ast.expr] = [node for node in ast.walk(statement) if isinstance(node, ast.Call)]
    if isinstance(statement, _Definition):
        calls = [*statement.decorator_list, *getattr(statement, "bases", ())]
    return {node.id for call in calls for node in ast.walk(call) if isinstance(node, ast.Name)}


def _simple_statements(statement: ast.stmt) -> list[ast.stmt]:
    """An import becomes one for each name. A script's main block, which no import runs, becomes none."""
    if isinstance(statement, ast.Import):
        return [ast.copy_location(ast.Import([alias]), statement) for alias in statement.names]
    if isinstance(statement, ast.ImportFrom):
        module, level = statement.module, statement.level
        return [ast.copy_location(ast.ImportFrom(module, [alias], level), statement) for alias in statement.names]
    if isinstance(statement, ast.If) and ast.unparse(statement.test) == "__name__ == '__main__'":
        return statement.orelse
    return [statement]


def _package(statement: _Import) -> str:
    """Empty for a relative import."""
    if isinstance(statement, ast.Import):
        return statement.names[0].name.partition(".")[0]
    return "" if statement.level else str(statement.module).partition(".")[0]


def _bound_names(statement: ast.stmt) -> set[str]:
    """The name that a statement defines, if that is all that it does."""
    match statement:
        case ast.FunctionDef(name) | ast.ClassDef(name) | ast.Assign([ast.Name(name)]) | ast.AnnAssign(ast.Name(name)):
            return {name}
        case ast.Import([alias]) | ast.ImportFrom(names=[alias]) if alias.name != "*":
            return {alias.asname or alias.name.partition(".")[0]}
    return set()
