:- module(zellig_strings,
          [ derived_string/1,           % -String
            attributes/2,               % +Category, -Defaults
            pattern/3                   % +Pattern, -Name, -Conditions
          ]).

/** <module> The strings that a grammar states, and those derived from them

Each string/3 and adjunct/3 of the grammar becomes one or more terms

    string(Name, List, Category, Settings, Parts, Place)

where List is the adjunct list, or `none`, and each part is one of

    element(Role, Category, Conditions, Link)    Link: core, to(Relation) or loose(Relation)
    omitted(Role)
    junction(Mark, required | allowed)
    guard(Goal)

Three operations multiply the strings: optional elements, the position of an
adjunct beside its host, and omission (Sager 1967, 2.2), which also passes the
attribute `gap` up from the string that omits to the string that asks for it.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs)).
:- use_module(source).

%!  derived_string(-String) is nondet.

derived_string(string(Name, List, Category, Settings, Parts, Place)) :-
    stated_string(Name, List, Category, Settings0, Parts0, Place),
    check_core(Parts0, Place),
    omission(Category, Settings0, Parts0, Settings, Parts).

stated_string(Name, none, Category, Settings, Parts, Place) :-
    grammar(string(Name, Pattern, Elements), Place),
    category_pattern(Pattern, Place, Category, Settings),
    parts(Elements, none, Place, Parts0),
    (   select(element(Role, Class, Conditions, unlinked), Parts0, element(Role, Class, Conditions, core), Parts)
    ->  true
    ;   Parts = Parts0
    ).
stated_string(Name, List, Category, Settings, Parts, Place) :-
    grammar(adjunct(Name, Patterns, Elements), Place),
    ( is_list(Patterns) -> member(Pattern, Patterns) ; Pattern = Patterns ),
    pattern(Pattern, List, Settings0),
    (   grammar(adjunct_list(List, Side, Category))
    ->  true
    ;   grammar_error(Place, "no adjunct_list/3 declares ~q", [List])
    ),
    parts(Elements, Category, Place, Parts0),
    with_host(Side, Category, Parts0, Parts1),
    staged(Side, Category, Settings0, Parts1, Settings, Parts).

check_core(Parts, Place) :-
    (   findall(x, member(element(_, _, _, core), Parts), [_]),
        \+ memberchk(element(_, _, _, unlinked), Parts)
    ->  true
    ;   grammar_error(Place, "one element must be the core, and each other needs a relation, as in article/det", [])
    ).

%!  pattern(+Pattern, -Name, -Conditions) is det.

pattern(Pattern, Name, Conditions) :-
    Pattern =.. [Name|Conditions].

category_pattern(Pattern, Place, Category, Conditions) :-
    (   callable(Pattern),
        pattern(Pattern, Category, Conditions),
        attributes(Category, _)
    ->  true
    ;   grammar_error(Place, "~p is neither a word class nor a category", [Pattern])
    ).

%!  attributes(+Category, -Defaults:list) is semidet.
%
%   Defaults has Name=Value for each attribute. A word class has none.

attributes(Category, []) :-
    grammar(word_class(Category, _)), !.
attributes(Category, Defaults) :-
    findall(Declared, grammar(category(Category, Declared)), [First|More]),
    append([First|More], Stated),
    (   has_both_sides(Category)
    ->  append(Stated, [stage=inner], Defaults)
    ;   Defaults = Stated
    ).

		 /*******************************
		 *           ELEMENTS           *
		 *******************************/

parts(Elements, Host, Place, Parts) :-
    (   is_list(Elements)
    ->  foldl(part(Host, Place), Elements, Parts, [])
    ;   grammar_error(Place, "the elements of a string must be a list", [])
    ).

part(_, Place, Element) --> { var(Element) }, !, { grammar_error(Place, "an element is a variable", []) }.
part(_, _, {Goal}) --> !, [guard(Goal)].
part(_, _, omitted(Role)) --> !, [omitted(Role)].
part(_, _, Mark) --> { is_mark(Mark) }, !, [junction(Mark, required)].
part(_, _, maybe(Mark)) --> { is_mark(Mark) }, !, [junction(Mark, allowed)].
part(Host, Place, maybe(Element)) --> !, ( [] ; part(Host, Place, Element) ).
part(Host, _, Element) -->
    { Host \== none, pattern(Element, host, Conditions) }, !,
    [element(host, Host, Conditions, core)].
part(Host, Place, Role:Pattern/Relation) --> !, part(Host, Place, (Role:Pattern)/Relation).
part(_, Place, Element) -->
    { ( Element = Named/Relation -> link(Relation, Link) ; Named = Element, Link = unlinked ),
      ( Named = Role:Pattern -> true ; Pattern = Named, Role = Category ),
      category_pattern(Pattern, Place, Category, Conditions)
    },
    [element(Role, Category, Conditions, Link)].

is_mark(Mark) :-
    atom(Mark),
    grammar(mark(Mark, _)).

link(Relation, to(Relation)) :- var(Relation), !.
link(core, core) :- !.
link(loose(Relation), loose(Relation)) :- !.
link(Relation, to(Relation)).

		 /*******************************
		 *       ADJUNCT POSITIONS      *
		 *******************************/

with_host(_, _, Parts, Parts) :-
    memberchk(element(host, _, _, _), Parts), !.
with_host(right, Category, Parts, [element(host, Category, [], core)|Parts]).
with_host(left, Category, Parts0, Parts) :-
    append(Parts0, [element(host, Category, [], core)], Parts).

has_both_sides(Category) :-
    grammar(adjunct_list(_, left, Category)),
    grammar(adjunct_list(_, right, Category)), !.

%   A host takes all the adjuncts of its first-declared side before any of the
%   other, or one structure would have several derivations.
staged(Side, Category, Settings0, Parts0, Settings, Parts) :-
    has_both_sides(Category), !,
    once(grammar(adjunct_list(_, Inner, Category))),
    (   Side == Inner
    ->  Settings = Settings0,
        selectchk(element(host, _, Conditions, _), Parts0, element(host, Category, [stage=inner|Conditions], core),
                  Parts)
    ;   Settings = [stage=outer|Settings0],
        Parts = Parts0
    ).
staged(_, _, Settings, Parts, Settings, Parts).

		 /*******************************
		 *           OMISSION           *
		 *******************************/

%   At most one element holds the gap, or is itself left out. An element or a
%   string whose pattern speaks of `gap` keeps what it says.
omission(Category, Settings0, Parts0, Settings, Parts) :-
    (   is_open_to_gap(Category, Settings0)
    ->  Settings = [gap=Gap|Settings0],
        ( passed_gap(Parts0, Gap, Parts1) ; omitted_element(Parts0, Gap, Parts1) )
    ;   Settings = Settings0,
        Parts1 = Parts0
    ),
    maplist(without_gap, Parts1, Parts).

passed_gap(Parts0, Gap, Parts) :-
    findall(N, (nth1(N, Parts0, element(_, Category, Conditions, _)), is_open_to_gap(Category, Conditions)), Open),
    (   Open = [First|Later]
    ->  ( N = First, Added = [gap=Gap] ; member(N, Later), Added = [gap=Gap, gap\=none] ),
        nth1(N, Parts0, element(Role, Category, Conditions0, Link), Others),
        append(Added, Conditions0, Conditions),
        nth1(N, Parts, element(Role, Category, Conditions, Link), Others)
    ;   Gap = none,
        Parts = Parts0
    ).

omitted_element(Parts0, Gap, Parts) :-
    grammar(omits(Role:Pattern, Gap)),
    pattern(Pattern, Category, Wanted),
    select(element(Role, Category, Conditions, to(_)), Parts0, omitted(Role), Parts1),
    is_open_to_gap(Category, Conditions),
    subset(Wanted, Conditions),
    by_default(Category, Conditions, Gap),
    findall(Condition, grammar(omission_needs(Gap, Condition)), Needed),
    selectchk(element(Core, Class, Own, core), Parts1, element(Core, Class, All, core), Parts),
    append(Own, Needed, All).

%   What the string would take from the omitted element has its default, unless the gap names it.
by_default(Category, Conditions, Gap) :-
    attributes(Category, Defaults),
    maplist(default_value(Defaults, Gap), Conditions).

default_value(Defaults, Gap, Condition) :-
    (   nonvar(Condition), Condition = (Name=Value), var(Value), free_of_var(Value, Gap)
    ->  ignore(memberchk(Name=Value, Defaults))
    ;   true
    ).

without_gap(element(Role, Category, Conditions, Link), element(Role, Category, [gap=none|Conditions], Link)) :-
    is_open_to_gap(Category, Conditions), !.
without_gap(Part, Part).

is_open_to_gap(Category, Conditions) :-
    attributes(Category, Defaults),
    memberchk(gap=_, Defaults),
    \+ ( member(Condition, Conditions), compound(Condition), arg(1, Condition, Attribute), Attribute == gap ).
