% CONSTRAINTS: which edges of the forest break which restrictions.
%
% generated/restrictions.lp has one integrity constraint for each restriction, under its name:
%
%   :- chosen(Edge), breaks(Edge, "NMBR"), not relaxed("NMBR").
%
% and the conditions behind it. Many steps share one condition.
%
%   tests(Step, Nth, Condition)             the Nth test of the step
%   met(Condition, Edge, Values)            the condition holds of the edge; Values go into the message
%   rejection(Condition, Name, Message)     and that breaks the restriction Name
%   charge(Condition, Amount)               or it only costs something: see costs.lp

#defined tests/3. #defined met/3. #defined rejection/3. #defined charge/2.

tested(Condition, Edge, Item, Host, Dependent) :- edge(Edge, Item, Step, Host, Dependent, _), tests(Step, _, Condition).

fault(Edge, Nth, violation(Name, Message, Values)) :-
    met(Condition, Edge, Values), rejection(Condition, Name, Message),
    edge(Edge, _, Step, _, _, _), tests(Step, Nth, Condition).

breaks(Edge, Name) :- fault(Edge, _, violation(Name, _, _)).
