"""The syntax of the very objects that run. A wrapper or a rebinding is another object, and is read as such."""

import ast
import re
from collections.abc import Iterator
from dataclasses import fields
from enum import Enum
from inspect import isdatadescriptor
from pathlib import Path
from pkgutil import resolve_name
from types import BuiltinFunctionType, CodeType, FunctionType
from typing import Any, Generic

from matchoid.model import matchoid
from proofs.source.translator.values import FREE, Value, refuse
from proofs.unbounded.logic.terms import FALSE, TRUE, term

_STATEMENTS = ast.Expr | ast.Return | ast.Assign | ast.AnnAssign | ast.FunctionDef | ast.If | ast.For | ast.Continue
_SCOPES = ast.FunctionDef | ast.Lambda | ast.GeneratorExp | ast.ListComp | ast.SetComp | ast.DictComp
_EFFECTS = ast.stmt | ast.NamedExpr | ast.Yield | ast.YieldFrom
_ODD = ("vararg", "kwarg", "kwonlyargs", "posonlyargs", "is_async")
_HOOKS = {"__new__", "__getattr__", "__getattribute__", "__post_init__", "__del__"}


def constant(x: object) -> Value:
    if x is None or type(x) in (FunctionType, BuiltinFunctionType, type) or (type(x) is tuple and not x):
        return x
    if x is matchoid.FREE and type(x).__bases__ == (Enum,) and "__eq__" not in vars(type(x)):  # no user's name
        return FREE
    return term(x) if type(x) is int else TRUE if x is True else FALSE if x is False else refuse(f"the value {x!r}")


def function_named(name: str) -> Any:
    """What module:name is bound to now, or its getter."""
    return found.fget if type(found := resolve_name(name)) is property else found


def name_of(function: FunctionType) -> str:
    return f"{function.__globals__['__name__']}:{function.__code__.co_qualname}"


def _codes(code: CodeType) -> Iterator[CodeType]:
    yield code
    yield from (inner for part in code.co_consts if isinstance(part, CodeType) for inner in _codes(part))


def syntax(function: Any) -> ast.FunctionDef:
    """The definition that compiles to the code of this function."""
    if type(function) is not FunctionType or function.__closure__ or not name_of(function).startswith("matchoid."):
        refuse(f"{function!r}, which is no plain function of the package")
    code, module = function.__code__, ast.parse(Path(function.__code__.co_filename).read_text(encoding="utf-8"))
    for node in (node for node in ast.walk(module) if isinstance(node, ast.FunctionDef) and node.name == code.co_name):
        first_line = min([node.lineno, *(decorator.lineno for decorator in node.decorator_list)])
        if first_line == code.co_firstlineno and code in _codes(compile(module, "", "exec", dont_inherit=True)):
            return node
    return refuse(f"{name_of(function)}, whose code is not that of a definition in its file")


def plain(function: ast.FunctionDef) -> ast.FunctionDef:
    """Refuse what could have an effect without being evaluated by the translator, or even reached."""
    for node in ast.walk(function):
        is_odd = any(getattr(node, part, None) for part in _ODD + ("defaults",) * (node is not function.args))
        is_mangled = any(re.fullmatch(r"__.*(?<!__)", str(getattr(node, part, ""))) for part in ("id", "attr", "arg"))
        if is_odd or is_mangled or (isinstance(node, _EFFECTS) and not isinstance(node, _STATEMENTS)):
            refuse(f"`{ast.unparse(node).splitlines()[0]}` in {function.name}")
    return function


def stored_names(node: ast.AST) -> set[str]:
    """The names that a function or a comprehension binds in its own scope."""
    parts = list(ast.iter_child_nodes(node))
    names = {n.id for n in parts if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)}
    names |= {n.name for n in parts if isinstance(n, ast.FunctionDef)}
    return names.union(*(stored_names(n) for n in parts if not isinstance(n, _SCOPES)))


def members(kind: Any) -> Any:
    """The attributes of a frozen dataclass that keeps just what it is given."""
    own, names, init = vars(kind), tuple(f.name for f in fields(kind)), vars(kind)["__init__"].__code__
    is_simple = type(kind) is type and set(kind.__mro__) <= {kind, Generic, object}
    is_generated = init.co_filename == "<string>" and init.co_varnames[1 : init.co_argcount] == names
    has_hook = _HOOKS & set(own) or any(isdatadescriptor(own.get(name)) for name in names)
    is_plain = is_simple and is_generated and own["__dataclass_params__"].frozen and not has_hook
    return own if is_plain else refuse(f"the class {kind.__name__}, which has a base, a hook or its own constructor")
