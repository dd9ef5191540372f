% Where a triple may part a phrase, so that a graph gets short nodes: he became a justice of the court gives
% (he, became, a justice of the court) and (he, became a justice of, the court).
%
%   hinge(Head, Part, How)            the words before Part go into the relation; How says what they are without it:
%                                     whole, incomplete, or nothing (inner); or they end there, and Part makes no triple

hinge(Noun, Phrase, How) :-
    own_part(Noun, Name, _, Phrase), member(Name, [pn_on_noun, p_ving_on_noun]), opens_out(Noun), \+ aside(Phrase),
    \+ partitive(Noun, Phrase), \+ within_name(Noun, Phrase), \+ reaches(Phrase, _),
    ( needed(Noun, Phrase), How = incomplete ; \+ needed(Noun, Phrase), How = whole ).
hinge(Noun, Clause, ended) :-
    own_part(Noun, Name, _, Clause), member(Name, [relative, zero_relative, ven_on_noun, ving_on_noun]),
    opens_out(Noun),
    \+ aside(Clause), \+ property(Noun, light), \+ singled_out(Noun).
hinge(Noun, Clause, incomplete) :- own_part(Noun, to_v_on_noun, _, Clause), opens_out(Noun).
hinge(Verb, Part, How) :-
    verb_string(Verb), \+ finite(Verb), \+ root(Verb, _), \+ negated(Verb), \+ next_conjunct(Verb, _),
    own_part(Verb, _, _, Part),
    Verb < Part, \+ particle_from(Verb, Part), \+ aside(Part), ( property(Part, nominal) ; word(Part, pronoun) ),
    ( first_after(Verb, Part), How = inner ; \+ first_after(Verb, Part), How = whole ).
particle_from(Verb, Part) :- particle(Verb, Particle), own_part(Verb, _, _, Part), Part =< Particle.
first_after(Verb, Part) :- verb_string(Verb), own_part(Verb, _, _, Part), Verb < Part, \+ later_part(Verb, Part).
later_part(Verb, Part) :-
    verb_string(Verb), own_part(Verb, _, _, Part), own_part(Verb, _, _, Other), Verb < Other, Other < Part,
    \+ particle(Verb, Other).

opens_out(Noun) :- property(Noun, nominal), \+ unreal(Noun), \+ downward(Noun).
within_name(Noun, Phrase) :-
    own_part(Noun, pn_on_noun, _, Phrase), word(Noun, name), word(Phrase, name), preposition(Phrase, of),
    \+ property(Noun, person).
needed(Noun, Phrase) :-
    own_part(Noun, _, _, Phrase), introduces(Phrase, _),
    (   preposition(Phrase, of) ; property(Noun, light) ; singled_out(Noun)
    ;   governed(Noun, Phrase) ; clause(Phrase)
    ).

% no_node(Fact, Part): a graph has no use for the qualifier as a node. It is a bare adverb, or a conjunct.
no_node(told(Root, Leaf), Part) :-
    role(Root, Leaf, Part, qualifier(_)),
    (   word(Part, adverb), \+ own_part(Part, _, _, _), \+ introduces(Part, _)
    ;   next_conjunct(_, Part)
    ).

% apart(Fact, Object): the object is only an agent or a circumstance, so the qualifiers' triples do not repeat it.
apart(told(Root, Leaf), Node) :-
    told(Root, Leaf),
    ( agent(Leaf, Node) ; object_of_fact(Leaf, Node), qualifies(Node, _), \+ object_part(Leaf, _, Node) ).
