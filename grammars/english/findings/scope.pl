% A modifier that could cover one conjunct or all of them.

rule(scope, "A modifier that could cover one conjunct or all").

wording(one_or_both, "Does '{1}' go with '{2}' alone, or with '{3}' too?").
wording(alone, "with '{1}' alone").
wording(with_both, "with both").

% Two nouns that are joined, or the ends of a longer list.
listed(First, Later) :- link(First, conj, Later), word(First, noun), \+ link(_, conj, First).
listed(First, Later) :- listed(First, Middle), link(Middle, conj, Later).
noun_pair(First, Word, Later) :-
    listed(First, Later), link(Later, cc, Word), word(Later, noun), \+ pieced,
    ( property(Word, word(and)) ; property(Word, word(or)) ), \+ property(Word, slashed), \+ property(Word, sign),
    ( \+ property(Word, after_comma) ; long_list(First) ), \+ link(First, preconjunction, _), \+ marked(First, between),
    \+ marker(Later, _), \+ mixed(First), \+ followed(First), \+ joined_earlier(First, Later),
    \+ property(Later, unsure).
followed(First) :- listed(First, Later), adjunct(First, ran, _, Phrase), Phrase < Later.
joined_earlier(First, Later) :- listed(First, Later), listed(First, Other), link(Other, cc, _), Other < Later.

		 /*******************************
		 *       BEFORE THE NOUNS       *
		 *******************************/

% Two singulars that share an article share the rest as well.
leading(Modifier, First, Word, Later) :-
    noun_pair(First, Word, Later), stands_bare(First), stands_bare(Later), \+ described_later(First), \+ counted(First),
    link(First, Relation, Modifier), member(Relation, [attribute, compounded]), \+ nearer(First, Modifier),
    \+ property(Modifier, determining), \+ in_list(Modifier), \+ property(Modifier, capitalized),
    \+ property(Later, capitalized), \+ one_term(Modifier, First), \+ shared_head(First, Later),
    \+ after_nouns(_, First, _, _), ( \+ property(Modifier, unsure) ; word(Modifier, verb) ).

stands_bare(Noun) :-
    ( listed(Noun, _) ; listed(_, Noun) ), ( uncounted(Noun) ; \+ determined(Noun), \+ property(Noun, count) ).
described_later(First) :- listed(First, Later), ( determined(Later) ; link(Later, attribute, _) ; counted(Later) ).
nearer(First, Modifier) :- listed(First, _), link(First, _, Modifier), link(First, attribute, Other), Modifier < Other.
nearer(First, Modifier) :- listed(First, _), link(First, compounded, Modifier), link(First, attribute, _).
one_term(Modifier, First) :- listed(First, _), property(Modifier, next(First)), property(Modifier, begins_term),
    property(Modifier, classifying).
% In "local frequency and voltage fluctuations" the last noun is shared too.
shared_head(First, Later) :-
    listed(First, Later), link(Later, compounded, _), \+ plural(First), \+ link(First, compounded, _).

abstract(Noun) :- stands_bare(Noun), ( action(Noun) ; property(Noun, derived(na)) ; property(Noun, magnitude) ).

finding(scope(span(Start, Later)), one_or_both(phrase(Modifier), First, Later)) :-
    leading(Modifier, First, _, Later), extent(Modifier, Start, _).
% A noun before a pair mostly names the field of both: page types and templates. So does an adjective before two acts,
% or one that names a field itself. Where the nouns are compounds, it may belong to a part of the first.
faint(scope(span(Start, Later))) :-
    leading(Modifier, First, _, Later), extent(Modifier, Start, _),
    (   link(First, compounded, Modifier), ( \+ human(Modifier) ; property(Modifier, capital) )
    ;   link(First, attribute, Outer), Outer < Modifier, \+ property(Outer, determining),
        property(Modifier, classifying)
    ;   \+ word(Modifier, verb), \+ property(Modifier, participial),
        (   abstract(First), abstract(Later)
        ;   property(Modifier, classifying), ( abstract(First) ; abstract(Later) ; \+ plural(First) )
        ;   long_list(First), listed(First, Other), \+ plural(Other)
        )
    ;   link(First, compounded, _), ( \+ plural(First) ; \+ plural(Later) ; link(Later, compounded, _) )
    ).

reworded(scope(span(Start, Later)), with_both, 1, Rewording) :-
    leading(Modifier, First, Word, Later), extent(Modifier, Start, Last),
    (   \+ long_list(First), Rewording = before_each(phrase(Modifier), after(Last, Word), after(Word, Later))
    ;   listed(First, Middle), property(First, next(Middle)), property(Middle, next(Word)),
        Rewording = before_three(phrase(Modifier), after(Last, First), span(Middle, Word), after(Word, Later))
    ).
reworded(scope(span(Start, Later)), alone(First), 1, Rewording) :-
    leading(Modifier, First, Word, Later), extent(Modifier, Start, _), \+ open_to(_, Later), \+ glossed(Later),
    (   \+ long_list(First), Rewording = swapped(span(Start, First), Word, after(Word, Later))
    ;   long_list(First), \+ property(First, next(Word)),
        Rewording = rotated(span(Start, First), between(First, Word), Word, after(Word, Later))
    ).
glossed(Noun) :- listed(_, Noun), property(Noun, next(Bracket)), word(Bracket, opening).
outer_word(Modifier) :- leading(Modifier, First, _, _), adjunct(First, lan, _, Outer), Outer < Modifier.
% A bare participle after `and` can be taken for a verb.
reworded(scope(span(Start, Later)), with_both, 2, any_each(phrase(Modifier), after(Last, Word), after(Word, Later))) :-
    leading(Modifier, First, Word, Later), extent(Modifier, Start, Last), word(Modifier, verb),
    \+ outer_word(Modifier), \+ long_list(First).
% What follows the second noun must stay with it.
reworded(scope(span(Start, Later)), alone(First), 2, parted(First, Word)) :-
    leading(Modifier, First, Word, Later), extent(Modifier, Start, _), property(First, next(Word)).
shows(scope(span(Start, Later)), Answer, Modifier, Noun) :-
    leading(Modifier, First, _, Later), extent(Modifier, Start, _),
    ( Answer = with_both, Noun = Later ; Answer = alone(First), Noun = First ).
wording(before_each, "{1} {2} {1} {3}").
wording(any_each, "any {1} {2} any {1} {3}").
wording(before_three, "{1} {2}, {1} {3} {1} {4}").
wording(swapped, "{3} {2} {1}").
wording(rotated, "{2}, {4} {3} {1}").
wording(parted, "{1}, {2} any").

finds(scope, "The script shall remove [temporary files and folders].").
finds(scope, "The crew shall replace [worn belts or hoses].").
finds(scope, "The vendor shall replace [broken cables, plugs and sockets].").
never_finds(scope, "The script shall remove temporary files and empty folders.").
never_finds(scope, "The user shall enter a valid name and password.").
never_finds(scope, "The supplier shall follow the applicable laws and standards.").

		 /*******************************
		 *        AFTER THE NOUNS       *
		 *******************************/

% shared_or_not(Phrase, First, Later)
shared_or_not(Phrase, First, Later) :- after_nouns(Phrase, First, _, Later).
after_nouns(Phrase, First, Word, Later) :-
    noun_pair(First, Word, Later), just_before(Phrase, Later), restricts(Phrase, Later), \+ governed_by_verb(Phrase),
    ( stands_bare(First), stands_bare(Later) ; link(Later, det, _) ), \+ shared_head(First, Later),
    \+ one_phrase(First, Later), \+ set_apart(Later), \+ disagrees(Phrase, First).
governed_by_verb(Phrase) :- governed(Phrase, Verb), word(Verb, verb).
% A noun that begins anew keeps the phrase for itself, above all with "those".
set_apart(Noun) :- link(Noun, det, Word), property(Word, demonstrative).
set_apart(Noun) :- listed(_, Noun), ( link(Noun, nmod_poss, _) ; link(Noun, attribute, _) ).
% Under one article, two nouns are mostly taken as one.
one_phrase(First, Later) :- listed(First, Later), determined(First), \+ determined(Later), \+ plural(First).
disagrees(Phrase, First) :-
    listed(First, _), open_to(Phrase, First), plural(First), ( helper(Phrase, Verb) ; Verb = Phrase ),
    property(Verb, form(s)).

restricts(Phrase, Noun) :-
    just_before(Phrase, Noun), trailing(Phrase, Head),
    adjunct(Head, ran, Name, Phrase), member(Name, [relative, ven_on_noun, ving_on_noun, adjective_on_noun]),
    \+ property(Phrase, word(use)), \+ property(Phrase, determining), \+ extent(Phrase, Phrase, Phrase),
    extent(Phrase, Start, _), \+ word(Start, wh_adverb).
restricts(Phrase, Noun) :-
    describes(Phrase, Noun, How), member(How, [having, lacking, being]), \+ adverbial(Phrase), \+ measures(Phrase).

finding(scope(phrase(Phrase)), one_or_both(phrase(Phrase), Own, Other)) :-
    shared_or_not(Phrase, First, Later), called(Later, Own), called(First, Other).

rests_on(scope(phrase(Phrase)), alone(Later), Phrase, head(Later)) :- shared_or_not(Phrase, _, Later).
rests_on(scope(phrase(Phrase)), with_both, Phrase, head(First)) :- shared_or_not(Phrase, First, _).

reworded(scope(phrase(Phrase)), with_both, 1, Rewording) :-
    after_nouns(Phrase, First, Word, Later), \+ long_list(First),
    (   \+ marker(Phrase, _), Rewording = after_each(First, span(Word, Later), phrase(Phrase))
    ;   as_relative(Phrase, Who, Does, Rest),
        Rewording = relative_after_each(First, span(Word, Later), phrase(Phrase), Who, Does, Rest)
    ).
reworded(scope(phrase(Phrase)), alone(Later), 1, those(Word)) :-
    after_nouns(Phrase, _, Word, Later), plural(Later), \+ determined(Later).
reworded(scope(phrase(Phrase)), alone(Later), 2, last_first(span(Start, First), Word, after(Word, Last))) :-
    after_nouns(Phrase, First, Word, Later), \+ long_list(First), conjunct_start(First, Later, Start),
    extent(Phrase, _, Last), ( determined(Later) ; \+ plural(Later) ).
wording(after_each, "{1} {3} {2} {3}").
wording(relative_after_each, "{1} {4} {5} {6}, {2} {4} {5} {6}").
wording(those, "{1} those").
wording(last_first, "{3}, {2} {1}").

finds(scope, "The system shall delete drafts and attachments [that have expired].").
finds(scope, "The page shall list invoices and receipts [from the previous supplier].").
never_finds(scope, "The system shall keep drafts and attachments for a week.").
never_finds(scope, "The system shall store the names and addresses of the customers.").

		 /*******************************
		 *           TWO VERBS          *
		 *******************************/

% Each has its own object, and the second no auxiliary.
verb_pair(First, Word, Later) :-
    joined(First, Later, Word), property(Word, word(and)), \+ property(Word, after_comma), property(Word, next(Later)),
    word(First, verb), word(Later, verb), direct_object(First, Object), Object < Word, direct_object(Later, _),
    \+ long_list(First), \+ pieced.

limited_already(First) :- verb_pair(First, Word, _), trailing(Phrase, First), limits(Phrase), Phrase < Word.
last_limit(Phrase, First, Later) :-
    verb_pair(First, _, Later), limits(Phrase), open_to(Phrase, Later), \+ limited_already(First),
    ( trailing(Phrase, First) ; trailing(Phrase, Later) ), \+ governed(Phrase, _), \+ limit_before(Phrase).
limit_before(Phrase) :- open_to(Phrase, Other), limits(Other).
shared_or_not(Phrase, First, Later) :- last_limit(Phrase, First, Later).

reworded(scope(phrase(Phrase)), with_both, 1, fronted(before(Start, From), phrase(Phrase))) :-
    last_limit(Phrase, First, _), main_clause(First, Start), extent(Phrase, From, _).
reworded(scope(phrase(Phrase)), alone(Later), 1, interposed(Word, between(Word, From), phrase(Phrase))) :-
    last_limit(Phrase, First, Later), verb_pair(First, Word, Later), extent(Phrase, From, _).

first_manner(Adverb, First, Word, Later) :-
    verb_pair(First, Word, Later), adverb_before(First, Adverb), property(Adverb, manner), \+ property(Adverb, focus).
finding(scope(phrase(Adverb)), one_or_both(phrase(Adverb), First, Later)) :- first_manner(Adverb, First, _, Later).
reworded(scope(phrase(Adverb)), with_both, 1, before_each(phrase(Adverb), span(First, Word), Later)) :-
    first_manner(Adverb, First, Word, Later).
reworded(scope(phrase(Adverb)), alone(First), 1, modal_again(Modal, after(Modal, Word))) :-
    first_manner(Adverb, First, Word, _), helper(First, Modal), word(Modal, modal).
wording(modal_again, "{1} {2} {1}").

finds(scope, "The system shall log the fault and notify the operator [within 5 seconds].").
finds(scope, "The controller shall [automatically] lock the door and start the fan.").
never_finds(scope, "The radio shall send and receive data during the flight.").
never_finds(scope, "If the test fails, the system shall log the fault and notify the operator.").
