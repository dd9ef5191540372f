% Where the same words have two decompositions, each has a string of its own, so that the forest counts both
% (Hiż and Joshi 1967, Examples 2, 3 and 5).

% A good teller tells well, or else is good.
adjunct(manner_adjective, lan(left=adjective),
        [adjective_phrase(manner, kind=adjective, shape=plain, gap=none)/attribute, host(derived(erv), left in [none, noun])]).
cost(manner_adjective, [], 1).
good(manner_adjective, "John is a good story teller.").

% Our teacher teaches us, or else we have her.
adjunct(objective_possessive, lan(left=article),
        [Possessor/nmod_poss, host(derived(erv), base_takes(n), left in [none, noun, adjective, number])]) :-
    member(Possessor, [possessor, possessor:possessive_pronoun]).
cost(possessive, [host(derived(erv), base_takes(n), left \= noun)], 1).
cost(objective_possessive, [host(left=noun)], 1).
good(objective_possessive, "His employer left.").
