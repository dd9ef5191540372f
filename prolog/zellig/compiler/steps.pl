:- module(zellig_steps,
          [ grammar_steps/1,            % -Steps
            step_tables/2               % +Steps, -Facts
          ]).

/** <module> Rules cut into steps of one or two items

Every engine runs these steps. A rule starts from its core and takes one
neighbour a step, so each step makes one link, between two known words.

    step(Id, Parent, Children, Goals, Shape)

Goals are those of zellig_rules, each in the first step that can decide it, and
link(Head, Dependent, Relation) or loose(Dependent, Relation), where Head is a
reading and Dependent an item. An unfinished rule is an item `partN(...)`, whose
arguments are the values that later steps need.

    Shape = shape(Name, List, Roles, Role, Side, Closes)

Roles lists the whole string's, with core(Role) and omitted(Role) marked. Role
is the element that this step takes, on the `left` or `right`, or `none`.
Closes is `true` in the last step.
*/

:- use_module(library(apply)).
:- use_module(library(debug)).
:- use_module(library(lists)).
:- use_module(library(occurs)).
:- use_module(library(yall)).
:- use_module(rules).
:- use_module(source).
:- use_module(variables).

%!  grammar_steps(-Steps:list) is det.
%
%   The steps of the loaded grammar, numbered from 1.

grammar_steps(Steps) :-
    grammar_rules(Rules),
    foldl(rule_steps, Rules, Lists, 1, _),
    append(Lists, Steps).

rule_steps(rule(Name, List, Parent, Slots, Goals0, Place), Steps, Id0, Id) :-
    maplist(slot_role, Slots, Roles),
    outward(Slots, Core, Neighbours),
    convlist([slot(_, Item, _), Item]>>true, Slots, Items),
    term_variables(Items, FromItems),
    foldl(with_inputs, Goals0, Goals, FromItems, Known),
    check_rule(Parent-Slots, Goals0, Known, Place),
    (   Neighbours == []
    ->  Steps0 = [step(Id0, Parent, [Core], Goals0, shape(Name, List, Roles, none, none, true))],
        Id is Id0 + 1
    ;   steps(Neighbours, Core, Goals, Parent, shape(Name, List, Roles), Steps0, Id0, Id)
    ),
    maplist(copy_term, Steps0, Steps).

slot_role(omitted(Role), omitted(Role)).
slot_role(slot(Role, _, Link), Marked) :-
    ( Link == core -> Marked = core(Role) ; Marked = Role ).

%   A word beside the core is the cheaper test, so that side goes first.
outward(Slots, Core, Neighbours) :-
    exclude([omitted(_)]>>true, Slots, Filled),
    once(append(Before, [slot(_, Core, core)|After], Filled)),
    reverse(Before, Nearest),
    maplist([Slot, left-Slot]>>true, Nearest, Left),
    maplist([Slot, right-Slot]>>true, After, Right),
    (   Nearest = [slot(_, item(Class, _, _, _), _)|_], atom(Class)
    ->  append(Left, Right, Neighbours)
    ;   append(Right, Left, Neighbours)
    ).

%   A goal waits for the variables that items or earlier tests supply. A
%   property of a word can be looked up as soon as the word is known.
with_inputs(test(has(Reading, Property)), [Reading]-test(has(Reading, Property)), Known0, Known) :- !,
    term_variables(Known0-Property, Known).
with_inputs(Goal, Inputs-Goal, Known0, Known) :-
    shared_variables(Goal, Known0, Inputs),
    (   Goal = test(Formula), Formula \= (\+ _)
    ->  term_variables(Known0-Formula, Known)
    ;   Known = Known0
    ).

check_rule(Parent, Goals, Known, Place) :-
    (   \+ all_among(Parent, Known)
    ->  grammar_error(Place, "an attribute or a relation is a variable that nothing gives a value", [])
    ;   sub_term(Term, Goals), nonvar(Term), Term = table(Goal),
        \+ predicate_property(zellig_grammar:Goal, defined)
    ->  functor(Goal, Name, Arity),
        grammar_error(Place, "a guard on this string calls ~q, which the grammar does not define", [Name/Arity])
    ;   true
    ).

steps([Side-slot(Role, Item, Link)|Neighbours], Host, Goals0, Parent, shape(Name, List, Roles),
      [step(Id0, Result, Children, Goals, shape(Name, List, Roles, Role, Side, Closes))|Steps], Id0, Id) :-
    Host = item(_, _, _, Core),
    ( Side == left -> Children = [Item, Host] ; Children = [Host, Item] ),
    Children = [item(_, From, _, _), item(_, _, To, _)],
    term_variables(Children, Bound0),
    ready(Goals0, Bound0, Bound, Ready, Waiting),
    with_link(Link, Core, Item, Ready, Goals),
    Id1 is Id0 + 1,
    (   Neighbours == []
    ->  assertion(Waiting == []),
        Result = Parent, Closes = true, Steps = [], Id = Id1
    ;   shared_variables(Bound, Waiting-Neighbours-Parent, Needed),
        exclude(is_among([From, To, Core]), Needed, Live),
        atom_concat(part, Id0, State),
        Term =.. [State|Live],
        Result = item(Term, From, To, Core), Closes = false,
        steps(Neighbours, Result, Waiting, Parent, shape(Name, List, Roles), Steps, Id1, Id)
    ).

ready([], Bound, Bound, [], []).
ready([Inputs-Goal|Goals], Bound0, Bound, Ready, Waiting) :-
    (   all_among(Inputs, Bound0)
    ->  Ready = [Goal|Ready1], Waiting = Waiting1,
        ( Goal = test(Formula), Formula \= (\+ _) -> term_variables(Bound0-Formula, Bound1) ; Bound1 = Bound0 )
    ;   Ready = Ready1, Waiting = [Inputs-Goal|Waiting1], Bound1 = Bound0
    ),
    ready(Goals, Bound1, Bound, Ready1, Waiting1).

%   The link follows the tests, since one of them may give its relation.
with_link(Link, Core, Item, Ready, Goals) :-
    ( Link = to(Relation) -> Goal = link(Core, Item, Relation) ; Link = loose(Relation), Goal = loose(Item, Relation) ),
    partition([test(_)]>>true, Ready, Tests, Judgments),
    append(Tests, [Goal|Judgments], Goals).

%!  step_tables(+Steps, -Facts:list) is det.
%
%   Every solution of each relation that a guard in Steps calls.

step_tables(Steps, Facts) :-
    findall(Name/Arity,
            ( member(step(_, _, _, Goals, _), Steps),
              sub_term(Term, Goals), nonvar(Term), Term = table(Goal),
              functor(Goal, Name, Arity)
            ),
            Called),
    sort(Called, Indicators),
    findall(Fact, (member(Name/Arity, Indicators), functor(Fact, Name, Arity), table_row(Fact)), Rows),
    sort(Rows, Facts).

table_row(Fact) :-
    grammar(Fact, Place),
    (   ground(Fact)
    ->  true
    ;   grammar_error(Place, "~p is used in a guard, so it must list its solutions in full, without variables", [Fact])
    ).
