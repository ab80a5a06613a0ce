"""The syntax of the very objects that run. A wrapper or a rebinding is another object, and is read as such."""

import ast
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from functools import cache
from inspect import getattr_static
from pathlib import Path
from pkgutil import resolve_name
from types import CodeType, FunctionType
from typing import Any, Generic

from proofs.source.translator.values import refuse

_HOOKS = {"__new__", "__getattr__", "__getattribute__", "__setattr__", "__post_init__", "__del__"}


def function_named(name: str) -> Any:
    """What module:name is bound to now, or its getter."""
    found = resolve_name(name)
    return found.fget if type(found) is property else found


def name_of(function: FunctionType) -> str:
    return f"{function.__globals__['__name__']}:{function.__code__.co_qualname}"


def _codes(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _codes(constant)


@cache
def _compiled(text: str) -> tuple[ast.Module, list[CodeType]]:
    return ast.parse(text), list(_codes(compile(text, "", "exec", dont_inherit=True)))


def syntax(function: Any) -> ast.FunctionDef:
    """The definition that compiles to the code of this function."""
    if type(function) is not FunctionType or function.__closure__ or not name_of(function).startswith("matchoid."):
        refuse(f"{function!r}, which is no plain function of the package")
    code = function.__code__
    module, codes = _compiled(Path(code.co_filename).read_text(encoding="utf-8"))
    for node in (node for node in ast.walk(module) if isinstance(node, ast.FunctionDef)):
        first_line = min([node.lineno, *(decorator.lineno for decorator in node.decorator_list)])
        if code in codes and first_line == code.co_firstlineno and node.name == code.co_name:
            return node
    return refuse(f"{name_of(function)}, whose code is not that of a definition in its file")


def own_nodes(node: ast.AST) -> Iterator[ast.AST]:
    """The nodes below this one that are in the same scope."""
    for child in ast.iter_child_nodes(node):
        yield child
        if not isinstance(child, ast.FunctionDef | ast.Lambda | ast.comprehension):
            yield from own_nodes(child)


def assigned(node: ast.AST) -> set[str]:
    """The names that a function or a loop binds."""
    names = {n.id for n in own_nodes(node) if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)}
    return names | {n.name for n in own_nodes(node) if isinstance(n, ast.FunctionDef)}


def is_frozen(kind: Any) -> bool:
    return is_dataclass(kind) and getattr_static(kind, "__dataclass_params__").frozen is True


def is_generated(kind: Any) -> bool:
    """Whether `dataclass` wrote the constructor."""
    return is_dataclass(kind) and getattr_static(kind, "__init__").__code__.co_filename == "<string>"


def class_attribute(kind: Any, name: str) -> Any:
    """A method, a property or None, of a class whose instances are made, read and written in the plain way."""
    hooks = _HOOKS - {"__setattr__"} if is_frozen(kind) else _HOOKS
    if type(kind) is not type or set(kind.__mro__) - {kind, Generic, object} or hooks & set(vars(kind)):
        refuse(f"the class {kind.__name__}, which has a base or a hook")
    found = vars(kind).get(name)
    if type(found) is property or (type(found) is FunctionType and name not in _field_names(kind)):
        return found
    return refuse(f"the descriptor {name}") if hasattr(found, "__get__") else None


def _field_names(kind: Any) -> list[str]:
    return [f.name for f in fields(kind)] if is_dataclass(kind) else []
