"""Prints how NLTK reads each line of standard input, and its normal form if that differs."""

import sys

from nltk.sem import logic


def spelt(term: logic.Expression, bound: list[logic.Variable]) -> str:
    """Writes every operator first, in brackets. A bound variable is the depth of its binder."""
    if isinstance(term, logic.VariableBinderExpression):
        binder = "lambda" if isinstance(term, logic.LambdaExpression) else term.getQuantifier()
        return f"({binder} #{len(bound) + 1} {spelt(term.term, [*bound, term.variable])})"
    if isinstance(term, logic.NegatedExpression):
        return f"(- {spelt(term.term, bound)})"
    if isinstance(term, logic.ApplicationExpression):
        return f"({spelt(term.function, bound)} {spelt(term.argument, bound)})"
    if isinstance(term, logic.BinaryExpression):
        return f"({term.getOp()} {spelt(term.first, bound)} {spelt(term.second, bound)})"
    depths = {variable: depth for depth, variable in enumerate(bound, 1)}
    return f"#{depths[term.variable]}" if term.variable in depths else str(term)


def answer(line: str) -> str:
    try:
        term = logic.Expression.fromstring(line)
    except logic.LogicalExpressionException:
        return "refused"
    read, normal = spelt(term, []), spelt(term.simplify(), [])
    return read if read == normal else f"{read}\n  reduces to {normal}"


for written in sys.stdin.read().splitlines():
    print(answer(written))
