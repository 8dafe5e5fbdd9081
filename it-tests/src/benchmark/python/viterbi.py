"""Times NLTK's ViterbiParser, on a grammar over tags that NLTK induces itself.

Usage: viterbi.py SENTENCES TREEBANK_FILE...
Prints a line for each sentence: the milliseconds of processor time, and the
natural logarithm of the best tree's probability.
"""

import math
import re
import sys
import time

from nltk import Tree, ViterbiParser, induce_pcfg, Nonterminal


def over_tags(tree):
    """The tree without words, function tags and traces; None if nothing is left."""
    label = tree.label()
    if not label.startswith("-"):
        label = re.split("[-=|]", label)[0]
    if isinstance(tree[0], str):
        return None if label == "-NONE-" else label
    children = [child for child in map(over_tags, tree) if child is not None]
    return Tree(label or "TOP", children) if children else None


def main(sentences, *files):
    productions = []
    for name in files:
        with open(name, encoding="latin-1") as file:
            for tree in Tree.fromstring("(FILE " + file.read() + ")"):
                productions += over_tags(tree).productions()
    parser = ViterbiParser(induce_pcfg(Nonterminal("TOP"), productions))
    with open(sentences, encoding="utf-8") as file:
        for line in file:
            start = time.process_time()
            best = next(parser.parse(line.split()))
            print(1000 * (time.process_time() - start), math.log(best.prob()), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
