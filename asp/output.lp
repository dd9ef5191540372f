% OUTPUT: the words and the kernels of the chosen analysis, for people and for their constraints.
%
%   token(Token, "form")            the word as written
%   spelled(Reading, "lemma", "base")   the base is the verb or adjective from which the word derives

#defined token/2.

lemma(Reading / readings_per_token, Lemma) :- read(Reading), spelled(Reading, Lemma, _).

% --- A kernel is known by a token, or by restored(Token) where the sentence leaves its verb unsaid

kernel(Kernel, Lemma) :- result(kernel(Kernel, verb(Token))), lemma(Token, Lemma).
kernel(Kernel, Base) :-
    result(kernel(Kernel, (noun(Token); adjective(Token)))), read(Reading), Token = Reading / readings_per_token,
    spelled(Reading, _, Base).
kernel(Kernel, "be") :- result(kernel(Kernel, supplied(be))).
kernel(Kernel, "have") :- result(kernel(Kernel, supplied(have))).
kernel(Kernel, "") :- result(kernel(Kernel, supplied(Verb))), Verb != be, Verb != have.

negated(Kernel) :- result(mark(Kernel, negated)).
unasserted(Kernel) :- result(mark(Kernel, unasserted(_))).

% --- Its arguments, in active order, with each conjunct on its own

filler(Filler, Node) :-
    result(argument(_, _, Filler, _)),
    Filler = (all(Node); each(Node); one(Node); x(Node); base(Node); lemma(Node); manner(Node)).

argument(Kernel, Role, Node) :- result(argument(Kernel, Role, Filler, _)), filler(Filler, Node).
argument(Kernel, Role, Node) :-
    result(argument(Kernel, Role, (all(First); each(First)), _)), result(conjunct(First, Node)).
