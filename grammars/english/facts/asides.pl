% What a fact leaves out. Truth depends on none of it, or it has a fact of its own.
%
%   aside(Node)                       left out of whatever phrase holds it
%   dropped(Node)                     left out of the clause that it is a part of

aside(Node) :- own_part(_, Name, _, Node), member(Name, [parenthetical, annotated_sentence]), \+ limiting_aside(Node).

% The tool supports reading (but not writing); the valve opens (if it is cold).
limiting_aside(Node) :-
    own_part(_, parenthetical, _, Node), ( Word = Node ; own_part(Node, _, _, Word) ),
    (   introduces(Node, Word), ( word(Word, subordinator) ; word(Word, complementizer) ), \+ property(Word, word(as))
    ;   property(Word, unspaced), Word \== Node
    ;   Word = Node, word(Node, adjective), \+ own_part(Node, pn_on_adjective, _, _)
    ;   introduces(Node, Word), word(Word, preposition), modal_scope(Node), \+ property(Word, exemplifying)
    ;   Word = Node, word(Node, verb), \+ finite(Node), \+ imperative(Node), modal_scope(Node)
    ;   \+ whole(Node),
        (   property(Word, negative) ; property(Word, downward) ; property(Word, excepting)
        ;   word(Word, conjunction), Word < Node
        )
    ).

% The (N+1) criterion.
limiting_aside(Node) :-
    own_part(Word, parenthetical, _, Node), own_part(Noun, _, _, Word), own_part(Noun, article, _, Article),
    Article < Node, ( Word = Article ; Node < Word, Word < Noun ).
limiting_aside(Node) :-
    own_part(Noun, parenthetical, _, Node), own_part(Noun, article, _, Article), Article < Node, Node < Noun.

aside(Node) :- ( apposed(Host, Node, _), \+ identifying(Host, Node) ; root(Node, _), detachable(Node) ).

dropped(Node) :- aside(Node).
dropped(Mark) :-
    own_part(Clause, _, _, Mark), clause(Clause), word(Mark, Class), punctuation(Class), \+ inner_mark(Mark).
dropped(Node) :-
    own_part(Clause, Name, Role, Node), clause(Clause),
    ( member(Name, [interjection, vocative, tagged, fragments]) ; member(Role, [label, footnote]) ).
dropped(Clause) :-
    ( sequel(_, Clause) ; own_part(_, sentence_relative, _, Clause), \+ negated(Clause), \+ unsure(Clause) ).
dropped(Clause) :-
    granted(Head, Clause), introduces(Clause, Word),
    (   property(Word, conceding) ; property(Word, word(so))
    ;   afterthought(Head, Clause), ( part(Head, _, _, Date), dated(Date) ; property(Word, word(where)) )
    ).

% However, moreover, for example: these relate the sentence to the one before.
dropped(Word) :-
    own_part(Clause, _, _, Word), clause(Clause), word(Word, adverb), property(Word, linking),
    \+ own_part(Word, _, _, _).
dropped(So) :- opens_with_so(Clause, So), \+ recited(Clause).
dropped(Noun) :-
    own_part(Clause, _, _, Noun), clause(Clause), property(Noun, linking_after(Lemma)), preposition(Noun, Lemma),
    \+ modified_noun(Noun), ( set_off(Noun) ; property(Noun, before_comma) ).
modified_noun(Noun) :- own_part(Noun, _, Role, _), Role \== preposition.

% A mark that leads to words which are kept.
inner_mark(Mark) :-
    own_part(Clause, Name, _, Mark), clause(Clause), own_part(Clause, Name, _, Node), Mark < Node,
    \+ sequel(Clause, Node), \+ punctuation_node(Node),
    (   member(Name, [sequel, next_sentence, object(quote), object(n_quote)])
    ;   next_conjunct(Clause, Node), \+ parted(Clause, Node)
    ).
inner_mark(Mark) :- own_part(_, _, hyphen, Mark).
idle_mark(Mark) :- inner_mark(Mark), \+ own_part(_, _, hyphen, Mark).
punctuation_node(Mark) :- word(Mark, Class), punctuation(Class).

states("The pump (a spare from 1990) failed.", ["The pump failed."]).
states("For example, the pump failed.", ["The pump failed."]).
states("The system logs events.", ["The system logs events."]).
states("Otherwise, the valve closes.", ["Otherwise, the valve closes."]).
never_states("The valve opens (if it is cold).", ["The valve opens."]).
never_states("The system shall satisfy the (N+1) failure criterion.",
             ["The system shall satisfy the failure criterion."]).
