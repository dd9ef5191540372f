% A phrase that could go with either of two words, and would say different things of them.
%
%   rivals(Phrase, High, Low)         the two words, in the order of the text

rule(attachment, "A phrase or clause that could go with either of two words").

finding(attachment(phrase(Phrase)), which_head(phrase(Phrase), High, Low)) :- chosen(Phrase, High, Low).
wording(which_head, "Does '{1}' go with '{2}' or with '{3}'?").

rivals(Phrase, High, Low) :-
    ( verb_or_noun(Phrase, High, Low) ; two_verbs(Phrase, High, Low) ; two_nouns(Phrase, High, Low) ),
    trailing(Phrase, Head), High =< Head, \+ shared_or_not(Phrase, _, _), \+ limited_by_only(Phrase),
    \+ focused(Phrase), \+ long_list(Phrase).
% One place gets one finding: that of the nearest two words.
passed_over(Phrase, High, Low) :-
    rivals(Phrase, High, Low), rivals(Phrase, Other, Lower), ( High < Other ; High == Other, Low < Lower ).
chosen(Phrase, High, Low) :- rivals(Phrase, High, Low), \+ passed_over(Phrase, High, Low).

rests_on(attachment(phrase(Phrase)), goes_with(Head), Phrase, head(Head)) :-
    ( chosen(Phrase, Head, _) ; chosen(Phrase, _, Head) ).

		 /*******************************
		 *       A VERB OR A NOUN       *
		 *******************************/

% The noun is the verb's object, or stands after that behind `of` or a preposition that the verb governs.
within_object(Verb, Noun) :- direct_object(Verb, Noun), \+ in_list(Noun).
within_object(Verb, Noun) :-
    direct_object(Verb, Object), link(Object, on_noun, Noun), marked(Noun, of), \+ in_list(Noun), \+ in_list(Object).
within_object(Verb, Noun) :- governed(Noun, Verb), word(Verb, verb), \+ in_list(Noun), marked(Noun, to).

verb_or_noun(Phrase, Verb, Noun) :-
    just_before(Phrase, Noun), word(Noun, noun), within_object(Verb, Noun), open_to(Phrase, Verb), word(Verb, verb),
    \+ property(Verb, transparent), \+ governed(Phrase, _), \+ measures(Phrase), \+ adverbial(Phrase),
    \+ property(Noun, measure), \+ property(Noun, quantifying), describes(Phrase, Noun, _),
    \+ settled(Phrase, Verb), \+ link(_, attribute, Verb), \+ doubtful_verb(Verb).

% With no helper and no subject, a verb may be a noun or an adjective that was misread.
doubtful_verb(Verb) :-
    open_to(_, Verb), word(Verb, verb), \+ helper(Verb, _), \+ subject_of(Verb, _), \+ link(Verb, mark, _),
    ( property(Verb, also(noun)) ; property(Verb, also(adjective)) ), property(Verb, unsure).

settled(Phrase, Verb) :-
    open_to(Phrase, Verb),
    ( marked(Phrase, during), property(Verb, noting) ; marked(Phrase, without), property(Verb, refusing) ).

% Deep in a sentence, or after a phrase in `of`, so much has been said that the sense seldom leaves a doubt.
faint(attachment(phrase(Phrase))) :-
    chosen(Phrase, Verb, Noun), verb_or_noun(Phrase, Verb, Noun),
    ( \+ subject_of(Verb, _) ; is_passive(Verb) ; link(_, relative, Verb) ; marked(Noun, of) ).

adverbial(Phrase) :- marked(Phrase, P), property(Phrase, adverbial_after(P)), \+ property(Phrase, bounding).

% describes(Phrase, Noun, How): the phrase could say which of the things is meant.
describes(Phrase, Noun, having) :-
    marked(Phrase, with), just_before(Phrase, Noun), word(Phrase, noun),
    ( plural(Noun) ; human(Noun) ; property(Noun, concrete) ; selective(Noun), \+ property(Noun, mass) ).
describes(Phrase, Noun, lacking) :-
    marked(Phrase, without), just_before(Phrase, Noun), word(Phrase, noun), ( plural(Noun) ; human(Noun) ),
    ( determined(Phrase) ; plural(Phrase) ; \+ property(Phrase, derived(nv)) ).
describes(Phrase, Noun, being) :-
    marked(Phrase, from), just_before(Phrase, Noun), nominal(Phrase), \+ timely(Phrase), selective(Noun).
describes(Phrase, Noun, being) :-
    marker(Phrase, Word), property(Word, placing), just_before(Phrase, Noun), \+ timely(Phrase), a_place(Phrase),
    selective(Noun), \+ property(Noun, magnitude), \+ action(Noun).
describes(Phrase, Noun, being) :-
    marked(Phrase, for), human(Phrase), just_before(Phrase, Noun), selective(Noun), determined(Noun),
    \+ action(Noun), determiner(Phrase, Article), property(Article, definite).
describes(Phrase, Noun, occurring) :-
    limits(Phrase), marker(Phrase, _), just_before(Phrase, Noun), \+ marked(Phrase, until), \+ marked(Phrase, within),
    \+ marked(Phrase, by), ( \+ counted(Phrase) ; property(Phrase, clock) ; word(Phrase, number) ), plural(Noun),
    happens(Noun).
describes(Phrase, Noun, using) :-
    property(Phrase, word(use)), property(Phrase, form(ing)), \+ marker(Phrase, _), \+ opener(Phrase, _),
    \+ helper(Phrase, _), just_before(Phrase, Noun), ( human(Noun) ; property(Noun, acting), plural(Noun) ).

a_place(Phrase) :-
    word(Phrase, noun), determiner(Phrase, Word), ( property(Word, definite) ; property(Word, demonstrative) ),
    \+ action(Phrase).
a_place(Phrase) :- property(Phrase, located).

% Events have a time, and so has what a participle tells of: cancelled flights.
happens(Noun) :- property(Noun, occurring).
happens(Noun) :-
    link(Noun, attribute, Word), ( property(Word, form(en)) ; property(Word, participial) ),
    \+ property(Word, determining).

% Where an action is done, one also deals with it there.
action(Noun) :- property(Noun, mostly_verbal), \+ property(Noun, occurring).

reworded(attachment(phrase(Phrase)), goes_with(Noun), 1, Rewording) :-
    chosen(Phrase, Verb, Noun), verb_or_noun(Phrase, Verb, Noun),
    as_relative(Phrase, Who, Does, Rest), Rewording = that_has(Noun, Who, Does, phrase(Phrase), Rest).
wording(that_has, "{1} {2} {3} {5}").

as_relative(Phrase, Who, Does, Rest) :-
    describes(Phrase, Noun, How), relative_words(Noun, Who, Be, Have), extent(Phrase, First, Last),
    (   How = having, Does = Have, Rest = after(First, Last)
    ;   How = lacking, ( Be = is, Does = lacks ; Be = are, Does = lack ), Rest = after(First, Last)
    ;   member(How, [being, using]), Does = Be, Rest = phrase(Phrase)
    ;   How = occurring, Does = occur, Rest = phrase(Phrase)
    ).

% A phrase is plainly a verb's at the front of its clause, or between commas just after it.
reworded(attachment(phrase(Phrase)), goes_with(Verb), 1, fronted(before(Start, First), phrase(Phrase))) :-
    chosen(Phrase, Verb, _), main_clause(Verb, Start), \+ in_list(Verb), \+ negated_by(Verb, _),
    extent(Phrase, First, _).
reworded(attachment(phrase(Phrase)), goes_with(Verb), 2, interposed(Verb, between(Verb, First), phrase(Phrase))) :-
    ( chosen(Phrase, Verb, _) ; chosen(Phrase, _, Verb) ), word(Verb, verb), extent(Phrase, First, _),
    direct_object(Verb, _).

finds(attachment, "The guard shall photograph the visitor [with the camera].").
finds(attachment, "The server shall delete the files [in the archive].").
finds(attachment, "The gateway shall block the packets [from the router].").
finds(attachment, "The system shall list the accounts [without a password].").
finds(attachment, "The system shall report rejected orders [after noon].").
finds(attachment, "The service shall contact customers [using the old client].").
finds(attachment, "The board shall list cancelled flights [on Monday].").
never_finds(attachment, "The server shall store the files in the archive.").
never_finds(attachment, "The vendor shall supply the customer with a manual.").
never_finds(attachment, "The sensor shall measure the pressure with an accuracy of 1%.").
never_finds(attachment, "The system shall report errors within 5 seconds.").
never_finds(attachment, "The system shall encrypt the records using AES.").
never_finds(attachment, "The operator shall close the valve after the test.").
never_finds(attachment, "The test shall measure the amount of lead in the water.").
never_finds(attachment, "The panel shall have buttons with labels.").

		 /*******************************
		 *          TWO VERBS           *
		 *******************************/

% The lower verb has a complement already, so the phrase is not needed to complete it.
stacked(Phrase, High, Low) :-
    open_to(Phrase, Low), below(High, Low), open_to(Phrase, High), word(High, verb), word(Low, verb),
    link(Low, _, Complement), Low < Complement, nominal(Complement), open_to(Phrase, Complement),
    \+ deeper_verb(Phrase, Low), \+ property(Low, unsure).
stacked(Phrase, High, Low) :-
    just_before(Phrase, Low), word(Low, verb), link(High, clause_object, Low), below(High, Low), open_to(Phrase, High).
deeper_verb(Phrase, Verb) :- open_to(Phrase, Verb), open_to(Phrase, Lower), Verb < Lower, word(Lower, verb).

two_verbs(Phrase, High, Low) :-
    stacked(Phrase, High, Low), ( limits(Phrase) ; by_means(Phrase) ), \+ property(High, transparent),
    \+ governed(Phrase, _).
% The higher verb still awaits its place: enter the risks found by the vendor in the register.
two_verbs(Phrase, High, Low) :-
    stacked(Phrase, High, Low), marker(Phrase, Word), property(Word, placing), marked(Phrase, P),
    ( property(High, expects(P)) ; property(High, takes(n_pn(P))) ), \+ adverbial(Phrase), \+ measures(Phrase).

by_means(Phrase) :- marked(Phrase, in), property(Phrase, word(writing)).
by_means(Phrase) :- marked(Phrase, via).
by_means(Phrase) :-
    trailing(Phrase, _), word(Phrase, adverb), ( property(Phrase, manner) ; property(Phrase, tells_time) ).
by_means(Phrase) :- marked(Phrase, by), word(Phrase, noun), \+ determined(Phrase), \+ plural(Phrase),
    trailing(Phrase, Head), \+ property(Head, form(en)).

below(High, Low) :-
    ( within_object(High, Noun) ; direct_object(High, Noun) ; direct_object(High, First), link(First, conj, Noun) ),
    link(Noun, Relation, Low), member(Relation, [clause_on_noun, relative]),
    \+ property(Noun, enabling), \+ marker(Low, _).
below(High, Low) :-
    direct_object(High, Noun), human(Noun), link(High, Relation, Low), Noun < Low,
    member(Relation, [complement, clause_object]).
% "The request to close it" may have been taken for a purpose.
below(High, Low) :- direct_object(High, Noun), property(Noun, takes(to_v)), adjunct(High, _, purpose, Low), Noun < Low,
    \+ property(Noun, enabling).

finds(attachment, "The system shall remind the user to change the password [after 30 days].").
finds(attachment, "The clerk shall confirm the decision to cancel the order [in writing].").
finds(attachment, "The clerk shall report the attempt to open the safe [immediately].").
never_finds(attachment, "The system shall allow the user to change the password after 30 days.").
never_finds(attachment, "The system shall keep the requests received after noon.").

		 /*******************************
		 *          TWO NOUNS           *
		 *******************************/

two_nouns(Clause, High, Low) :-
    trailing(Clause, Head), adjunct(Head, _, relative, Clause), just_before(Clause, Low), may_hold(High, Low),
    word(High, noun), word(Low, noun), \+ in_list(High), \+ in_list(Low), \+ property(High, quantifying),
    determiner(Low, Article), ( property(Article, definite) ; property(Article, indefinite) ),
    extent(Clause, Word, _), word(Word, wh_pronoun),
    ( plural(High), plural(Low) ; \+ plural(High), \+ plural(Low) ),
    ( human(High), human(Low) ; \+ property(Word, word(who)), \+ human(Low) ).

may_hold(High, Low) :- link(High, on_noun, Low).
may_hold(High, Low) :-
    just_before(Low, High), marker(Low, _), direct_object(Verb, High), trailing(Low, Verb), \+ governed(Low, Verb),
    \+ timely(Low), \+ measures(Low), link(Low, relative, _).

reworded(attachment(phrase(Clause)), goes_with(High), 1,
         relative_first(High, between(High, First), phrase(Clause))) :-
    chosen(Clause, High, Low), two_nouns(Clause, High, Low), extent(Clause, First, _), \+ marked(Low, of),
    just_before(Low, High).
shows(attachment(phrase(Clause)), goes_with(High), Low, High) :-
    chosen(Clause, High, Low), two_nouns(Clause, High, Low).
reworded(attachment(phrase(Clause)), goes_with(High), 1,
         possessed(Article, after(Article, High), Of, after(Of, Low), phrase(Clause))) :-
    chosen(Clause, High, Low), two_nouns(Clause, High, Low), marked(Low, of), marker(Low, Of), \+ plural(Low),
    link(High, det, Article), property(Article, definite).
wording(relative_first, "{1} {3} {2}").
wording(possessed, "{4}'s {2} {5}").

% With a bare participle for the clause: the copy of the signed contract.
reworded(attachment(phrase(Clause)), goes_with(Low), 1,
         participle_first(Article, after(Article, Low), before(First, Clause), Clause)) :-
    chosen(Clause, High, Low), two_nouns(Clause, High, Low), link(Low, det, Article), \+ property(Article, indefinite),
    extent(Clause, First, Clause), helper(Clause, Be), property(First, next(Be)), property(Be, next(Clause)).
wording(participle_first, "{1} {4} {2}").

finds(attachment, "The auditor shall review the appendix of the report [that was revised].").
never_finds(attachment, "The auditor shall review the list of the reports that were revised.").
never_finds(attachment, "The system shall record the name of the user who made the change.").
