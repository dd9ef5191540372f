:- module(robinson1962_coding,
          [ coded_words/2               % +Tokens, -Words
          ]).

/** <module> Robinson's codes for any word, from the readings of the main dictionary

Section II of the paper defines the codes. Its Table 3 is missing from the source, so the particles' second and third
positions are recovered from the cover symbols X, Y and Z, from rules R29 and R38, and from the trees.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(glossary).

%!  coded_words(+Tokens, -Words) is det.
%
%   Words has word(Form, Codes) for each word as the glossary spells it: contractions and genitives are one word.
%   Punctuation is left out, since the paper has no rules for it.

coded_words([], []).
coded_words([Host, Clitic|Tokens], [word(Form, Codes)|Words]) :-
    joined_codes(Host, Clitic, Codes),
    !,
    Host = token(HostForm, _, _),
    Clitic = token(CliticForm, _, _),
    atom_concat(HostForm, CliticForm, Form),
    coded_words(Tokens, Words).
coded_words([Token|Tokens], Words) :-
    Token = token(Form, _, _),
    (   punctuation(Token)
    ->  Words = Rest
    ;   token_codes(Token, Codes),
        Words = [word(Form, Codes)|Rest]
    ),
    coded_words(Tokens, Rest).

punctuation(token(_, _, Entries)) :-
    member(entry(Class, _, _), Entries),
    memberchk(Class, [comma_sign, quote, end_mark, colon, semicolon, dash, opening, closing]).

joined_codes(token(_, Host, _), token(_, Clitic, _), [Code]) :-
    atom_concat(Host, Clitic, Word),
    contraction(Clitic, _),
    printed_code(Word, Code).
joined_codes(Host, token(_, 'n''t', _), Codes) :-
    token_codes(Host, Codes).
joined_codes(token(_, _, Entries), token(_, Clitic, _), [Code]) :-
    contraction(Clitic, Code),
    member(Class, [pronoun, expletive, wh_pronoun]),
    reading(Entries, Class, _).
joined_codes(token(_, Host, Entries), token(_, Clitic, _), [Code]) :-
    (   Clitic == '''s'
    ;   Clitic == '''',
        sub_atom(Host, _, _, 0, s)
    ),
    genitive_code(Entries, Code).

genitive_code(Entries, '2904') :- reading(Entries, name, _).
genitive_code(Entries, '2920') :- has(Entries, noun, number(plural)).
genitive_code(Entries, '2900') :- reading(Entries, noun, _).

token_codes(token(_, Word, Entries), Codes) :-
    findall(Code, printed_code(Word, Code), Printed),
    (   Printed \== [],
        \+ ( homographs(Homographs), memberchk(Word, Homographs) )
    ->  Derived = []
    ;   findall(Code, derived_code(Entries, Code), Derived)
    ),
    append(Printed, Derived, All),
    sort(All, Codes).

printed_code(Word, Code) :-
    printed(Code, Words),
    memberchk(Word, Words).

derived_code(Entries, Code) :-
    member(entry(Class, _, Properties), Entries),
    once(( class_code(Class, Wanted, Code), subset(Wanted, Properties) )).
derived_code(Entries, Code) :-
    (   particle_digits(Entries, Digits)
    ;   content_digits(Entries, Digits)
    ),
    atomic_list_concat(Digits, Code).

reading(Entries, Class, Properties) :-
    member(entry(Class, _, Properties), Entries).

has(Entries, Class, Property) :-
    reading(Entries, Class, Properties),
    memberchk(Property, Properties).

%   class_code(Class, Properties, Code): the first row that fits a reading codes it.
class_code(conjunction,        [additive],                       '0010').
class_code(conjunction,        [contrastive],                    '0030').
class_code(conjunction,        [],                               '0020').
class_code(wh_pronoun,         [free],                           '0810').
class_code(pronoun,            [accusative],                     '2065').
class_code(pronoun,            [number(singular)],               '2005').
class_code(pronoun,            [number(any)],                    '2045').
class_code(pronoun,            [],                               '2025').
class_code(name,               [letter],                         '9600').
class_code(name,               [code],                           '9610').
class_code(name,               [number(singular)],               '2005').
class_code(name,               [number(plural)],                 '2025').
class_code(name,               [],                               '2045').
class_code(adverb,             [ly],                             '4050').
class_code(article,            [number(singular), stands_alone], '8110').
class_code(article,            [number(singular)],               '8000').
class_code(quantifier,         [number(plural)],                 '8240').
class_code(quantifier,         [comparative],                    '8330').
class_code(quantifier,         [],                               '8340').
class_code(possessive_pronoun, [],                               '8480').
class_code(modal,              [],                               '9421').
class_code(number,             [roman],                          '9630').
class_code(number,             [figures],                        '9620').
class_code(number,             [],                               '8260').

% Prepositions, adverbs and conjunctions: 02x0 to 07x0

particle_digits(Entries, [0, Second, Third, 0]) :-
    include(particle_use(Entries), [preposition, adverb, conjunction], Uses),
    particle_class(Uses, Second),
    (   memberchk(Second, [3, 5, 7])
    ->  include(adverb_place(Entries), [after_noun, before_verb], Places)
    ;   Places = []
    ),
    adverb_subclass(Places, Third).

particle_use(Entries, preposition) :- reading(Entries, preposition, _).
particle_use(Entries, adverb) :- plain_adverb(Entries, _).
particle_use(Entries, conjunction) :- reading(Entries, subordinator, _).

plain_adverb(Entries, Properties) :-
    reading(Entries, adverb, Properties),
    \+ memberchk(ly, Properties).
plain_adverb(Entries, [trailing]) :-
    reading(Entries, particle, _).

particle_class([preposition], 2).
particle_class([adverb], 3).
particle_class([conjunction], 4).
particle_class([preposition, adverb], 5).
particle_class([preposition, conjunction], 6).
particle_class([preposition, adverb, conjunction], 7).
% The paper has no class for these, so they get two codes.
particle_class([adverb, conjunction], 3).
particle_class([adverb, conjunction], 4).

adverb_place(Entries, after_noun) :-
    plain_adverb(Entries, Properties),
    (   memberchk(points, Properties)
    ;   memberchk(after_noun, Properties)
    ;   memberchk(place, Properties),
        \+ memberchk(trailing, Properties)
    ).
adverb_place(Entries, before_verb) :-
    plain_adverb(Entries, Properties),
    intersection([place, trailing, only_grades], Properties, []).

adverb_subclass([after_noun], 0).
adverb_subclass([before_verb], 1).
adverb_subclass([after_noun, before_verb], 2).
adverb_subclass([], 3).

% Verbs, nouns and adjectives: 1xxx to 7xxx. One code covers as many of a word's uses as Table 5 allows.

content_digits(Entries, Digits) :-
    findall(Use, content_use(Entries, Use), Found),
    list_to_set(Found, Uses),
    foldl(add_use, Uses, [], Groups),
    member(Group, Groups),
    group_digits(Group, Digits).

content_use(Entries, verb(Inflection, Objects)) :-
    setof(Form-Properties, ( member(entry(verb, _Lemma, Properties), Entries), member(form(Form), Properties) ), Pairs),
    findall(Form, member(Form-_, Pairs), Forms),
    once(( inflection(Wanted, Inflection), subset(Wanted, Forms) )),
    Pairs = [_-Frames|_],
    objects(Frames, Objects).
content_use(Entries, noun(Number)) :-
    has(Entries, noun, number(Number)).
content_use(Entries, noun(singular)) :-
    has(Entries, verb, form(ing)).
content_use(Entries, adjective(Degree)) :-
    has(Entries, adjective, degree(Degree)).

inflection([s], s).
inflection([ing], 2).
inflection([present, past, en], 6).
inflection([present, en], 5).
inflection([past, en], 4).
inflection([en], 3).
inflection([past], 1).
inflection([], 0).

% Infinitives and that-clauses are coded as nouns, so a verb that takes one is transitive.
objects(Frames, Objects) :-
    (   member(Frame-Objects, [n_n-3, n_that-3, n_to_v-3, n-2, predicate_n-2, that-2, to_v-2, ving-2]),
        memberchk(takes(Frame), Frames),
        \+ memberchk(seldom(Frame), Frames)
    ->  true
    ;   Objects = 1
    ).

add_use(Use, [], [[Use]]).
add_use(Use, [Group|Groups], Added) :-
    (   functor(Use, Class, Arity),
        functor(Rival, Class, Arity),
        \+ memberchk(Rival, Group),
        group_digits([Use|Group], _)
    ->  Added = [[Use|Group]|Groups]
    ;   Added = [Group|Rest],
        add_use(Use, Groups, Rest)
    ).

group_digits(Group, [First, Second, Third, Fourth]) :-
    once(maplist(suffix_digits(Second, Third), Group)),
    maplist(class_weight, Group, Weights),
    sum_list(Weights, First),
    (   memberchk(verb(_, Objects), Group)
    ->  Fourth = Objects
    ;   Fourth = 0
    ).

class_weight(verb(_, _), 1).
class_weight(noun(_), 2).
class_weight(adjective(_), 4).

%   The second and third digits under which the rules recognize a use, the plainest first.
suffix_digits(Second, Third, Use) :-
    suffixes(Use, Seconds, Thirds),
    member(Second, Seconds),
    member(Third, Thirds).

suffixes(verb(s, _),             [0],                [1, 3]).
suffixes(verb(Digit, _),         [Digit],            [0, 4]) :- integer(Digit).
suffixes(noun(singular),         [0, 2, 5, 6, 7],    [0]).
suffixes(noun(plural),           [0],                [2, 3]).
suffixes(noun(any),              [0, 2, 5, 6, 7],    [4]).
suffixes(adjective(positive),    [0, 2, 3, 4, 5, 6], [0, 4]).
suffixes(adjective(comparative), [7],                [0, 4]).
suffixes(adjective(superlative), [8],                [0]).
