:- module(zellig_asp_rules,
          [ asp_rules//2,               % +Head, +Formula
            prefixed/3,                 % +Prefix, +Term, -Prefixed
            asp_text/2,                 % +Term, -Text
            write_blocks/2              % +Blocks, +Out
          ]).

/** <module> Prolog bodies as ASP rules, and ASP rules as text

A formula is built by `,`, `;` and `\+` from atom(Atom), among(Term, Values) and
compared(Operator, X, Y). It is read from left to right, as Prolog reads it: a
variable that first occurs under a negation is local to it.

    rule(Head, Literals)            Head is `false` in an integrity constraint
    block(Steps, Title, Rules)      rules that matter only to these steps, or to `all`

A term keeps its Prolog spelling where ASP allows that. Any other atom becomes
a string, a list a tuple, a string the tuple ("", String), and any other
compound the tuple (Name, Arguments...).
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs)).

%!  asp_rules(+Head, +Formula)// is det.
%
%   One rule for each way through the disjunctions of Formula.
%
%   @throws untranslatable(Reason)

asp_rules(Head, Formula, Rules, Rest) :-
    findall(rule(Head, Literals), phrase(holds(Formula, [], _), Literals), Rules, Rest).

holds(true, Bound, Bound) --> !.
holds(false, _, _) --> !, { fail }.
holds((A, B), Bound0, Bound) --> !, holds(A, Bound0, Bound1), holds(B, Bound1, Bound).
holds((A ; B), Bound0, Bound) --> !, ( holds(A, Bound0, Bound) ; holds(B, Bound0, Bound) ).
holds(\+ A, Bound, Bound) --> !, { with_own_variables(A, Bound, Local) }, fails(Local, Bound).
holds(Literal, Bound0, Bound) --> [Literal], { term_variables(Bound0-Literal, Bound) }.

fails(true, _) --> !, { fail }.
fails(false, _) --> !.
fails((A ; B), Bound) --> !, fails(A, Bound), holds(\+ B, Bound, _).
fails(\+ A, Bound) --> !, holds(A, Bound, _).
fails((A, B), Bound) --> { \+ shares_new_variable(A, B, Bound) }, !, ( fails(A, Bound) ; fails(B, Bound) ).
fails(Literal, Bound) --> { Literal \= (_, _), new_variables(Literal, Bound, []) }, !, [not(Literal)].
fails(atom(Atom), Bound) -->
    { new_variables(Atom, Bound, New), forall(member(X, New), occurrences_of_var(X, Atom, 1)) }, !,
    { copy_term(Bound-New-Atom, Bound-Anonymous-Projected), maplist(=('$VAR'('_')), Anonymous) },
    [not(atom(Projected))].
fails(Formula, Bound) -->
    { findall(Bound-Literals, phrase(holds(Formula, Bound, _), Literals), Ways) },
    foldl(no_instance(Bound), Ways).

no_instance(Bound, Bound-Literals) -->
    (   { memberchk(never(_), Literals) }
    ->  { throw(untranslatable("a negation within a negation has variables of its own: give it a name and a clause")) }
    ;   [never(Literals)]
    ).

with_own_variables(Formula, Bound, Copy) :-
    copy_term(Bound-Formula, Bound-Copy).

new_variables(Term, Bound, New) :-
    term_variables(Bound-Term, All),
    append(Bound, New, All), !.

shares_new_variable(A, B, Bound) :-
    new_variables(A, Bound, InA),
    new_variables(B, Bound, InB),
    member(X, InA), member(Y, InB), X == Y, !.

%!  prefixed(+Prefix, +Term, -Prefixed) is det.
%
%   A prefix keeps a grammar's own names apart from those of the encodings.

prefixed(Prefix, Term, Prefixed) :-
    Term =.. [Name|Arguments],
    atom_concat(Prefix, Name, Longer),
    Prefixed =.. [Longer|Arguments].

		 /*******************************
		 *             TEXT             *
		 *******************************/

%!  write_blocks(+Blocks:list, +Out:stream) is det.
%
%   An empty line parts the blocks, and the first line of each names its steps.

write_blocks(Blocks, Out) :-
    forall(member(block(Steps, Title, Rules), Blocks),
           ( ( Steps == all -> Label = 'any step' ; atomic_list_concat([step|Steps], ' ', Label) ),
             normalize_space(string(Line), Title),
             format(Out, "~n% ~w: ~w~n", [Label, Line]),
             set_members(Rules, Members),
             forall(( member(Rule, Rules) ; member(Rule, Members) ), write_rule(Rule, Out))
           )).

set_members(Rules, Facts) :-
    findall(rule(among(Value, Values), []),
            ( sub_term(Term, Rules), nonvar(Term), Term = among(_, Values), is_list(Values), member(Value, Values) ),
            All),
    sort(All, Facts).

write_rule(Rule, Out) :-
    numbervars(Rule, 0, _),
    phrase(statement(Rule), Pieces),
    maplist(write(Out), Pieces).

%!  asp_text(+Term, -Text:string) is det.
%
%   Term must be ground.

asp_text(Term, Text) :-
    phrase(term(Term), Pieces),
    atomic_list_concat(Pieces, Atom),
    atom_string(Atom, Text).

statement(rule(Head, [])) --> !, term(Head), ['.\n'].
statement(rule(Head, Literals)) -->
    ( { Head == false } -> [':- '] ; term(Head), [' :- '] ),
    body(Literals),
    ['.\n'].

%   Only a semicolon ends the condition of a conditional literal.
body([Literal]) --> !, literal(Literal).
body([Literal|Literals]) --> literal(Literal), ( { Literal = never(_) } -> ['; '] ; [', '] ), body(Literals).

literal(atom(Atom)) --> term(Atom).
literal(compared(Operator, X, Y)) --> term(X), [' ', Operator, ' '], term(Y).
literal(among(Term, Values)) --> term(among(Term, Values)).
literal(not(compared(=, X, Y))) --> !, literal(compared('!=', X, Y)).
literal(not(Literal)) --> ['not '], literal(Literal).
literal(never(Literals)) --> ['#false : '], body(Literals).

term('$VAR'('_')) --> !, ['_'].
term('$VAR'(N)) --> !, { Letter is 0'A + N mod 26, char_code(Name, Letter) }, [Name], variable_suffix(N).
term(Number) --> { integer(Number) }, !, [Number].
term(List) --> { is_list(List) }, !, ['('], arguments(List), ( { List = [_] } -> [',)'] ; [')'] ).
term(String) --> { string(String) }, !, ['("",'], quoted(String), [')'].
term(Atom) --> { atomic(Atom) }, !, ( { is_identifier(Atom) } -> [Atom] ; quoted(Atom) ).
term(Compound) -->
    { Compound =.. [Name|Arguments] },
    ( { is_identifier(Name) } -> [Name, '('], arguments(Arguments), [')'] ; term([Name|Arguments]) ).

variable_suffix(N) --> ( { N < 26 } -> [] ; { Round is N // 26 }, [Round] ).

arguments([]) --> [].
arguments([Term|Terms]) --> term(Term), ( { Terms == [] } -> [] ; [','], arguments(Terms) ).

:- table is_identifier/1.

is_identifier(Atom) :-
    Atom \== not,
    atom_codes(Atom, [First|Codes]),
    between(0'a, 0'z, First),
    forall(member(Code, Codes), ( Code < 128, code_type(Code, csym) )).

quoted(Text) -->
    { atom_chars(Text, Characters) },
    ['"'], foldl(escaped, Characters), ['"'].

escaped('\n') --> !, ['\\n'].
escaped(Character) --> ( { memberchk(Character, ['"', \]) } -> [\] ; [] ), [Character].
