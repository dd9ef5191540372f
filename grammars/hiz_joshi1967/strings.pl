:- module(hiz_joshi1967_strings,
          [ monitor/1,                  % -Number
            grammar_string/3,           % ?Number, ?Name, ?Sequence
            string_result/5             % +Number, +Matched, +Line, -Effect, -Carrier
          ]).
:- encoding(utf8).

/** <module> The strings of Hiż and Joshi 1967, Section 4

A sequence lists class marks. A list in it is a choice of marks, and i(Numbers) is the i-list: the strings that may
interrupt at that place, in the order in which they are tried. An empty i-list is not written.

    T article     N noun        t tense or auxiliary    V verb       A adjective      P preposition    D adverb
    erV agent noun (teller)     x its carrier           nV action noun (decision)     Ñ its carrier
    Ω object      S sentence

Strings 1 to 6, 10, 11, 20, 21 and 30 are the paper's. The source is an OCR that has lost some of their i-lists: what
is restored says so. The other strings are reconstructed from Sections 1.1 and 2, and change nothing in Example 5.
*/

:- use_module(library(lists)).

%!  monitor(-Number) is det.
%
%   The string with which every analysis begins and ends.

monitor(30).

%!  grammar_string(?Number, ?Name, ?Sequence) is nondet.

% Nominal strings
% 6 is restored to the i-list: the string takes Ñ, and 6 makes it.
grammar_string(1, "article", ['T', i([2, 3, 4, 5, 6, 7]), ['N', x, 'Ñ']]).
grammar_string(2, "left modified noun: A N", ['A', i([2, 4, 5, 7]), ['N', x]]).
% 4, 5 and 6 are restored: they make what the string takes, and the third decomposition of Example 5 needs 5.
grammar_string(3, "left modified nominal: A Ñ", ['A', i([3, 4, 5, 6, 7]), ['Ñ', x]]).
grammar_string(4, "x-nominalization: erV", [erV]).
grammar_string(5, "x-nominalization: Ω erV", ['N', erV]).
% The i-list is restored: Section 2.2 gives an nV the object P N, or none.
grammar_string(6, "Ñ-nominalization: nV Ω", [nV, i([14, 12]), 'Ω']).
% Reconstructed from "a teacher of Latin" in Section 2.1. It stands wherever 4 does.
grammar_string(7, "x-nominalization: erV Ω", [erV, i([14]), 'Ω']).

% Object strings. 10 takes Ñ as well as the printed N and x: nothing else could use the 3 and 6 in the i-list of 20.
grammar_string(10, "object: N", [['N', x, 'Ñ']]).
grammar_string(11, "object: N P N", [['N', x], 'P', i([1, 2, 4, 5, 7]), ['N', x]]).
% Reconstructed: the other kernel objects of Section 1.1.
grammar_string(12, "object: none", []).
grammar_string(13, "object: N N", [['N', x], i([1, 2, 3, 4, 5, 6, 7]), ['N', x, 'Ñ']]).
grammar_string(14, "object: P N", ['P', i([1, 2, 3, 4, 5, 6, 7]), ['N', x, 'Ñ']]).
grammar_string(15, "object: A", ['A']).
grammar_string(16, "object: D", ['D']).
grammar_string(17, "object: N D", [['N', x], 'D']).

% Sentence strings. The subject of 20 is printed as N, and extended to x and Ñ as in Section 2.1.
grammar_string(20, "identity of kernel form: N t V Ω",
               [['N', x, 'Ñ'], t, 'V', i([10, 11, 13, 14, 15, 16, 17, 1, 2, 3, 4, 5, 6, 7, 12]), 'Ω']).
grammar_string(21, "container be: Ñ t be Ñ", ['Ñ', t, 'V', i([1, 3, 6]), 'Ñ']).

% The paper lists 20 and 21 last, but its illustration tries 20 before 5.
grammar_string(30, "monitor", ['.', i([20, 21, 1, 2, 3, 4, 5, 6, 7]), 'S', '.']).

%!  string_result(+Number, +Matched, +Line, -Effect, -Carrier) is det.
%
%   What a string gives when it has matched these marks, if the next kernel is to be number Line. Effect is `none`,
%   kernel(Parts), or addition(EarlierLine, Parts). A part is a mark or a constant.
%
%       mark(Class, Word, Features)
%
%   Word is an atom, or for Ω the list of its marks. The feature lines(Numbers) gives the kernels that a carrier has
%   been in, and aside(Word) is printed after it in parentheses.

string_result(1, [mark(_, Article, _), mark(Class, Word, Features)], _, none,
              mark(Class, Word, [aside(Article)|Features])).
string_result(2, [Adjective, Noun], Line, kernel([Noun, -, be, Adjective]), Carrier) :-
    with_line(Line, Noun, Carrier).
string_result(3, [mark(_, _, Features), Nominal], _, addition(Line, [Adverb]), Nominal) :-
    memberchk(adverb(Adverb), Features),
    Nominal = mark(_, _, NominalFeatures),
    memberchk(lines([Line|_]), NominalFeatures).
string_result(4, [Agent], Line, kernel([x, -, Verb, -]), Carrier) :-
    nominalized(Agent, x, Line, Verb, Carrier).
string_result(5, [Object, Agent], Line, kernel([x, -, Verb, Object]), Carrier) :-
    nominalized(Agent, x, Line, Verb, Carrier).
string_result(6, [Action, Object], Line, kernel([-, Verb|Parts]), Carrier) :-
    nominalized(Action, 'Ñ', Line, Verb, Carrier),
    verbal_object(Action, Object, Parts).
string_result(7, [Agent, Object], Line, kernel([x, -, Verb|Parts]), Carrier) :-
    nominalized(Agent, x, Line, Verb, Carrier),
    verbal_object(Agent, Object, Parts).
string_result(Number, Matched, _, none, mark('Ω', Matched, [])) :-
    between(10, 17, Number).
string_result(Number, Matched, Line, kernel(Matched), mark('S', 'S', [lines([Line])])) :-
    between(20, 21, Number).

with_line(Line, mark(Class, Word, Features), mark(Class, Word, [lines(Lines)|Others])) :-
    (   selectchk(lines(Earlier), Features, Others)
    ->  append(Earlier, [Line], Lines)
    ;   Lines = [Line],
        Others = Features
    ).

nominalized(mark(_, _, Features), Class, Line, Verb, mark(Class, Class, [lines([Line])|Features])) :-
    memberchk(base(Verb), Features).

%   The object as the verb would have it: "construction of houses" gives "construct houses".
verbal_object(mark(_, _, Features), mark(_, Marks, _), Parts) :-
    (   Marks = [mark('P', Preposition, _), Noun],
        memberchk(object_after(Preposition), Features)
    ->  Parts = [Noun]
    ;   Marks == [],
        memberchk(base_takes(n), Features)
    ->  Parts = [-]
    ;   Parts = Marks
    ).
