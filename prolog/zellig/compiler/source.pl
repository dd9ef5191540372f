:- module(zellig_source,
          [ load_grammar/1,             % +Directories
            notation/1,                 % -Indicators
            grammar/1,                  % ?Goal
            grammar/2,                  % ?Goal, -Place
            reported_as/2,              % +Name, -Restriction
            grammar_files/3,            % +Directories, +Folder, -Files
            file_clause/3,              % +File, -Clause, -Place
            file_clause/4,              % +File, -Clause, -Place, -Singletons
            grammar_error/3,            % +Place, +Format, +Arguments
            op(700, xfx, in)
          ]).

/** <module> Reading a grammar's files

A grammar is ordinary Prolog. Its clauses go into the module `zellig_grammar`,
each with its place, `File:Line`, so that any mistake can be shown where it is.
*/

:- use_module(library(lists)).

:- dynamic place/2.

%!  notation(-Indicators:list) is det.
%
%   What the compiler asks of a grammar, which need not define them all.

notation([ word_class/2, category/2, start/1, fallback/1, string/3, adjunct_list/3, adjunct/3, omits/2, mark/2,
           omission_needs/2, restriction/2, principle/3, rejects/4, cost/3, good/2, bad/2,
           predictable/1, setting/2 ]).

%!  load_grammar(+Directories:list) is det.
%
%   Replace the loaded grammar by the strings and restrictions of Directories.
%
%   @error grammar_error(Place, Message)

load_grammar(Directories) :-
    forall(retract(place(Reference, _)), erase(Reference)),
    notation(Indicators),
    dynamic(zellig_grammar:Indicators),
    forall(( member(Directory, Directories),
             member(Folder, ['.', strings, restrictions]),
             grammar_files([Directory], Folder, Files),
             member(File, Files),
             file_clause(File, Clause, Place)
           ),
           add_clause(Clause, Place)).

add_clause((:- _), _) :- !.
add_clause(Clause, Place) :-
    placed(Place, assertz(zellig_grammar:Clause, Reference)),
    assertz(place(Reference, Place)).

%!  grammar_files(+Directories, +Folder, -Files) is det.
%
%   The Prolog files in Folder of each directory, in a fixed order.

grammar_files(Directories, Folder, Files) :-
    findall(File,
            ( member(Directory, Directories),
              absolute_file_name(Folder, Path, [relative_to(Directory)]),
              exists_directory(Path),
              directory_files(Path, Unsorted),
              msort(Unsorted, Names),
              member(Name, Names),
              file_name_extension(_, pl, Name),
              atomic_list_concat([Path, /, Name], File)
            ),
            Files).

%!  file_clause(+File, -Clause, -Place) is nondet.
%!  file_clause(+File, -Clause, -Place, -Singletons) is nondet.

file_clause(File, Clause, Place) :-
    file_clause(File, Clause, Place, _).

file_clause(File, Clause, Place, Singletons) :-
    setup_call_cleanup(open(File, read, In, [encoding(utf8), bom(true)]),
                       read_clauses(In, File, Clauses),
                       close(In)),
    member(clause(Clause, Place, Singletons), Clauses).

read_clauses(In, File, Clauses) :-
    catch(read_term(In, Clause, [module(zellig_source), term_position(Position), singletons(Singletons)]),
          error(syntax_error(Cause), Context),
          syntax_error(Cause, Context, File)),
    (   Clause == end_of_file
    ->  Clauses = []
    ;   stream_position_data(line_count, Position, Line),
        Clauses = [clause(Clause, File:Line, Singletons)|Rest],
        read_clauses(In, File, Rest)
    ).

syntax_error(Cause, Context, File) :-
    arg(2, Context, Line),
    message_text(error(syntax_error(Cause), _), Text),
    ( Cause == operator_expected -> Hint = "; is a comma missing, or the period of the clause before?" ; Hint = "" ),
    grammar_error(File:Line, "~w~w", [Text, Hint]).

%   The first line of what Prolog would print.
message_text(Error, Text) :-
    message_codes(Error, Codes),
    split_string(Codes, "\n", " ", [Text|_]).

message_codes(Error, Codes) :-
    phrase(prolog:translate_message(Error), Lines),
    with_output_to(codes(Codes), print_message_lines(current_output, '', Lines)).

%!  grammar(?Goal) is nondet.
%!  grammar(?Goal, -Place) is nondet.
%
%   Goal holds in the loaded grammar, by the clause at Place.

grammar(Goal) :-
    grammar(Goal, _).

grammar(Goal, Place) :-
    clause(zellig_grammar:Goal, Body, Reference),
    place(Reference, Place),
    (   Body == true
    ->  true
    ;   placed(Place, call_with_inference_limit(zellig_grammar:Body, 5_000_000, Result)),
        ( Result == inference_limit_exceeded -> prolog_error(resource_error(inferences), Place) ; true )
    ).

%!  reported_as(+Name, -Restriction) is det.
%
%   A principle is one part of a restriction, and is reported under that name.

reported_as(Name, Restriction) :-
    ( grammar(principle(Name, Whole, _)) -> Restriction = Whole ; Restriction = Name ).

:- meta_predicate placed(+, 0).

placed(Place, Goal) :-
    catch(Goal, error(Cause, _), prolog_error(Cause, Place)).

prolog_error(grammar_error(Place, Message), _) :- !,
    grammar_error(Place, "~w", [Message]).
prolog_error(existence_error(procedure, Qualified), Place) :- !,
    strip_module(Qualified, _, Indicator),
    grammar_error(Place, "the grammar does not define ~q", [Indicator]).
prolog_error(resource_error(_), Place) :- !,
    grammar_error(Place, "this clause does not finish: does it call itself without end?", []).
prolog_error(Cause, Place) :-
    message_text(error(Cause, _), Text),
    grammar_error(Place, "~w", [Text]).

%!  grammar_error(+Place, +Format, +Arguments) is det.
%
%   Throw the error for a mistake at Place.

grammar_error(Place, Format, Arguments) :-
    copy_term(Arguments, Shown),
    numbervars(Shown, 0, _, [singletons(true)]),
    format(string(Message), Format, Shown),
    throw(error(grammar_error(Place, Message), _)).

:- multifile prolog:error_message//1.

prolog:error_message(grammar_error(File:Line, Message)) -->
    ['~w:~w: ~w'-[File, Line, Message]].
