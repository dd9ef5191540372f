% How the left-to-right machine shows this grammar, besides the tables of presentation.pl. See docs/procedures.md.

% [Class, Property, Symbol]: Sager's sentence symbol (1960, Appendix A-1), where it is not that of the word's class.
setting(sentence_symbol, [Class, Property, Symbol]) :-
    member(Class, [verb, auxiliary]),
    member(Property-Symbol, [form(ing)-'G', form(en)-'S']).

% [Relation]: a string with such an element is a conjunction (CONJ, III.5), and the element a `conjunct` or its `mark`.
setting(conjoining, [conj, conjunct]).
setting(conjoining, [cc, mark]).

% [Class]: the end-sentence mark, which closes the center string and is no member of it.
setting(closes_center, [end_mark]).

% [Category]: it opens a clause level, in Kuno and Oettinger's tables.
setting(clause, [center]).

% [Class]: it is named before the others among what may come next.
setting(common_class, [Class]) :-
    member(Class, [ noun, name, verb, adjective, adverb, number, article, pronoun, auxiliary, modal, to, preposition,
                    conjunction, complementizer, subordinator ]).
