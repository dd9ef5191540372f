% Which clauses can be stated by themselves, and inside which frame. docs/facts.md describes the rules for facts.
% Only what is listed here is stated: anything else stays, word for word, in the fact of the clause around it.
%
%   stands(Clause, Frame)             Frame is none, the verb that reports the clause, the source after `according to`,
%                                     or `quotation` where the text names no speaker
%   scope(Node, Frame)                what the node takes for granted holds in that frame

finite(Clause) :- ( tense(Clause, _) ; modal(Clause, _) ), \+ zeroed(Clause).
imperative(Clause) :- command(Clause).
quoted(Node) :-
    ( property(Node, in_quotes) ; node(Core, Node), Node = restored(Core), property(Core, in_quotes) ),
    \+ partly_quoted(Node).
partly_quoted(Clause) :-
    property(Clause, in_quotes), clause(Clause), own_part(Clause, _, _, Part), word(Part, Class), \+ punctuation(Class),
    \+ property(Part, in_quotes), \+ own_part(Clause, interposed_report, _, Part), \+ introduces(Clause, Part),
    \+ own_part(Clause, _, complementizer, Part).
set_off(Node) :- span(Node, First, _), property(First, after_comma).

% core(Node, Token): the token by which the strings know the node.
core(Token, Token) :- word(Token, _), \+ copula(_, Token).
core(Be, Core) :- copula(Core, Be).
core(restored(Core), Core) :- node(Core, restored(Core)).

whole(Clause) :-
    clause(Clause),
    ( finite(Clause), has_subject(Clause) ; imperative(Clause) ; finite(Clause), subject_part(Clause, _) ),
    \+ question(Clause), \+ indirect_question(Clause), \+ unfinished(Clause), \+ stray_relative(Clause),
    \+ only_looks_whole(Clause).

% "Pump" and "Test results", with no period, are headings. An unknown word in -s, with no object, may well be a noun.
only_looks_whole(Clause) :-
    imperative(Clause), top(Clause), \+ own_part(Clause, _, end_mark, _), \+ names_its_object(Clause).
only_looks_whole(Verb) :-
    property(Verb, guessed), property(Verb, form(s)), clause(Verb), \+ object_part(Verb, object, _).
names_its_object(Clause) :-
    imperative(Clause), part(Clause, _, _, Node), ( determined(Node) ; word(Node, pronoun) ; clause(Node) ).

% "Which is accompanied by silt" has lost its noun.
stray_relative(Clause) :-
    subject_part(Clause, Subject), ( Word = Subject ; fronted(Subject, Word) ), property(Word, relative),
    word(Word, wh_pronoun).

% "The reasons are:" and "The system shall provide:" say nothing yet.
unfinished(Clause) :- own_part(Clause, open_sentence, colon, _), \+ object_part(Clause, _, _).
unfinished(Clause) :-
    own_part(Clause, open_sentence, colon, _), ( Last = Clause ; own_part(Clause, _, _, Last) ), announces(Last).
announces(Word) :-
    (   property(Word, word(follow))
    ;   property(Word, word(following))
    ;   own_part(Word, _, _, Next), ( property(Next, word(follow)) ; property(Next, word(following)) )
    ).
unfinished(Clause) :- gap(Clause, Role), \+ filled(Clause, Role, _, _).

% offered(Clause, Frame): the clause holds there, unless it names a source of its own.
offered(Clause, Frame) :-
    top(Clause), whole(Clause), \+ torn(Clause),
    ( quoted(Clause), Frame = quotation ; \+ quoted(Clause), Frame = none ).

% After a heading or a label: "Data storage: the rover shall store video". After a name, it is that person's speech.
offered(Clause, none) :-
    top(restored(Label)), own_part(restored(Label), sequel, _, Clause), whole(Clause), \+ quoted(Clause),
    \+ introduces(Clause, _),
    \+ property(Label, person), \+ speaker_label(Label), \+ introduces(Label, _), \+ property(Label, source),
    \+ property(Label, takes(that)), \+ property(Label, attitude(_)),
    \+ element(_, fragments, fragment, _), ( own_part(restored(Label), sequel, colon, _) ; word(Label, number) ).

speaker_label(Name) :- heading(Name), word(Name, name), ( property(Name, guessed) ; \+ own_part(Name, _, _, _) ).

stands(Clause, Frame) :- offered(Clause, Frame), Frame \== none.
stands(Clause, none) :- offered(Clause, none), \+ attributed(Clause, _).
stands(Clause, Source) :- offered(Clause, none), attributed(Clause, Source).

attributed(Clause, Source) :- cites(Clause, Source).
attributed(Clause, Report) :- part(Clause, interposed_report, report, Report), \+ cites(Clause, _).

% The words that no string covers might complete a fragment, or deny it. So it must begin the sentence and end at a
% pause, and no word after it may limit it.
torn(Clause) :- element(_, fragments, fragment, _), top(Clause), \+ sealed(Clause).
sealed(Clause) :-
    core(Clause, Core), element(Core, fragments, fragment, Next), \+ later_fragment(Next), extent(Next, First, _),
    ( property(First, stop) ; word(First, Class), member(Class, [semicolon, opening]) ; property(First, after_comma)
    ; property(First, exemplifying) ),
    \+ imperative(Clause), \+ property(First, unspaced), \+ limited_after(First), \+ conditional(Clause, _),
    \+ negated(Clause),
    \+ contains(Clause, _).
later_fragment(Next) :-
    element(Core, fragments, fragment, Next), element(Core, fragments, fragment, Other), Other < Next.
limited_after(First) :-
    element(_, fragments, fragment, Next), extent(Next, First, _),
    ( property(Word, conditional) ; property(Word, takes(quote)) ; property(Word, excepting) ; property(Word, downward)
    ; property(Word, word(or)) ; property(Word, word(according_to)) ; property(Word, question_mark) ), First =< Word.

		 /*******************************
		 *   CLAUSES SIDE BY SIDE       *
		 *******************************/

% parted(First, Later): each conjunct holds without the other.
parted(First, Later) :- next_conjunct(First, Later), clause(First), \+ bound_together(First).

bound_together(First) :-
    next_conjunct(First, Later), clause(First),
    (   \+ clause(Later) ; zeroed(Later), \+ remnant(Later, _) ; alternatives(First) ; question(Later)
    ;   joins(Later, Word), \+ adding(Word), \+ property(Word, contrastive), \+ word(Word, adverb)
    ;   unlike_verbs(First, Later) ; wants_the_rest(First, Later)
    ;   with_not(First), \+ own_tense(Later) ; might_be_reported(First, Later)
    ;   \+ own_subject(Later), subject_part(First, Subject), ( negative_phrase(Subject) ; downward(Subject) )
    ;   \+ own_subject(Later), conditional(Later, Condition), \+ part(First, _, _, Condition)
    ;   imperative(First), finite(Later) ; finite(First), imperative(Later)
    ;   conditional(First, Condition), Condition < First, \+ part(Later, _, _, Condition)
    ;   shared_object(First, _) ; own_part(First, negative_inversion, _, _) ; own_part(First, _, quotation, _)
    ;   introduces(First, _), \+ finite(First), \+ gerund(First)
    ).

% The strings let "has been dried and heated" share only its `has`.
unlike_verbs(First, Later) :-
    next_conjunct(First, Later), clause(Later), shared_part(Later, _, auxiliary, _),
    \+ own_part(Later, _, auxiliary, _),
    (   passive(First), \+ passive(Later), \+ object_part(Later, object, _) ; passive(Later), property(First, form(ing))
    ;   copula(_, First), \+ copula(_, Later)
    ).

% "Must develop and update the plan": a verb with nothing after it may share what follows the next.
wants_the_rest(First, Later) :-
    next_conjunct(First, Later), verb_string(First), \+ has_complement_or_adjunct(First), \+ own_subject(Later),
    \+ set_off(Later), has_complement_or_adjunct(Later), \+ object_part(First, _, _),
    ( unsure(First) ; \+ passive(First), \+ property(First, takes(zero)) ).

own_tense(Clause) :- conjunct(_, Clause), ( Word = Clause ; own_part(Clause, _, _, Word), auxiliary(Clause, _, Word) ),
    (   word(Word, modal)
    ;   property(Word, form(Form)), finite_form(Form, _), Form \== present
    ;   word(Word, auxiliary), property(Word, form(present))
    ).
own_tense(Clause) :- own_subject(Clause).

% "They believe that it failed and the valve leaked" may believe both.
might_be_reported(First, Later) :-
    next_conjunct(First, Later), ends_in_doubt(First), \+ property(Later, takes(quote)),
    ( \+ set_off(Later) ; \+ own_subject(Later) ; quoted(Later) ; modal(First, _), \+ modal(Later, _) ).
ends_in_doubt(Head) :-
    next_conjunct(Head, _), contains(Head, Clause), finite(Clause), Head < Clause, \+ vouched(Clause).
ends_in_doubt(Head) :-
    next_conjunct(Head, Later), own_subject(Later), clause(Head), trails(Head, Node), introduces(Node, Word),
    ( property(Word, conditional) ; conditional(Head, Node) ).

% "It can lead to a state where some fail, and the data is lost" may say all that of the state.
ends_in_doubt(Head) :-
    next_conjunct(Head, Later), modal(Head, _), own_subject(Later), \+ modal(Later, _), trails(Head, Clause),
    relative_part(Clause, _), fronted(Clause, Where), property(Where, word(where)).
trails(Head, Node) :- next_conjunct(Head, Later), clause(Head), own_part(Head, _, _, Node), Head < Node, Node < Later.
trails(Head, Node) :- trails(Head, Above), own_part(Above, _, _, Node).

adding(Word) :- ( property(Word, additive) ; property(Word, word(as_well_as)) ; property(Word, word(both)) ).
own_subject(Clause) :- own_part(Clause, _, subject, _).

% Few men, only the owner: what is said of these does not follow from saying more of them.
downward(Noun) :- property(Word, downward), ( Noun = Word ; own_part(Noun, _, _, Word) ).

offered(Later, Frame) :-
    stands(First, Frame), parted(First, Later),
    ( finite(Later) ; imperative(First), imperative(Later) ; remnant(Later, _) ),
    \+ stray_relative(Later), \+ another_relative(First, Later),
    \+ quotes_anew(First, Later).

% "Projects that are ripe, and that can be funded" has no sentence "that can be funded".
another_relative(First, Later) :-
    next_conjunct(First, Later), subject_part(Later, That), property(That, word(that)),
    trails(First, Clause), fronted(Clause, Word), property(Word, word(that)).
quotes_anew(Head, Node) :- own_part(Head, _, _, Node), quoted(Node), \+ quoted(Head).

% remnant(Remnant, Model): Nora ordered soup and Omar noodles.
remnant(restored(Core), Model) :-
    omitted(Core, subject_object_remnant, _), repeats(restored(Core), Model), next_conjunct(Model, restored(Core)),
    subject_part(Model, Subject), ( definite(Subject) ; determined(Subject) ), ( definite(Core) ; determined(Core) ).

% After a colon may stand what somebody said or thought.
sequel(Head, Clause) :-
    beside(Head, Clause), \+ own_part(Head, fragments, _, Clause), whole(Clause), \+ recited(Clause),
    \+ introduces(Clause, _).
recited(Clause) :- beside(Head, Clause), ( quotes_anew(Head, Clause) ; imperative(Clause), \+ imperative(Head) ).
recited(Clause) :-
    beside(_, Clause), own_part(Clause, _, _, Front), Front < Clause,
    ( preposition(Front, except) ; property(Front, exemplifying) ).
recited(Clause) :- beside(_, Clause), opens_with_so(Clause, _), modal(Clause, _), aimed_at(Clause).
recited(Clause) :- beside(Head, Clause), own_part(Head, sequel, dash, Dash), property(Dash, unspaced).
recited(Clause) :-
    own_part(Head, sequel, colon, Colon), beside(Head, Clause), Colon < Clause,
    ( property(Head, takes(that)) ; part(Head, _, _, Noun), property(Noun, source) ; conditional(Head, _) ).
recited(Clause) :-
    own_part(Head, spliced, _, Clause),
    ( conditional(Head, _) ; property(Clause, takes(quote)), \+ opens_with_so(Clause, _) ).
opens_with_so(Clause, So) :-
    own_part(Clause, adverb, _, So), property(So, word(so)), own_part(Clause, _, subject, Subject), So < Subject.

offered(Clause, Frame) :- stands(Head, Frame), sequel(Head, Clause).

		 /*******************************
		 *     SUBORDINATE CLAUSES      *
		 *******************************/

% conditional(Clause, Condition): if, unless; and `when` in a rule, though not in a story.
conditional(Clause, Node) :- part(Clause, inverted_condition, _, Node).
conditional(Clause, Node) :-
    clause(Clause), part(Clause, _, _, Node), introduces(Node, Word),
    (   property(Word, conditional) ; property(Word, word(whenever))
    ;   property(Word, recurring), clause(Node), \+ in_past(Clause), \+ afterthought(Clause, Node)
    ).

% They would not return until 1998, when a tournament was held.
afterthought(Head, Clause) :-
    own_part(Head, subordinate_adjunct, _, Clause), Head < Clause, set_off(Clause), tense(Clause, past),
    \+ modal(Clause, _), introduces(Clause, Word), ( property(Word, word(when)) ; property(Word, word(where)) ).

% It happens, or is so, with no negation, modal or condition.
outright(Clause) :-
    clause(Clause), \+ unsure(Clause), \+ conditional(Clause, _), \+ imperative(Clause), \+ hedged(Clause, supposed).

granted(Head, Clause) :-
    own_part(Head, subordinate_adjunct, _, Clause), whole(Clause), \+ imperative(Clause), \+ alternatives(Clause),
    introduces(Clause, Word), \+ limited(Clause), \+ conditional(Head, _), \+ quotes_anew(Head, Clause),
    (   property(Word, conceding), \+ conditional(Head, Clause)
    ;   property(Word, causal), \+ negated(Head)
    ;   property(Word, dating), tense(Clause, past), tense(Head, past), outright(Head), \+ copula(_, Clause)
    ;   property(Word, word(as)), Clause < Head, \+ modal(Clause, _), object_part(Clause, _, _),
        \+ property(Clause, takes(that))
    ;   property(Word, word(so)), \+ imperative(Head), \+ aimed_at(Clause)
    ;   afterthought(Head, Clause)
    ).

% "So they can see" is a purpose; "so they must leave" and "so they left" are results.
aimed_at(Clause) :- modal(Clause, Modal), \+ property(Modal, word(must)), \+ property(Modal, word(should)).
aimed_at(Clause) :- tense(Clause, present), \+ modal(Clause, _), \+ set_off(Clause).

% It sailed so fast that the mast broke.
granted(Head, Clause) :-
    own_part(Head, result, _, Clause), whole(Clause), tense(Head, past), outright(Head), \+ alternatives(Clause).
limited(Clause) :- precedes(Clause, Word), \+ property(Word, word(even)).

offered(Clause, Frame) :- stands(Head, Frame), granted(Head, Clause).
offered(Clause, Frame) :- scope(Head, Frame), conceded(Head, Clause), set_off(Clause).
conceded(Head, Clause) :- granted(Head, Clause), introduces(Clause, Word), property(Word, conceding).

% The trouble is that it failed. Note that it failed.
offered(Clause, Frame) :-
    stands(Head, Frame), taken_as_true(Head, Clause), whole(Clause), \+ quoted(Clause), \+ alternatives(Clause).
taken_as_true(Be, Clause) :-
    own_part(Be, copula, state, Clause), own_part(Clause, that_string, _, _), subject_part(Be, Noun),
    property(Noun, true_content),
    outright(Be).
taken_as_true(Verb, Clause) :-
    imperative(Verb), property(Verb, pointing), contains(Verb, Clause), finite(Clause), \+ negated(Verb),
    \+ conditional(Verb, _).

% He knows that it failed; the fact that it failed.
offered(Clause, Frame) :-
    scope(Word, Frame), contains(Word, Clause), vouched(Clause), whole(Clause), real(Word), \+ quoted(Clause),
    \+ alternatives(Clause).

		 /*******************************
		 *            REPORTS           *
		 *******************************/

% reports(Verb, Clause): the verb, with its own subject, holds a sentence that it neither vouches for nor denies.
reports(Verb, Clause) :-
    contains(Verb, Clause), verb_string(Verb), own_part(Verb, _, _, Clause), \+ surface(Verb, all(Clause)),
    ( whole(Clause) ; finite(Clause), own_part(Clause, whether, _, _), property(Verb, inquiring) ),
    \+ vouched(Clause), outright(Verb), \+ property(Verb, attitude(denied)), \+ property(Verb, raising),
    subject_part(Verb, Subject), \+ downward(Subject), \+ relative_part(Verb, _), \+ bound_together(Verb),
    \+ own_part(Clause, subjunctive, _, _), \+ gap(Verb, subject), \+ more_after(Verb, Clause).

% What follows the report may belong to it, and cannot be said before it.
more_after(Verb, Clause) :-
    contains(Verb, Clause), own_part(Verb, _, _, Clause), part(Verb, Name, _, Node), Clause < Node, Verb < Node,
    \+ punctuation_node(Node),
    \+ parted(Verb, Node), \+ sequel(Verb, Node), Name \== parenthetical,
    ( Verb < Clause ; clause(Node) ; quoted(Node) ).

framing(Verb) :- stands(Verb, none), reports(Verb, _).
stands(Clause, Verb) :- stands(Verb, none), reports(Verb, Clause).

		 /*******************************
		 *             SCOPE            *
		 *******************************/

scope(Clause, Frame) :- stands(Clause, Frame).
scope(Node, Frame) :- scope(Head, Frame), own_part(Head, _, _, Node), \+ closed(Node).
scope(Source, none) :- stands(_, Source), attributed(_, Source).

% What is said inside these is somebody's own, or has a frame of its own.
closed(Clause) :- contains(_, Clause), ( finite(Clause) ; imperative(Clause) ).
closed(Node) :- ( quotes_anew(_, Node) ; recited(Node) ; attributed(_, Node) ; own_part(_, fragments, _, Node) ).
closed(Clause) :- attributed(Clause, _).

% There is such a thing or event, at least in its frame.
real(Node) :- core(Node, _), \+ in_doubt(Node).
in_doubt(Node) :- doubted(Node, Reason), Reason \== reported, Reason \== fragment.

states("The pump failed and the valve closed.", ["The pump failed.", "The valve closed."]).
states("Nora washed the cups and dried the plates.", ["Nora washed the cups.", "Nora dried the plates."]).
states("The pump failed; the valve held.", ["The pump failed.", "The valve held."]).
states("Although the pump failed, the valve held.", ["The pump failed.", "The valve held."]).
states("The auditor discovered that the clerk had forged the cheque.", ["The clerk had forged the cheque."]).
states("Nora ordered soup and Omar noodles.", ["Nora ordered soup.", "Omar ordered noodles."]).
states("If the pump fails, the controller shall close the valve and sound the alarm.",
       ["If the pump fails, the controller shall close the valve.",
        "If the pump fails, the controller shall sound the alarm."]).
states("The road was closed, so they must go by rail.", ["The road was closed.", "They must go by rail."]).
states("The ship sailed so fast that the mast broke.", ["The mast broke."]).
states("The teams would not return until 1998, when a match was held in Moscow.", ["A match was held in Moscow."]).
states("The army was shown to be weak, while the navy had grown.", ["The navy had grown."]).
states("Close the valve", ["Close the valve."]).
states("The guard bowed and left the room.", ["The guard bowed."]).
never_states("Pump", ["Pump."]).
never_states("The contractor must develop and update in the plan the methods of control.",
             ["The contractor must develop."]).
never_states("It can lead to a state where some steps fail, and the data is lost.", ["The data is lost."]).
never_states("We opened the door so they could leave.", ["They could leave."]).
never_states("The tool warns the user (e.g. the file names an old version).", ["e.g. the file names an old version."]).
never_states("If the pump fails, the valve closes.", ["The pump fails.", "The valve closes."]).
never_states("He left or she stayed.", ["He left.", "She stayed."]).
never_states("Nobody ate and drank.", ["Nobody ate."]).
never_states("He did not leave because she sang.", ["She sang.", "He did not leave."]).
never_states("The minister denied that the bank hid money.", ["The bank hid money."]).
never_states("Her note had one line: \"I stole the money.\"", ["I stole the money."]).
never_states("Did the pump fail?", ["The pump failed.", "Did the pump fail."]).
