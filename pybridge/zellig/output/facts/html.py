"""One self-contained page: each sentence beside its facts. Pointing at a fact lights up its words, with no script."""

from collections.abc import Iterator, Sequence

from zellig.analysis import Sentence
from zellig.facts import Fact
from zellig.output.facts import why_none
from zellig.output.pictures import styles
from zellig.output.pictures.drawing import escaped
from zellig.output.pictures.facts import list_of

# Style rules can name only so many facts of a sentence. Any more are listed all the same.
MOST_LIT = 40
_LIT = ",".join(
    f'.z-sentence:has(.z-facts li:nth-child({n}):is(:hover,:focus)) [data-facts~="{n}"]' for n in range(1, MOST_LIT + 1)
)

HEADER = f"""\
{styles.page_head("Facts", _LIT + "{background:var(--z-glow)}")}
<body class="zellig">
<header>
<h1>Facts</h1>
<p>Point at a fact, or reach it with <kbd>Tab</kbd>, to light up its words.</p>
</header>
<main>
"""
FOOTER = "</main>\n</body>\n</html>\n"


def render(sentence: Sentence, facts: Sequence[Fact]) -> str:
    source, name = sentence.source, f"s{sentence.number}"
    place = str(source) if source.file is not None else source.label or ""
    listed = list_of(facts) if facts else f'<p class="z-caption">No facts: {escaped(why_none(sentence))}.</p>'
    return (
        f'<article class="z-sentence" id="{name}"><div class="z-text">'
        f'<h2 class="z-caption"><a href="#{name}" tabindex="-1">{sentence.number:,}</a> {escaped(place)}</h2>'
        f'<p class="z-prose">{"".join(_words(sentence, facts))}</p></div>\n<div>{listed}</div></article>\n'
    )


def _words(sentence: Sentence, facts: Sequence[Fact]) -> Iterator[str]:
    owned = [set(fact.tokens) for fact in facts]
    end = None
    for number, token in enumerate(sentence.unmarked_tokens, 1):
        owners = " ".join(str(n) for n, tokens in enumerate(owned, 1) if number in tokens)
        word = f'<span data-facts="{owners}">{escaped(token.form)}</span>' if owners else escaped(token.form)
        yield word if end in (None, token.start) else f" {word}"
        end = token.end
