% Whether one phrase or kernel implies another, word by word: natural logic.
%
%   below(A, B)                       whatever A is true of, B is true of, their quantifiers and denials aside
%   fits(A, ForceA, B, ForceB)        what is said of A with its force may be said of B with its own
%
% Each is worked out only for the pairs that some answer could rest on, and for those in both directions.

kin(Q, T) :-
    asked(Q), has_word(Q, Word), ( Own = Word ; implied(Own, Word) ; implied(Word, Own) ), has_word(T, Own),
    \+ asked(T).

% What did she do? What happened?
any_verb(Q, Kind) :- asks(Q, Kind), member(Kind, [act, occurrence]).

paired(T, Q) :- any_verb(Q, Kind), trait(T, Kind), \+ asked(T).
paired(T, Q) :- goal(Q), kin(Q, T), trait(T, event).
paired(T, Q) :- opened(TN, QN), need(QN, _, _, Wanted, Q, _), fills(Label, Wanted), offers(TN, Label, T, _).
paired(T, Q) :- opened(TN, QN), need(TN, _, _, Wanted, T, _), fills(Label, Wanted), offers(QN, Label, Q, _).
paired(T, Q) :- paired(Node, Q), ( Group = Node ; itself(Node, Group) ), need(Group, _, _, member, T, _).
paired(T, Q) :- paired(T, Group), need(Group, _, _, member, Q, _).
paired(T, Q) :- sought(T, Q).

% Their parts are worth comparing.
opened(T, Q) :-
    paired(T, Q), ( Own = T ; itself(T, Own) ),
    (   has_word(Own, Word), has_word(Q, Other), ( Word = Other ; implied(Word, Other) ; implied(Other, Word) )
    ;   wild(Q), \+ trait(Q, event) ; wild(T) ; any_verb(Q, _)
    ;   question(polar), is_a(_, _), \+ trait(T, event)
    ).

compared(A, B) :- ( paired(A, B) ; paired(B, A) ).
offers(Node, Label, Part, Force) :- part(Node, Label, Part, Force).
offers(Node, Label, Part, Force) :- itself(Node, Other), part(Other, Label, Part, Force).

		 /*******************************
		 *      PHRASES AND KERNELS     *
		 *******************************/

at_stake(A, B) :- compared(Node, B), ( A = Node ; itself(Node, A) ).

% A's word is B's, or names a kind of it.
narrower(A, B) :-
    at_stake(A, B), has_word(A, Word), has_word(B, Other), ( Word = Other ; implied(Word, Other), \+ trait(B, graded) ).

head_below(A, B) :- compared(A, B), ( narrower(A, B) ; itself(A, Other), narrower(Other, B), \+ loses(Other, B) ).

head_below(A, B) :- any_verb(B, _), paired(A, B).

% In a question "someone" is anything. In the text, "nobody" leaves things out.
head_below(A, B) :-
    compared(A, B), wild(B),
    (   asked(B), \+ trait(A, any(person)) ; trait(A, any(Kind)), trait(B, any(Kind)) ; asked(B), question(open)
    ;   trait(B, any(thing)), \+ trait(A, person), \+ trait(A, any(person)) ; trait(B, any(place))
    ;   trait(B, any(person)), ( \+ trait(A, thing) ; trait(A, name) ), \+ wild(A)
    ).

% A former student is no student, and to give up is not to give.
loses(A, B) :-
    at_stake(A, B), \+ wild(B), trait(A, keeps(Part)), \+ echoed(Part, B), \+ lenient(A).
loses(A, B) :-
    compared(A, B), trait(A, event), \+ lenient(A), need(A, _, _, object, _, _), need(B, _, _, subject, _, _),
    \+ need(B, _, _, object, _, _), \+ need(B, _, _, complement, _, _), \+ trait(B, object_understood), \+ wild(B).
loses(A, B) :-
    question(polar), compared(A, B), trait(A, unfinished), \+ trait(B, unfinished), \+ trait(B, time(present)),
    trait(B, event).
loses(A, B) :- question(polar), compared(A, B), trait(A, one_each(_)), trait(B, one_for_all).
echoed(Part, B) :-
    trait(_, keeps(Part)), compared(Part, Other), part(B, _, Other, _), ( narrower(Part, Other) ; wild(Other) ).

% An open question takes an answer that says more than it asked.
lenient(Event) :- question(open), trait(Event, event).

% met(A, B, Nth): A has the first so many of B's needs.
met(A, B, 0) :- ( head_below(A, B) ; compared(A, B), trait(A, group), trait(B, group) ), \+ loses(A, B).
met(A, B, Nth) :- met(A, B, Before), need(B, Before, Nth, _, _, _), meets(A, B, Nth).

% An edge of A that could fill the Nth need of B.
rival(A, B, Nth, Own, OwnForce, Part, Force) :-
    compared(A, B), need(B, _, Nth, Wanted, Part, Force), fills(Label, Wanted), offers(A, Label, Own, OwnForce),
    compared(Own, Part), \+ misnamed(A, Own, Part).
misnamed(A, Own, Part) :-
    trait(A, as_named), need(A, _, _, subject, Own, _), compared(Own, Part), \+ narrower(Own, Part).

meets(A, B, Nth) :- fits(Own, OwnForce, Part, Force), rival(A, B, Nth, Own, OwnForce, Part, Force).

% The bridge was destroyed, so something destroyed it.
meets(A, B, Nth) :-
    compared(A, B), asked(B), need(B, _, Nth, Wanted, Part, Force), wild(Part),
    (   question(open), ( \+ needs(Part, _) ; trait(Part, event) )
    ;   Wanted = subject, Force = some, \+ needs(Part, _), \+ need(A, _, _, subject, _, _)
    ).

% An understood subject is compared where it stands, in the clause above.
meets(A, B, Nth) :-
    compared(A, B), trait(B, understood(Label)), trait(A, understood(Label)), need(B, _, Nth, Label, _, _).

% In a relative, the noun's own place is filled by what is being compared. The noun of a blank is looked at later.
meets(A, B, Nth) :-
    compared(A, B), trait(B, gap(Wanted)), need(Noun, _, _, said(Wanted), B, _), need(B, _, Nth, Wanted, _, _),
    compared(Own, Noun), offers(Own, said(Wanted), A, _).
meets(A, B, Nth) :- compared(A, B), need(B, _, Nth, _, Part, _), asks(Part, Kind), member(Kind, [thing, amount, owner]).

covers(A, B) :- met(A, B, Count), ( needs(B, Count) ; Count = 0, \+ needs(B, _) ).
below(A, B) :- covers(A, B), ( \+ trait(B, rigid) ; lenient(B) ; covers(B, A) ).
below(A, B) :- compared(A, B), wild(B), trait(B, event), asked(B), trait(A, event).
alike(A, B) :- below(A, B), below(B, A).

		 /*******************************
		 *          QUANTIFIERS         *
		 *******************************/

force_of(Node, Force) :- part(_, _, Node, Force).
forces(A, ForceA, B, ForceB) :- compared(A, B), force_of(A, ForceA), force_of(B, ForceB).

% Each of these says that there is one, at least.
existential(Force) :- member(Force, [the, some, several, many, most, all, kind, half]).
existential(count(Bound, Value)) :- force_of(_, count(Bound, Value)), Value \== value(0).

fits(A, ForceA, B, ForceB) :- below(A, B), forces(A, ForceA, B, ForceB), upward(ForceA, ForceB), \+ trait(B, event).
fits(A, ForceA, B, ForceB) :- below(B, A), forces(A, ForceA, B, ForceB), downward(ForceA, ForceB).
fits(A, ForceA, B, ForceB) :-
    alike(A, B), forces(A, ForceA, B, ForceB), ( ForceA = ForceB ; akin(ForceA, ForceB) ), \+ trait(B, event).

% The question may call a known thing by any name that the text's fits.
fits(A, ForceA, B, the) :-
    below(A, B), forces(A, ForceA, B, the), asked(B), ( ForceA = the ; ForceA = some ; ForceA = count(bare, _) ),
    \+ trait(_, one_each(A)).
fits(A, the, B, the) :- ( below(B, A) ; below(A, B) ), forces(A, the, B, the), asked(A).
fits(A, ForceA, B, ForceB) :-
    below(A, B), question(open), asked(B), forces(A, ForceA, B, ForceB), member(ForceB, [the, some, kind]),
    ( existential(ForceA) ; ForceA = outside(_) ).

% A sentence inside another keeps its sign. And "something" may be any phrase.
fits(A, plain, B, plain) :- implies(A, B).
fits(A, plain, B, some) :- below(A, B), wild(B), forces(A, plain, B, some).

% Upward in the noun: an old pump is a pump. Downward: all pumps are all the old pumps too.
upward(plain, plain).
upward(several, several).
upward(many, several).
upward(Force, some) :- existential(Force).
upward(Force, count(least, value(1))) :- existential(Force).
upward(count(Bound, Value), count(Wanted, Other)) :-
    forces(_, count(Bound, Value), _, count(Wanted, Other)),
    (   Value = Other, at_least(Bound, Wanted)
    ;   Value = value(More), Other = value(Less), Less < More, Bound \== about, member(Wanted, [least, above])
    ).
at_least(Bound, Bound) :- member(Bound, [bare, least, above, exactly, about]).
at_least(Bound, least) :- member(Bound, [bare, exactly, above]).
at_least(exactly, bare).

downward(all, Force) :- member(Force, [all, the, most, kind]).
downward(all, outside(Force)) :- force_of(_, outside(Force)), existential(Force).
akin(the, kind).
akin(kind, the).
akin(the, plain).
akin(plain, the).

		 /*******************************
		 *             LISTS            *
		 *******************************/

% From "A and B" follows each, and "A or B" from either.
fits(A, ForceA, B, ForceB) :-
    fits(Member, Own, B, ForceB), need(Group, _, _, member, Member, Own),
    (   A = Group, forces(A, ForceA, B, ForceB), ( ForceA = each ; question(open) )
    ;   itself(A, Group), forces(A, the, B, ForceB), ForceA = the
    ).
fits(A, ForceA, B, either) :- fits(A, ForceA, Member, Own), need(B, _, _, member, Member, Own).

% "A and B" follows if each does, and from "A or B" what follows from each.
into(A, ForceA, B, 0) :- forces(A, ForceA, B, each).
into(A, ForceA, B, Nth) :-
    into(A, ForceA, B, Before), need(B, Before, Nth, member, Member, Own), fits(A, ForceA, Member, Own).
fits(A, ForceA, B, each) :- into(A, ForceA, B, Count), needs(B, Count).

from(A, B, ForceB, 0) :- forces(A, either, B, ForceB).
from(A, B, ForceB, Nth) :-
    from(A, B, ForceB, Before), need(A, Before, Nth, member, Member, Own), fits(Member, Own, B, ForceB).
fits(A, either, B, ForceB) :- from(A, B, ForceB, Count), needs(A, Count).
