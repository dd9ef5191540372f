% CONSEQUENCES: what holds in every analysis, and what in some, without listing the analyses.
%
%   says(Kernel, Part, Detail)   Part is `core`, or adjunct(Filler)
%
% With no focus, a part of a kernel is certain if its cautious and its brave consequences are the same. With the focus
% on one kernel, answer sets are projected on what it says, so there is one for each form that the kernel can take.

% --- The predicate, and what is marked on it

says(Kernel, core, Predicate) :- result(kernel(Kernel, Predicate)).
says(Kernel, core, Lemma) :- kernel(Kernel, Lemma).
says(Kernel, core, unasserted) :- unasserted(Kernel).
says(Kernel, core, Mark) :- result(mark(Kernel, Mark)), not remark(Mark).

% How a kernel was derived, and just why it is not asserted, are no part of what it says.
remark(transformation(Name)) :- result(mark(_, transformation(Name))).
remark(unasserted(Reason)) :- result(mark(_, unasserted(Reason))).

% --- The arguments, and the words of each. A clause among them speaks for itself.

part(Kernel, core, Role, Filler, Lead) :- result(argument(Kernel, Role, Filler, Lead)), Role != adjunct.
part(Kernel, adjunct(Filler), adjunct, Filler, Lead) :- result(argument(Kernel, adjunct, Filler, Lead)).

belongs(Head, Node) :- result((stays(Head, Node); conjunct(Head, Node))).
belongs(Head, Word) :- result((introduces(Head, Word); precedes(Head, Word); joins(Head, Word))).

says(Kernel, Part, argument(Role, Filler, Lead)) :- part(Kernel, Part, Role, Filler, Lead).
says(Kernel, Part, word(Role, Node)) :- part(Kernel, Part, Role, Filler, _), filler(Filler, Node).
says(Kernel, Part, word(Role, Node)) :- says(Kernel, Part, word(Role, Head)), belongs(Head, Node).

% --- One kernel's forms

{ focus(Kernel) : result(kernel(Kernel, _)) } 1.

form(Part, Detail) :- focus(Kernel), says(Kernel, Part, Detail).
said(Kernel, Part, Detail) :- says(Kernel, Part, Detail), not focus(_).

#project form/2.
#project said/3.
#show.
#show result(said(Kernel, Part, Detail)) : said(Kernel, Part, Detail).
#show result(Result) : result(Result), focus(_).
#show chosen(Edge) : chosen(Edge), focus(_).
