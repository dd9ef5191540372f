% Before a verb, `only` can limit any phrase that follows. Just before a phrase, it limits that.

rule(only, "'only' where it could limit several things").

early_only(Only, Verb) :- property(Only, word(only)), adverb_before(Verb, Only), word(Verb, verb), \+ pieced.
early_only(Only, Verb) :-
    property(Only, word(only)), link(Verb, advmod, Only), Only < Verb, word(Verb, verb), helper(Verb, Word),
    Word < Only,
    \+ pieced.

% What it could limit: the object, and each phrase that goes or could go with the verb.
focus(Only, Phrase) :- early_only(Only, Verb), direct_object(Verb, Phrase).
focus(Only, Phrase) :-
    early_only(Only, Verb), open_to(Phrase, Verb), \+ marked(Phrase, of),
    ( trailing(Phrase, Verb) ; marker(Phrase, _), trailing(Phrase, Noun), direct_object(Verb, Noun) ).
limited_by_only(Phrase) :- ( focus(_, Phrase) ; late_only(_, _, _, Phrase) ).
outer_focus(Only, Phrase) :- focus(Only, Phrase), focus(Only, Other), Other < Phrase.
inner_focus(Only, Phrase) :- focus(Only, Phrase), focus(Only, Other), Phrase < Other.

finding(only(Only), only_what(Only, First, phrase(Last))) :-
    inner_focus(Only, First), \+ outer_focus(Only, First), outer_focus(Only, Last), \+ inner_focus(Only, Last).
% With an object alone, the verb is its rival.
lone_focus(Only, Verb, Object) :-
    early_only(Only, Verb), direct_object(Verb, Object), \+ inner_focus(Only, _), \+ property(Verb, transparent).
finding(only(Only), only_what(Only, Verb, phrase(Object))) :- lone_focus(Only, Verb, Object).
wording(only_what, "Does '{1}' limit '{2}' or '{3}'?").
wording(limiting, "it limits '{1}'").

reworded(only(Only), limiting(Answer), 1, only_moved(Only, between(Only, Start))) :-
    focus(Only, Phrase), extent(Phrase, Start, _),
    ( direct_object(_, Phrase), Answer = Phrase ; \+ direct_object(_, Phrase), Answer = phrase(Phrase) ).
reworded(only(Only), limiting(Verb), 1, no_more_than(Only, after(Only, End))) :-
    lone_focus(Only, Verb, Object), extent(Object, _, End).
wording(only_moved, "{2} only").
wording(no_more_than, "{2} and do nothing else").

finds(only, "The clerk shall [only] print invoices on Fridays.").
finds(only, "The guest shall [only] read the records.").
never_finds(only, "The clerk shall print only invoices on Fridays.").
never_finds(only, "The clerk shall print invoices only on Fridays.").
never_finds(only, "The record can only be changed by the owner.").
never_finds(only, "Only the owner may change the record.").

% Before two phrases, it may limit the first or both.
late_only(Only, Verb, First, Second) :-
    property(Only, word(only)), property(Only, next(Word)), marker(First, Word), open_to(Second, First),
    limits(Second), marker(Second, _), \+ limits(First), trailing(Second, Verb), word(Verb, verb), Verb < Only.
finding(only(Only), only_both(Only, between(Only, Start), phrase(Second))) :-
    late_only(Only, _, _, Second), extent(Second, Start, _).
wording(only_both, "Does '{1}' limit '{2}' alone, or '{3}' too?").
wording(limiting_both, "it limits both").

reworded(only(Only), limiting(between(Only, From)), 1, fronted(before(Start, From), phrase(Second))) :-
    late_only(Only, Verb, _, Second), main_clause(Verb, Start), extent(Second, From, _).
reworded(only(Only), limiting_both, 1, only_again(phrase(Second))) :- late_only(Only, _, _, Second).
wording(only_again, "and only {1}").

finds(only, "The gate shall admit trucks [only] from the depot on Sundays.").
