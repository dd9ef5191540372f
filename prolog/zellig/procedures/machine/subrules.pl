:- module(zellig_machine_subrules,
          [ subrule_rules/2,            % -Rules, -Facts
            coded_sentence/4            % +Table, +Length, +Words, -Sentence
          ]).

/** <module> A table given directly, as the subrules of Kuno and Oettinger

A subrule is a string whose first element is a word and whose others are
predictions, so it becomes a rule like those of the compiler.
A table is these clauses, in a folder's Prolog files, one of them named
subrules.pl. grammars/kuno1962 is an example.

  - start(Prediction), level(Level)
    The pool's first prediction, and optionally its clause level.
  - subrule(Prediction, Class, Predictions, Role)
    A word of the class fulfils the topmost prediction, and Predictions replace
    it. The last is tested first.
  - reconstructed(Prediction, Class, Predictions, Role)
    The same, marked with a dagger in a trace.
  - word_class(Class, Description)
    Declares a class.
  - word(Spelling, Classes)
    All the homographs of a word, spelled in lower case.
  - coded(Class, MainClass, Properties)
    Any other word has the class if `zellig lookup` gives it such a reading,
    from the main dictionary or from --dictionary. `\+ P` denies a property.
  - superseded(Class, Other)
    A coded word that has the other class loses this one.

`Prediction as Role` gives the role of the words that fulfil it, where their
subrule's is `inherited`. `in Level`, after a prediction or a subrule's role,
gives their clause level. Analyses with earlier homographs and subrules come
first.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../compiler/source').
:- use_module('../../engine/numbers').

%!  subrule_rules(-Rules:list, -Facts:list) is det.
%
%   The rules of the loaded table, and its other facts. indicator(Rule, N, Role, Level)
%   gives the role and clause level of the N-th element, or `inherited`.
%
%   @error grammar_error(File:Line, Message)

subrule_rules(Rules, [prepare(_), root_cost(_, _, 0)|Facts]) :-
    findall(stated(Subrule, Place), ( member(Name, [subrule, reconstructed]), stated(Name, Subrule, Place) ), Stated),
    findall(Prediction, ( member(stated(Subrule, _), Stated), arg(1, Subrule, Prediction) ), All),
    sort(All, Predictions),
    findall(Class, grammar(word_class(Class, _)), Classes),
    check_dictionary(Classes),
    maplist(check_subrule(Predictions, Classes), Stated),
    foldl(rule, Stated, Rules, [], _),
    findall(Fact, ( nth1(Number, Stated, stated(Subrule, _)), subrule_fact(Number, Subrule, Fact) ), Own),
    findall(Fact, table_fact(Stated, Predictions, Fact), Others),
    append(Own, Others, Facts).

stated(Name, Subrule, Place) :-
    functor(Subrule, Name, 4),
    grammar(Subrule, Place).

check_dictionary(Classes) :-
    forall(( grammar(word(_, Codes), Place), ( is_list(Codes) -> member(Code, Codes) ; Code = [Codes] )
           ; grammar(coded(Code, _, _), Place)
           ),
           check_class(Code, Classes, Place)).

check_class(Class, Classes, Place) :-
    ( atom(Class), memberchk(Class, Classes) -> true ; grammar_error(Place, "no word_class/2 declares ~p", [Class]) ).

check_subrule(Predictions, Classes, stated(Subrule, Place)) :-
    Subrule =.. [_, Prediction, Class, New, Role],
    (   \+ ( ground(Subrule), atom(Prediction), is_list(New), unmarked(Role, Bare, _, _), atom(Bare) )
    ->  grammar_error(Place, "a subrule needs a prediction, a class, a list of predictions and a role", [])
    ;   memberchk(Prediction, Classes)
    ->  grammar_error(Place, "~p names both a prediction and a word class", [Prediction])
    ;   member(Marked, New), unmarked(Marked, Name, _, _), \+ memberchk(Name, Predictions)
    ->  grammar_error(Place, "no subrule fulfils the prediction ~p", [Name])
    ;   check_class(Class, Classes, Place)
    ).

unmarked(Marked in Level, Prediction, Role, Level) :- !,
    unmarked(Marked, Prediction, Role, _).
unmarked(Marked as Role, Prediction, Role, Level) :- !,
    unmarked(Marked, Prediction, _, Level).
unmarked(Prediction, Prediction, inherited, inherited).

%   A subrule costs its place in its rule, so that analyses with earlier subrules come first.
rule(stated(Subrule, Place), rule(Prediction, none, item(Prediction, From, To, Word), Slots, Goals, Place),
     Earlier, [Prediction-Class|Earlier]) :-
    Subrule =.. [_, Prediction, Class, New, _],
    include(==(Prediction-Class), Earlier, Rivals),
    length(Rivals, Cost),
    Goals = [cost(Cost, true)],
    reverse(New, InOrder),
    foldl(slot, InOrder, Later, Next, To),
    Slots = [slot(Class, item(Class, From, Next, Word), core)|Later].

slot(Marked, slot(Prediction, item(Prediction, From, To, _), predicted), From, To) :-
    unmarked(Marked, Prediction, _, _).

subrule_fact(Number, reconstructed(_, _, _, _), reconstructed(Number)).
subrule_fact(Number, Subrule, indicator(Number, N, Role, Level)) :-
    Subrule =.. [_, Fulfilled, Class, New, Indicator],
    unmarked(Indicator, OwnRole, _, OwnLevel),
    reverse(New, InOrder),
    nth1(N, [Class|InOrder], Marked),
    unmarked(Marked, Name, StatedRole, StatedLevel),
    ( StatedRole == inherited, Name \== Fulfilled -> Role = OwnRole ; Role = StatedRole ),
    ( StatedLevel == inherited -> Level = OwnLevel ; Level = StatedLevel ).

table_fact(Stated, Predictions, start(Start)) :-
    (   grammar(start(Start), Place)
    ->  ( memberchk(Start, Predictions) -> true ; grammar_error(Place, "no subrule fulfils ~p", [Start]) )
    ;   ( Stated = [stated(_, Place)|_] -> true ; Place = 'subrules.pl':1 ),
        grammar_error(Place, "the table needs start/1, the prediction that the pool begins with", [])
    ).
table_fact(_, _, indicator(0, 1, none, Level)) :-
    ( grammar(level(Stated)) -> Level = Stated ; Level = sentence ).
table_fact(_, _, Fact) :-
    member(Fact, [word_class(_, _), word(_, _), coded(_, _, _), superseded(_, _)]),
    grammar(Fact).

%!  coded_sentence(+Table, +Length, +Words, -Sentence) is det.
%
%   Look each word up. A word is w(From, To, Spelling, Entries), with its Spelling
%   in lower case and the main dictionary's Entries, each Class-Properties. Its
%   homographs are numbered as readings are, and cost their place in the entry.

coded_sentence(Table, Length, Words, words(Length, Readings)) :-
    findall(r(Reading, From, To, Code, Cost, []),
            ( between(1, Length, Token),
              From is Token - 1,
              findall(End-Own-Place,
                      ( member(w(From, End, Spelling, Entries), Words),
                        homographs(Table, Spelling, Entries, Codes),
                        nth0(Place, Codes, Own)
                      ),
                      Homographs),
              nth0(Index, Homographs, To-Code-Cost),
              readings_per_token(Count),
              Reading is Token * Count + Index
            ),
            Readings).

homographs(Table, Spelling, _, Codes) :-
    Table:word(Spelling, Codes), !.
homographs(Table, _, Entries, Codes) :-
    findall(Code,
            ( Table:coded(Code, Class, Wanted),
              member(Class-Properties, Entries),
              maplist(holds(Properties), Wanted)
            ),
            Found),
    list_to_set(Found, Distinct),
    exclude(is_superseded(Table, Distinct), Distinct, Codes).

holds(Properties, \+ Property) :- !,
    \+ memberchk(Property, Properties).
holds(Properties, Property) :-
    memberchk(Property, Properties).

is_superseded(Table, Codes, Code) :-
    Table:superseded(Code, Other),
    memberchk(Other, Codes).
