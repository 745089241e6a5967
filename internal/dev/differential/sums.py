"""Adds up the trees that NLTK's InsideChartParser finds. pcfg_test.go gives the form of a question and a reply."""

import json
import math
import sys

from nltk.grammar import PCFG
from nltk.parse.pchart import InsideChartParser

PCFG.EPSILON = math.inf  # NLTK would refuse a category whose weights do not add up to 1.

for line in sys.stdin:
    question = json.loads(line)
    parser = InsideChartParser(PCFG.fromstring(question["grammar"]))
    sums = [math.fsum(tree.prob() for tree in parser.parse(words)) for words in question["sentences"]]
    print(json.dumps(sums), flush=True)
