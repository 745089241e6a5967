"""Times a peer on a feature grammar: `prolog` or `nltk`, then the grammar's file. Sentences come on standard input."""

import json
import subprocess
import sys
import tempfile
import time
from collections import defaultdict

from nltk.featstruct import TYPE, FeatStruct
from nltk.grammar import FeatureGrammar
from nltk.parse.featurechart import FeatureChartParser
from nltk.sem.logic import Variable

Timing = dict[str, float]


def atom(value: object) -> str:
    return "'" + str(value).replace("'", "''") + "'"


def to_prolog(grammar: FeatureGrammar) -> str:
    """One tabled predicate a category, over two positions and a term with a fixed place for each feature."""
    places: dict[str, dict[str, None]] = defaultdict(dict)

    def collect(value: object) -> None:
        if isinstance(value, FeatStruct):
            places[value[TYPE]].update({feature: None for feature in value if isinstance(feature, str)})
            for part in value.values():
                collect(part)

    def term(value: object) -> str:
        if isinstance(value, FeatStruct):
            parts = [term(value[feature]) if feature in value else "_" for feature in places[value[TYPE]]]
            return f"{value[TYPE]}({','.join(parts)})" if parts else value[TYPE]
        return "V" + value.name[1:] if isinstance(value, Variable) else atom(value)

    for rule in grammar.productions():
        for part in (rule.lhs(), *rule.rhs()):
            collect(part)
    lines = [":- style_check(-singleton), style_check(-discontiguous), dynamic(word/3)."]
    lines += [f":- table {name}/3.\n{name}(_,_,_) :- fail." for name in places]
    for rule in grammar.productions():
        goals = [
            f"word(P{i},P{i + 1},{atom(part)})" if isinstance(part, str) else f"{part[TYPE]}(P{i},P{i + 1},T{i}), T{i} = {term(part)}"
            for i, part in enumerate(rule.rhs())
        ]
        lines.append(f"{rule.lhs()[TYPE]}(P0,P{len(goals)},{term(rule.lhs())}) :- {', '.join(goals) or 'true'}.")
    lines.append(
        "accepts(Words) :- abolish_all_tables, retractall(word(_,_,_)),"
        " forall(nth1(J,Words,W), (I is J-1, assertz(word(I,J,W)))),"
        f" length(Words,N), {grammar.start()[TYPE]}(0,End,_), End == N."
    )
    return "\n".join(lines) + "\n"


def time_prolog(grammar: FeatureGrammar, sentences: list[list[str]]) -> Timing:
    with tempfile.NamedTemporaryFile("w", suffix=".pl") as program:
        program.write(to_prolog(grammar))
        program.writelines(f"sentence([{','.join(map(atom, words))}]).\n" for words in sentences)
        program.flush()
        goal = "get_time(A), aggregate_all(count, (sentence(S), once(accepts(S))), N), get_time(B), T is B-A, format('~w ~w', [T,N])"
        began = time.perf_counter()
        seconds, accepted = subprocess.check_output(["swipl", "-O", "-g", goal, "-t", "halt", program.name], text=True).split()
    return {"load": time.perf_counter() - began - float(seconds), "recognize": float(seconds), "accepted": int(accepted)}


def time_nltk(grammar: FeatureGrammar, sentences: list[list[str]]) -> Timing:
    parser, began = FeatureChartParser(grammar), time.perf_counter()
    accepted = sum(any(True for _ in parser.parse(words)) for words in sentences)
    return {"recognize": time.perf_counter() - began, "accepted": accepted}


def main() -> None:
    with open(sys.argv[2], encoding="utf-8") as file:
        grammar = FeatureGrammar.fromstring(file.read())
    peer = {"prolog": time_prolog, "nltk": time_nltk}[sys.argv[1]]
    json.dump(peer(grammar, [line.split() for line in sys.stdin]), sys.stdout)


main()
