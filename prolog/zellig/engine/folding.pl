:- module(zellig_folding,
          [ folded_derivations/4        % +Grammar, +Forest, +Limit, -Listing
          ]).

/** <module> Folding the permanent predictable ambiguities (Sager 1967, 3.4.2)

Two analyses fold together when they have the same strings and differ only in
which host takes an adjunct from a list that the grammar calls predictable/1.
Each edge has a key that leaves out just that. The signature of a derivation is
the sum of its keys, so the best derivation of each signature, and the number
that share it, can be read from the forest without enumerating it.
*/

:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(library(yall)).
:- use_module(numbers).

%!  folded_derivations(+Grammar, +Forest, +Limit, -Listing:list) is det.
%
%   Listing has folded(Cost, Derivation, Others) for the Limit best derivations
%   that do not fold together. Each stands for Others more.

folded_derivations(Grammar, node(_, _, _, Roots), Limit, Listing) :-
    empty_assoc(Empty),
    foldl(root_choices(Grammar, Limit), Roots, Lists, Empty, Memo),
    best_distinct(Lists, Limit, Choices),
    maplist(listed(Roots, Memo), Choices, Listing).

root_choices(Grammar, Limit, edge(_, _, Cost, _, [Node]), Choices, Memo0, Memo) :-
    summary(Grammar, Limit, Node, summary(_, _, Own), Memo0, Memo),
    maplist(dearer(Cost), Own, Choices).

dearer(Extra, choice(Cost0, Signature, Keys, Derivation), choice(Cost, Signature, Keys, Derivation)) :-
    Cost is Cost0 + Extra.

%   A node's summary: its first and core readings, the keys of its edges, and its best choices.
summary(Grammar, Limit, node(Id, _, _, Edges), Summary, Memo0, Memo) :-
    (   get_assoc(Id, Memo0, Summary)
    ->  Memo = Memo0
    ;   foldl(edge_choices(Grammar, Limit), Edges, Results, Memo0, Memo1),
        Results = [Place-_-_|_],
        maplist([_-Key-List, Key, List]>>true, Results, Keys, Lists),
        best_distinct(Lists, Limit, Choices),
        Summary = summary(Place, Keys, Choices),
        put_assoc(Id, Memo1, Summary, Memo)
    ).

edge_choices(_, _, edge(_, 0, Cost, Reading, []), Token/Reading-Key-[choice(Cost, Key, [Key], word(Reading))], Memo,
             Memo) :- !,
    reading_token(Reading, Token),
    key(Reading, Key).
edge_choices(Grammar, Limit, edge(_, Step, Cost, Relation-Violations, Nodes), Place-Key-Choices, Memo0, Memo) :-
    foldl(summary(Grammar, Limit), Nodes, Summaries, Memo0, Memo),
    maplist([summary(At, _, List), At, List]>>true, Summaries, Places, Lists),
    edge_key(Grammar, Step, Places, Place, Key),
    combinations(Lists, Limit, Combinations),
    maplist(joined(Cost, Key, step(Step, Relation, Violations)), Combinations, Choices).

edge_key(Grammar, Step, Places, First/Core, Key) :-
    Grammar:step(Step, Name, List, _, Role, Side, _),
    (   Places = [First/Core] -> Dependent = none
    ;   Side == left -> Places = [First/Dependent, _/Core]
    ;   Places = [First/Core, _/Dependent]
    ),
    (   Grammar:predictable(List)
    ->  key(floats(Dependent), Key)
    ;   key(fixed(Name, Role, First, Core, Dependent), Key)
    ).

key(Term, Key) :-
    variant_sha1(Term, Hash),
    sub_atom(Hash, 0, 12, _, Digits),
    atom_concat('0x', Digits, Hexadecimal),
    atom_number(Hexadecimal, Key).

%   The I-th left choice with the J-th right one has I * J - 1 better pairs.
combinations([Only], _, Combinations) :- !,
    maplist([Choice, [Choice]]>>true, Only, Combinations).
combinations([Left, Right], Limit, Combinations) :-
    phrase(rows(Left, 1, Right, Limit), Combinations).

rows([], _, _, _) --> [].
rows([Left|Lefts], Rank, Right, Limit) -->
    { Most is Limit // Rank, at_most(Most, Right, Partners), Next is Rank + 1 },
    foldl(paired(Left), Partners),
    rows(Lefts, Next, Right, Limit).

paired(Left, Right) --> [[Left, Right]].

joined(Cost0, Key, step(Step, Relation, Violations), Parts,
       choice(Cost, Signature, [Key|Keys], step(Step, Relation, Violations, Derivations))) :-
    foldl(added, Parts, Keys, Derivations, Cost0-Key, Cost-Signature).

added(choice(Cost, Signature, Keys, Derivation), Keys, Derivation, Cost0-Signature0, Cost1-Signature1) :-
    Cost1 is Cost0 + Cost,
    Signature1 is Signature0 + Signature.

best_distinct(Lists, Limit, Choices) :-
    append(Lists, All),
    sort(1, @=<, All, ByCost),
    foldl([Choice, Signature-(N-Choice), N, Next]>>(arg(2, Choice, Signature), Next is N + 1), ByCost, Keyed, 0, _),
    sort(1, @<, Keyed, Distinct),
    pairs_values(Distinct, Numbered),
    keysort(Numbered, InOrder),
    pairs_values(InOrder, Best),
    at_most(Limit, Best, Choices).

at_most(Limit, List, Prefix) :-
    length(List, Length),
    Kept is min(Limit, Length),
    length(Prefix, Kept),
    append(Prefix, _, List).

listed(Roots, Summaries, choice(Cost, _, Nested, Derivation), folded(Cost, Derivation, Others)) :-
    flatten(Nested, Flat),
    sort(Flat, Keys),
    empty_assoc(Empty),
    foldl(root_count(Keys, Summaries), Roots, 0-Empty, Count-_),
    Others is Count - 1.

root_count(Keys, Summaries, edge(_, _, _, _, [Node]), Sum0-Memo0, Sum-Memo) :-
    alike(Keys, Summaries, Node, Count, Memo0, Memo),
    Sum is Sum0 + Count.

%   The number of a node's derivations that use only Keys.
alike(Keys, Summaries, node(Id, _, _, Edges), Count, Memo0, Memo) :-
    (   get_assoc(Id, Memo0, Count)
    ->  Memo = Memo0
    ;   get_assoc(Id, Summaries, summary(_, EdgeKeys, _)),
        foldl(edge_count(Keys, Summaries), Edges, EdgeKeys, 0-Memo0, Count-Memo1),
        put_assoc(Id, Memo1, Count, Memo)
    ).

edge_count(Keys, Summaries, edge(_, _, _, _, Nodes), Key, Sum0-Memo0, Sum-Memo) :-
    (   memberchk(Key, Keys)
    ->  foldl(alike(Keys, Summaries), Nodes, Counts, Memo0, Memo),
        foldl([Count, Product0, Product1]>>(Product1 is Product0 * Count), Counts, 1, Product),
        Sum is Sum0 + Product
    ;   Sum = Sum0, Memo = Memo0
    ).
