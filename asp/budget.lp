% BUDGET: Python counts the chart's edges as they are ground, and stops the grounder when they are too many.

spent(@spend(Step)) :- way(Step, _Item, _Host, _Dependent, _Link).
