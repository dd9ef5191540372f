% RANKING: the engine asks for the analyses best first, one band of costs after another.
%
%   regret(Edge, Amount)   what the edge costs beyond the best way to its item
%   band(Low, High)        the analyses wanted cost from Low to High more than the best
%
% An analysis costs more than the best by just the sum of its regrets. So the solver knows at each choice what it has
% lost, and need not search to prove that nothing is cheaper.

#defined band/2. #defined regret/2.

:- band(Low, High), not Low <= #sum { Amount, Edge : chosen(Edge), regret(Edge, Amount) } <= High.

#project chosen/1.
#show chosen/1.
#show result/1.
