#!/usr/bin/env python3
"""A translator from Pascal-S to C, as a student at BUPT might hand it in: pascc -i prog.pas writes prog.c.

It takes the course's part of the language. Like most such tools it chatters, uses float, writes booleans
as 1 and 0, checks little, and exits with status 0 whatever happens. BUGS lists the bugs to switch on.
"""

import os
import re
import sys
from dataclasses import dataclass, field

BUGS = os.environ.get("BUGS", "").split(",")
KEYWORDS = """and array begin const div do else end for function if mod not of or procedure program
    then to var while""".split()
TOKEN = re.compile(
    r"(\s+|\{[^}]*\}|\(\*.*?\*\)|//[^\n]*)|(\w+\.\d+(?:e[-+]?\d+)?|\d+e[-+]?\d+|\w+)"
    r"|('(?:[^'\n]|'')*')|(:=|<>|<=|>=|\.\.|.)",
    re.S | re.I,
)
C_TYPES = {"integer": "int", "real": "float", "boolean": "int", "char": "unsigned char", "string": "const char *"}
FORMATS = {"integer": "%d", "real": "%f", "boolean": "%d", "char": "%c", "string": "%s"}
RELATIONS = {"=": "==", "<>": "!=", "<": "<", "<=": "<=", ">": ">", ">=": ">="}
OPERATORS = {"or": "||", "and": "&&", "div": "/", "mod": "%"}


class Fault(Exception):
    """What is wrong with the program."""


@dataclass
class Value:
    """An expression in C, with its type in Pascal. An array has the bounds of each dimension."""

    code: str
    type: str
    bounds: list[tuple[str, str]] = field(default_factory=list)
    parameters: list[bool] | None = None  # for a routine, whether each is var


class Translator:
    def __init__(self, source: str) -> None:
        self.tokens: list[tuple[str, int]] = []
        for match in TOKEN.finditer(source):
            if not match[1]:
                self.tokens.append((match[3] or match[0].lower(), source.count("\n", 0, match.start()) + 1))
        self.tokens.append(("end of file", source.count("\n")))
        self.at = 0
        self.names = {"true": Value("1", "boolean"), "false": Value("0", "boolean")}
        self.function = ""

    def peek(self) -> str:
        return self.tokens[self.at][0]

    def next(self) -> str:
        self.at = min(self.at + 1, len(self.tokens) - 1)
        return self.tokens[self.at - 1][0]

    def take(self, token: str) -> bool:
        return self.peek() == token and bool(self.next())

    def expect(self, token: str) -> None:
        if not self.take(token):
            raise Fault(f"syntax error, unexpected {self.peek()}")

    def at_name(self) -> bool:
        return self.peek().isidentifier() and self.peek() not in KEYWORDS

    def name_list(self) -> list[str]:
        names = [self.next()]
        while self.take(","):
            names.append(self.next())
        return names

    def c_name(self, name: str) -> str:
        return name if "keywords" in BUGS else name + "_"

    def program(self) -> str:
        self.expect("program")
        self.next()
        if self.take("("):
            self.name_list()
            self.expect(")")
        self.expect(";")
        code = "#include <stdio.h>\n#include <string.h>\n" + self.declarations()
        while self.peek() in ("procedure", "function"):
            code += self.routine()
        code += f"int main() {{\n{self.statement()}return 0;\n}}\n"
        self.expect(".")
        return code

    def declarations(self) -> str:
        code = ""
        if self.take("const"):
            while self.at_name():
                name = self.next()
                self.expect("=")
                self.names[name] = self.expression()
                self.expect(";")
        if self.take("var"):
            while self.at_name():
                names = self.name_list()
                self.expect(":")
                bounds, base = self.type()
                self.expect(";")
                sizes = "".join(f"[{high} - {low} + 1]" for low, high in bounds)
                for name in names:
                    code += f"{C_TYPES[base]} {self.c_name(name)}{sizes} = {{0}};\n"
                    self.names[name] = Value(self.c_name(name), base, bounds)
        return code

    def type(self) -> tuple[list[tuple[str, str]], str]:
        bounds = []
        while self.take("array"):
            while self.take("[") or self.take(","):
                low = self.expression().code
                self.expect("..")
                bounds.append((low, self.expression().code))
            self.expect("]")
            self.expect("of")
        if self.peek() not in C_TYPES:
            raise Fault(f"unknown type {self.peek()}")
        return bounds, self.next()

    def routine(self) -> str:
        self.next()
        name, modes, parameters, local = self.next(), list[bool](), [], {}
        if self.take("("):
            while not self.take(")"):
                self.take(";")
                is_var = self.take("var")
                names = self.name_list()
                self.expect(":")
                base = self.type()[1]
                for each in names:
                    modes.append(is_var)
                    parameters.append(f"{C_TYPES[base]} {'*' * is_var}{self.c_name(each)}")
                    local[each] = Value(f"({'*' * is_var}{self.c_name(each)})", base)
        result = self.type()[1] if self.take(":") else ""
        self.expect(";")
        self.names[name] = Value(self.c_name(name), result, parameters=modes)
        outer, self.names, self.function = self.names, self.names | local, name
        body = self.declarations() + self.statement()
        self.expect(";")
        self.names, self.function = outer, ""
        if result:
            body = f"{C_TYPES[result]} result = 0;\n{body}return result;\n"
        return f"{C_TYPES.get(result, 'void')} {self.c_name(name)}({', '.join(parameters)}) {{\n{body}}}\n"

    def statement(self) -> str:
        if self.take("begin"):
            code = self.statement()
            while self.take(";"):
                code += self.statement()
            self.expect("end")
            return code
        if self.take("if"):
            code = f"if ({self.expression().code}) {self.body('then')}"
            return code + "else " + self.body("else") if self.peek() == "else" else code
        if self.take("while"):
            return f"while ({self.expression().code}) {self.body('do')}"
        if self.take("for"):
            return self.for_loop()
        if not self.at_name():
            return ""
        if self.peek() in ("read", "write", "break") and self.peek() not in self.names:
            return self.standard_statement()
        target = self.variable()
        if not self.take(":="):
            return target.code + ";\n"
        value = self.expression().code
        if target.bounds:
            return f"memmove({target.code}, {value}, sizeof {value});\n"
        return f"return {value};\n" if target.code == "result" and "return" in BUGS else f"{target.code} = {value};\n"

    def body(self, keyword: str) -> str:
        self.expect(keyword)
        return "{\n" + self.statement() + "}\n"

    def for_loop(self) -> str:
        counter = self.variable().code
        self.expect(":=")
        start = self.expression().code
        self.expect("to")
        limit = self.expression().code
        body = self.body("do")
        if "for" in BUGS:
            return f"for ({counter} = {start}; {counter} <= {limit}; {counter}++) {body}"
        return (
            f"{{ int first = {start}; int last = {limit};\nif (first <= last) "
            f"for ({counter} = first;; {counter}++) {{ {body} if ({counter} >= last) break; }} }}\n"
        )

    def standard_statement(self) -> str:
        name, code = self.next(), ""
        if name == "break":
            return "break;\n"
        while self.take("(") or self.take(","):
            if name == "read":
                item = self.variable()
                code += f'scanf("{FORMATS[item.type]}", &{item.code});\n'
            elif (item := self.expression()).type == "string" and "percent" in BUGS:
                code += f"printf({item.code});\n"
            else:
                code += f'printf("{FORMATS[item.type]}", {item.code});\n'
        self.expect(")")
        return code

    def variable(self, as_value: bool = False) -> Value:
        if self.peek() not in self.names:
            raise Fault(f"undefined identifier {self.peek()}")
        name = self.next()
        value = self.names[name]
        if value.parameters is not None:
            if name == self.function and value.type and not as_value and self.peek() in (":=", ")", ","):
                return Value("result", value.type)
            return Value(f"{value.code}({self.arguments(value.parameters)})", value.type)
        while self.take("["):
            while True:
                low = "0" if "bounds" in BUGS else value.bounds[0][0]
                value = Value(f"{value.code}[{self.expression().code} - {low}]", value.type, value.bounds[1:])
                if not self.take(","):
                    break
            self.expect("]")
        return value

    def arguments(self, modes: list[bool]) -> str:
        arguments: list[str] = []
        if self.take("("):
            while not self.take(")"):
                self.take(",")
                arguments.append("&" * modes[len(arguments)] + self.expression().code)
        return ", ".join(arguments)

    def expression(self) -> Value:
        left = self.chain(("+", "-", "or"))
        if self.peek() not in RELATIONS:
            return left
        return Value(f"({left.code} {RELATIONS[self.next()]} {self.chain(('+', '-', 'or')).code})", "boolean")

    def chain(self, operators: tuple[str, ...]) -> Value:
        def operand() -> Value:
            return self.chain(("*", "/", "div", "mod", "and")) if "+" in operators else self.factor()

        left = operand()
        while self.peek() in operators:
            operator, right = self.next(), operand()
            is_real = "real" in (left.type, right.type) or operator == "/"
            cast = "(float)" if operator == "/" and "slash" not in BUGS else ""
            code = f"({cast}{left.code} {OPERATORS.get(operator, operator)} {right.code})"
            left = Value(code, "real" if is_real else left.type)
        return left

    def factor(self) -> Value:
        if self.at_name():
            return self.variable(as_value=True)
        token = self.next()
        if token in ("+", "-", "not"):
            operand = self.factor()
            sign = token if token != "not" else "!" if operand.type == "boolean" else "~"
            return Value(f"({sign}{operand.code})", operand.type)
        if token == "(":
            inner = self.expression()
            self.expect(")")
            return inner
        if token[0].isdigit():
            return Value(str(int(token)), "integer") if token.isdigit() else Value(token, "real")
        if token[0] != "'":
            raise Fault(f"syntax error, unexpected {token}")
        text = token[1:-1].replace("''", "'")
        if len(text) == 1:
            return Value(str(ord(text)), "char")
        return Value('"' + re.sub(r'([\\"?])', r"\\\1", text) + '"', "string")


def main() -> None:
    path = sys.argv[sys.argv.index("-i") + 1]
    print(f"[pascc] compiling {path}")
    with open(path, encoding="latin-1") as source:
        translator = Translator(source.read())
    print("[pascc] tokens:", *(token for token, _ in translator.tokens[:12]))
    try:
        code = translator.program()
    except Fault as fault:
        print(f"Error at line {translator.tokens[translator.at][1]}: {fault}")
        return
    with open(os.path.splitext(path)[0] + ".c", "w", encoding="latin-1") as product:
        product.write(code)
    print("[pascc] done, 0 errors")


main()
