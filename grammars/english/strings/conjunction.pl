% Conjunction by structural repetition (Sager 1967, 2.2 and 3.3; CONJ of 1960).
%
%   conjoins(Category, Result, First, Second, Guard)
%
% says how the attributes of two conjuncts combine. From it the clauses under REPETITION derive X C X, the series
% X, X C X and the scope-marked CC X C X. Conjuncts must have the same gap, and each may share the other's adjuncts.

conjoins(noun_phrase, [number=Number, left=Left, shape=conjoined], [number=A, left=L1, kind \= there],
         [number=B, left=L2, kind \= there],
         Word^[{conjoined_number(Word, A, B, Number), outermost(L1, L2, Left)}]).
conjoins(center, [shape=conjoined], [mood=A], [mood=B], _^[{conjoined_moods(A, B)}]).
conjoins(predicate, [number=Number, shape=conjoined, head=verb], [form=Form, number=A], [form=Form, number=B],
         _^[{shared_number(A, B, Number)}]).
conjoins(state, [kind=mixed], [kind=A], [kind=B], _^[{unlike(A, B)}]).
conjoins(adjective_phrase, [shape=Shape], [shape=A], [shape=B], _^[{conjoined_shape(A, B, Shape)}]).
conjoins(wh_string, [], [use=Use], [use=Use], _^[]).
conjoins(wh_phrase, [], [fills=Fills], [fills=Other], _^[{alike_wh(Fills, Other)}]).
conjoins(Category, [shape=conjoined], [], [], _^[]) :-
    member(Category, [pn, infinitive, adverb_phrase, subordinate]).
conjoins(quantity, [number=plural, shape=conjoined], [], [], _^[]).
conjoins(Category, [], [], [], _^[]) :-
    member(Category, [that_string, than_string, absolute, possessor]).
good(conjoined(noun_phrase), "The man and his dog seem happy.").
good(conjoined(center), "It is a fact and who can deny it?").
good(conjoined(predicate), "We considered the plan which the committee proposed and offered a solution.").
bad(conjoined(predicate), "He arrives and resemble them.").
% After a passive, a verb that could be a participle mostly is one: were dried and weighed, but was born and moved.
cost(conjoined(predicate),
     [ first(head=auxiliary(_), form(en), within(word(be))),
       second(form(past), takes(n), \+ self_sufficient, \+ seldom(n)) ],
     20).
cost(conjoined(predicate), [first(head=auxiliary(modal), form(en), within(word(be))), second(form(past))], 15).
good(conjoined(state), "He is in the office and working.").
good(conjoined(adjective_phrase), "We study positive and negative electricity.").
good(conjoined(wh_string), "The experiment which we started and for which you were waiting was interrupted.").
good(conjoined(pn), "He works for Devito and with Browne.").
good(series(quantity), "We added 1, 2, 5 and 10 percent.").
good(series_conjoined(noun_phrase), "We need sand, lime, and water.").
good(conjunct(noun_phrase), "We need sand and, of course, lime.").
good(longer_series(noun_phrase), "We need sand, lime, gravel and water.").
good(open_series(noun_phrase), "We need sand, lime, water.").
good(scope_marked_series(noun_phrase), "We need either sand, lime or water.").
good(semicolon_series(noun_phrase), "We need sand; lime; and water.").
good(semicolon_conjoined(noun_phrase), "We need sand; and lime.").
good(scope_marked(predicate), "He will both plan and carry out the test.").
bad(scope_marked(predicate), "He will both plan and he will carry out the test.").

good(conjoined(wh_phrase), "We asked when and where he left.").

alike_wh(Fills, Other) :-
    setof(Kind, Gap^Relation^fills(Kind, Gap, Relation), Kinds),
    member(Fills, Kinds),
    member(Other, Kinds),
    ( Fills == noun -> Other == noun ; Other \== noun ).

% `And` makes a plural; so does a plural after `or`.
conjoined_number(Word, A, B, Number) :-
    member(Word, [and, or, nor, but, yet, plus, as_well_as, rather_than, let_alone, none]),
    member(A, [singular, plural, first, any]),
    member(B, [singular, plural, first, any]),
    (   Word == and -> Number = plural
    ;   memberchk(Word, [or, nor]), B == plural -> Number = B
    ;   Number = any
    ).

outermost(A, B, Outer) :-
    Order = [none, noun, adjective, number, article, predeterminer, closed],
    nth1(I, Order, A),
    nth1(J, Order, B),
    ( I >= J -> Outer = A ; Outer = B ).

conjoined_moods(A, B) :-
    member(A, [assertion, question, imperative]),
    member(B, [assertion, question, imperative]).
conjoined_moods(irrealis, Mood) :- member(Mood, [irrealis, assertion]).
conjoined_moods(assertion, irrealis).
conjoined_moods(inverted, inverted).
conjoined_moods(inverted, subjunctive).
conjoined_moods(inverted, participial).
conjoined_moods(subjunctive, subjunctive).

shared_number(A, B, Number) :-
    Numbers = [singular, plural, any, am, are, was],
    member(A, Numbers),
    member(B, Numbers),
    (   A == any -> Number = B
    ;   ( B == any ; A == B ) -> Number = A
    ;   msort([A, B], Pair),
        memberchk(Pair-Number, [[singular, was]-singular, [are, plural]-are, [am, plural]-am, [am, was]-am,
                                [plural, was]-am])
    ).

unlike(A, B) :-
    Kinds = [adjective, noun, clause, pn, place, verbal, mixed],
    member(A, Kinds),
    member(B, Kinds),
    A \== B.

conjoined_shape(A, B, Shape) :-
    member(A, [plain, extended, conjoined]),
    member(B, [plain, extended, conjoined]),
    ( memberchk(extended, [A, B]) -> Shape = extended ; Shape = conjoined ).

		 /*******************************
		 *          REPETITION          *
		 *******************************/

category(Derived, [conjunction=none|Attributes]) :-
    derived_category(Category, _, Derived),
    once(category(Category, Attributes)).

derived_category(Category, Suffix, Derived) :-
    (   atom(Derived)
    ->  member(Suffix, ['_conjunct', '_series']),
        atom_concat(Category, Suffix, Derived)
    ;   true
    ),
    conjoins(Category, _, _, _, _),
    member(Suffix, ['_conjunct', '_series']),
    atom_concat(Category, Suffix, Derived).

% The string that C heads. A sentence adjunct may follow C where the category has no such adjunct of its own.
string(conjunct(Category), Conjunct, Elements) :-
    derived_category(Category, '_conjunct', Name),
    gap_of(Category, Gap),
    Repeated =.. [Category|Gap],
    (   Elements = [conjunction(word(Word))/cc, maybe(comma), Repeated/core]
    ;   memberchk(Category, [noun_phrase, adverb_phrase, adjective_phrase, pn, infinitive, that_string, subordinate]),
        member(Aside, [aside:pn(gap=none)/on_verb,
                       aside:adverb_phrase((connective ; points ; ly ; words([later, often, sometimes])))/advmod]),
        Elements = [conjunction(word(Word))/cc, maybe(comma), Aside, maybe(comma), Repeated/core]
    ;   memberchk(Category, [noun_phrase, adjective_phrase, infinitive]),
        Elements = [conjunction(word(Word))/cc, negation/advmod, Repeated/core]
    ;   memberchk(Category, [predicate, pn]),
        Word = and,
        Elements = [sequencer:adverb(word(then), preceded_by(comma))/advmod, Repeated/core]
    ;   memberchk(Category, [noun_phrase, adjective_phrase, predicate]),
        Word = or,
        Elements = [slash/slash_link, Repeated/core]
    ),
    ( Category == noun_phrase, memberchk(negation/_, Elements) -> Settings = [left=closed|Gap] ; Settings = Gap ),
    Conjunct =.. [Name, conjunction=Word|Settings].
cost(conjunct(_), [aside], 12).
cost(conjunct(_), [sequencer], 5).
good(conjunct(predicate), "They eat lunch, then go back to work.").

string(Name, Result, Elements) :-
    conjoins(Category, Settings, First, Second, Word^Guards),
    derived_category(Category, '_conjunct', Conjunct),
    derived_category(Category, '_series', Series),
    gap_of(Category, Gap),
    repetition(Form, Category-Series-Conjunct, To, From, Next, Word, Before, Between),
    Name =.. [Form, Category],
    ( Next == Conjunct -> Own = [conjunction=Word|Second] ; Own = Second ),
    maplist(with_conditions(Gap), [To-Settings, From-First, Next-Own], [Result, Head, Tail]),
    second_conjunct(Name, Tail, Linked),
    append([Before, [first:Head/core], Between, [second:Linked], Guards], Elements).

% The scores put a shared object inside the second conjunct, so they would prune that conjunct's span without it.
second_conjunct(Name, Tail, Linked) :-
    (   memberchk(Name, [conjoined(center), conjoined(predicate)])
    ->  member(Condition-Link, [ (gap \= object ; followed_by(pause) ; within(marks_case))-conj,
                                 (gap = object, \+ followed_by(pause), \+ within(marks_case))-loose(conj) ]),
        with([Condition], Tail, Marked),
        Linked = Marked/Link
    ;   Linked = Tail/conj
    ).

%          form              categories   result  first  second     word  before, between
repetition(conjoined,        X-_-C,       X,      X,     C,         _,    [], [maybe(comma)]).
repetition(series,           X-S-_,       S,      X,     X,         none, [], [comma]).
repetition(longer_series,    X-S-_,       S,      S,     X,         none, [], [comma]).
repetition(series_conjoined, X-S-C,       X,      S,     C,         _,    [], [maybe(comma)]).
repetition(scope_marked,     X-_-C,       X,      X,     C,         _,    [scope_marker/preconjunction],
           [maybe(comma)]).
repetition(scope_marked_series, X-S-C,    X,      S,     C,         _,    [scope_marker/preconjunction],
           [maybe(comma)]).
repetition(open_series,      X-S-_,       X,      S,     X,         none, [], [comma]) :-
    memberchk(X, [noun_phrase, adjective_phrase, quantity]).
repetition(semicolon_series, X-S-_,       S,      From,  X,         none, [], [semicolon/loose(punct)]) :-
    memberchk(X, [noun_phrase, pn, that_string, infinitive, predicate]),
    member(From, [X, S]).
repetition(semicolon_conjoined, X-S-C,    X,      From,  C,         _,    [], [semicolon/loose(punct)]) :-
    memberchk(X, [noun_phrase, pn, that_string, infinitive, predicate]),
    member(From, [X, S]).
cost(open_series(_), [], 15).
cost(semicolon_series(_), [], 5).

gap_of(Category, Gap) :-
    once(category(Category, Attributes)),
    ( memberchk(gap=_, Attributes) -> Gap = [gap=_] ; Gap = [] ).

with_conditions(Gap, Category-Conditions, Pattern) :-
    append(Gap, Conditions, All),
    Pattern =.. [Category|All].

string(and_so_on, noun_phrase(number=any, shape=conjoined), [First/core, maybe(comma), etcetera/conj]) :-
    member(First, [noun_phrase, noun_phrase_series]).
good(and_so_on, "We need sand, lime, etc. for the wall.").

% Two function words: to and from, his or her, if and when, can and will.
paired(Class, Pair, Conjunct) :-
    member(Class, [preposition, article, possessive_pronoun, modal, subordinator]),
    atom_concat(Class, '_pair', Pair),
    atom_concat(Class, '_repeated', Conjunct).

category(Category, []) :- paired(_, Pair, Conjunct), member(Category, [Pair, Conjunct]).

string(conjunct(Class), Conjunct, [conjunction/cc, Class/core]) :- paired(Class, _, Conjunct).
string(conjoined(Class), Pair, [first:Class/core, maybe(comma), second:Conjunct/conj]) :- paired(Class, Pair, Conjunct).
string(conjunct(preposition), preposition_repeated,
       [conjunction/cc, preposition(word(out))/core, of:preposition(word(of))/loose(marker)]).
string(conjunct(preposition), preposition_repeated, [slash/loose(punct), preposition/core]).
good(conjunct(preposition), "Trucks move to/from the city.").
string(conjunct(subordinator), subordinator_repeated,
       [conjunction/cc, adverb(word(only))/advmod, subordinator/core]).
good(conjunct(preposition), "Trucks move into and out of the city.").
bad(conjunct(preposition), "Trucks move into and of out the city.").
good(conjunct(subordinator), "The light is on if and only if the door is open.").
bad(conjunct(subordinator), "The light is on if and only the door is open.").
good(conjoined(preposition), "The trains to and from the coast carry coal.").
good(conjoined(possessive_pronoun), "Each student brings his or her book.").
