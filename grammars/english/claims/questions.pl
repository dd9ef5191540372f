% What a question asks.
%
%   goal(K)                           a kernel that the text must have
%   asks(Node, Kind)                  the node is the blank, and asks for a thing, its owner, its amount or its degree;
%                                     or it is a kernel, and asks for a circumstance of that kind

asked(K) :- top(K), question(K), clause(K), \+ heading(_), \+ element(_, fragments, fragment, _).
main(K) :- ( asked(K) ; asked(First), conjunct(First, K), clause(K) ).

goal(K) :- main(K), \+ promoted(_, K), \+ going_on(K, _, _).
goal(Verb) :- going_on(_, Verb, _).
goal(Clause) :- main(Be), promoted(Clause, Be).

% "What is leaking?" asks for no definition of leaking.
going_on(Be, Verb, What) :-
    asked(Be), property(Be, word(be)), fronted(Be, What), word(What, wh_pronoun), subject_part(Be, Verb),
    property(Verb, form(ing)), \+ has_subject(Verb), \+ determiner(Verb, _), \+ possessor(Verb, _), event(Verb, Verb).
stated(Verb, subject, all(What), none) :- going_on(_, Verb, What).

% "When was somebody seen?" does not ask when somebody was.
promoted(Verb, Be) :-
    asked(Be), property(Be, word(be)), fronted(Be, Word), word(Word, wh_adverb), subject_part(Be, Noun),
    first_attribute(Verb, Noun, right), clause(Verb), ( \+ property(Word, word(where)) ; \+ word(Noun, noun) ).

% The strings let only a noun phrase strand a preposition. But: where did it go to, and how much did it sell for?
dangling(K, Word, Lemma) :-
    asked(K), fronted(K, Phrase), ( word(Phrase, wh_adverb) ; own_part(Phrase, _, _, How), word(How, wh_adverb) ),
    \+ filled(_, stranded, _, _), \+ filled(_, object, _, _), ( Head = K ; object_part(K, object, Head) ),
    own_part(Head, _, _, Word), ( word(Word, to) ; word(Word, preposition) ), \+ own_part(Word, _, _, _), K < Word,
    \+ introduces(K, Word), \+ introduces(Head, Word), \+ element(_, passive(pn), _, Word), property(Word, word(Lemma)).
stated(K, complement, all(Phrase), supplied(Lemma)) :- dangling(K, _, Lemma), fronted(K, Phrase).
idle(Word) :- dangling(_, Word, _).

% How many pumps are there?
idle(There) :-
    asked(Be), own_part(Be, _, state, There), property(There, word(there)), subject_part(Be, Noun),
    own_part(Noun, _, amount, _).

% Not the wh-word of a clause within the question.
outer_part(Part) :- asked(K), own_part(K, _, _, Part), \+ clause(Part).
outer_part(Part) :- outer_part(Head), own_part(Head, _, _, Part), \+ clause(Part).
wh_word(Word) :- outer_part(Word), property(Word, interrogative).

circumstance_word(when, time).
circumstance_word(where, place).
circumstance_word(why, reason).
circumstance_word(how, manner).
graded_word(long, duration).
graded_word(often, frequency).
graded_word(much, amount).
graded_word(far, amount).

% Who, what; which bridge; whose car; how many ships; how old.
asks(Word, thing) :- wh_word(Word), word(Word, wh_pronoun).
asks(Noun, Kind) :-
    wh_word(Word), word(Word, wh_article), own_part(Noun, _, _, Word),
    ( property(Word, word(whose)), Kind = owner ; \+ property(Word, word(whose)), \+ blank(Noun, _), Kind = thing ).
asks(Noun, amount) :- wh_word(How), own_part(Many, _, _, How), own_part(Noun, _, amount, Many).
asks(Word, degree) :- wh_word(How), own_part(Word, how_adjective, _, How), \+ blank(Word, _).
asks(Many, thing) :- wh_word(How), own_part(Many, how_many, _, How), \+ own_part(_, _, amount, Many), \+ blank(Many, _).

blank(Word, Kind) :- wh_word(Word), property(Word, word(Lemma)), circumstance_word(Lemma, Kind), filler(_, _, Word, _).
blank(Word, Kind) :-
    wh_word(How), own_part(Word, _, _, How), \+ clause(Word), \+ own_part(_, _, amount, Word),
    property(Word, word(Lemma)), graded_word(Lemma, Kind), \+ measures(Word).

% In what year, on which day.
blank(Noun, time) :-
    wh_word(Word), word(Word, wh_article), own_part(Noun, _, _, Word), dating(Noun), goal(K),
    slot(K, adjunct, all(Noun), _).
dating(Noun) :- ( property(Noun, time), \+ property(Noun, word(way)) ; property(Noun, word(date)) ).
measures(Word) :- filler(Be, complement, Word, _), copula(_, Be), subject_part(Be, Noun), property(Noun, concrete).

% The circumstance is that of the main verb, unless the blank has a preposition: where did it come from?
asks(K, Kind) :- blank(Word, Kind), goal(K), ( \+ filler(_, via(_), Word, _) ; dating(Word) ).
asks(Word, thing) :-
    blank(Word, Kind), \+ dating(Word), ( filler(_, via(_), Word, _) ; Kind = amount, filler(_, object, Word, _) ).

% "Do something" is any act, and "do what" asks for one.
any_act(Do) :-
    clause(Do), property(Do, word(do)), asked(Top), Top \== Do, filler(Do, object, Word, _),
    ( property(Word, stands_for(thing)) ; wh_word(Word) ).
asks(Do, act) :-
    goal(Do), property(Do, word(do)), filler(Do, object, Word, _), wh_word(Word), property(Word, word(what)),
    word(Word, wh_pronoun).
asks(K, occurrence) :-
    goal(K), property(K, word(happen)), filler(K, subject, Word, _), wh_word(Word), word(Word, wh_pronoun).
asks(Do, thing) :- any_act(Do), filler(Do, object, Word, _), wh_word(Word).

trait(Word, any(thing)) :- asks(Word, thing), ( word(Word, wh_pronoun) ; word(Word, quantifier) ).
trait(Word, any(thing)) :- ( blank(Word, _) ; any_act(Word) ).
trait(Word, wants_person) :- wh_word(Word), ( property(Word, word(who)) ; property(Word, word(whom)) ).

% These answer nothing.
trait(Word, void) :- phrase(Word), ( word(Word, wh_pronoun) ; empty(Word) ).

% A reading to pass over if there is another: "did an animal bark" does not ask what an animal bark did.
result(unlikely) :-
    asked(_), ( zeroed(Word), \+ dangling(_, Word, _) ; goal(Do), property(Do, word(do)), \+ filler(Do, object, _, _) ).
result(unlikely) :-
    asked(Be), own_part(Be, _, state, Word), word(Word, adjective), property(Word, participial), wh_word(_).
result(unlikely) :- wh_word(Word), \+ filler(_, _, Word, _), \+ asks(_, _).

result(goal(K)) :- goal(K).
result(asks(Node, Kind)) :- asks(Node, Kind).
result(question(open)) :- goal(_), asks(_, _).
result(question(polar)) :- goal(_), \+ wh_word(_).

% Of "did it leak or burst", one is enough.
result(goals(either)) :- asked(First), conjunct(First, Later), joins(Later, Or), property(Or, word(or)).

% "Did a pump leak and burst" asks both of one pump.
result(goals(shared)) :-
    asked(First), next_conjunct(First, Later), \+ own_part(Later, _, subject, _), subject_part(First, Subject),
    \+ known(Subject), \+ universal(Subject).

% For finding sentences: those that may imply what they do not say, and the words that a sentence must have.
result(sweeping) :- ( negative(_) ; force(_, _, _, Force), ( Force = all ; Force = kind ; Force = count(exactly, _) ) ).
result(general) :- phrase(Word), property(Word, stands_for(_)).
result(linking) :- ( equation(K, _, _), clause(K) ; force(_, subject, _, Force), member(Force, [all, kind]) ).
result(required(Node)) :-
    in_goal(Node), \+ trait(Node, any(_)), \+ existential(Node), \+ under_blank(Node), \+ asks(Node, act),
    \+ asks(Node, occurrence).
in_goal(Node) :- ( goal(Node) ; in_goal(Above), need(Above, _, Node, _) ).
under_blank(Node) :- ( asks(Node, thing) ; under_blank(Above), need(Above, _, Node, _), \+ clause(Above) ).
