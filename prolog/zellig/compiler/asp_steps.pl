:- module(zellig_asp_steps,
          [ string_blocks/2,            % +Steps, -Blocks
            restriction_blocks/2,       % +Steps, -Blocks
            table_blocks/2,             % +Steps, -Blocks
            shape_blocks/2,             % +Steps, -Blocks
            step_summary/2              % +Step, -Summary
          ]).

/** <module> Steps as ASP

The strings become positive rules, which the grounder runs as a chart parser.
Restrictions and costs are tested afterwards, on the finished forest, with one
set of rules for all the steps that share a condition. The encodings in asp/
describe the predicates.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs)).
:- use_module(library(pairs)).
:- use_module(asp_rules).
:- use_module(formulas).
:- use_module(source).
:- use_module(steps).

%!  string_blocks(+Steps, -Blocks:list) is det.

string_blocks(Steps, [block(all, "what covers a sentence", Roots)|Blocks]) :-
    findall(rule(Fact, []), (member(Fact, [start(_), fallback(_)]), once(grammar(Fact))), Roots),
    maplist(step_block, Steps, Own),
    users(Steps, takes_category, Categories),
    maplist(category_block, Categories, Indexes),
    append(Own, Indexes, Blocks).

step_block(Step, block([Id], Title, Rules)) :-
    Step = step(Id, Parent, Children, Goals, shape(Name, _, Roles, _, _, _)),
    format(string(Title), "~w ~w", [Name, Roles]),
    maplist(child_atom, Children, Items, Atoms),
    host_and_dependent(Step, Items, Host, Dependent),
    convlist(test_formula, Goals, Tests),
    append(Atoms, Tests, Conjuncts),
    conjunction(Conjuncts, Formula),
    step_link(Goals, Link),
    phrase(asp_rules(step(Id, Parent, Host, Dependent, Link), Formula), Rules).

host_and_dependent(_, [Host], Host, none) :- !.
host_and_dependent(step(_, _, _, _, shape(_, _, _, _, Side, _)), Pair, Host, Dependent) :-
    ( Side == left -> Pair = [Dependent, Host] ; Pair = [Host, Dependent] ).

child_atom(item(Term, From, To, Core), Item, atom(Atom)) :-
    Term =.. [Category|Attributes],
    append([Category, Item|Attributes], [From, To, Core], Parts),
    Plain =.. Parts,
    prefixed(is_, Plain, Atom).

test_formula(test(Test), Formula) :-
    asp_formula(Test, Formula).

step_link(Goals, to(Relation)) :- memberchk(link(_, _, Relation), Goals), !.
step_link(Goals, loose(Relation)) :- memberchk(loose(_, Relation), Goals), !.
step_link(_, none).

%   A predicate for each category, so that a step looks only at its own items.
category_block(Name/Arity-Ids, block(Ids, Name, [rule(Head, [atom(Item)])])) :-
    functor(Term, Name, Arity),
    Item = item(Term, _, _, _),
    child_atom(Item, Item, atom(Head)).

takes_category(step(_, _, Children, _, _), Name/Arity) :-
    member(item(Term, _, _, _), Children),
    functor(Term, Name, Arity).

:- meta_predicate users(+, 2, -).

%   Groups has Thing-Ids for whatever some steps use.
users(Steps, Uses, Groups) :-
    findall(Thing-Id, (member(Step, Steps), arg(1, Step, Id), call(Uses, Step, Thing)), Pairs),
    sort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups).

%   asp/input.lp derives what is asked of the sentence here.
asp_formula(Formula, among(X, Values)) :- Formula = (_ ; _), phrase(equal_to(X, Formula), Values), !.
asp_formula((A, B), (F, G)) :- !, asp_formula(A, F), asp_formula(B, G).
asp_formula((A ; B), (F ; G)) :- !, asp_formula(A, F), asp_formula(B, G).
asp_formula(\+ A, \+ F) :- !, asp_formula(A, F).
asp_formula(X = Y, compared(=, X, Y)) :- !.
asp_formula(table(Goal), atom(Atom)) :- !, prefixed(table_, Goal, Atom).
asp_formula(inside(Mark, From, To), (atom(boundary(At, Mark)), compared(<, From, At), compared(<, At, To))) :- !.
asp_formula(occurs(Property, From, To), (atom(offered(Token, Property)), compared(<, From, Token), Before)) :- !,
    ( To == end -> Before = true ; Before = compared(<=, Token, To) ).
asp_formula(Truth, Truth) :- memberchk(Truth, [true, false]), !.
asp_formula(Atom, atom(Atom)).

equal_to(X, (A ; B)) --> equal_to(X, A), equal_to(Y, B), { X == Y }.
equal_to(X, X = Value) --> { var(X), ground(Value) }, [Value].

%!  table_blocks(+Steps, -Blocks:list) is det.
%
%   The relations that guards call.

table_blocks(Steps, Blocks) :-
    step_tables(Steps, Rows),
    users(Steps, calls_table, Tables),
    maplist(table_block(Rows), Tables, Blocks).

calls_table(step(_, _, _, Goals, _), Name/Arity) :-
    sub_term(Term, Goals), nonvar(Term), Term = table(Goal),
    functor(Goal, Name, Arity).

table_block(Rows, Name/Arity-Ids, block(Ids, Name, Facts)) :-
    functor(Row, Name, Arity),
    findall(rule(Fact, []), (member(Row, Rows), prefixed(table_, Row, Fact)), Facts).

%!  step_summary(+Step, -Summary:list) is det.
%
%   Summary is [Name, List, Role, Parent, Children, Choices], as strings. The step
%   makes the category Parent from Children, and only in a sentence that has one
%   of the properties or marks in each of Choices.

step_summary(step(_, Parent, Children, Goals, shape(Name, List, _, Role, _, _)), Summary) :-
    maplist(asp_text, [Name, List, Role], Names),
    append(Names, [Made, Taken, Choices], Summary),
    maplist(category_text, [Parent|Children], [Made|Taken]),
    findall(Choice,
            ( member(test(Formula), Goals), conjuncts(Formula, Conjuncts), member(Conjunct, Conjuncts),
              phrase(alternatives(Conjunct, Goals), Terms), ground(Terms), maplist(asp_text, Terms, Choice)
            ),
            Choices).

category_text(item(Term, _, _, _), Text) :-
    functor(Term, Name, _),
    asp_text(Name, Text).

alternatives((A ; B), Goals) --> alternatives(A, Goals), alternatives(B, Goals).
alternatives(boundary(_, Mark), _) --> [Mark].
alternatives(has(_, Property), _) --> { ground(Property) }, [Property].
alternatives(has(_, Property), Goals, Properties, Rest) :-
    term_variables(Property, [Variable]),
    once(( member(test(Formula), Goals), phrase(equal_to(X, Formula), Values), X == Variable )),
    findall(Property, member(Variable, Values), Properties, Rest).

%!  shape_blocks(+Steps, -Blocks:list) is det.

shape_blocks(Steps, Blocks) :-
    maplist(shape_block, Steps, Blocks).

shape_block(step(Id, _, _, _, Shape), block([Id], Title, Facts)) :-
    arg(1, Shape, Name),
    format(string(Title), "~w", [Name]),
    findall(rule(Fact, []), shape_fact(Id, Shape, Fact), Facts).

shape_fact(Id, shape(Name, List, _, Role, Side, _), takes(Id, Name, List, Role)) :- Side \== none.
shape_fact(Id, shape(Name, _, _, _, _, true), closes(Id, Name)).
shape_fact(Id, shape(_, _, Roles, _, _, true), leaves_out(Id, Role)) :- member(omitted(Role), Roles).

		 /*******************************
		 *    RESTRICTIONS AND COSTS    *
		 *******************************/

%!  restriction_blocks(+Steps, -Blocks:list) is det.

restriction_blocks(Steps, Blocks) :-
    findall(Key-(Condition-Use), (step_condition(Steps, Condition, Use), variant_sha1(Condition, Key)), Keyed),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(Uses-Condition, (member(_-Pairs, Groups), pairs_keys_values(Pairs, [Condition|_], Uses)), Unsorted),
    keysort(Unsorted, Conditions),
    findall(Block, restriction_block(Conditions, Block), Own),
    findall(Id-rule(tests(Id, Nth, Number), []), (nth1(Number, Conditions, Uses-_), member(Id-Nth, Uses)), Tests),
    msort(Tests, InOrder),
    group_pairs_by_key(InOrder, ByStep),
    findall(block([Id], "its conditions", Facts), member(Id-Facts, ByStep), Lists),
    append(Own, Lists, Blocks).

%   A condition sees only as much of a step's items as it needs, so that many steps can share it.
step_condition(Steps, condition(Verdict, Items, Formula), Id-Nth) :-
    member(Step, Steps),
    Step = step(Id, Parent, Children, Goals, _),
    append(Earlier, [Goal|_], Goals),
    verdict(Goal, Verdict, Own),
    length([Goal|Earlier], Nth),
    convlist(naming_test(Children-Parent, Verdict-Own), Earlier, Given),
    append(Given, [Own], Conjuncts),
    conjunction(Conjuncts, Formula),
    term_variables(Verdict-Formula, Wanted),
    host_and_dependent(Step, Children, Host, Dependent),
    foldl(outline, [Host, Dependent, Parent], Items, Wanted, _).

verdict(reject(Name, Formula, Message, Values), reject(Name, Message, Values), Formula).
verdict(cost(Amount, Formula), cost(Amount), Formula).

%   The test gives a value that the condition uses, and that no item holds.
naming_test(Items, Condition, test(Test), Test) :-
    term_variables(Test, Variables),
    member(Variable, Variables),
    free_of_var(Variable, Items),
    contains_var(Variable, Condition), !.

outline(Term, Outline, Wanted0, Wanted) :-
    (   var(Term), select(Variable, Wanted0, Wanted), Variable == Term
    ->  Outline = Term
    ;   compound(Term), member(Variable, Wanted0), contains_var(Variable, Term)
    ->  Term =.. [Name|Arguments],
        foldl(outline, Arguments, Outlines, Wanted0, Wanted),
        Outline =.. [Name|Outlines]
    ;   Wanted = Wanted0
    ).

restriction_block(Conditions, Block) :-
    grammar(restriction(Name, Gloss)),
    (   format(string(Title), "~w. ~w", [Name, Gloss]),
        Constraint = rule(false, [atom(chosen(Edge)), atom(breaks(Edge, Name)), not(atom(relaxed(Name)))]),
        Block = block(all, Title, [Constraint])
    ;   condition_block(Conditions, reject(Name, _, _), Name, Block)
    ).
restriction_block(Conditions, Block) :-
    condition_block(Conditions, cost(_), "a cost", Block).

condition_block(Conditions, Verdict, Title, block(Ids, Title, [rule(Fact, [])|Rules])) :-
    nth1(Number, Conditions, Uses-condition(Verdict, [Host, Dependent, Parent], Condition)),
    pairs_keys(Uses, Ids),
    (   Verdict = reject(Name, Message, Values)
    ->  Fact = rejection(Number, Name, Message)
    ;   Verdict = cost(Amount), Values = [], Fact = charge(Number, Amount)
    ),
    asp_formula(Condition, Formula),
    Tested = atom(tested(Number, Edge, Parent, Host, Dependent)),
    phrase(asp_rules(met(Number, Edge, Values), (Tested, Formula)), Rules).
