:- module(zellig_relations,
          [ analysis_results/4,         % +Grammar, +Sentence, +Derivation, -Results
            analysis_number/1,          % -Number
            stage_results/4,            % +Grammar, +Stage, +Marks, -Results
            given_results/4,            % +Grammar, +Stage, +Terms, -Results
            given/1,                    % ?Term
            word/2,                     % ?Token, ?Class
            property/2,                 % ?Token, ?Property
            string/4,                   % ?Core, ?Name, ?First, ?Last
            element/4,                  % ?Core, ?Name, ?Role, ?Token
            adjunct/4,                  % ?Host, ?List, ?Name, ?Token
            link/3,                     % ?Head, ?Relation, ?Token
            extent/3,                   % ?Token, ?First, ?Last
            omitted/3                   % ?Core, ?Name, ?Role
          ]).

/** <module> One analysis as relations between tokens

This is the vocabulary in which transformations are written, and which the ASP
program shows. A phrase is known by its core token, its head in the sense of
Universal Dependencies.

    word(Token, Class)                  the reading chosen for the token
    property(Token, Property)           and its properties
    string(Core, Name, First, Last)     a string and its span, in tokens
    element(Core, Name, Role, Token)    its elements other than the core
    adjunct(Host, List, Name, Token)    the same, where the string is an adjunct of Host
    link(Head, Relation, Token)         the same, by dependency relation
    extent(Token, First, Last)          the span of such an element
    omitted(Core, Name, Role)           an element that the string leaves out
*/

:- set_prolog_flag(optimise, true).
:- use_module(library(lists)).
:- use_module(numbers).

:- dynamic word/2, property/2, string/4, element/4, adjunct/4, link/3, extent/3, omitted/3, given/1.

%!  analysis_results(+Grammar, +Sentence, +Derivation, -Results:list) is det.
%
%   Make the relations above describe Derivation, and collect what the
%   grammar's transformations derive from them as result/1.

analysis_results(Grammar, Sentence, Derivation, Results) :-
    with_mutex(zellig_relations,
               ( set_analysis(Grammar, Sentence, Derivation),
                 flag(zellig_analysis, Number, Number + 1),
                 Grammar:derive(transformations),
                 findall(Result, Grammar:result(Result), Found)
               )),
    sort(Found, Results).

%!  analysis_number(-Number) is det.
%
%   It changes whenever the relations come to describe another analysis.

analysis_number(Number) :-
    flag(zellig_analysis, Number, Number).

%!  stage_results(+Grammar, +Stage, +Marks:list, -Results:list) is det.
%
%   What a later stage, such as the facts, derives from the analysis last
%   described. Marks are Token-Property pairs, for what only the writing shows,
%   such as a comma.

stage_results(Grammar, Stage, Marks, Results) :-
    with_mutex(zellig_relations,
               ( forall(( member(Token-Mark, Marks), \+ property(Token, Mark) ), assertz(property(Token, Mark))),
                 derived(Grammar, Stage, Results)
               )).

%!  given_results(+Grammar, +Stage, +Terms:list, -Results:list) is det.
%
%   What a stage that reads no analysis derives, where given/1 holds Terms.

given_results(Grammar, Stage, Terms, Results) :-
    with_mutex(zellig_relations,
               ( retractall(given(_)),
                 forall(member(Term, Terms), assertz(given(Term))),
                 derived(Grammar, Stage, Results)
               )).

derived(Grammar, Stage, Results) :-
    atom_concat(Stage, '_result', Output),
    Grammar:derive(Stage),
    findall(Result, call(Grammar:Output, Result), Found),
    sort(Found, Results).

set_analysis(Grammar, sentence(_, Readings, _, _), Derivation) :-
    retractall(word(_, _)), retractall(property(_, _)), retractall(string(_, _, _, _)),
    retractall(element(_, _, _, _)), retractall(adjunct(_, _, _, _)), retractall(link(_, _, _)),
    retractall(extent(_, _, _)), retractall(omitted(_, _, _)),
    record(Derivation, Grammar, Readings, _).

record(word(Reading), _, Readings, phrase(Token, First, Last)) :-
    memberchk(r(Reading, From, Last, Class, _, Properties), Readings),
    First is From + 1,
    reading_token(Reading, Token),
    assertz(word(Token, Class)),
    forall(member(Property, Properties), assertz(property(Token, Property))).
record(step(Step, Relation, _, Children), Grammar, Readings, phrase(Core, First, Last)) :-
    Grammar:step(Step, Name, List, Roles, Role, Side, Closes),
    (   Children = [Only]
    ->  record(Only, Grammar, Readings, phrase(Core, First, Last))
    ;   Children = [A, B],
        record(A, Grammar, Readings, Left), Left = phrase(_, First, _),
        record(B, Grammar, Readings, Right), Right = phrase(_, _, Last),
        ( Side == left -> Right-Left = Host-Dependent ; Left-Right = Host-Dependent ),
        Host = phrase(Core, _, _),
        Dependent = phrase(Token, From, To),
        assertz(element(Core, Name, Role, Token)),
        assertz(link(Core, Relation, Token)),
        assertz(extent(Token, From, To)),
        ( List == none -> true ; assertz(adjunct(Core, List, Name, Token)) )
    ),
    (   Closes == true
    ->  assertz(string(Core, Name, First, Last)),
        forall(member(omitted(Missing), Roles), assertz(omitted(Core, Name, Missing)))
    ;   true
    ).
