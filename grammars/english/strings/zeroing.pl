% Conjunctional strings with zeroed elements (Sager 1967, 2.2). The forms Σ t and t are zeroed_predicate.

% OBJC: conjuncts that each lack an object share the one that follows, so it must suit them all.
string(shared_object, Result, [Conjoined/core, maybe(comma), Shared]) :-
    member(Category, [predicate, center, infinitive]),
    member(Gaps-Shared, [ [object]-(object:noun_phrase(gap=none)/loose(filler)),
                          [clause]-(complement:that_string(gap=none)/loose(clause_object)) ]),
    Conjoined =.. [Category, shape=conjoined, gap in Gaps],
    Result =.. [Category, shape=plain, gap=none].
good(shared_object, "John both wrote and corrected a paper.").
bad(shared_object, "John both wrote and Mary corrected a paper.").

% The first conjunct may end in a preposition, whose noun closes the second.
string(shared_noun, Result, [first:First/core, dangling:preposition/loose(dep), maybe(comma), second:Second/conj]) :-
    member(Result-First-Second,
           [ noun_phrase(number=any, shape=conjoined)-noun_phrase(kind=common, shape=plain, gap=none)-
                 noun_phrase_conjunct(kind=common, shape=extended, clausal=no, gap=none),
             adjective_phrase(shape=extended)-adjective_phrase(shape=plain, gap=none)-
                 adjective_phrase_conjunct(shape=extended, gap=none) ]).
cost(shared_noun, [], 15).
good(shared_noun, "We checked the content of and the reasons for the report.").
good(shared_noun, "It is equal to or better than the old one.").
bad(shared_noun, "We checked the content of and the reasons.").

% What is left of a repeated center string.
category(remnant, [form=subject, shape=plain]).

string(subject_remnant, remnant,
       [subject:noun_phrase(kind in [common, name, pronoun, quantity])/core, omitted(predicate)]).
string(subject_object_remnant, remnant(form=subject_object),
       [subject:noun_phrase(kind in [common, name, pronoun, quantity])/core, omitted(verb), maybe(comma),
        Object/Link]) :-
    Noun = (kind in [common, name, pronoun, quantity], \+ word(it)),
    member(Object-Link, [ (object:noun_phrase(Noun, shape=plain))-loose(remnant),
                          (object:noun_phrase(Noun, shape \= plain))-remnant,
                          pn(kind=nominal)-remnant, (complement:adjective_phrase(kind=adjective))-remnant ]).
string(adjunct_remnant, remnant(form=adjunct), [omitted(subject), omitted(predicate), Adjunct]) :-
    member(Adjunct, [adverb_phrase(\+ only_grades, \+ connective), pn, subordinate]).
good(subject_remnant, "He laughed and she also.").
bad(subject_remnant, "He laughed and her also.").
good(subject_object_remnant, "He chose a rose and she a poppy.").
good(adjunct_remnant, "He left and fast.").

category(remnant_conjunct, [form=subject, shape=plain]).

string(conjunct(remnant), remnant_conjunct, [conjunction/cc, remnant/core]).
string(shortened, center(shape=conjoined),
       [first:center(gap=none, mood \= question)/core, maybe(comma), Second]) :-
    % The scores hardly know gapping, so in its plainest form it needs no arc of theirs.
    member(Second, [ second:remnant_conjunct((form \= subject_object ; \+ followed_by(pause) ;
                                              within(marks_case)))/conj,
                     second:remnant_conjunct(form=subject_object, followed_by(pause), \+ within(marks_case))/loose(conj)
                   ]).
cost(shortened, [second((form \= subject_object ; \+ followed_by(end) ; within(marks_case)))], 22).
cost(shortened, [], 8).
% Where a thing and a person would be conjoined before another noun, the person is likelier a subject.
cost(Where, [Pattern], 60) :-
    member(Where-Role-Later, [ object(n_n)-recipient-(within(person) ; within(proper)),
                               object(n_predicate_n)-object-(within(person) ; within(proper)),
                               compound-modifier-within(given_name) ]),
    Pattern =.. [Role, shape=conjoined, kind=common, \+ person, \+ collective, \+ capitalized, \+ contains(comma),
                 Later].
good(shortened, "We finished our game and they theirs.").

% The two parts of an object, repeated without the verb.
category(object_pair, []).

string(object_pair, object_pair,
       [conjunction/cc, omitted(verb), object:noun_phrase(kind in [common, name, quantity])/core, Second/remnant]) :-
    member(Second, [pn(kind=nominal), complement:noun_phrase(kind in [common, quantity])]).
string(repeated_object, predicate,
       [first:predicate(head=verb, gap=none, shape=plain, \+ one_word)/core, maybe(comma), second:object_pair/conj]).
cost(repeated_object, [], 30).
cost(repeated_object, [first(clausal=yes)], 30).
cost(object_pair, [object((person ; kind=name))], 2).
good(object_pair, "We gave books to John and records to Mary.").
good(repeated_object, "We gave John books and Mary records.").

% C inside a wh-string, before its verb: which we and which they too cannot explain.
category(wh_opening, []).

string(wh_opening, wh_opening,
       [conjunction/cc, wh_phrase(fills=noun)/loose(filler), subject:noun_phrase(kind \= there)/core]).
string(repeated_opening, noun_phrase(number=any, left=closed, shape=conjoined),
       [first:noun_phrase(earlier(relative), gap=none)/core, second:wh_opening/conj]).
cost(repeated_opening, [], 20).
good(wh_opening, "There are some things which we and which they too cannot explain.").
good(repeated_opening, "We know the man whom you and whom she met.").

% And so did she; nor was Browne.
string(echo, center(shape=conjoined),
       [first:center(mood=assertion, gap=none)/core, maybe(comma),
        second:center_conjunct(conjunction=nor, mood=inverted, gap=none)/conj]).
good(echo, "He did not leave, nor did she stay.").

% Or not.
string(or_not, center(shape=conjoined), [first:center/core, second:not_conjunct/conj]).
category(not_conjunct, []).
string(conjunct(negation), not_conjunct, [conjunction(word(or))/cc, negation/core]).
good(or_not, "We wondered whether he left or not.").
