"""Translates an operation's example from the syntax that R and Python share."""

from __future__ import annotations

import ast

CONSTANTS = {"TRUE": True, "FALSE": False, "NA": None, "NULL": None}
COLLECTIONS = ("c", "list", "data.frame")


def to_python(example: str, functions: list[str]) -> list[str]:
    """Return the example's statements, each on one line, calling `functions` from recency."""
    translated = _Translator(functions).visit(ast.parse(example))
    return [ast.unparse(statement) for statement in translated.body]


class _Translator(ast.NodeTransformer):
    def __init__(self, functions: list[str]) -> None:
        self._functions = functions

    def visit_Name(self, node: ast.Name) -> ast.expr:
        return ast.Constant(CONSTANTS[node.id]) if node.id in CONSTANTS else node

    def visit_Call(self, node: ast.Call) -> ast.expr:
        self.generic_visit(node)
        name = ast.unparse(node.func)
        if name in COLLECTIONS and node.keywords:
            keys: list[ast.expr | None] = [ast.Constant(item.arg) for item in node.keywords]
            return ast.Dict(keys, [item.value for item in node.keywords])
        if name in COLLECTIONS:
            return ast.List(node.args, ast.Load())
        if name in self._functions:
            node.func = ast.Attribute(ast.Name("recency", ast.Load()), name, ast.Load())
        return node
