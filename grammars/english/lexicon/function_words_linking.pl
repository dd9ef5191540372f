% Prepositions, conjunctions, the closed classes of adverbs, and punctuation.

words(preposition, ['IN'], [],
      [ aboard, about, above, across, after, against, along, alongside, amid, amidst, among, amongst, around, as, at,
        atop, before, behind, below, beneath, beside, besides, between, beyond, by, circa, despite, down, during,
        except, for, from, in, inside, into, like, near, of, off, on, onto, opposite, outside, over, past, per,
        since, through, throughout, till, to, toward, towards, under, underneath, unlike, until, unto, up, upon,
        versus, via, vs/versus, 'vs.'/versus, with, within, without, notwithstanding, 'c.'/circa, 'v.'/versus, aka,
        '@'/at, round, 'w.r.t.'/regarding, 'w.r.t'/regarding, ca, 'ca.'/circa ]).
words(preposition, ['IN', 'CC'], [], [but, plus, minus]).
words(preposition, ['VBG'], [], [including, regarding, concerning, following, excluding, considering, pending]).
words(preposition, ['VBN'], [], [given]).
words(preposition, ['IN', 'JJ', 'RB', 'VBG'], [],
      [ 'according to', 'as for', 'as of', 'as to', 'as opposed to', 'because of', 'depending on', 'due to',
       'instead of',
        'irrespective of', 'regardless of', 'owing to', 'prior to', 'rather than', 'such as', 'as well as',
        'other than', 'thanks to', 'on board', 'including but not limited to'/including,
        'including , but not limited to'/including ]).
% These may stand before another preposition: from under the bed, out of town.
subclass(preposition, before_preposition,
         [from, until, till, since, except, for, as, like, unlike, including, up, down, off, along, over, on, in,
          outside, inside, to, 'such as', 'rather than', 'instead of']).
words(preposition, ['IN'], [before_preposition], [out]).
subclass(preposition, before_adjective, [in, at, for, as, of, from, to, by]).
subclass(preposition, before_adverb, [from, until, till, since, for, by, in, of, to, at, on, up, over, before,
      'as of']).
words(particle, ['RP'], [],
      [about, across, ahead, along, apart, around, aside, away, back, by, down, forth, forward, in, off, on, out, over,
       through, together, up]).

% Conjunctions that repeat a string (C), and the first parts that mark their scope (CC).
words(conjunction, ['CC'], [additive], [and, '&'/and, plus]).
words(conjunction, ['CC'], [], [or, 'and/or'/or, 'and / or'/or]).
words(conjunction, ['CC'], [negative], [nor]).
words(conjunction, ['CC'], [contrastive], [but]).
words(conjunction, ['CC', 'RB'], [contrastive], [yet]).
words(conjunction, ['RB', 'IN'], [], ['as well as', 'rather than', 'let alone']).
words(conjunction, ['FW', 'RB'], [], ['i.e.']).
words(scope_marker, ['CC', 'DT'], [awaits(and)], [both]).
words(scope_marker, ['CC', 'DT'], [awaits(or)], [either]).
words(scope_marker, ['CC', 'DT'], [awaits(nor), negative], [neither]).
words(scope_marker, ['RB'], [awaits(but)], ['not only']).
words(than, ['IN'], [], [than, as]).
words(etcetera, ['FW', 'NN', 'CC'], [], [etc, 'etc.', 'et al.', 'et al', 'and so on', 'and so forth']).

% Conjunctions that introduce a whole sentence. With `reducing`, subject and be may be left out: while driving.
words(complementizer, ['IN'], [], [that, whether, if, for]).
words(subordinator, ['IN'], [],
      [because, whereas, after, before, since, lest, for, so, like, except, 'so that', 'except that', 'in that',
       'in order that', 'in case', 'now that', 'such that', 'insofar as', 'inasmuch as']).
words(subordinator, ['VBN', 'VBG'], [], [provided, 'provided that', 'given that', 'providing that']).
words(subordinator, ['IN'], [reducing],
      [unless, until, till, if, while, whilst, once, though, although, albeit, as, whether, 'as if', 'as though',
       'whether or not', 'as and when'/when, 'if and when'/if]).
words(subordinator, ['WRB'], [reducing], [when, whenever, where, wherever]).
subclass(subordinator, supposes, [if, unless, 'as if', 'as though', whether]).
subclass(subordinator, introduces_state, [unless, until, if, while, whilst, once, though, although, albeit, when,
      whether, as,
          'as if', 'as though', whenever, where, wherever, till, 'whether or not']).
subclass(verb, supposes, [wish, suppose, imagine]).
words(purpose, ['IN', 'RB'], [], ['in order', 'so as']).

% Adverbs. `place`: Sager's D2, after be. `focus`: before a noun phrase or a preposition. `approximates`: before a
% number.
words(adverb, ['RB'], [connective],
      [however, moreover, nevertheless, nonetheless, furthermore, therefore, thus, hence, consequently, meanwhile,
       otherwise, instead, besides, though, indeed, anyway, likewise]).
words(adverb, ['RB'], [place, points], [here, there, elsewhere, somewhere, anywhere, everywhere, abroad, overseas]).
words(adverb, ['RB'], [place, negative], [nowhere]).
words(adverb, ['RB'], [place, trailing],
      [above, below, inside, outside, behind, around, along, down, up, in, on, off, out, over, through, beyond]).
words(adverb, ['RB'], [place, trailing, before_preposition, after_measure], [away, back, ahead, apart, together]).
words(adverb, ['RB'], [points, after_measure, trailing], [ago, before]).
words(adverb, ['RB'], [points], [now, then, once, since]).
words(adverb, ['RB'], [trailing], [after, either, 'as well', 'at all']).
words(adverb, ['RB'], [negative, intensifier], [never]).
words(adverb, ['RB'], [focus, intensifier, approximates], [only, just, even, barely, scarcely, hardly, almost, nearly]).
words(adverb, ['RB'], [focus], [also, especially, particularly, mainly, mostly, primarily, notably, namely, perhaps]).
words(adverb, ['FW', 'RB'], [focus], ['e.g.', 'i.e.', 'e.g', 'i.e', 'cf.']).
words(adverb, ['RB'], [focus, approximates], [approximately, roughly, exactly]).
words(adverb, ['RB', 'IN', 'JJR', 'DT'], [approximates, only_grades],
      [about, around, over, under, some, 'up to', 'more than', 'less than', 'fewer than', 'as many as', 'as much as',
       'all but', circa, 'c.', ca, 'ca.']).
words(adverb, ['RB', 'SYM', 'CC'], [approximates, only_grades], ['+', '±', '~', '≈', '<', '>', '≤', '≥', '+/-']).
words(symbol, ['SYM', 'VBZ', 'IN', '-LRB-', '-RRB-'], [relates],
      ['=', '==', '!=', '≠', '≈', '<', '>', '≤', '≥', '<=', '>=']).
words(symbol, ['SYM', 'CC'], [arithmetic], ['+', '±', '+/-', '×', '÷', '^', '*']).
words(number, ['LS', 'CD'], [number(plural), roman], [ii, iii, iv, vii, viii]).
words(adjective, ['JJ', 'FW', 'RB'], [degree(positive), classifying],
      ['ad hoc', 'de facto', 'in situ', 'in vitro', 'in vivo']).
words(adjective, ['JJ', 'RB'], [degree(positive), predicative, takes(to_v), raising], [about]).
words(adverb, ['RB'], [intensifier, only_grades], [very, pretty, 'kind of', 'sort of']).
words(adverb, ['RB', 'DT'], [intensifier, only_grades], [that, no, any, all, half]).
words(adverb, ['RB'], [intensifier], [twice, little]).
words(adverb, ['RB'], [intensifier, only_grades, equative], [as]).
words(adverb, ['RB'], [intensifier, equative], [so]).
words(adverb, ['RB'], [intensifier], [too, quite, much, somewhat, yet, ever, still]).
words(adverb, ['RB'], [intensifier, comparative], [rather]).
words(adverb, ['RB'], [trailing], [enough]).
words(adverb, ['RBR'], [intensifier, comparative], [more, less]).
words(adverb, ['RBS'], [intensifier, superlative], [most, least]).
words(adverb, ['IN', 'RB'], [], ['of course', 'vice versa', 'here and there', 'now and again', 'now and then']).
words(adverb, ['NN', 'RB'], [],
      ['bit by bit', 'day after day', 'day by day', 'face to face', 'hand in hand', 'little by little', 'one by one',
       'side by side', 'step by step', 'time and again', 'year after year', 'year by year']).
words(adverb, ['DT', 'RB'], [connective, parenthetic], ['that is']).
% These must stand just before what they modify.
subclass(adverb, preverbal, [merely, hardly, scarcely, barely, almost, nearly, utterly, virtually]).
subclass(adverb, only_grades, [like]).
% These vouch for a statement, so they introduce no question or order.
subclass(adverb, vouches,
         [admittedly, apparently, certainly, evidently, fortunately, obviously, probably, undoubtedly, unfortunately]).
subclass(adverb, after_noun, [too, also, alone, only, else, 'as well']).
subclass(adverb, after_measure, [later, earlier, prior, north, south, east, west]).
subclass(adjective, attributive, [like, very, mere, main, former, utter, sheer]).
% With `the`, these stand for all who are so.
subclass(adjective, collects,
         [rich, poor, young, old, elderly, good, bad, dead, living, wounded, blind, deaf, homeless, unemployed, sick,
          few,
          faithful, same, other, following, latter, former, french, english, british, dutch, irish, chinese, japanese]).
subclass(adjective, comparative, [other, different]).
subclass(adjective, equative, [same, such]).
subclass(adverb, excess, [too, enough, sufficiently]).
subclass(adjective, before_number,
         [next, last, past, other, same, only, additional, further, remaining, following, previous, top, whole, entire,
          mere,
          full, final, original, initial, extra, estimated, good, above, latter, former]).
words(floating_quantifier, ['DT', 'RB'], [], [all, both, each]).
words(interjection, ['UH'], [], [yes, no, oh, ah, hey, hello, please, okay, ok, well, thanks, alas, yeah, wow]).

also_open([like, near, past, opposite, inside, outside, including, regarding, concerning, following, excluding,
           considering, pending, given, provided, back, forward, down, ahead, above, while, even, just, pretty, still,
           only,
           please, okay, ok, well, thanks, plus, round, overseas, then]).

% With leaves(Mark), a word marks the boundary after it. Strings that test the mark stay out of most of the chart.
subclass(article, leaves(open_noun), [a, the, every]).
subclass(auxiliary, leaves(after_be), [be]).
subclass(modal, leaves(after_modal), [can, could, may, might, must, shall, should, will, would]).
subclass(negation, leaves(after_modal), [not]).
subclass(preposition, leaves(with), [with, without]).

% Punctuation. An `absorbed` mark is no element: it joins the word before it, and leaves its name on the boundary.
words(comma_sign, [','], [absorbed(comma)], [',']).
words(quote, ['``', ''''''], [absorbed(quote)], ['"', '''', '`']).
words(quote, ['NFP', 'SYM', ','], [absorbed(ellipsis)], ['[...]']).
words(end_mark, ['.'], [pause, stop], ['.']).
words(end_mark, ['.'], [pause, stop, exclaims], ['!']).
words(end_mark, ['.'], [pause, stop, question_mark], ['?', '?!', '!?']).
words(end_mark, ['.', ',', ':'], [pause], ['...', '....']).
words(colon, [':'], [pause], [':']).
words(semicolon, [':', ','], [pause], [';']).
words(dash, [':', ','], [pause], ['--', '-', '...']).
words(hyphen, ['HYPH', 'SYM'], [], ['-']).
words(slash, ['SYM', ',', 'HYPH'], [], ['/']).
words(opening, ['-LRB-'], [pause, bracket(round)], ['(']).
words(closing, ['-RRB-'], [pause, bracket(round)], [')']).
words(opening, ['-LRB-'], [pause, bracket(square)], ['[']).
words(closing, ['-RRB-'], [pause, bracket(square)], [']']).
words(currency, ['$'], [], ['$', '£', '€', '¥', '₹', 'us$']).
words(noun, ['NN', 'SYM'], [number(any), measure, quantity], ['%'/percent, '°'/degree]).
