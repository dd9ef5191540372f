% A pronoun with two likely antecedents in its own sentence.
%
% The rules in pronouns/ name the candidates, but they favour the subject, where a careful reader hesitates. So where a
% pronoun looks back to a neighbouring clause, each of that clause's nouns counts that agrees. Elsewhere it is faint.

rule(pronoun, "A pronoun with two likely antecedents").

referring(Pronoun) :- property(Pronoun, refers), \+ property(Pronoun, reflexive), \+ pieced.

% looks_to(Pronoun, Verb, Which): Which says whether the verb's subject is in question too.
looks_to(Pronoun, Verb, Which) :-
    referring(Pronoun), subject_of(Clause, Subject), ( Subject = Pronoun ; link(Subject, nmod_poss, Pronoun) ),
    opener(Clause, _), open_to(Clause, Verb), word(Verb, verb),
    ( undergoes(Pronoun, Verb), Which = objects ; \+ undergoes(Pronoun, Verb), Which = all ).
looks_to(Pronoun, Verb, definite) :-
    referring(Pronoun), subject_of(Clause, Pronoun), link(Clause, advcl, Verb), Verb < Pronoun, word(Verb, verb).
looks_to(Pronoun, Verb, objects) :-
    referring(Pronoun), direct_object(Clause, Pronoun), word(Verb, verb), Verb < Clause,
    ( link(Verb, conj, Clause) ; link(Verb, advcl, Clause) ; link(Verb, clause_on_verb, Clause) ).
looks_to(Pronoun, Verb, all) :-
    referring(Pronoun), link(Object, nmod_poss, Pronoun), direct_object(Verb, Object), link(Verb, indirect, _).

% What undergoes something is what is acted on above, if that is a mere thing: encrypt the file before it is sent.
undergoes(Pronoun, Verb) :-
    referring(Pronoun), subject_of(Clause, Pronoun), is_passive(Clause), open_to(Clause, Verb),
    direct_object(Verb, Object), \+ property(Object, acting), \+ property(Object, person).

taken_by(Verb, Noun) :- looks_to(_, Verb, _), ( direct_object(Verb, Noun) ; link(Verb, indirect, Noun) ).
taken_by(Verb, Noun) :-
    looks_to(_, Verb, _), ( Head = Verb ; direct_object(Verb, Head) ), trailing(Noun, Head), marker(Noun, _),
    \+ marked(Noun, of), \+ adverbial(Noun), \+ timely(Noun), \+ measures(Noun), \+ by_means(Noun).

in_view(Pronoun, Noun) :-
    looks_to(Pronoun, Verb, Which),
    (   subject_of(Verb, Noun), Which \== objects
    ;   taken_by(Verb, Noun), ( Which \== definite ; link(Noun, det, Article), property(Article, definite) )
    ),
    nominal(Noun), Noun < Pronoun, \+ named_again(Pronoun, Noun), agrees(Pronoun, Noun).
% A noun that the pronoun's own clause has as well is something else.
named_again(Pronoun, Noun) :-
    referring(Pronoun), link(Clause, _, Pronoun), link(Clause, _, Other), Pronoun < Other,
    property(Other, repeats(Noun)).

agrees(Pronoun, Noun) :-
    referring(Pronoun), nominal(Noun),
    (   property(Pronoun, refers(plural)),
        (   plural(Noun), word(Noun, noun), \+ property(Noun, capitalized)
        ;   joined(Noun, _, And), property(And, word(and))
        )
    ;   \+ plural(Noun), \+ in_list(Noun),
        (   property(Pronoun, refers(neuter)), ( \+ human(Noun) ; property(Noun, party) )
        ;   member(Sex, [masculine, feminine]), property(Pronoun, refers(Sex)), human(Noun), \+ other_sex(Noun, Sex)
        )
    ).
other_sex(Noun, masculine) :- property(Noun, feminine).
other_sex(Noun, feminine) :- property(Noun, masculine).

two_in_view(Pronoun) :- in_view(Pronoun, One), in_view(Pronoun, Other), One < Other.
may_mean(Pronoun, Noun) :- two_in_view(Pronoun), in_view(Pronoun, Noun).
may_mean(Pronoun, Noun) :-
    referring(Pronoun), \+ two_in_view(Pronoun), property(Pronoun, candidate(Noun)), nominal(Noun).
faint(pronoun(Pronoun)) :- unclear(Pronoun), \+ two_in_view(Pronoun).

two_meanings(Pronoun) :- may_mean(Pronoun, One), may_mean(Pronoun, Other), One < Other.
% A later pronoun follows the first.
echoes(Pronoun) :- two_in_view(Earlier), may_mean(Earlier, Noun), may_mean(Pronoun, Noun), Earlier < Pronoun.
unclear(Pronoun) :- two_meanings(Pronoun), \+ echoes(Pronoun).

not_first(Pronoun, Noun) :- may_mean(Pronoun, Noun), may_mean(Pronoun, Other), Other < Noun.
not_last(Pronoun, Noun) :- may_mean(Pronoun, Noun), may_mean(Pronoun, Other), Noun < Other.
in_between(Pronoun, Noun) :- not_first(Pronoun, Noun), not_last(Pronoun, Noun).

finding(pronoun(Pronoun), Message) :-
    unclear(Pronoun), may_mean(Pronoun, First), \+ not_first(Pronoun, First), may_mean(Pronoun, Last),
    \+ not_last(Pronoun, Last), called(First, One), called(Last, Other),
    (   \+ in_between(Pronoun, _), Message = which_of_two(Pronoun, One, Other)
    ;   in_between(Pronoun, Noun), called(Noun, Middle), Message = which_of_three(Pronoun, One, Middle, Other)
    ).
wording(which_of_two, "Does '{1}' refer to '{2}' or to '{3}'?").
wording(which_of_three, "Does '{1}' refer to '{2}', to '{3}' or to '{4}'?").
wording(meaning, "to '{1}'").

reading(pronoun(Pronoun), meaning(Name)) :- unclear(Pronoun), may_mean(Pronoun, Noun), called(Noun, Name).
reworded(pronoun(Pronoun), meaning(Name), 1, Rewording) :-
    unclear(Pronoun), may_mean(Pronoun, Noun), called(Noun, Name), \+ link(Noun, conj, _), \+ link(Noun, flat, _),
    (   word(Noun, name), \+ determined(Noun), Article = nothing
    ;   ( word(Noun, noun) ; determined(Noun) ), Article = the
    ),
    (   word(Pronoun, pronoun), Rewording = noun_again(Pronoun, Article, again(Name))
    ;   word(Pronoun, possessive_pronoun), plural(Noun), Rewording = owners_again(Pronoun, Article, again(Name))
    ;   word(Pronoun, possessive_pronoun), \+ plural(Noun), Rewording = owner_again(Pronoun, Article, again(Name))
    ).
wording(noun_again, "{2} {3}").
wording(owner_again, "{2} {3}'s").
wording(owners_again, "{2} {3}'").

finds(pronoun, "The client shall call the server when [it] is idle.").
finds(pronoun, "The nurses shall brief the doctors before [they] leave.").
never_finds(pronoun, "The client shall call the servers when it is idle.").
never_finds(pronoun, "The client shall send its name to the server.").
never_finds(pronoun, "The client shall open the file and read it.").
finds(pronoun, "The manager shall notify the engineer when [he] is available.").
finds(pronoun, "The robot shall put the part on the tray and clean [it].").
finds(pronoun, "If the sensor detects the vehicle, [it] shall stop.").
never_finds(pronoun, "The system shall encrypt the file before it is sent.").
never_finds(pronoun, "When the server receives a request, it shall reply.").
never_finds(pronoun, "The system shall warn the server if it is impossible to proceed.").
