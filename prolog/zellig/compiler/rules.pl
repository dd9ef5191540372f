:- module(zellig_rules,
          [ grammar_rules/1             % -Rules
          ]).

/** <module> Strings with their attributes, restrictions and costs

A rule is one derived string, with everything that bears on it:

    rule(Name, List, Parent, Slots, Goals, Place)

Parent is item(Term, From, To, Core), and Term is the category with one argument
for each attribute. Slots has slot(Role, Item, Link) or omitted(Role), in order.
Goals has

    test(Formula)                                   the rule applies only if it holds
    reject(Restriction, Formula, Message, Values)   the restriction is broken if it holds
    cost(Amount, Formula)
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(library(yall)).
:- use_module(formulas).
:- use_module(source).
:- use_module(strings).

%!  grammar_rules(-Rules:list) is det.
%
%   The rules of the loaded grammar.

grammar_rules(Rules) :-
    findall(Judgment, judgment(Judgment), Judgments),
    findall(Rule-Used, (derived_string(String), string_rule(String, Judgments, Rule, Used)), Pairs),
    pairs_keys_values(Pairs, Rules, Uses),
    append(Uses, Places0),
    sort(Places0, Places),
    forall(( member(judgment(_, _, _, Place), Judgments), \+ memberchk(Place, Places) ),
           grammar_error(Place, "this applies to no string: check the names of its string, elements and attributes",
                         [])).

string_rule(string(Name, List, Category, Settings, Parts, Place), Judgments,
            rule(Name, List, item(Term, From, To, Core), Slots, Goals, Place), Used) :-
    slots(Parts, From, To, Slots, Subjects),
    memberchk(slot(CoreRole, item(_, _, _, Core), core), Slots),
    memberchk(CoreRole-subject(Inherited, _, _, _), Subjects),
    parent(Category, List, Settings, Inherited, Place, Term, Attributes),
    phrase(part_formulas(Parts, Subjects, Place), Formulas),
    tests(Formulas, Tests),
    phrase(junctions(Parts, Slots), Junctions),
    term_variables(Slots-Tests, Bound),
    Named = [whole-subject(Attributes, From, To, Core)|Subjects],
    applied(Judgments, [any, Name, List, Category], Named, Bound, Judged, Used),
    append([Tests, Junctions, Judged], Goals).

slots([], To, To, [], []).
slots([element(Role, Category, _, Link)|Parts], From, To, [slot(Role, item(Term, From, Next, Core), Link)|Slots],
      [Role-subject(Attributes, From, Next, Core)|Subjects]) :- !,
    category_term(Category, Term, Attributes),
    slots(Parts, Next, To, Slots, Subjects).
slots([omitted(Role)|Parts], From, To, [omitted(Role)|Slots], Subjects) :- !,
    slots(Parts, From, To, Slots, Subjects).
slots([_|Parts], From, To, Slots, Subjects) :-
    slots(Parts, From, To, Slots, Subjects).

category_term(Category, Term, Attributes) :-
    attributes(Category, Defaults),
    maplist([Name=_, Name=Value, Value]>>true, Defaults, Attributes, Values),
    Term =.. [Category|Values].

%   An attribute is set by the string, else taken from the core, else the default.
parent(Category, List, Settings, Inherited, Place, Term, Attributes) :-
    category_term(Category, Term, Attributes),
    attributes(Category, Defaults),
    forall(( member(Setting, Settings), \+ ( Setting = (Name=_), memberchk(Name=_, Defaults) ) ),
           grammar_error(Place, "~p sets no attribute of ~w", [Setting, Category])),
    ( List == none -> Fresh = [stage=inner] ; Fresh = [] ),
    append([Settings, Fresh, Inherited, Defaults], Sources),
    maplist(first_value(Sources), Attributes).

first_value(Sources, Name=Value) :-
    memberchk(Name=First, Sources),
    Value = First.

		 /*******************************
		 *             TESTS            *
		 *******************************/

part_formulas([], _, _) --> [].
part_formulas([element(_, Category, Conditions, _)|Parts], [_-Subject|Subjects], Place) --> !,
    foldl(element_formula(Category, Subject, Place), Conditions),
    part_formulas(Parts, Subjects, Place).
part_formulas([guard(Goal)|Parts], Subjects, Place) --> !,
    { guard_formula(Goal, Formula) },
    [Formula],
    part_formulas(Parts, Subjects, Place).
part_formulas([_|Parts], Subjects, Place) -->
    part_formulas(Parts, Subjects, Place).

element_formula(Category, Subject, Place, Condition) -->
    (   { condition_formula(Condition, Subject, Formula) }
    ->  [Formula]
    ;   { grammar_error(Place, "~p tests an attribute that ~w does not have", [Condition, Category]) }
    ).

%   Equations are solved now, so that the engines match them by indexing.
tests(Formulas, Tests) :-
    conjunction(Formulas, Whole),
    conjuncts(Whole, Conjuncts),
    partition([_ = _]>>true, Conjuncts, Equations, Others),
    maplist([X = X]>>true, Equations),
    maplist(simplified, Others, Simpler),
    \+ memberchk(false, Simpler),
    convlist([Formula, test(Formula)]>>(Formula \== true), Simpler, Tests).

%   A mark between two elements must be provided for by the string.
junctions(Parts, Slots) -->
    { include([slot(_, _, _)]>>true, Slots, Filled),
      once(append(_, [element(_, _, _, _)|Rest], Parts)),
      findall(Mark-Restriction, grammar(mark(Mark, Restriction)), Marks)
    },
    junctions(Rest, Filled, Marks).

junctions(Parts, [slot(Left, item(_, _, Position, _), _), Slot|Slots], Marks) -->
    { once(append(Between, [element(Right, _, _, _)|Rest], Parts)) }, !,
    foldl(junction(Between, Position, Left, Right), Marks),
    junctions(Rest, [Slot|Slots], Marks).
junctions(_, _, _) --> [].

junction(Between, Position, Left, Right, Mark-Restriction) -->
    (   { memberchk(junction(Mark, required), Between) }
    ->  [test(boundary(Position, Mark))]
    ;   { memberchk(junction(Mark, allowed), Between) }
    ->  []
    ;   { format(string(Text), "no ~w belongs between", [Mark]) },
        [reject(Restriction, boundary(Position, Mark), [Text, Left, "and", Right], [])]
    ).

		 /*******************************
		 *    RESTRICTIONS AND COSTS    *
		 *******************************/

judgment(judgment(reject(Name, Message), Where, Patterns, Place)) :-
    grammar(rejects(Stated, Where, Patterns, Message), Place),
    reported_as(Stated, Name),
    (   \+ grammar(restriction(Name, _))
    ->  grammar_error(Place, "no restriction/2 declares ~q", [Name])
    ;   \+ ( is_list(Patterns), is_list(Message) )
    ->  grammar_error(Place, "the conditions and the message of rejects/4 must be lists", [])
    ;   true
    ).
judgment(judgment(cost(Amount), Where, Patterns, Place)) :-
    grammar(cost(Where, Patterns, Amount), Place),
    (   integer(Amount), Amount >= 0, is_list(Patterns)
    ->  true
    ;   grammar_error(Place, "cost/3 needs a list of conditions and a whole number, zero or more", [])
    ).

applied([], _, _, _, [], []).
applied([Judgment|Judgments], Names, Subjects, Bound, Goals, Used) :-
    (   arg(2, Judgment, Where),
        \+ \+ names_string(Where, Names),
        copy_term(Judgment, judgment(Kind, _, Patterns, Place)),
        maplist(pattern_formula(Subjects), Patterns, Formulas)
    ->  Used = [Place|MoreUsed],
        named_values(Formulas, Bound, Formula),
        ( Formula == false -> Goals = MoreGoals ; judged(Kind, Formula, Goal), Goals = [Goal|MoreGoals] )
    ;   Goals = MoreGoals,
        Used = MoreUsed
    ),
    applied(Judgments, Names, Subjects, Bound, MoreGoals, MoreUsed).

names_string(Where, Names) :-
    ( is_list(Where) -> member(Wanted, Where) ; Wanted = Where ),
    member(Name, Names),
    subsumes_term(Wanted, Name).

pattern_formula(_, {Goal}, Formula) :- !,
    guard_formula(Goal, Formula).
pattern_formula(Subjects, \+ Role, true) :- !,
    \+ memberchk(Role-_, Subjects).
pattern_formula(Subjects, Pattern, Formula) :-
    pattern(Pattern, Role, Conditions),
    memberchk(Role-Subject, Subjects),
    maplist(subject_formula(Subject), Conditions, Formulas),
    conjunction(Formulas, Formula).

subject_formula(Subject, Condition, Formula) :-
    condition_formula(Condition, Subject, Formula).

%   `number=N` with a new variable only gives the value a name.
named_values(Formulas, Bound, Formula) :-
    conjunction(Formulas, Whole),
    conjuncts(Whole, Conjuncts),
    maplist(name_value(Bound), Conjuncts),
    simplified(Whole, Formula).

name_value(Bound, Formula) :-
    (   Formula = (Value = Name), var(Name), \+ ( member(Known, Bound), Known == Name )
    ->  Name = Value
    ;   true
    ).

judged(cost(Amount), Formula, cost(Amount, Formula)).
judged(reject(Name, Message0), Formula, reject(Name, Formula, Message, Values)) :-
    foldl(message_piece, Message0, Message, Values, []).

message_piece(Piece, value, [Value|Values], Values) :- nonvar(Piece), Piece = value(Value), !.
message_piece(Piece, Piece, Values, Values).
