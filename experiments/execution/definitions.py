"""The part of a module that one of its functions or classes uses.

A model and a solver often share a file. Each is known by its own part, so that an edit of one spares the other.
"""

import ast
from collections.abc import Callable, Iterable

_Definition = ast.FunctionDef | ast.ClassDef
_Import = ast.Import | ast.ImportFrom
# With these, code can reach a definition without spelling its name.
_LOOKUPS = {"globals", "locals", "vars", "eval", "exec", "modules", "getmodule", "import_module", "__import__"}


def names_in(nodes: Iterable[ast.AST]) -> set[str]:
    """The variables and attributes that the code reads, and the names that it imports."""
    names = set()
    for node in (inner for outer in nodes for inner in ast.walk(outer)):
        match node:
            case ast.Name(name, ast.Load()) | ast.Attribute(attr=name) | ast.AugAssign(ast.Name(name)):
                names.add(name)
            case ast.alias(name, asname) if asname:
                names.add(name)
    return names


def used_statements(module: list[ast.stmt], name: str, is_library: Callable[[str], bool]) -> list[ast.stmt]:
    """The module without the definitions that `name` cannot reach, and without what only those use."""
    statements = [each for statement in module for each in _simple_statements(statement)]
    from_libraries = [each for each in statements if isinstance(each, _Import) and is_library(_package(each))]
    own_names = {bound for each in statements if each not in from_libraries for bound in _bound_names(each)}
    used_anywhere = names_in(statements)

    def has_effects(statement: ast.stmt) -> bool:
        if isinstance(statement, _Definition):  # A decorator or a base class of the user's may register it.
            heads = [*statement.decorator_list, *getattr(statement, "bases", ())]
            return statement.name == "__getattr__" or bool(names_in(heads) & own_names)
        bound = _bound_names(statement)
        return not bound or (statement not in from_libraries and not bound & used_anywhere)

    kept = set(filter(has_effects, statements))
    wanted = {name} | names_in(kept)
    while reached := [each for each in statements if each not in kept and _bound_names(each) & wanted]:
        kept.update(reached)
        wanted |= names_in(reached)
    return [each for each in statements if each in kept or wanted & _LOOKUPS]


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
