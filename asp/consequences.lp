% CONSEQUENCES: what holds in every analysis, and what in some, without listing the analyses.
%
%   says(Kernel, Part, Detail)   Part is `core`, or adjunct(Filler)
%   holds(Phrase, Node)          the words of a phrase that a kernel names in the Detail phrase(Role, Phrase)
%
% With no focus, a part of a kernel is certain if the cautious and the brave consequences agree on it and its phrases.
% With the focus on one kernel, answer sets are projected on what it says, so there is one for each of its forms.

% --- The predicate, and what is marked on it

says(Kernel, core, Predicate) :- result(kernel(Kernel, Predicate)).
says(Kernel, core, Lemma) :- kernel(Kernel, Lemma).
says(Kernel, core, unasserted) :- unasserted(Kernel).
says(Kernel, core, Mark) :- result(mark(Kernel, Mark)), not remark(Mark).

% How a kernel was derived or is worded, and just why it is not asserted, are no part of what it says.
remark(infinitive; in_past; passive).
remark(transformation(Name)) :- result(mark(_, transformation(Name))).
remark(unasserted(Reason)) :- result(mark(_, unasserted(Reason))).

% --- The arguments, and the words that lead each in

part(Kernel, core, Role, Filler, Lead) :- result(argument(Kernel, Role, Filler, Lead)), Role != adjunct.
part(Kernel, adjunct(Filler), adjunct, Filler, Lead) :- result(argument(Kernel, adjunct, Filler, Lead)).

says(Kernel, Part, phrase(Role, (Filler; lead(Lead)))) :- part(Kernel, Part, Role, Filler, Lead).

% --- The words of a phrase, as pybridge/zellig/analysis/kernels/results.py gathers them. A clause speaks for itself.

bare(Filler) :- filler(Filler, Head), Filler = (one(Head); each(Head)).

holds(Filler, Node) :- filler(Filler, Head), Filler != x(Head), not bare(Filler), result(stays(Head, Node)).
holds(Filler, Node) :- bare(Filler), filler(Filler, Head), result(stays(Head, Node)), not result(determines(Node)).
holds(Filler, Node) :- filler(Filler, First), Filler = (all(First); each(First)), result(conjunct(First, Node)).
holds(lead(Lead), Word) :- part(_, _, _, _, Lead), result((introduces(Lead, Word); precedes(Lead, Word))).
holds(Phrase, Node) :- holds(Phrase, Head), belongs(Head, Node).

belongs(Head, Node) :- result((stays(Head, Node); conjunct(Head, Node))).
belongs(Head, Word) :- result((introduces(Head, Word); precedes(Head, Word); joins(Head, Word))).

% --- What every tree obeys anyway. Told so, the solver proves ten times sooner that there is no other form.

head(Token, Head) :- link(Head, _, Token).
is_root(Core / readings_per_token) :- chosen(Edge), edge(Edge, top, _, Item, _, _), phrase(Item, _, _, Core).

:- token(Token, _), #count { Reading : read(Reading), reading(Reading, From, To, _, _), From < Token <= To } != 1.
:- word(Token, _), not head(Token, _), not is_root(Token).
:- head(Token, _), 2 { head(Token, Head) }.
:- head(Token, _), 2 { element(Core, String, Role, Token) }.
:- head(Token, _), 2 { extent(Token, First, Last) }.

% A token under a link finds its own head no further off than the link's ends.
under(Inner, (Token; Head)) :- head(Token, Head), Inner = (Token + 1..Head - 1; Head + 1..Token - 1).
:- under(Token, End), head(Token, Head), (End - Token) * (Head - End) > 0.

% --- One kernel's forms

{ focus(Kernel) : result(kernel(Kernel, _)) } 1.
focused :- focus(_).

form(Part, Detail) :- focus(Kernel), says(Kernel, Part, Detail).
named(Phrase) :- form(_, phrase(_, Phrase)).
form(Phrase, Node) :- named(Phrase), holds(Phrase, Node).

said(says(Kernel, Part, Detail)) :- says(Kernel, Part, Detail), not focused.
said(holds(Phrase, Node)) :- holds(Phrase, Node), not focused.

#project form/2.
#project said/1.
#show.
#show result(Fact) : said(Fact).
#show result(Result) : result(Result), focused.
#show chosen(Edge) : chosen(Edge), focused.
