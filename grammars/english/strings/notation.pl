% What technical prose writes beside its words: the labels of items, formulas, and notes in brackets.
%
% A treebank has few of these, and hangs their parts in many ways. So their links are loose, and need no arc.

% An item of a list inside a sentence: shall (a) stop and (b) report.
category(item_label, []).

string(item_label, item_label,
       [opening(bracket(round))/loose(punct), Mark/core, closing(bracket(round))/loose(punct)]) :-
    member(Mark, [name(letter), number(\+ year), article(word(a)), pronoun(word(i))]).
string(item_label, item_label, [name(item_label)]).

adjunct(enumerated, [lan, lav, lap, laa, sa_left], [label:item_label(\+ preceded_by(start), Listed)/loose(dep)]) :-
    Listed = (earlier(bracket(round)) ; later(bracket(round)) ; item_label).
cost([lan, laa], [label], 2).
cost(lav, [label], 1).
good(item_label, "The pump shall (a) stop and (b) report.").
good(enumerated, "We need (i) sand, (ii) lime, and (iii) water.").
bad(enumerated, "We need (i) and (ii) of.").

% The label names its item: paragraphs (a) and (b).
string(item_name, noun_phrase(kind=name, number=any), [item_label(\+ counts)]).
cost(item_name, [], 15).
good(item_name, "This is subject to (a).").

% A formula: mode = auto, p < 0.05, 7.6 ± 1.1.
category(term, []).

string(term, term, [Beside]) :-
    Plain = (shape=plain, gap=none),
    member(Part, [noun_phrase(kind in [common, name, quantity], left in [none, noun, number], Plain), adjective, adverb,
                  interjection]),
    with([(later(relates) ; earlier(relates) ; earlier(arithmetic))], Part, Beside).
string(arithmetic, noun_phrase(kind=name, number=any),
       [ first:noun_phrase((kind=name ; counts ; numeral \= none ; marks_money), left in [none, number], shape=plain,
                           gap=none)/core,
         sign:symbol(arithmetic)/loose(dep), second:term/loose(dep) ]).
string(setting, noun_phrase(kind=name, number=any),
       [first:term/core, sign:symbol(relates)/loose(dep), second:term/loose(dep)]).
string(equation, center(shape=plain), [first:term/First, sign:symbol(relates)/Sign, second:term/loose(dep)]) :-
    member(First-Sign, [loose(dep)-core, core-loose(dep)]).
string(equation, center(shape=plain), [name(equation)]).
cost([arithmetic, setting], [], 5).
cost(equation, [], 8).
good(term, "The effect was large (p < 0.05).").
good(arithmetic, "The mean was 7.6 ± 1.1.").
good(setting, "The test ran with N = 20.").
good(equation, "If x = 5, the fan starts.").
good(equation, "The server stops when debug=false.").
bad(equation, "If x =, the fan starts of.").

% Brackets may hold names, figures and signs with no syntax among them: a citation, a spelling, dates, statistics.
category(note, []).

string(note, note, [opening/loose(punct), Part/core]) :- member(Part, [name, number, symbol, noun]).
string(longer_note, note, [note/core, maybe(comma), part:Part/loose(Link)]) :-
    member(Link-Parts, [ dep-[name, number, symbol, currency, etcetera, conjunction(additive),
                              noun((guessed ; measure))],
                         punct-[colon, semicolon, dash, hyphen, slash, opening(bracket(square)),
                                closing(bracket(square))] ]),
    member(Part, Parts).

category(bracketed_note, []).

string(bracketed_note, bracketed_note, [note(contains(pause))/core, closing/loose(punct)]).
adjunct(annotation, [ran, sa_right], [parenthesis:bracketed_note/loose(dep)]).
cost(annotation, [], 50).
good(note, "Moro (French: [moro]; 1754 1825) left.").
good(longer_note, "It is known (Makel & Plucker 2014; Li, 2010).").
good(bracketed_note, "It is known (Li et al., 2005; Ng, 2010).").
good(annotation, "The mean was high (M 7.6; SD 1.1).").
bad(annotation, "The mean was high (of the; and).").
