% Where the same words have two decompositions, each has a string of its own, so that the forest counts both
% (Hiż and Joshi 1967, Examples 2, 3 and 5).

% A good teller tells well, or else is good.
adjunct(manner_adjective, lan(left=adjective),
        [adjective_phrase(manner, kind=adjective, shape=plain, gap=none)/attribute, host(derived(erv), left in [none,
         noun])]).
cost(manner_adjective, [], 1).
good(manner_adjective, "John is a good story teller.").

% Our teacher teaches us, or else we have her.
adjunct(objective_possessive, lan(left=article, determiner=Word),
        [Possessor/nmod_poss, host(derived(erv), base_takes(n), left in [none, noun, adjective, number])]) :-
    member(Possessor, [possessor(marker=Word), possessor:possessive_pronoun(core(Word))]).
cost(possessive, [host(derived(erv), base_takes(n), left \= noun)], 1).
cost(objective_possessive, [host(left=noun)], 1).
good(objective_possessive, "His employer left.").

% The shooting of the hunters: they are shot, or else they shoot.
adjunct(subjective_of, ran(shape=extended),
        [host(form(ing), takes(n), takes(zero), shape=plain), pn(preposition=of, kind=nominal, person)/on_noun]).
cost(subjective_of, [], 3).
good(subjective_of, "The shooting of the hunters was terrible.").

% The costs below choose among decompositions where the treebank has too few examples to teach the scores.

% An agent belongs to an action or to a passive, and seldom to the plain noun before it: still less to a person,
% or where a passive could take it. These add up.
cost(pn_on_noun, [Host, pn(preposition=by)], Cost) :-
    member(Host-Cost, [ host(\+ derived(nv), \+ derived(ingv), \+ form(ing), \+ authored)-25,
                        host(kind=common, person)-25,
                        host(kind=common, \+ person, \+ derived(nv), earlier(form(en)))-10 ]).

% A date after a name is the verb's.
cost(pn_on_noun, [host(kind=name), pn(preposition=on, (month ; weekday))], 20).

% A verb that is whole without an object seldom has lost one to a relative: the day that he resigned.
cost(object(n), [verb((self_sufficient ; seldom(n))), \+ object], 6).

% A verb that mostly has an object shares the next one's: washed and dried the plates, but stopped and ate lunch.
cost(shared_object, [whole((self_sufficient ; seldom(n) ; \+ takes(n)))], 17).
cost(object(zero), [verb(takes(n), \+ seldom(n), \+ self_sufficient, later(additive), \+ followed_by(pause))], 2).
cost(conjoined(predicate), [first(gap=object, \+ one_word), second(\+ followed_by(pause))], 8).
