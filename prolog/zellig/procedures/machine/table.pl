:- module(zellig_machine_table,
          [ load_table/2,               % +Source, +Table
            corner_graph/2,             % +Corners, -Graph
            corner_distances/3          % +Graph, +Category, -Reached
          ]).

/** <module> The table of predictions that the left-to-right machine runs on

A table is a module. It is derived from the compiler's rules, or from subrules
given directly, by cutting each into one move for each element, leftmost first.

    start(Category)
    prepare(Sentence), root_cost(Core, Length, Cost)    before the first move, and after the last
    word_class(Class, Symbol)
    string(Rule, Name, List, Category, Elements)        each element(Role, Category, Relation)
    weight(Rule, Weight)                                a heavier string is rarer
    first_move(Term, From, To, Core, Rule, Result, Cost, Links)
    next_move(State, Term, From, To, Core, Rule, Result, Cost, Links)
    expects(State, Rule, Taken, Parent, Next)           the patterns of the string and of its next element
    corner(Parent, First, Weight)                       predicting Parent predicts First
    may_begin(Category, Corner, Distance)               the same at any remove, without attributes

A move takes the element Term. Its Result is done(Term, Core), or a State whose
arguments are the values that later moves need. A test or restriction belongs
to the first move that can decide it.
*/

:- use_module(library(aggregate)).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(library(yall)).
:- use_module('../../engine/sentence', []).
:- autoload('../../compiler/formulas', [conjunction/2]).
:- autoload('../../compiler/rules', [grammar_rules/1]).
:- autoload('../../compiler/source', [grammar/1, load_grammar/1]).
:- autoload('../../compiler/steps', [step_tables/2]).
:- autoload('../../compiler/strings', [attributes/2]).
:- autoload('../../compiler/variables', [all_among/2, shared_variables/3]).
:- autoload(subrules, [subrule_rules/2]).

:- dynamic loaded/1.

%!  load_table(+Source, +Table:atom) is det.
%
%   Fill the module Table, unless that is done. Source is
%
%     - strings(Directories): a string grammar
%     - subrules(Directory): a table in the form of Kuno and Oettinger
%     - cached(Source, File): the same, kept in File for the next process
%
%   @error grammar_error(File:Line, Message)

load_table(Source, Table) :-
    with_mutex(zellig_machine_table, ( loaded(Table) -> true ; fill(Source, Table) )).

fill(Source, Table) :-
    source_clauses(Source, Clauses),
    add_import_module(Table, zellig_sentence, start),
    dynamic([ Table:next_move/9, Table:row/1, Table:setting/2, Table:adjunct_list/3, Table:gap/2,
              Table:indicator/4, Table:reconstructed/1, Table:word/2, Table:coded/3, Table:superseded/2 ]),
    forall(member(Clause, Clauses), assertz(Table:Clause)),
    assertz(loaded(Table)).

source_clauses(strings(Directories), Clauses) :-
    load_grammar(Directories),
    grammar_rules(Rules),
    findall(Fact, grammar_fact(Rules, Fact), Facts),
    table_clauses(Rules, Facts, Clauses).
source_clauses(subrules(Directory), Clauses) :-
    load_grammar([Directory]),
    subrule_rules(Rules, Facts),
    table_clauses(Rules, Facts, Clauses).
source_clauses(cached(Source, File), Clauses) :-
    (   catch(kept(File, Clauses), error(_, _), fail)
    ->  true
    ;   source_clauses(Source, Clauses),
        catch(keep(Clauses, File), error(_, _), true)
    ).

%   Written aside and renamed, so that another process never sees half of it.
keep(Clauses, File) :-
    current_prolog_flag(pid, Process),
    atomic_list_concat([File, Process], '.', Staging),
    fast_term_serialized(Clauses, Bytes),
    variant_sha1(Bytes, Digest),
    setup_call_cleanup(open(Staging, write, Out, [type(binary)]), format(Out, "~w~w", [Digest, Bytes]), close(Out)),
    rename_file(Staging, File).

%   Fails if the file is damaged: to read such bytes as a term could abort the process.
kept(File, Clauses) :-
    setup_call_cleanup(open(File, read, In, [type(binary)]),
                       ( read_string(In, 40, Stored), read_string(In, _, Bytes) ),
                       close(In)),
    variant_sha1(Bytes, Digest),
    atom_string(Digest, Stored),
    fast_term_serialized(Clauses, Bytes).

grammar_fact(_, start(Category)) :-
    once(grammar(start(Category))).
grammar_fact(_, (prepare(Sentence) :- set_sentence(Sentence))).
grammar_fact(_, (root_cost(Core, Length, Cost) :- link_cost(0, Core, root, 0, Length, Cost))).
grammar_fact(_, Fact) :-
    member(Fact, [word_class(_, _), adjunct_list(_, _, _), setting(_, _)]),
    grammar(Fact).
grammar_fact(_, gap(Term, Gap)) :-
    grammar(category(Category, Declared)),
    memberchk(gap=_, Declared),
    attributes(Category, Attributes),
    once(nth1(Place, Attributes, gap=_)),
    length(Attributes, Arity),
    functor(Term, Category, Arity),
    arg(Place, Term, Gap).
grammar_fact(Rules, row(Row)) :-
    findall(step(_, _, _, Goals, _), member(rule(_, _, _, _, Goals, _), Rules), Steps),
    step_tables(Steps, Rows),
    member(Row, Rows).

table_clauses(Rules, Facts, Clauses) :-
    memberchk(start(Start), Facts),
    findall(Clause, ( nth1(Number, Rules, Rule), rule_clause(Number, Rule, Clause) ), Moves),
    corners(Rules, Corners),
    append([Facts, [expects(start, 0, 0, none, Start)], Moves, Corners], Clauses).

corners(Rules, Clauses) :-
    findall(Key-corner(Parent, First, Weight),
            ( member(Rule, Rules),
              Rule = rule(_, _, item(Parent, _, _, _), Slots, _, _),
              memberchk(slot(_, item(First, _, _, _), _), Slots),
              rule_weight(Rule, Weight),
              variant_sha1(Parent-First, Key)
            ),
            Keyed),
    sort(Keyed, LightestFirst),
    sort(1, @<, LightestFirst, Distinct),
    pairs_values(Distinct, Corners),
    findall(Category, ( member(corner(A, B, _), Corners), member(Term, [A, B]), functor(Term, Category, _) ), All),
    sort(All, Categories),
    corner_graph(Corners, Graph),
    findall(may_begin(Category, Corner, Distance),
            ( member(Category, Categories),
              corner_distances(Graph, Category, Reached),
              member(Corner-Distance, Reached)
            ),
            Beginnings),
    append(Corners, Beginnings, Clauses).

%   A guess at how unusual a string is, to order what is unfinished: it is optional, costs much, or needs special words.
rule_weight(rule(_, _, item(Parent, _, _, _), Slots, Goals, _), Weight) :-
    aggregate_all(sum(Added), ( member(Goal, Goals), rarity(Goal, Added) ), Sum),
    functor(Parent, Category, _),
    ( member(Slot, Slots), element(Slot, element(_, Category, _)) -> Weight is Sum + 3 ; Weight is Sum + 1 ).

rarity(cost(Amount, true), Amount).
rarity(test(Formula), 3) :-
    Formula \= table(_), Formula \= (\+ _),
    \+ ( Formula = has(_, Property), \+ ground(Property) ).

%!  corner_graph(+Corners, -Graph) is det.
%!  corner_distances(+Graph, +Category, -Reached:list(pair)) is det.
%
%   Reached has Corner-Distance for all that may begin Category by way of Corners, nearest first.

corner_graph(Corners, Graph) :-
    findall(A-(B-Weight),
            ( member(corner(Parent, First, Weight), Corners), functor(Parent, A, _), functor(First, B, _) ),
            Arcs),
    sort(Arcs, Sorted),
    group_pairs_by_key(Sorted, Graph).

corner_distances(Graph, Category, Reached) :-
    nearest([0-Category], Graph, [], Reached).

nearest([], _, _, []).
nearest([Distance-Category|Queue], Graph, Seen, Reached) :-
    (   memberchk(Category, Seen)
    ->  nearest(Queue, Graph, Seen, Reached)
    ;   Reached = [Category-Distance|Further],
        findall(Sum-Corner, ( memberchk(Category-Arcs, Graph), member(Corner-Weight, Arcs), Sum is Distance + Weight ),
                Longer, Queue),
        sort(Longer, Sorted),
        nearest(Sorted, Graph, [Category|Seen], Further)
    ).

		 /*******************************
		 *             MOVES            *
		 *******************************/

rule_clause(Number, rule(Name, List, item(Term, _, _, _), Slots, _, _),
            string(Number, Name, List, Category, Elements)) :-
    functor(Term, Category, _),
    convlist(element, Slots, Elements).
rule_clause(Number, Rule, weight(Number, Weight)) :-
    rule_weight(Rule, Weight).
rule_clause(Number, rule(_, _, Parent, Slots, Stated, _), Clause) :-
    convlist([slot(_, Item, _), Item]>>true, Slots, Items),
    arg(4, Parent, Core),
    convlist(link(Core), Slots, Links),
    append(Stated, Links, Unplaced),
    term_variables(Items, Supplied),
    foldl(with_inputs, Unplaced, Goals, Supplied, _),
    phrase(moves(Items, 0, none, Goals, Number-Parent), Clauses),
    member(Clause, Clauses).

element(slot(Role, item(Term, _, _, _), Link), element(Role, Category, Relation)) :-
    functor(Term, Category, _),
    ( atom(Link) -> Relation = Link ; arg(1, Link, Relation), atom(Relation) -> true ; Relation = computed ).

link(Head, slot(_, item(_, From, To, Core), Link), link(Relation, Cost, Call)) :-
    (   Link = to(Relation)
    ->  Call = link_cost(Head, Core, Relation, From, To, Cost)
    ;   Link = loose(Relation), Call = loose_cost(Core, Relation, Cost)
    ).

%   A goal waits for the variables that elements or earlier tests supply.
with_inputs(Goal, Inputs-Goal, Supplied0, Supplied) :-
    ( Goal = test(has(Reading, _)) -> Inputs = [Reading] ; shared_variables(Goal, Supplied0, Inputs) ),
    with_outputs(Goal, Supplied0, Supplied).

with_outputs(Goal, Known0, Known) :-
    ( Goal = test(Formula), Formula \= (\+ _) -> term_variables(Known0-Formula, Known) ; Known = Known0 ).

moves([Item|Items], Taken0, State, Goals, Rule-Parent) -->
    { Item = item(Term, From, To, Core),
      Parent = item(Whole, _, _, Head),
      Taken is Taken0 + 1,
      term_variables(State-Item, Known0),
      ready(Goals, Known0, Known, Ready, Waiting),
      move_body(Ready, Cost, Links, Body)
    },
    (   { State == none }
    ->  [(first_move(Term, From, To, Core, Rule, Result, Cost, Links) :- Body)]
    ;   [(next_move(State, Term, From, To, Core, Rule, Result, Cost, Links) :- Body)]
    ),
    (   { Items = [item(Next, _, _, _)|_] }
    ->  { shared_variables(Known, Waiting-Items-Whole-Head, Live),
          atomic_list_concat([Rule, Taken], '.', Name),
          Result =.. [Name|Live]
        },
        [expects(Result, Rule, Taken, Whole, Next)],
        moves(Items, Taken, Result, Waiting, Rule-Parent)
    ;   { Result = done(Whole, Head) }
    ).

ready([], Known, Known, [], []).
ready([Inputs-Goal|Goals], Known0, Known, Ready, Waiting) :-
    (   all_among(Inputs, Known0)
    ->  Ready = [Goal|Ready1], Waiting = Waiting1, with_outputs(Goal, Known0, Known1)
    ;   Ready = Ready1, Waiting = [Inputs-Goal|Waiting1], Known1 = Known0
    ),
    ready(Goals, Known1, Known, Ready1, Waiting1).

move_body(Goals, Cost, Links, Body) :-
    maplist(goal_call, Goals, Calls, Costs),
    convlist([link(Relation, _, _), Relation]>>true, Goals, Links),
    foldl([Added, Sum0, Sum1]>>( Added == 0 -> Sum1 = Sum0 ; Sum1 = Sum0 + Added ), Costs, 0, Sum),
    append(Calls, [Cost is Sum], All),
    conjunction(All, Body).

goal_call(test(Formula), Call, 0) :- formula_call(Formula, Call).
goal_call(reject(_, Formula, _, _), \+ Call, 0) :- formula_call(Formula, Call).
goal_call(cost(Amount, Formula), (Call -> Cost = Amount ; Cost = 0), Cost) :- formula_call(Formula, Call).
goal_call(link(_, Cost, Call), Call, Cost).

formula_call((A, B), (F, G)) :- !, formula_call(A, F), formula_call(B, G).
formula_call((A ; B), (F ; G)) :- !, formula_call(A, F), formula_call(B, G).
formula_call(\+ A, \+ F) :- !, formula_call(A, F).
formula_call(table(Row), row(Row)) :- !.
formula_call(Call, Call).
