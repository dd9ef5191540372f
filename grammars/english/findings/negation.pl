% `Not` beside a word whose scope it may or may not take in.

rule(negation, "'not' with 'all', 'every', 'because' or a conjunction").

negated_by(Verb, Not) :- link(Verb, advmod, Not), word(Not, negation), helper(Verb, Word), Word < Not, \+ pieced.
negated_by(Verb, Not) :- helper(Verb, Not), property(Not, negative), \+ pieced.
plain_not(Verb, Not) :- negated_by(Verb, Not), word(Not, negation), \+ property(Not, contracted).

universal(Noun, All) :- determiner(Noun, All), property(All, universal).
universal(All, All) :- property(All, universal), \+ determiner(_, All).

		 /*******************************
		 *             ALL              *
		 *******************************/

all_not(Verb, Subject, All, Not) :-
    negated_by(Verb, Not), subject_of(Verb, Subject), universal(Subject, All), extent(Subject, All, _).
not_all(Verb, Object, All, Not) :- negated_by(Verb, Not), direct_object(Verb, Object), universal(Object, All).

finding(negation(span(All, Not)), none_or_some) :- all_not(_, _, All, Not).
finding(negation(span(Not, All)), none_or_some) :- not_all(_, _, All, Not).
wording(none_or_some, "Does this mean none of them, or only not all of them?").
wording(none, "none").
wording(not_all, "not all").

reworded(negation(span(All, Not)), none, 1, Rewording) :-
    all_not(Verb, Subject, All, Not), plain_not(Verb, Not),
    (   link(Subject, det, All), \+ property(All, word(both)), Rewording = no_subject(All, between(All, Not), Not)
    ;   link(Subject, det, All), property(All, word(both)), Rewording = neither_subject(All, between(All, Not), Not)
    ;   link(Subject, det_predet, All), Rewording = none_of_subject(All, between(All, Not), Not)
    ;   Subject = All, word(All, article), Rewording = none_subject(All, between(All, Not), Not)
    ).
reworded(negation(span(All, Not)), not_all, 1, not_first(before(All, Not), Not)) :-
    all_not(Verb, _, All, Not), plain_not(Verb, Not).
reworded(negation(span(Not, All)), none, 1, Rewording) :-
    not_all(_, Object, All, Not), Object \== All,
    ( link(Object, det, All), Rewording = any(All) ; link(Object, det_predet, All), Rewording = any_of(All) ).
reworded(negation(span(Not, All)), not_all, 1, at_most_some(Not, between(Not, All), All)) :-
    not_all(Verb, Object, All, Not), plain_not(Verb, Not), plural(Object), link(Object, det, All).
wording(no_subject, "no {2}").
wording(none_of_subject, "none of {2}").
wording(neither_subject, "neither of the {2}").
wording(none_subject, "none {2}").
wording(not_first, "not {1}").
wording(any, "any").
wording(any_of, "any of").
wording(at_most_some, "{2} at most some").

finds(negation, "[Every valve shall not] be closed.").
finds(negation, "The script shall [not delete all] records.").
never_finds(negation, "No valve shall be closed.").
never_finds(negation, "The script shall not delete any record.").

		 /*******************************
		 *           BECAUSE            *
		 *******************************/

not_because(Verb, Not, Word, Cause) :-
    negated_by(Verb, Not), open_to(Cause, Verb), Not < Cause, \+ focused(Cause),
    ( opener(Cause, Word), property(Word, word(because)) ; marker(Cause, Word), property(Word, causal) ).

finding(negation(span(Not, Word)), which_denied(phrase(Cause))) :- not_because(_, Not, Word, Cause).
wording(which_denied, "Is '{1}' the reason why not, or a reason that is ruled out?").
wording(why_not, "the reason why not").
wording(ruled_out, "a reason that is ruled out").

reworded(negation(span(Not, Word)), why_not, 1, fronted(before(Start, Word), phrase(Cause))) :-
    not_because(Verb, Not, Word, Cause), main_clause(Verb, Start).
reworded(negation(span(Not, Word)), ruled_out, 1, merely(Word)) :- not_because(_, Not, Word, _).
wording(merely, "merely {1}").

finds(negation, "The server shall [not restart because] the disk is full.").
never_finds(negation, "The server shall not restart, because the disk is full.").

		 /*******************************
		 *             AND              *
		 *******************************/

not_and(Not, First, Word, Later) :-
    negated_by(Verb, Not), joined(First, Later, Word), property(Word, word(and)), \+ property(Word, after_comma),
    \+ link(First, preconjunction, _), \+ mixed(First), \+ counted(First),
    (   direct_object(Verb, First)
    ;   First = Verb, word(First, adjective), word(Later, adjective), property(Word, next(Later))
    ;   First = Verb, word(Later, verb), property(Word, next(Later)), property(Verb, form(Form)),
        property(Later, form(Form))
    ).

finding(negation(span(Not, Word)), each_or_together(First, Later)) :- not_and(Not, First, Word, Later).
wording(each_or_together, "Is each of '{1}' and '{2}' ruled out, or only the two together?").
wording(each, "each").
wording(together, "the two together").

reworded(negation(span(Not, Word)), each, 1, plain_or(Word)) :- not_and(Not, _, Word, _).
reworded(negation(span(Not, Word)), together, 1, both(span(Start, Word))) :-
    not_and(Not, First, Word, Later), \+ long_list(First), conjunct_start(First, Later, Start).
wording(both, "both {1}").

finds(negation, "The log shall [not contain the password and] the token.").
finds(negation, "The operator shall [not open the valve and] start the pump.").
never_finds(negation, "The log shall not contain the password or the token.").
never_finds(negation, "The pump shall not stop and the valve shall stay open.").
