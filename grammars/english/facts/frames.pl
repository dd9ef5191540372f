% A fact that holds only inside a frame says so in its own sentence.
%
%   frame_piece(Frame, Place, Role, Item)

% After a verb of saying, the speaker alone is the frame, and the saying is a fact of its own. Any other verb is kept.
speaker(Verb, Subject) :-
    stands(_, Verb), property(Verb, plain_saying), subject_part(Verb, Subject), \+ passive(Verb), \+ empty(Subject),
    \+ word(Subject, pronoun), \+ property(Subject, demonstrative), \+ verbatim(Verb), \+ hedged(Verb, _).

% "I" and "you" in a quotation are the speaker's own, so it stays a quotation.
verbatim(Verb) :-
    stands(Clause, Verb), clause(Verb), ( quoted(Clause) ; own_part(Verb, _, quotation, Clause) ),
    ( imperative(Clause) ; scope(Word, Verb), property(Word, deictic) ).

frame_part(Verb, Node) :-
    fact(_, Verb), clause(Verb), part(Verb, _, Role, Node), \+ reports(Verb, Node), \+ dropped(Node),
    \+ punctuation_node(Node),
    \+ parted(Verb, Node), \+ joins(Verb, Node), \+ introduces(Verb, Node), Role \== quotation, Role \== complementizer,
    \+ unshared(Verb, Node).

frame_kind(Verb, Kind) :-
    fact(_, Verb), clause(Verb),
    (   property(Verb, inquiring), Kind = asked
    ;   \+ property(Verb, inquiring), member(Kind, [wished, ordered]), property(Verb, attitude(Kind)),
        \+ property(Verb, plain_saying)
    ).
frame_role(Verb, frame(Kind)) :-
    fact(_, Verb), clause(Verb), ( frame_kind(Verb, Kind) ; \+ frame_kind(Verb, _), Kind = reported ).

% The frame's own words are its text, whether or not the sentence has them all.
frame_piece(Verb, Place, Role, Item) :-
    frame_role(Verb, Role), ( frame_part(Verb, Node), Item = phrase(Node) ; Node = Verb, Item = word(Verb) ),
    (   speaker(Verb, Node), Place = frame_subject
    ;   speaker(Verb, Subject), Subject \== Node, Place = unsaid
    ;   \+ speaker(Verb, _),
        (   subject_part(Verb, Node), Place = frame_subject
        ;   \+ subject_part(Verb, Node), in_front_of(Verb, Node), Place = opening(Node)
        ;   \+ subject_part(Verb, Node), \+ in_front_of(Verb, Node), Place = frame(Node)
        )
    ).
in_front_of(Verb, Node) :-
    frame_part(Verb, Node), subject_part(Verb, Subject), core(Node, Earlier), Earlier < Subject, Earlier < Verb.

frame_piece(Verb, opening(Verb), none, supplied(according_to)) :- speaker(Verb, _).
frame_piece(Verb, connective, none, supplied(Word)) :-
    frame_role(Verb, frame(Kind)),
    (   ( speaker(Verb, _) ; verbatim(Verb) ), Word = comma
    ;   \+ speaker(Verb, _), \+ verbatim(Verb), ( Kind = asked, Word = whether ; Kind \== asked, Word = that )
    ).
frame_piece(Frame, Place, none, supplied(Mark)) :-
    ( verbatim(Frame) ; fact(_, quotation), Frame = quotation ),
    ( Place = quotation, Mark = opening_quote ; Place = closing, Mark = closing_quote ).

% According to the minister.
frame_piece(Source, frame_subject, frame(reported), phrase(Source)) :- fact(_, Source), cites(_, Source).
frame_piece(Source, connective, none, supplied(comma)) :- fact(_, Source), cites(_, Source).

% framed(Fact, Kind): a frame that has no words of its own, or whose words belong to the clause.
framed(Fact, reported) :- fact(Fact, quotation).
framed(told(Root, Leaf), ordered) :- told(Root, Leaf), imperative(Root).
framed(told(Root, Leaf), reported) :- link_of(Root, Leaf, Word), hedged(Word, reported), \+ stands_cited(Word).
stands_cited(Clause) :- stands(Clause, Source), cites(Clause, Source).

states("The school said that it will not move.", ["According to the school, it will not move."]).
states("\"The bridge is safe,\" the engineer said.", ["According to the engineer, the bridge is safe."]).
states("\"I stole the money,\" the clerk said.", ["The clerk said, \"I stole the money.\""]).
states("Analysts believe that the pump failed and that the valve leaked.",
       ["Analysts believe that the pump failed.", "Analysts believe that the valve leaked."]).
never_states("Analysts believe that the pump failed and the valve leaked.", ["The valve leaked."]).
states("According to the minister, the bank failed.", ["According to the minister, the bank failed."]).
never_states("The bridge, he said, is safe.", ["The bridge is safe."]).
never_states("He did not say that the bridge is safe.",
             ["According to him, the bridge is safe.", "The bridge is safe."]).
