"""Tokens, their plain spellings, and where sentences end."""

import pytest

from zellig.text import sentences_of


def normals(text, input_format="text"):
    return [" ".join(token.normal for token in sentence.tokens) for sentence in sentences_of(text, input_format)]


TOKENS = [
    ("I don't, can't, won't and cannot.", "I do n't , ca n't , wo n't and can not ."),
    ("Let's see John's and the boys' hats", "Let 's see John 's and the boys ' hats"),
    ("She shouldn't've met O'Brien at five o'clock", "She should n't 've met O'Brien at five o'clock"),
    ("JOHN'S DOG DOESN'T BARK, AND CANNOT", "JOHN 'S DOG DOES N'T BARK , AND CAN NOT"),
    ("do n't take John 's hat", "do n't take John 's hat"),
    ("a 15-year loss-in-weight test", "a 15 - year loss - in - weight test"),
    ("e-mail the co-star about non-equivalence", "e-mail the co-star about non-equivalence"),
    ("$3.5 is 12% of 1,200, or 1/2 at 10:30", "$ 3.5 is 12 % of 1,200 , or 1/2 at 10:30"),
    ("5km in the 1990s, 4th of the '80s", "5 km in the 1990s , 4th of the '80s"),
    ("Dr. Li of the U.S., e.g., i.e. pens etc., left", "Dr. Li of the U.S. , e.g. , i.e. pens etc. , left"),
    ("see (http://a.org/b-c?d=1), or a.b@c.org.", "see ( http://a.org/b-c?d=1 ) , or a.b@c.org ."),
    ("as shown [8], AT&T's 'best' won", "as shown [ 8 ] , AT&T 's ' best ' won"),
    ("They sell pens, etc.", "They sell pens , etc."),
    ("No. 5 said no.", "No. 5 said no ."),
    ("“It’s ‘ﬁne’”—he said…", "\" It 's ' fine ' \" -- he said ..."),
    ("``Yes'' --- he said -LRB- twice -RRB-", '" Yes " -- he said ( twice )'),
    ("600–1000 north–south – or so", "600 - 1000 north - south -- or so"),
    ("cafe\u0301's re\u00adduc\u200btion\u00a0rate", "café 's reduction rate"),
    ("1\u202f200 at (-5)", "1,200 at ( -5 )"),
    ("\x1b[32mC++ and C#\x1b[0m", "C++ and C#"),
    ("set mode=auto, x = 5, I/O +/- 2 in getUser()", "set mode=auto , x = 5 , I/O +/- 2 in getUser()"),
    ("table :- \\ % <script>", "table : - \\ % < script >"),
]


@pytest.mark.parametrize(("text", "expected"), TOKENS)
@pytest.mark.parametrize("input_format", ["text", "lines"])
def test_tokens(text, expected, input_format):
    assert normals(text, input_format) == [expected]


SENTENCES = [
    "It rained.| Did it?| Yes!| 20 fell.",
    "the dog barked.| the cat ran.",
    "Mr. J. R. Smith met Dr. Li on Jan. 5.| He left.",
    "He joined the U.S. Army in the U.S.| The war ended.",
    "HE LEFT THE U.S. AND CANADA.| MR. LI DIDN'T.",
    "It lacks vitamin C.| Limes have it.",
    "It melts at 600 C.| Iron does not.",
    "See Fig. 2 and Smith et al. (1990), e.g. The Times.| It grows in E. coli.",
    "He died. [4]| He was old.[5][6]| She was not.7| They wept.²| We left.",
    'He said, "Go."| "Why?" she asked.| "Why?" John asked.| (Nobody knew.)| It ended.',
    "He waited ... and waited...| Nobody came.",
    "I saw Al.| Bill saw Jan.| Sue did not.",
    "1 Introduction\n|Iron is common.",
    "It ended.|Then it began.",
    "Results\n|Dogs bark.",
    "A Study of Dogs\n\n|dogs bark",
    "The report was written by\nJohn Smith and the committee met\nMary Jones in the hall.",
    "The heat of the furnace rose to\n100. |It then fell within a day\n- or so they say - to nothing.",
    "The old king of the country died in 1900.\n[4] |His son then ruled for twenty years.",
]


@pytest.mark.parametrize("marked", SENTENCES)
def test_sentence_ends(marked):
    found = [sentence.text for sentence in sentences_of(marked.replace("|", ""))]
    assert found == [part.strip() for part in marked.split("|")]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "We need:\n- iron\n- coke from\n  coal\nThey are cheap.",
            ["We need :", "iron", "coke from coal", "They are cheap ."],
        ),
        (
            "Steps\n1. heat it\n   a) slowly\n   b) evenly\n2. cool it",
            ["Steps", "heat it", "slowly", "evenly", "cool it"],
        ),
        ("1. Heat it. 2. Cool it. 3. Weigh it.", ["Heat it .", "Cool it .", "Weigh it ."]),
        ("A. Heat it\nB. Cool it", ["Heat it", "Cool it"]),
        ("A. Smith wrote it.", ["A. Smith wrote it ."]),
        ("# Title\n---\n2.1 Methods\n\n3.5 grams were used.", ["Title", "Methods", "3.5 grams were used ."]),
    ],
)
def test_lists_and_headings(text, expected):
    assert normals(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("the reduc-\ntion", "the reduction"),
        ("THE REDUC-\r\n  TION", "THE REDUCTION"),
        ("it in-\ncreased", "it increased"),
        ("a zorb\u00ad\nlax", "a zorblax"),
        ("a well-\nknown e-\nmail", "a well - known e-mail"),
        ("a day-to-\nday loss-\nin-weight", "a day - to - day loss - in - weight"),
        ("first-\nand second-rate", "first - and second - rate"),
    ],
)
def test_hyphen_at_a_line_end(text, expected):
    assert normals(text) == [expected]


def test_a_line_is_one_sentence_whatever_it_holds():
    text = "One. Two.\r\n \n- three\x0cfour\u2028five\rsix"
    assert normals(text, "lines") == ["One . Two .", "three four five", "six"]


def test_a_line_of_twenty_thousand_words_stays_one_sentence():
    for input_format in ("text", "lines"):
        assert [len(sentence.tokens) for sentence in sentences_of("word " * 20_000, input_format)] == [20_000]
