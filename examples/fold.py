#!/usr/bin/env python3
"""A constant folder for PCAT: an AST on standard input, an AST on standard output.

    pcat-parse prog.pcat | python3 fold.py | pcat-ppr
    pcat-parse prog.pcat | pcat-check | python3 fold.py | pcat-interp

It replaces integer arithmetic on literals by its result. The tree may be plain
or annotated. See docs/ast.md for the format and docs/language.md for the rules.
"""
from __future__ import annotations

import re
import sys
from typing import Union

Tree = Union[str, "list[Tree]"]  # a token, or a list in parentheses

MIN_INT = -2**31
TOKEN = re.compile(r';[^\r\n]*|"[^"]*"|[()]|[^\s()";]+')  # comment, string, parenthesis, atom


def read(text: str) -> Tree:
    """Turn text into nested lists of tokens. A string keeps its quotes."""
    stack: list[list[Tree]] = [[]]
    for token in TOKEN.findall(text):
        if token == "(":
            stack.append([])
        elif token == ")" and len(stack) > 1:
            done = stack.pop()
            stack[-1].append(done)
        elif not token.startswith(";"):
            stack[-1].append(token)
    if len(stack) != 1 or len(stack[0]) != 1:
        sys.exit("fold.py: the input is not one s-expression")
    return stack[0][0]


def show(node: Tree) -> str:
    return node if isinstance(node, str) else "(" + " ".join([show(x) for x in node]) + ")"


def wrap(n: int) -> int:
    """Python's integers are unbounded; PCAT's are 32-bit two's complement."""
    return (n - MIN_INT) % 2**32 + MIN_INT


def literal(node: Tree) -> int | None:
    """The value of an integer literal, or of a negated one; otherwise None."""
    if node[0] == "IntConst":
        return int(show(node[2]))
    if node[0] == "UnOpExp" and node[2] == "UMINUS" and node[3][0] == "IntConst":
        return -int(show(node[3][2]))
    return None


def value(node: list[Tree]) -> int | None:
    """The result of one integer operation on literals; otherwise None."""
    a: int | None
    if node[:1] == ["UnOpExp"] and node[2] in ("UPLUS", "UMINUS"):
        op, a, b = node[2][1:], 0, literal(node[3])  # -b is 0 - b
    elif node[:1] == ["BinOpExp"]:
        op, a, b = node[2], literal(node[3]), literal(node[4])
    else:
        return None
    if a is None or b is None:
        return None  # not even 0 * e is folded: e may fail, or have an effect
    if op == "PLUS":
        return wrap(a + b)
    if op == "MINUS":
        return wrap(a - b)
    if op == "TIMES":
        return wrap(a * b)
    if op in ("DIV", "MOD") and b != 0:  # a zero divisor must still fail at run time
        # PCAT truncates toward zero, but Python's // and % round down.
        quotient = abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)
        return wrap(quotient if op == "DIV" else a - quotient * b)
    return None


def fold(node: Tree) -> Tree:
    if isinstance(node, str):
        return node
    node = [fold(child) for child in node]  # operands first
    n = value(node)
    if n is None or n == MIN_INT:  # no literal spells 2147483648
        return node
    # The new node stands where the old one did, so it keeps its line and its
    # annotations (:type, :coerce), which follow the last field.
    line = node[1]
    annotations = node[4:] if node[0] == "UnOpExp" else node[5:]
    if n >= 0:
        return ["IntConst", line, str(n), *annotations]
    # A literal is never negative. The inner node is not the one that is coerced.
    inner: list[Tree] = ["IntConst", line, str(-n)]
    if annotations:
        inner += [":type", "INTEGER"]
    return ["UnOpExp", line, "UMINUS", inner, *annotations]


if __name__ == "__main__":
    sys.setrecursionlimit(100_000)  # a long sum or ELSIF chain is a deep tree
    sys.stdout.write(show(fold(read(sys.stdin.read()))) + "\n")
