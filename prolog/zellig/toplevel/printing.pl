:- module(zellig_printing,
          [ answer_lines/2              % +Answer, -Lines
          ]).

/** <module> Answers as people read them, for show/1, print/1 and the top level
*/

:- use_module(library(apply)).
:- use_module(library(lists)).

%!  answer_lines(+Answer, -Lines:list(string)) is semidet.
%
%   Fails, and binds nothing, unless Answer came from library(zellig).

answer_lines(Answer, Lines) :-
    (   is_list(Answer)
    ->  maplist(answer_lines, Answer, Parts),
        append(Parts, Lines)
    ;   is_dict(Answer, Tag)
    ->  Tag == trace,
        get_dict(printed, Answer, Text),
        split_string(Text, "\n", "", Lines)
    ;   own(kernel, Answer, line(Line))
    ->  Lines = [Line]
    ;   own(fact, Answer, sentence(Sentence))
    ->  Lines = [Sentence]
    ;   own(analysis, Answer, heading(Heading)),
        own(analysis, Answer, lines(Strings)),
        Lines = [Heading|Strings]
    ).

%   A user's program may have terms of the same name.
own(Name, Term, Property) :-
    compound(Term),
    compound_name_arity(Term, Name, 5),
    ( Name == analysis -> arg(1, Term, Properties) ; arg(5, Term, Properties) ),
    is_list(Properties),
    ground(Properties),
    memberchk(Property, Properties).

:- multifile user:portray/1.

user:portray(Answer) :-
    portray_answer(Answer).

portray_answer(Kernel) :-
    own(kernel, Kernel, line(_)), !,
    own(kernel, Kernel, text(Text)),
    own(kernel, Kernel, reasons(Reasons)),
    arg(1, Kernel, Number),
    format("kernel ~w: ~w", [Number, Text]),
    ( Reasons == [] -> true ; format(" ~w", [Reasons]) ).
portray_answer(Fact) :-
    own(fact, Fact, sentence(Sentence)), !,
    format("fact: ~w", [Sentence]).
portray_answer(Answer) :-
    Answer \== [],
    answer_lines(Answer, Lines),
    Lines \== [],
    forall(member(Line, Lines), format("~n    ~w", [Line])).
