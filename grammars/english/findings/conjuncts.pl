% A conjunct that could be joined to either of two words. Such places are common, and the sense mostly settles them,
% so they are reported only where the scores do not.
%
%   joins_either(Later, High, Low)

% The path down from a word to the one just before a conjunction.
before_conjunct(Later, Word) :-
    link(_, conj, Later), link(Later, cc, And), property(Word, next(And)), \+ property(And, after_comma), \+ pieced,
    ( property(And, word(and)) ; property(And, word(or)) ), \+ property(And, slashed).
before_conjunct(Later, Head) :- before_conjunct(Later, Word), link(Head, _, Word), Head < Word.

% ... shall run tests to find faults and report them.
joins_either(Later, High, Low) :-
    before_conjunct(Later, Low), word(Later, verb), property(Later, form(base)), link(Later, cc, And),
    property(And, next(Later)), \+ property(Low, next(And)), link(Low, mark, To), word(To, to), word(Low, verb),
    before_conjunct(Later, High), High < Low, helper(High, Modal), word(Modal, modal), word(High, verb),
    \+ is_passive(High), \+ long_list(Low), \+ paired_early(Low), ( link(High, conj, Later) ; link(Low, conj, Later) ),
    ( adjunct(High, _, purpose, Low) ; direct_object(High, Noun), link(Noun, _, Low), \+ property(Noun, enabling) ).

paired_early(Verb) :- joined(Verb, _, Word), property(Verb, next(Word)).

finding(attachment(span(And, Later)), joined_to(span(And, Later), High, Low)) :-
    joins_either(Later, High, Low), link(Later, cc, And).
rests_on(attachment(span(And, Later)), goes_with(Head), Later, head(Head)) :-
    ( joins_either(Later, Head, _) ; joins_either(Later, _, Head) ), link(Later, cc, And).
wording(joined_to, "Is '{1}' joined to '{2}' or to '{3}'?").

reworded(attachment(span(And, Later)), goes_with(Head), 1, Rewording) :-
    joins_either(Later, High, Low), link(Later, cc, And), word(Later, verb),
    (   Head = High, helper(High, Modal), word(Modal, modal), Rewording = modal_again(Modal, after(Modal, And))
    ;   Head = Low, Rewording = repeating(And, to)
    ).
wording(repeating, "{1} {2}").

finds(attachment, "The vendor shall run tests to find faults [and notify] the owner.").
never_finds(attachment, "The system shall allow the user to open a file and print it.").

% ... the owner of the vehicle and the trailer.
joins_either(Later, High, Low) :-
    before_conjunct(Later, Low), word(Later, noun), word(Low, noun), link(High, on_noun, Low), word(High, noun),
    marked(Low, of), ( link(High, conj, Later) ; link(Low, conj, Later) ), \+ long_list(High), \+ long_list(Low),
    link(Later, cc, And), property(Low, next(And)), \+ marker(Later, _), \+ property(High, quantifying),
    \+ link(Later, on_noun, _), \+ link(_, conj, High), \+ paired_early(High),
    (   link(High, det, _), link(Low, det, _), link(Later, det, _)
    ;   \+ determined(High), \+ determined(Low), \+ determined(Later)
    ).
contested(attachment(span(And, Later))) :- joins_either(Later, _, _), word(Later, noun), link(Later, cc, And).

reworded(attachment(span(And, Later)), goes_with(Head), 1, Rewording) :-
    joins_either(Later, High, Low), link(Later, cc, And), word(Later, noun),
    ( Head = High, Rewording = and_also(And) ; Head = Low, Rewording = repeating(And, of) ).
wording(and_also, ", {1} also").
