"""The part of a module that one of its functions or classes uses.

A model and a solver often share a file. Each is known by its own part, so that an edit of one spares the other.
"""

import ast
import symtable
from collections.abc import Callable, Iterable

_Definition = ast.FunctionDef | ast.ClassDef
_Import = ast.Import | ast.ImportFrom
# With these, code can reach a definition without spelling its name.
_LOOKUPS = {"globals", "locals", "vars", "eval", "exec", "modules", "getmodule", "import_module", "__import__"}


def variables_in(node: ast.AST) -> set[str]:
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


def words_in(statements: Iterable[ast.stmt]) -> set[str]:
    """Every name and attribute that the code spells."""
    nodes = (node for statement in statements for node in ast.walk(statement))
    return {word for node in nodes for field in ("id", "attr", "name") if (word := getattr(node, field, None))}


def used_statements(module: list[ast.stmt], name: str, is_library: Callable[[str], bool]) -> list[ast.stmt]:
    """The module without the definitions that `name` cannot reach, and without what only those use."""
    statements = [each for statement in module for each in _simple_statements(statement)]
    reads = {each: variables_in(each) for each in statements}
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
            return statements if words_in(kept) & _LOOKUPS else [each for each in statements if each in kept]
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
