:- module(zellig_manifest,
          [ write_manifest/4            % +Steps, +Bits, +Transformations, +Out
          ]).

/** <module> What Python needs to know of a compiled grammar, as JSON

With it, Python turns a derivation from either engine into a tree of strings,
prints the tree, and runs the grammar's examples.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs)).
:- use_module('../json_library').
:- use_module(lookahead).
:- use_module(source).

%!  write_manifest(+Steps, +Bits, +Transformations, +Out:stream) is det.

write_manifest(Steps, Bits, Transformations, Out) :-
    vocabulary(Steps-Transformations, Vocabulary),
    maplist(step_entry, Steps, Entries),
    maplist(step_needs, Steps, Needs),
    relation_bits(Bits, ByRelation),
    findall(Class-Symbol, grammar(word_class(Class, Symbol)), Classes),
    findall(Name-Gloss, grammar(restriction(Name, Gloss)), Restrictions),
    findall(List-Side, grammar(adjunct_list(List, Side, _)), Lists),
    findall(Row, (grammar(setting(Table, Values)), maplist(text, [Table|Values], Row)), Settings),
    findall(Example, example(good, Example), Good),
    findall(Example, example(bad, Example), Bad),
    json_write(Out,
               json([ steps=Entries, needs=Needs, word_classes=json(Classes), restrictions=json(Restrictions),
                      adjunct_lists=json(Lists), settings=Settings, good=Good, bad=Bad, vocabulary=Vocabulary,
                      relation_bits=json(ByRelation) ]),
               [width(0)]),
    nl(Out).

example(Kind, [Text, Sentence]) :-
    Example =.. [Kind, Stated, Sentence],
    grammar(Example),
    reported_as(Stated, Name),
    text(Name, Text).

%   Of a word's properties, the engines are told only those that the grammar mentions.
vocabulary(Term, Names) :-
    findall(Name, (sub_term(Part, Term), callable(Part), functor(Part, Atom, _), atom(Atom), atom_string(Atom, Name)),
            All),
    sort(All, Names).

%   Only the closing step names the string: the others are folded into it.
step_entry(step(_, _, _, _, shape(_, _, _, _, Side, false)), [Side]) :- !.
step_entry(step(_, item(Term, _, _, _), _, _, shape(Name, List, Roles, _, Side, true)),
           [Side, Text, List, Category, Shown]) :-
    text(Name, Text),
    functor(Term, Category, _),
    maplist(text, Roles, Shown).

%   Lists of word classes, categories or properties. The step applies only where a sentence offers one of each list.
step_needs(step(_, _, Children, Goals, _), Needs) :-
    findall(Texts, ( need(Children, Goals, Need), text(Need, Texts) ), Needs).

need(Children, _, [Kind]) :-
    member(item(Term, _, _, _), Children),
    functor(Term, Kind, _),
    once(grammar(word_class(Kind, _)) ; grammar(category(Kind, _))).
need(_, Goals, Properties) :-
    member(test(has(_, Property)), Goals),
    (   ground(Property)
    ->  Properties = [Property]
    ;   subsumes_term(word(_), Property),
        Property = word(Word),
        once(( member(test(Formula), Goals), phrase(choices(Formula, Word), Properties) ))
    ).

choices((A ; B), Word) --> choices(A, Word), choices(B, Word).
choices(Tested = Lemma, Word) --> { Tested == Word, atom(Lemma) }, [word(Lemma)].

text(Number, Number) :- number(Number), !.
text(List, Texts) :- is_list(List), !, maplist(text, List, Texts).
text(Term, Text) :- format(string(Text), "~w", [Term]).
