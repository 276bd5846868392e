#!/usr/bin/env python3
"""A lowering for PCAT without arrays and records: an annotated AST in, IR out.

    pcat-parse prog.pcat | pcat-check | python3 lower.py | pcat-interp
    pcat-run --lower 'python3 lower.py' prog.pcat

Each use of a variable loads it into a new temp. That makes long code, but no
later call can change a value that has been taken. See docs/ast.md for the input,
docs/ir.md for the output and docs/language.md for the rules.
"""
from __future__ import annotations

import gc
import re
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import NoReturn

TOKEN = re.compile(r';[^\r\n]*|"[^"]*"|[()]|[^\s()";]+')  # comment, string, parenthesis, atom
TYPES = {"INTEGER": "int", "REAL": "real", "BOOLEAN": "bool"}
CONSTANTS = {"TRUE": "true", "FALSE": "false"}
OPERATIONS = {
    "PLUS": "add", "MINUS": "sub", "TIMES": "mul", "SLASH": "div", "DIV": "div", "MOD": "mod",
    "EQ": "eq", "NE": "ne", "LT": "lt", "LE": "le", "GT": "gt", "GE": "ge",
    "UPLUS": "copy", "UMINUS": "neg", "NOT": "not",
}


@dataclass
class Node:
    """A node such as (UnOpExp 3 NOT operand :type BOOLEAN), or a plain list of nodes."""
    kind: str = ""
    children: list[Node] = field(default_factory=list)
    line: str = ""
    word: str = ""  # its name, operator or literal
    annotations: dict[str, str] = field(default_factory=dict)


def malformed(problem: str) -> NoReturn:
    print(f"lower.py: {problem}; the input must come from pcat-check", file=sys.stderr)
    sys.exit(2)


def unsupported(node: Node) -> NoReturn:
    print(f"lower.py: line {node.line}: arrays, records and NIL are not supported", file=sys.stderr)
    sys.exit(1)


def make_node(items: list[str | Node]) -> Node:
    """Sort out what stood between two parentheses."""
    node, atoms, rest = Node(), [], iter(items)
    for item in rest:
        if isinstance(item, Node):
            node.children.append(item)
        elif not item.startswith(":"):
            atoms.append(item)
        elif isinstance(value := next(rest, None), str):  # no key that we use has a list
            node.annotations[item] = value
    node.kind, node.line, node.word = (atoms + ["", "", ""])[:3]
    return node


def read(text: str) -> Node:
    stack: list[list[str | Node]] = [[]]
    for token in TOKEN.findall(text):
        if token == "(":
            stack.append([])
        elif token == ")" and len(stack) > 1:
            done = make_node(stack.pop())
            stack[-1].append(done)
        elif not token.startswith(";"):
            stack[-1].append(token)
    top = make_node(stack[0]).children
    if len(stack) != 1 or [node.kind for node in top] != ["BodyDef"]:
        malformed("expected one BodyDef")
    return top[0]


def annotation(node: Node, key: str) -> str:
    if key not in node.annotations:
        malformed(f"line {node.line}: {node.kind} has no {key}")
    return node.annotations[key]


def type_of(node: Node) -> str:
    return TYPES[annotation(node, ":type")]


def variable_name(name: str) -> str:
    return name + "_" if name in ("true", "false", "nil") else name


class Procedure:
    """The IR of one procedure, as it is being written."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.declarations: list[str] = []
        self.blocks: list[list[str]] = [["block entry"]]
        self.names_made = 0

    def new_name(self, prefix: str) -> str:
        self.names_made += 1
        return f"{prefix}{self.names_made}"

    def declare(self, *items: str) -> None:
        self.declarations.append(f"({' '.join(items)})")

    def temp(self, ir_type: str) -> str:
        name = self.new_name("%")
        self.declare("temp", ir_type, name)
        return name

    def start(self, label: str) -> None:
        """Begin a block. The one before it must have been left."""
        self.blocks.append([f"block {label}"])

    def emit(self, source: Node, *items: str) -> None:
        self.blocks[-1].append(f"({' '.join(items)} :line {source.line})")

    def compute(self, source: Node, ir_type: str, operation: str, *operands: str) -> str:
        """Emit an operation that has a result, and return the new temp that holds it."""
        result = self.temp(ir_type)
        self.emit(source, operation, result, *operands)
        return result

    def show(self) -> str:
        blocks = ["(" + "\n      ".join(block) + ")" for block in self.blocks]
        return "\n    ".join([f"  (proc {self.name}", *self.declarations, *blocks]) + ")"


class Lowering:
    def __init__(self) -> None:
        self.procedures = [Procedure("main")]  # each comes after the one that it is within
        self.scopes = [self.procedures[0]]  # those that we are inside; scopes[0] has depth 1
        self.callees: dict[tuple[str, int], Procedure] = {}  # by PCAT name and depth
        self.exits: list[str] = []  # the label after each loop that we are inside

    @property
    def code(self) -> Procedure:
        return self.scopes[-1]

    def program(self, node: Node) -> str:
        self.body(node)
        self.code.emit(node, "return")
        return "\n".join(["(ir"] + [procedure.show() for procedure in self.procedures]) + ")"

    def body(self, node: Node) -> None:
        groups, statement = node.children
        for group in groups.children:
            declarations = group.children[0].children
            if group.kind == "VarDecs":
                for declaration in declarations:
                    self.variable(declaration)
            elif group.kind == "ProcDecs":
                # A procedure may call a later one of its group, so name them all first.
                named = [self.heading(declaration) for declaration in declarations]
                for procedure, declaration in zip(named, declarations):
                    self.procedure(procedure, declaration)
            elif declarations:  # every declared type is an array or a record
                unsupported(declarations[0])
        self.statement(statement)

    def variable(self, node: Node) -> None:
        name, value = variable_name(node.word), self.expression(node.children[1])
        self.code.declare("var", type_of(node), name)
        self.code.emit(node, "copy", name, value)

    def heading(self, node: Node) -> Procedure:
        parameters, result, _ = node.children
        # The number keeps it apart from main, and from its namesakes in other scopes.
        procedure = Procedure(f"{node.word}_{len(self.procedures)}")
        procedure.declare("within", self.code.name)
        if result.kind != "NoTyp":
            procedure.declare("result", TYPES[result.word])
        for parameter in parameters.children:
            procedure.declare("param", TYPES[parameter.children[0].word], variable_name(parameter.word))
        self.procedures.append(procedure)
        self.callees[node.word, len(self.scopes)] = procedure
        return procedure

    def procedure(self, procedure: Procedure, node: Node) -> None:
        _, result, body = node.children
        self.scopes.append(procedure)
        self.body(body)
        if result.kind == "NoTyp":
            self.code.emit(node, "return")
        else:
            self.code.emit(node, "fail", "missing-return", f'"{node.word} ended without a RETURN"')
        self.scopes.pop()

    def place(self, node: Node) -> str:
        """The place of the variable that a Var or a ForSt names."""
        owner = self.scopes[int(annotation(node, ":scope")) - 1]
        name = variable_name(node.word)
        return name if owner is self.code else f"{owner.name}.{name}"

    def callee(self, node: Node) -> str:
        return self.callees[node.word, int(annotation(node, ":scope"))].name

    def statement(self, node: Node) -> None:
        code, kind, children = self.code, node.kind, node.children
        if kind == "SeqSt":
            for statement in children[0].children:
                self.statement(statement)
        elif kind == "AssignSt":
            target, value = children
            code.emit(node, "store", self.place(target), self.expression(value))
        elif kind == "CallSt":
            code.emit(node, "call", self.callee(node), *self.expressions(children[0]))
        elif kind == "ReadSt":
            for target in children[0].children:
                code.emit(node, "store", self.place(target), code.compute(node, type_of(target), "read"))
        elif kind == "WriteSt":
            code.emit(node, "writeln", *self.expressions(children[0]))
        elif kind == "IfSt":
            self.if_statement(node)
        elif kind == "WhileSt":
            condition, body = children
            top = self.open_loop(node)
            self.exit_unless(node, self.expression(condition))
            self.statement(body)
            self.close_loop(node, top)
        elif kind == "LoopSt":
            top = self.open_loop(node)
            self.statement(children[0])
            self.close_loop(node, top)
        elif kind == "ForSt":
            self.for_statement(node)
        elif kind == "ExitSt":
            code.emit(node, "jump", self.exits[-1])
            code.start(code.new_name("unreached"))  # for any statements after it
        elif kind == "RetSt":
            code.emit(node, "return", *self.expressions(node))
            code.start(code.new_name("unreached"))
        else:
            malformed(f"line {node.line}: {kind} is not a statement")

    def if_statement(self, node: Node) -> None:
        code = self.code
        condition, then, otherwise = node.children
        yes, no, end = code.new_name("then"), code.new_name("else"), code.new_name("end")
        code.emit(node, "branch", self.expression(condition), yes, no)
        for label, arm in (yes, then), (no, otherwise):
            code.start(label)
            self.statement(arm)
            code.emit(node, "jump", end)
        code.start(end)

    def for_statement(self, node: Node) -> None:
        code, counter = self.code, self.place(node)
        start, limit, step = [self.expression(child) for child in node.children[:3]]
        code.emit(node, "store", counter, start)
        top = self.open_loop(node)
        before = code.compute(node, "int", "load", counter)
        self.exit_unless(node, code.compute(node, "bool", "le", before, limit))
        self.statement(node.children[3])
        after = code.compute(node, "int", "load", counter)  # the body may have changed it
        code.emit(node, "store", counter, code.compute(node, "int", "add", after, step))
        self.close_loop(node, top)

    def open_loop(self, node: Node) -> str:
        top = self.code.new_name("loop")
        self.exits.append(self.code.new_name("end"))
        self.code.emit(node, "jump", top)
        self.code.start(top)
        return top

    def exit_unless(self, node: Node, condition: str) -> None:
        body = self.code.new_name("body")
        self.code.emit(node, "branch", condition, body, self.exits[-1])
        self.code.start(body)

    def close_loop(self, node: Node, top: str) -> None:
        self.code.emit(node, "jump", top)
        self.code.start(self.exits.pop())

    def expressions(self, node: Node) -> list[str]:
        return [self.expression(child) for child in node.children]

    def expression(self, node: Node) -> str:
        """Emit an expression's code, and return its value: a constant or a temp."""
        value = self.uncoerced(node)
        if ":coerce" not in node.annotations:
            return value
        source = node.children[0] if node.kind == "LvalExp" else node  # an LvalExp has no line
        return self.code.compute(source, "real", "toreal", value)

    def uncoerced(self, node: Node) -> str:
        code, kind = self.code, node.kind
        if kind in ("IntConst", "StringConst"):
            return node.word
        if kind == "RealConst":
            return node.word.strip('"')
        if kind == "LvalExp":
            variable = node.children[0]
            if annotation(variable, ":scope") == "0":
                return CONSTANTS.get(variable.word) or unsupported(variable)
            return code.compute(variable, type_of(variable), "load", self.place(variable))
        if kind == "CallExp":
            return code.compute(node, type_of(node), "callfn", self.callee(node), *self.expressions(node.children[0]))
        if kind == "BinOpExp" and node.word in ("AND", "OR"):
            return self.short_circuit(node)
        if kind in ("BinOpExp", "UnOpExp"):
            return code.compute(node, type_of(node), OPERATIONS[node.word], *self.expressions(node))
        malformed(f"line {node.line}: {kind} is not an expression")

    def short_circuit(self, node: Node) -> str:
        code = self.code
        left, right = node.children
        result = code.compute(node, "bool", "copy", self.expression(left))
        undecided, end = code.new_name("right"), code.new_name("end")
        if_true, if_false = (undecided, end) if node.word == "AND" else (end, undecided)
        code.emit(node, "branch", result, if_true, if_false)
        code.start(undecided)
        code.emit(node, "copy", result, self.expression(right))
        code.emit(node, "jump", end)
        code.start(end)
        return result


def lower(text: str) -> str:
    return Lowering().program(read(text))


if __name__ == "__main__":
    gc.disable()  # we make no cycles, and the search for them doubles the time on a huge tree
    # A long sum or ELSIF chain is a deep tree. Only a new thread can have a stack that is large enough.
    sys.setrecursionlimit(1_000_000)
    threading.stack_size(256 * 2**20)
    with ThreadPoolExecutor() as pool:
        print(pool.submit(lower, sys.stdin.read()).result())
