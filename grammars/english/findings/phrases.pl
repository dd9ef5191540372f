% What the rules for findings ask of an analysis. Tokens have the marks of the rules for facts, and these:
%
%   next(Token)                       the word that follows
%   also(Class)                       a further class that the tagger finds likely
%   capital, slashed                  it begins with a capital; it has a slash
%   candidate(Noun)                   this pronoun may well refer to that noun
%   refers, refers(Trait)             it is a third-person pronoun that stands for something; its traits in mentions/
%   repeats(Noun)                     it has the lemma of that earlier noun
%   unsure                            the scorer doubts the head that the analysis gives it
%   wants(Article)                    it follows the wrong form of the indefinite article
%   breaks(Restriction, Last)         a violation blames the words from this one to Last
%   strained                          the analysis with that violation is unlikely even so

pieced :- string(_, fragments, _, _).

nominal(Token) :- word(Token, Class), member(Class, [noun, name]).
human(Noun) :- property(Noun, person), \+ property(Noun, acting).
human(Noun) :- property(Noun, staffing).
plural(Noun) :- property(Noun, number(plural)).
uncounted(Noun) :- word(Noun, noun), ( plural(Noun) ; property(Noun, number(any)) ; property(Noun, mass) ).

determiner(Noun, Word) :- link(Noun, Relation, Word), member(Relation, [det, det_predet, nmod_poss]).
determined(Noun) :- determiner(Noun, _).
counted(Noun) :- link(Noun, Relation, _), member(Relation, [counted, nummod, numbered]).
% The phrase can pick out some things among others.
selective(Noun) :- word(Noun, noun), plural(Noun).
selective(Noun) :- determiner(Noun, Word), word(Noun, noun), \+ property(Word, indefinite).

marker(Phrase, Word) :- element(Phrase, Name, preposition, Word), member(Name, [pn, p_ving]), \+ stated(Phrase, Word).
% In "that is from the depot", the noun is the core of the whole clause.
stated(Phrase, Word) :- link(Phrase, copula, Be), element(Phrase, _, preposition, Word), Be < Word.
marked(Phrase, Preposition) :- marker(Phrase, Word), property(Word, word(Preposition)).
opener(Clause, Word) :- element(Clause, subordinate, subordinator, Word).
% In "notify her when it fails", the clause may have been taken for a question.
opener(Clause, Word) :- link(_, wh_object, Clause), extent(Clause, Word, _), property(Word, word(when)).

direct_object(Verb, Noun) :- link(Verb, Relation, Noun), member(Relation, [direct, obj, bare_object]).
subject_of(Verb, Noun) :- element(Verb, assertion, subject, Noun).
helper(Verb, Word) :- link(Verb, Relation, Word), member(Relation, [aux, passive_auxiliary, copula]).
is_passive(Verb) :- link(Verb, passive_auxiliary, _).
adverb_before(Verb, Adverb) :- adjunct(Verb, lav, adverb_before_verb, Adverb).

joined(First, Later, Word) :- link(First, conj, Later), link(Later, cc, Word).
in_list(Token) :- ( link(Token, conj, _) ; link(_, conj, Token) ).
long_list(First) :- link(First, conj, Later), ( link(Later, conj, _) ; link(First, conj, Other), Other \== Later ).
long_list(First) :- link(First, conj, _), link(_, conj, First).

% trailing(Phrase, Head): an adjunct after its head, with no comma to set it off.
trailing(Phrase, Head) :-
    link(Head, Relation, Phrase), Head < Phrase, \+ pieced,
    member(Relation, [on_verb, on_noun, clause_on_verb, clause_on_noun, advcl, relative, wh_object, adjective_after,
                      advmod]),
    extent(Phrase, First, _), \+ property(First, after_comma), \+ word(First, opening).

% open_to(Phrase, Word): the word's own phrase ends just where the adjunct begins, so it could take that.
just_before(Phrase, Word) :- trailing(Phrase, _), extent(Phrase, First, _), property(Word, next(First)).
open_to(Phrase, Word) :- just_before(Phrase, Word), \+ word(Word, closing).
open_to(Phrase, Head) :- open_to(Phrase, Word), link(Head, _, Word), Head < Word.

measures(Phrase) :-
    marker(Phrase, _), \+ property(Phrase, clock),
    ( property(Phrase, measure) ; word(Phrase, currency) ; word(Phrase, number), \+ timely(Phrase) ).
timely(Phrase) :-
    marker(Phrase, Word),
    ( property(Word, timing) ; property(Phrase, time) ; property(Phrase, weekday) ; property(Phrase, month) ).
timely(Phrase) :- marked(Phrase, at), property(Phrase, bounding).
timely(Phrase) :- marker(Phrase, _), property(Phrase, clock).
% It says when, or on what condition.
limits(Phrase) :- timely(Phrase), \+ marked(Phrase, of), \+ marked(Phrase, for), \+ marked(Phrase, per),
    \+ marked(Phrase, to), \+ marked(Phrase, with), \+ marked(Phrase, from).
limits(Phrase) :- opener(Phrase, Word), property(Word, limiting).

governed(Phrase, Word) :-
    open_to(Phrase, Word), marked(Phrase, P), \+ limits(Phrase), \+ sender(Phrase, Word),
    (   property(Word, takes(n_pn(P))), \+ property(Word, seldom_governs(P))
    ;   property(Word, takes(pn(P))), \+ direct_object(Word, _)
    ;   property(Word, takes(n_p_ving(P))), word(Phrase, verb)
    ;   property(Word, expects(P))
    ;   property(Word, governs(P)), ( P \== from ; \+ plural(Word) )
    ;   property(Word, object_after(P))
    ).

sender(Phrase, Verb) :- marked(Phrase, from), human(Phrase), property(Verb, erasing).

focused(Phrase) :- extent(Phrase, First, _), word(First, adverb), property(First, focus).

% The words that make a phrase a relative clause of a noun: who has, that are.
relative_words(Noun, Pronoun, Be, Have) :-
    open_to(_, Noun), nominal(Noun), relative_pronoun(Noun, Pronoun),
    ( plural(Noun), Be = are, Have = have ; \+ plural(Noun), Be = is, Have = has ).
relative_pronoun(Noun, who) :- open_to(_, Noun), human(Noun).
relative_pronoun(Noun, that) :- open_to(_, Noun), \+ human(Noun).

% A word with the nouns before it, so that control equipment and process equipment are told apart.
to_be_called(Word) :- ( in_list(Word) ; may_mean(_, Word) ).
compound_start(Word, Start) :- to_be_called(Word), link(Word, compounded, Modifier), extent(Modifier, Start, _).
starts_earlier(Word, Start) :- compound_start(Word, Start), compound_start(Word, Other), Other < Start.
called(Word, span(Start, Word)) :- compound_start(Word, Start), \+ starts_earlier(Word, Start).
called(Word, Word) :- to_be_called(Word), \+ compound_start(Word, _).

% A main clause, with where it begins.
main_clause(Verb, First) :-
    subject_of(Verb, Subject), \+ link(_, _, Verb), extent(Subject, First, _).

wording(fronted, "{2}, {1}").
wording(interposed, "{1}, {3}, {2}").
wording(goes_with, "with '{1}'").
