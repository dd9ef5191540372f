"""Ways to read a picture as XML."""

from xml.etree import ElementTree

import zellig


def parsed(text, **options):
    [sentence] = zellig.parse(text, input_format="lines", **options)
    return sentence


def shown(result):
    """It is well-formed XML too, which no unescaped text would be."""
    output = result._repr_html_()
    return ElementTree.fromstring(output[: output.index("<style>")] + output.partition("</style>")[2])


def having(root, name):
    return [element for element in root.iter() if name in element.get("class", "").split()]


def texts(root, name):
    return ["".join(element.itertext()) for element in having(root, name)]


def words(root):
    return [texts(word, "z-ink")[0] for word in having(root, "z-word")]
