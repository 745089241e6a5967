"""Times NLTK's LeftCornerChartParser on a job from standard input; see main.go for its form."""

import json
import sys
import time

from nltk.grammar import CFG, Nonterminal, Production
from nltk.parse.chart import LeftCornerChartParser


def symbol(name: str) -> "Nonterminal | str":
    return name if name.startswith("w") else Nonterminal(name)


def accepts(parser: LeftCornerChartParser, words: list[str]) -> bool:
    try:
        chart = parser.chart_parse(words)
    except ValueError:  # an unknown word
        return False
    edges = chart.select(start=0, end=len(words), lhs=parser.grammar().start(), is_complete=True)
    return any(True for _ in edges)


def main() -> None:
    job = json.load(sys.stdin)
    began = time.perf_counter()
    rules = [Production(Nonterminal(rule[0]), [symbol(name) for name in rule[1:]]) for rule in job["rules"]]
    parser = LeftCornerChartParser(CFG(Nonterminal(job["start"]), rules))
    loaded = time.perf_counter()
    accepted = sum(accepts(parser, words) for words in job["sentences"])
    json.dump({"load": loaded - began, "recognize": time.perf_counter() - loaded, "accepted": accepted}, sys.stdout)


main()
