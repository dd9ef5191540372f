"""Link Grammar on one sentence a line, with no skipped words: print how many have a complete linkage.

This runs under the Python that has Debian's python3-link-grammar, so it imports nothing of ours.
Its argument is the limit on linkages.
"""

import sys

from linkgrammar import Dictionary, ParseOptions, Sentence

if __name__ == "__main__":
    dictionary = Dictionary("en")
    options = ParseOptions(verbosity=0, min_null_count=0, max_null_count=0, linkage_limit=int(sys.argv[1]))
    complete = 0
    for line in sys.stdin:
        linkages = Sentence(line.strip(), dictionary, options).parse()
        complete += bool(linkages) and next(iter(linkages), None) is not None
    print(complete)
