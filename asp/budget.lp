% BUDGET: Python counts the chart's steps as they are ground, and stops the grounder when they are too many.

% A call of Python is dear, so one step in sixteen pays for all.
spent(@spend(16)) :-
    step(Step, item(_Category, From, To, _Core), _Host, _Dependent, _Link), (Step + From + To) \ 16 = 0.

% Never true. It makes the count part of the chart's recursion: otherwise the grounder would finish the chart first.
item(Category, From, To, Core) :- spent(item(Category, From, To, Core)).
