% VOCABULARY: the chosen analysis as relations between tokens. A phrase is known by its core token.
%
% The transformations and the user's constraints are written in these, and docs/clingo.md describes them.
% generated/shapes.lp says what each step does for its string:
%
%   takes(Step, String, List, Role)   List is the adjunct list, or none
%   closes(Step, String)
%   leaves_out(Step, Role)

#defined takes/4. #defined closes/2. #defined leaves_out/2.

% --- Words

read(Reading) :- chosen(Edge), edge(Edge, Item, word, _, _, _), phrase(Item, _, _, Reading).

word(Reading / readings_per_token, Class) :- read(Reading), reading(Reading, _, _, Class, _).
property(Reading / readings_per_token, Property) :- read(Reading), has(Reading, Property).

% --- Strings

closed(Step, Core / readings_per_token, From + 1, To) :-
    chosen(Edge), edge(Edge, Item, Step, _, _, _), closes(Step, _), phrase(Item, From, To, Core).

string(Core, String, First, Last) :- closed(Step, Core, First, Last), closes(Step, String).
omitted(Core, String, Role) :- closed(Step, Core, _, _), closes(Step, String), leaves_out(Step, Role).

% --- Their elements

joined(Step, Head / readings_per_token, Link, Core / readings_per_token, From + 1, To) :-
    chosen(Edge), edge(Edge, Item, Step, _, Dependent, Link),
    phrase(Item, _, _, Head), phrase(Dependent, From, To, Core).

element(Core, String, Role, Token) :- joined(Step, Core, _, Token, _, _), takes(Step, String, _, Role).
adjunct(Host, List, String, Token) :- joined(Step, Host, _, Token, _, _), takes(Step, String, List, _), List != none.
link(Head, Relation, Token) :- joined(_, Head, (to(Relation); loose(Relation)), Token, _, _).
extent(Token, First, Last) :- joined(_, _, _, Token, First, Last).
