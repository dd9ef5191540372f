% `And` mixed with `or`, with no comma or `either` to group them; and `and/or`.

rule(precedence, "'and' mixed with 'or'; 'and/or'").

% Three conjuncts, however the analysis has grouped them.
three(First, One, Middle, Other, Last) :-
    joined(First, Middle, One), ( joined(First, Last, Other) ; joined(Middle, Last, Other) ), Middle < Other,
    \+ pieced, \+ property(One, slashed), \+ property(Other, slashed), \+ property(One, sign), \+ property(Other, sign),
    ( property(One, word(and)), property(Other, word(or)) ; property(One, word(or)), property(Other, word(and)) ),
    (   \+ property(One, after_comma), \+ property(Other, after_comma)
    ;   property(One, after_comma), property(Other, after_comma)
    ),
    \+ link(First, preconjunction, _), \+ link(Middle, preconjunction, _), \+ marked(First, between),
    \+ marked(Middle, between).
% Verbs that share an object are one conjunct: "create or edit records and print them".
closely_paired(First, Later) :- joined(First, Later, Word), word(First, verb), property(First, next(Word)),
    property(Word, next(Later)), property(First, takes(n)), \+ property(First, form(en)),
    \+ property(First, takes(zero)).
ungrouped(First, One, Middle, Other, Last) :-
    three(First, One, Middle, Other, Last), \+ follows_another(First, One), \+ closely_paired(First, Middle),
    \+ before_shared_noun(Middle, Last), \+ extended(Middle, Other).
before_shared_noun(Middle, Last) :-
    three(_, _, Middle, _, Last), link(Last, compounded, _), plural(Last), word(Middle, noun), \+ plural(Middle).
% The last conjunct may as well belong to a phrase that ends the one before.
extended(Noun, Word) :- three(_, _, Noun, Word, _), adjunct(Noun, ran, _, Phrase), Phrase < Word.
follows_another(First, One) :- three(First, One, _, _, _), three(First, Earlier, _, _, _), Earlier < One.
follows_another(Middle, Other) :- three(_, _, Middle, Other, _).
mixed(Token) :- ( three(Token, _, _, _, _) ; three(_, _, Token, _, _) ).

% The first conjunct begins with the same kind of word as the later one: its subject, preposition or auxiliary.
begins_at(First, Later, Start) :-
    joined(First, Later, _),
    (   Start = First
    ;   adjunct(First, List, _, Word), member(List, [lan, laa]), extent(Word, Start, _),
        ( \+ determiner(First, Word) ; determined(Later) ; plural(Later) )
    ;   subject_of(Later, _), subject_of(First, Word), extent(Word, Start, _)
    ;   marker(Later, _), marker(First, Start)
    ;   helper(Later, Own), helper(First, Start), word(Own, Class), word(Start, Class)
    ;   link(Later, mark, _), link(First, mark, Start)
    ;   opener(Later, _), opener(First, Start)
    ).
begins_earlier(First, Later, Start) :- begins_at(First, Later, Start), begins_at(First, Later, Other), Other < Start.
conjunct_start(First, Later, Start) :- begins_at(First, Later, Start), \+ begins_earlier(First, Later, Start).

grouping(Start, One, Other, End) :-
    ungrouped(First, One, Middle, Other, Last), conjunct_start(First, Middle, Start), extent(Last, _, End).

finding(precedence(span(Start, End)), which_first(One, Other)) :- grouping(Start, One, Other, End).
wording(which_first, "Which binds more tightly, '{1}' or '{2}'?").
wording(binds, "'{1}' binds more tightly").

reworded(precedence(span(Start, End)), binds(Tight), 1, Rewording) :-
    grouping(Start, One, Other, End),
    (   Tight = One, Rewording = either_first(before(Start, Other), after(Other, End), Other)
    ;   Tight = Other, property(Other, word(or)), Rewording = either_last(before(Start, One), after(One, End))
    ;   Tight = Other, property(One, word(or)), Rewording = either_first(before(Start, One), after(One, End), One)
    ).
wording(either_first, "either {1}, {3} {2}").
wording(either_last, "{1}, and either {2}").

finds(precedence, "The user shall enter [a code or a password and a token].").
finds(precedence, "If [the tank is full and the valve is open or the pump is off], the light shall flash.").
never_finds(precedence, "The user shall enter a code, or a password and a token.").
never_finds(precedence, "The user shall enter a name and either a code or a password.").
never_finds(precedence, "The system shall log the fault and send an email or a text.").

and_or(Word) :- word(Word, conjunction), property(Word, slashed).
finding(precedence(Word), and_or(Word)) :- and_or(Word).
wording(and_or, "Does '{1}' allow one of them alone, or ask for both?").
wording(one_will_do, "one will do").
wording(both_needed, "both are needed").

reworded(precedence(Word), one_will_do, 1, or_both(Word, after(Word, End))) :-
    and_or(Word), joined(First, Later, Word), \+ long_list(First), extent(Later, _, End), nominal(Later),
    \+ link(_, compounded, First).
reworded(precedence(Word), one_will_do, 2, plain_or(Word)) :- and_or(Word).
reworded(precedence(Word), both_needed, 1, plain_and(Word)) :- and_or(Word).
wording(or_both, "or {2} or both").
wording(plain_or, "or").
wording(plain_and, "and").

finds(precedence, "The system shall send an email [and/or] a text.").
