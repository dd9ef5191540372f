% RELAXATION and ranking, for a program that is run by hand.
%
%   clingo -c fewest_violations=1   the analyses that break the fewest restrictions, as violation(Name, First, Last)
%   clingo -c lowest_cost=1         the cheapest analysis
%
% The fact relaxed("NMBR") lifts just that restriction.

#const fewest_violations = 0.
#const lowest_cost = 0.
#defined relaxed/1.

relaxed(Name) :- breaks(_, Name), fewest_violations = 1.

violation(Name, From + 1, To) :-
    chosen(Edge), breaks(Edge, Name), edge(Edge, Item, _, _, _, _), phrase(Item, From, To, _).

#minimize { 1@1, Edge, Nth : chosen(Edge), fault(Edge, Nth, _), fewest_violations = 1 }.
#minimize { Amount@0, Edge, Reason : chosen(Edge), cost(Edge, Reason, Amount), lowest_cost = 1 }.
