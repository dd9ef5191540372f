% A question and some sentences, as claims/ describes them. Their nodes have distinct numbers, and so have their words.

question(Kind) :- given(question(Kind)).
goal(Node) :- given(goal(Node)).
asks(Node, Kind) :- given(asks(Node, Kind)).
asked(Node) :- given(asked(Node)).                      % it is the question's
has_word(Node, Word) :- given(word(Node, Word)).
implied(Word, Wider) :- given(implied(Word, Wider)).    % by WordNet, where that is followed
trait(Node, Trait) :- given(trait(Node, Trait)).
alias(Node, Other) :- given(same(Node, Other)).

% A node's needs are numbered from 1, so that a rule can go through them all.
need(Node, Before, Nth, Label, Part, Force) :- given(need(Node, Before, Nth, Label, Part, Force)).
needs(Node, Count) :- given(needs(Node, Count)).

part(Node, Label, Part, Force) :- ( need(Node, _, _, Label, Part, Force) ; given(offer(Node, Label, Part, Force)) ).

% Whatever is surely said of some things is a modifier of them: a nurse sang, so there is a nurse who sang.
relative_place(Label) :- asked(Node), need(Node, _, _, said(Label), _, _).
part(Node, said(Label), Event, plain) :-
    relative_place(Label), need(Event, _, _, Label, Node, Force), trait(Event, sure),
    ( \+ trait(Event, negative) ; Force = the ).

itself(Node, Other) :- alias(Node, Other).
itself(Node, Other) :- itself(Node, Middle), alias(Middle, Other), Other \== Node.

wild(Node) :- trait(Node, any(_)).

% A part may fill another's place: she gave Omar a book, and gave a book to Omar.
place(recipient, via(to)).
place(via(to), recipient).
place(via(on), via(upon)).
place(via(upon), via(on)).
place(complement, object).
place(object, complement).
place(particle, adjunct).
place(adjunct, particle).
place(particle, complement).
place(name, modifier).
place(modifier, name).
label(Label) :- need(_, _, _, Label, _, _).
fills(Label, Wanted) :- label(Wanted), ( Label = Wanted ; place(Label, Wanted) ).
