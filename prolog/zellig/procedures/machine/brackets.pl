:- module(zellig_machine_brackets,
          [ path_bracket/3,             % +Table, +Tree, -Bracket
            category_lists/4,           % +Table, +Category, +Side, -Lists
            string_section/4,           % +Table, +Rule, +Taken, -Section
            head_symbols/3,             % +Table, +Category, -Symbols
            word_symbol/3               % +Table, +Word, -Symbol
          ]).

/** <module> A path of the machine in Sager's brackets (1960, II.1)

The grammar has a string for each thing that it builds. Sager opens a bracket
only for an adjunct, a replacement or an object, and the words of all else are
members of the string around them. The grammar's settings say which is which.
In a table of subrules, each prediction has a bracket.

    bracket(Kind, List, Parts)      Kind: center, adjunct, compound, replacement or object

Each of Parts is

    member(Symbol, Filler)          a word, the bracket that fills the position, or `wanted`
    bracket(Kind, List, Parts)      an adjunct
    conjunction(Word)               it heads a repetition of members
    joining(Word)                   a conjunction between two adjuncts
    before(Category), after(Category, From), object(From), again(List, Category)
                                    the lists of string heads that these call stand here
*/

:- use_module(library(apply)).
:- use_module(library(lists)).

:- table category_lists/4, string_section/4, head_symbols/3.

%!  path_bracket(+Table, +Tree, -Bracket) is det.

path_bracket(Table, Tree, bracket(center, c, Parts)) :-
    (   Tree = string(Rule, _, _, Trees), Table:indicator(Rule, _, _, _)
    ->  phrase(predictions(Trees, Table), Parts)
    ;   phrase(parts(Table, none, Tree), Parts)
    ).

predictions(Trees, Table) -->
    foldl(prediction(Table), Trees).

prediction(Table, Tree) -->
    (   { Tree = string(Rule, _, _, Trees) }
    ->  { Table:string(Rule, _, _, Category, _),
          category_symbol(Table, Category, Symbol),
          phrase(predictions(Trees, Table), Parts)
        },
        [member(Symbol, bracket(object, Category, Parts))]
    ;   parts(Table, none, Tree)
    ).

%   Symbol is that of the nearest string of which the tree is the only element.
parts(Table, _, wanted(Category)) -->
    { category_symbol(Table, Category, Symbol) },
    [before(Category), member(Symbol, wanted)].
parts(Table, Outer, Word) -->
    { Word = word(Class, _, _, _, _),
      ( ( Outer == none ; category_symbol(Table, Class, Outer) ) -> word_symbol(Table, Word, Symbol) ; Symbol = Outer )
    },
    [member(Symbol, Word)].
parts(Table, Outer, string(Rule, Term, From, Trees)) -->
    { Table:string(Rule, Name, List, Category, Elements),
      maplist(filled, Elements, Trees, Filled),
      (   Trees \= [_] -> Symbol = none
      ;   Table:setting(symbol, [Category, any, Own]) -> Symbol = Own
      ;   Symbol = Outer
      )
    },
    [before(Category)],
    (   { List \== none }
    ->  { adjunct_place(Table, Rule, Place),
          ( names(Table, compound, Name, []) -> Kind = compound ; Kind = adjunct )
        },
        adjoined(Filled, Table, Kind, Place)
    ;   { names(Table, replacement, Name, [Place]) }
    ->  { category_symbol(Table, Category, Replaced), phrase(members(Filled, Table, none), Parts) },
        [member(Replaced, bracket(replacement, Place, Parts))]
    ;   { names(Table, object_after, Name, [Role]), append(Before, [Role-Relation-Verb|Object], Filled) }
    ->  members(Before, Table, none),
        verb(Table, Term, Relation, Verb),
        [object(From)],
        object(Object, Table)
    ;   foldl(member_or_adjunct(Table, Name, Category, Symbol), Filled)
    ),
    ( { Term == open } -> [] ; [after(Category, From)] ).

filled(element(Role, _, Relation), Tree, Role-Relation-Tree).

member_or_adjunct(Table, Name, Category, Symbol, Element) -->
    (   { Element = Role-_-_, names(Table, adjoined, Name, [Role, Place]) }
    ->  [before(Category)], adjunct([Element], Table, adjunct, Place)
    ;   members([Element], Table, Symbol)
    ).

members([], _, _) --> [].
members([_-Relation-Tree|Filled], Table, Symbol) -->
    (   { Tree = word(_, _, _, _, _), Table:setting(conjoining, [Relation, mark]) }
    ->  [conjunction(Tree)]
    ;   parts(Table, Symbol, Tree)
    ),
    members(Filled, Table, Symbol).

%   V+ takes its object whole, and V- with an omission (OBJ+ and OBJ-, III.2).
verb(Table, Term, Relation, Tree) -->
    { phrase(parts(Table, none, Tree), Plain),
      ( Table:gap(Term, Gap), Gap \== none -> Sign = (-) ; Sign = (+) ),
      (   memberchk(Relation, [core, copula]), select(member(Symbol, Filler), Plain, member(Signed, Filler), Parts)
      ->  atom_concat(Symbol, Sign, Signed)
      ;   Parts = Plain
      )
    },
    Parts.

object([], _) --> !.
object(Filled, _) --> { Filled = [_-_-wanted(_)|_] }, !, [member(os, wanted)].
object(Filled, Table) -->
    { phrase(members(Filled, Table, none), Parts) },
    [member(os, bracket(object, os, Parts))].

adjoined(Filled, Table, Kind, Place) -->
    { once(append(Left, [host-_-Host|Right], Filled)) },
    adjunct(Left, Table, Kind, Place),
    parts(Table, none, Host),
    adjunct(Right, Table, Kind, Place).

%   Conjoined adjuncts have a bracket each (CONJ, OUTPUT 3a1), and so has each noun of a compound (CPDN).
adjunct([], _, _, _) --> !.
adjunct([_-_-wanted(_)|_], _, _, _) --> !.
adjunct([_-_-string(Rule, Term, From, Trees)], Table, Kind, Place) -->
    { Table:string(Rule, _, _, Category, Elements), is_conjunction(Table, Elements) }, !,
    { maplist(filled, Elements, Trees, Filled), memberchk(element(_, Repeated, core), Elements) },
    foldl(conjunct(Table, Kind, Place, Repeated), Filled),
    ( { Term == open } -> [] ; [after(Category, From)] ).
adjunct(Filled, Table, Kind, Place) -->
    { phrase(members(Filled, Table, none), Parts) },
    (   { Kind == compound, append(Marks, [Inner|Later], Parts), Inner = bracket(compound, _, _),
          \+ ( member(Mark, Marks), Mark \= before(_) )
        }
    ->  compounds([Inner|Later], Place)
    ;   [bracket(Kind, Place, Parts)]
    ).

is_conjunction(Table, Elements) :-
    member(element(_, _, Relation), Elements),
    Table:setting(conjoining, [Relation, _]), !.

conjunct(Table, Kind, Place, Repeated, Element) -->
    (   { Element = _-Relation-Word, Word = word(_, _, _, _, _), Relation \== core }
    ->  [joining(Word), again(Place, Repeated)]
    ;   adjunct([Element], Table, Kind, Place)
    ).

compounds([Part|Parts], Place) -->
    (   { Part = bracket(compound, _, _) }
    ->  [Part], compounds(Parts, Place)
    ;   { Part = before(_), Parts = [bracket(compound, _, _)|_] }
    ->  compounds(Parts, Place)
    ;   [bracket(compound, Place, [Part|Parts])]
    ).

		 /*******************************
		 *       LISTS AND SYMBOLS      *
		 *******************************/

%   A setting may name a string whole, or without its arguments.
names(Table, Setting, Name, Values) :-
    functor(Name, Bare, _),
    once(( Table:setting(Setting, [Key|Values]), ( Key == Name ; Key == Bare ) )).

adjunct_place(Table, Rule, Place) :-
    Table:string(Rule, Name, List, _, _),
    ( Table:setting(place, [List, Key, Stated]), ( Key == Name ; Key == any ) -> Place = Stated ; Place = List ).

%!  category_lists(+Table, +Category, +Side, -Lists:list) is det.
%
%   Each List-Head is a list that the Category calls on that Side, and an element
%   that heads one of its strings. Replacements count as on the left.

category_lists(Table, Category, Side, Lists) :-
    findall(Place-Head,
            (   Table:string(Rule, _, List, Category, Elements),
                Table:adjunct_list(List, Side, _),
                adjunct_place(Table, Rule, Place),
                once(( member(element(Role, Head, _), Elements), Role \== host ))
            ;   Side == left,
                Table:string(_, Name, _, Category, [element(_, Head, _)|_]),
                names(Table, replacement, Name, [Place])
            ),
            Lists).

%!  string_section(+Table, +Rule, +Taken, -Section) is semidet.
%
%   After Taken elements, the string waits for a right adjunct, an object (`os`) or a conjunction ('C').

string_section(Table, Rule, Taken, Section) :-
    Table:string(Rule, Name, List, _, Elements),
    nth1(Taken, Elements, element(Role, _, _)),
    (   List \== none
    ->  Role == host, adjunct_place(Table, Rule, Section)
    ;   names(Table, object_after, Name, [Role])
    ->  Section = os
    ;   nth0(Taken, Elements, element(_, _, Relation)), Table:setting(conjoining, [Relation, conjunct])
    ->  Section = 'C'
    ).

%!  word_symbol(+Table, +Word, -Symbol) is det.
%
%   The sentence symbol of a reading.

word_symbol(Table, word(Class, _, _, _, Properties), Symbol) :-
    (   Table:setting(sentence_symbol, [Class, Property, Own]), memberchk(Property, Properties)
    ->  Symbol = Own
    ;   category_symbol(Table, Class, Symbol)
    ).

category_symbol(Table, Category, Symbol) :-
    (   Table:indicator(_, _, _, _) -> upcase_atom(Category, Symbol)
    ;   own_symbol(Table, Category, Own) -> Symbol = Own
    ;   Symbol = Category
    ).

own_symbol(Table, Category, Symbol) :-
    once(( Table:setting(symbol, [Category, any, Symbol]) ; Table:word_class(Category, Symbol) )).

%!  head_symbols(+Table, +Category, -Symbols:list) is det.
%
%   The symbols of the first members of the Category's strings.

head_symbols(Table, Category, Symbols) :-
    heads([Category], Table, [], Found),
    list_to_set(Found, Symbols).

heads([], _, _, []).
heads([Category|Queue], Table, Seen, Symbols) :-
    (   memberchk(Category, Seen)
    ->  heads(Queue, Table, Seen, Symbols)
    ;   own_symbol(Table, Category, Symbol)
    ->  Symbols = [Symbol|Others],
        heads(Queue, Table, [Category|Seen], Others)
    ;   findall(First,
                ( Table:string(_, _, none, Category, Elements), \+ is_conjunction(Table, Elements),
                  Elements = [element(_, First, _)|_]
                ),
                Firsts),
        append(Queue, Firsts, Longer),
        heads(Longer, Table, [Category|Seen], Symbols)
    ).
