:- module(zellig_structure,
          [ analysis_property/2,        % +Analysis, ?Property
            analysis_word/2,            % +Analysis, ?Word
            constituent/4,              % +Analysis, ?Phrase, ?Name, ?Category
            adjoins/3,                  % +Analysis, ?Phrase, ?Host
            adjoins/4,                  % +Analysis, ?Phrase, ?Host, ?List
            depends/4,                  % +Analysis, ?Word, ?Relation, ?Head
            fact_property/2,            % +Fact, ?Property
            kernel_property/2           % +Kernel, ?Property
          ]).

/** <module> Questions about one analysis or one kernel

A word is word(Token, Form, Lemma, Class), where tokens count from 1. A Phrase
is the sentence's own text, and may be given as any kind of text. The arguments
of an analysis are private:

    analysis(Properties, Words, Dependencies, Constituents, Adjuncts)
*/

% As in SWI-Prolog's own libraries: an error or a trace does not lead the debugger in here.
:- set_prolog_flag(generate_debug_info, false).
:- use_module(library(error)).
:- use_module(library(lists)).

%!  analysis_property(+Analysis, ?Property) is nondet.
%
%   Property is rank(N), cost(Cost), kernels(Kernels), tree(Tree), brackets(String)
%   or lines(Strings). A Tree is a word or string(Name, Category, Elements), and an
%   element is Role-Tree or Role-omitted.

analysis_property(Analysis, Property) :-
    part(1, Analysis, Properties),
    property(Property, Properties).

%!  analysis_word(+Analysis, ?Word) is nondet.

analysis_word(Analysis, Word) :-
    part(2, Analysis, Words),
    matching(Word, Words).

%!  depends(+Analysis, ?Word, ?Relation, ?Head) is nondet.
%
%   Word depends on Head, a word or `root`, by a Relation of Universal Dependencies.

depends(Analysis, Word, Relation, Head) :-
    part(3, Analysis, Dependencies),
    matching(depends(Word, Relation, Head), Dependencies).

%!  constituent(+Analysis, ?Phrase, ?Name, ?Category) is nondet.
%
%   Phrase is an occurrence of the grammar's string Name. Outer ones come first.

constituent(Analysis, Phrase, Name, Category) :-
    part(4, Analysis, Constituents),
    phrase_string(Phrase, String),
    matching(constituent(String, Name, Category), Constituents).

%!  adjoins(+Analysis, ?Phrase, ?Host) is nondet.
%!  adjoins(+Analysis, ?Phrase, ?Host, ?List) is nondet.
%
%   Phrase is an adjunct, from the adjunct List, of the phrase whose core is the word Host.

adjoins(Analysis, Phrase, Host) :-
    adjoins(Analysis, Phrase, Host, _).

adjoins(Analysis, Phrase, Host, List) :-
    part(5, Analysis, Adjuncts),
    phrase_string(Phrase, String),
    matching(adjoins(String, Host, List), Adjuncts).

%!  fact_property(+Fact, ?Property) is nondet.
%
%   Property is Field(Value), for each field of the fact's JSON record.

fact_property(Fact, Property) :-
    must_be(nonvar, Fact),
    ( Fact = fact(_, _, _, _, Properties) -> property(Property, Properties) ; type_error(fact, Fact) ).

%!  kernel_property(+Kernel, ?Property) is nondet.
%
%   Property is Field(Value), for each field of the kernel's JSON record.

kernel_property(Kernel, Property) :-
    must_be(nonvar, Kernel),
    ( Kernel = kernel(_, _, _, _, Properties) -> property(Property, Properties) ; type_error(kernel, Kernel) ).

part(Index, Analysis, Part) :-
    must_be(nonvar, Analysis),
    ( functor(Analysis, analysis, 5) -> arg(Index, Analysis, Part) ; type_error(analysis, Analysis) ).

phrase_string(Phrase, String) :-
    ( var(Phrase) -> String = Phrase ; must_be(text, Phrase), text_to_string(Phrase, String) ).

property(Property, Properties) :-
    ( var(Property) -> member(Property, Properties) ; memberchk(Property, Properties) ).

%   No choice point follows the last match, so that `;` at the top level goes on to the next analysis.
matching(Pattern, Terms) :-
    findall(Pattern, member(Pattern, Terms), Matches),
    member(Pattern, Matches).
