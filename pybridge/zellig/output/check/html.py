"""The review page: each finding beside its readings and their probabilities. It stands alone, and has no script."""

from collections.abc import Iterator

from zellig.checking.finding import Finding
from zellig.checking.report import Report
from zellig.output.pictures import styles
from zellig.output.pictures.drawing import escaped

_STYLE = """\
.z-text mark{background:var(--z-glow);color:inherit}
.z-readings{margin:0;padding:0;list-style:none}
.z-readings li{margin:0 0 10px;overflow-wrap:anywhere}
.z-readings meter{width:64px;margin-right:8px}
.z-readings q{display:block;quotes:none;font-size:16px;user-select:all}
"""


def render(report: Report) -> Iterator[str]:
    yield f"""\
{styles.page_head("Findings", _STYLE)}
<body class="zellig">
<header>
<h1>Findings</h1>
<p>{escaped(report.summary)}</p>
<p>Each rewording has only the one reading. A click selects it, to be copied.</p>
</header>
<main>
"""
    yield from (_article(number, finding) for number, finding in enumerate(report.findings, 1))
    if report.unchecked:
        items = "".join(f"<li>{escaped(f'{source}: {text}')}</li>\n" for source, text in report.unchecked)
        yield f"<details><summary>Sentences that could not be checked</summary><ul>\n{items}</ul></details>\n"
    yield "</main>\n</body>\n</html>\n"


def _article(number: int, finding: Finding) -> str:
    before, place, after = map(escaped, finding.excerpt)
    readings = "".join(
        f'<li><span class="z-caption"><meter value="{reading.probability}"></meter>{reading.probability:.0%}'
        f" {escaped(reading.answer)}</span><q>{escaped(reading.text)}</q></li>"
        for reading in finding.readings
    )
    return (
        f'<article class="z-sentence" id="f{number}"><div class="z-text"><h2 class="z-caption">'
        f'<a href="#f{number}">{escaped(finding.rule)}</a> {escaped(str(finding.source))}</h2>'
        f'<p class="z-prose">{before}<mark>{place}</mark>{after}</p></div>\n'
        f'<div><p>{escaped(finding.message)}</p><ul class="z-readings">{readings}</ul></div></article>\n'
    )
