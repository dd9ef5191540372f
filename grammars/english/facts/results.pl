% What Python puts in order and prints.
%
% A piece is said at a Place, in the order of place/2 and then of its token, and has a Role in the fact's record:
% subject, relation, object, qualifier(Kind), frame(Kind) or none. A `spare` piece is said only if it is unsure whether
% the fact can part with it. Its Item is one of
%
%   phrase(Node)                      the node with all that it holds, less what is cut
%   word(Token)
%   supplied(Word)                    text/kernels.toml spells it
%   verb(Source, Form)                Source is lemma(Token), base(Token) or supplied(Verb)
%
% A word may be respelt as one of those, or as case(Case), possessive(Noun), within(Noun) or nothing.

place(opening, 1).
place(frame_subject, 2).
place(frame, 3).
place(connective, 4).
place(quotation, 5).
place(subject, 6).
place(auxiliary, 7).
place(negation, 8).
place(verb, 9).
place(object, 10).
place(clause, 11).
place(end, 12).
place(closing, 13).
place(unsaid, 0).

any_piece(Fact, Place, Role, Item) :- ( piece(Fact, Place, Role, Item) ; contrast_piece(Fact, Place, Role, Item) ).
any_piece(Fact, Place, Role, Item) :- fact(Fact, Frame), frame_piece(Frame, Place, Role, Item).

% In the clause, before(Node), at(Node) and after(Node) follow the order of the text.
result(piece(Fact, Rank, Node, Side, Role, Item)) :-
    any_piece(Fact, Place, Role, Item),
    (   place(Place, Rank), Node = 0, Side = 0
    ;   ( Place = opening(Node), place(opening, Rank) ; Place = frame(Node), place(frame, Rank) ), Side = 0
    ;   place(clause, Rank), 
        ( Place = before(Node), Side = 0 ; Place = just_before(Node), Side = 1 ; Place = at(Node), Side = 2
        ; Place = after(Node), Side = 3 )
    ).

result(apart(Fact, Node)) :- apart(Fact, Node).
result(verb(Fact, Source)) :- verb_of(Fact, Source).
result(kernel(Fact, Kernel)) :- from_kernel(Fact, Kernel).
result(negated(Fact)) :- is_negated(Fact).
result(modal(Fact, Modal)) :- has_modal(Fact, Modal).
result(framed(Fact, Kind)) :- framed(Fact, Kind).
result(cut(Fact, Node)) :- cut(Fact, Node).
result(respelt(Fact, Token, Item)) :- respelt(Fact, Token, Item).
result(determiner(Fact, Noun, Word)) :- determiner(Fact, Noun, Word).
result(variant(Fact, Member)) :- variant(Fact, Member).
result(cut(Member, Node)) :- variant_cut(Member, Node).
result(respelt(Member, Token, Item)) :- variant_respelt(Member, Token, Item).

% Another analysis has the fact only if it links these tokens as this one does.
result(rests_on(Fact, Token)) :- ( rests_on(Fact, Node) ; variant_rests_on(Fact, Node) ), core(Node, Token).
result(also_on(Fact, Token)) :- also_on(Fact, Node), core(Node, Token).
result(sheds(Fact, Node)) :- sheds(Fact, Node).
result(parts_with(Fact, Token)) :- piece(Fact, _, spare, phrase(Node)), core(Node, Token).

% The tree that phrases are read from, and the words at which a triple may part a phrase.
result(holds(Head, Node)) :- own_part(Head, _, _, Node), \+ aside(Node).
result(leads(Node, Word)) :- ( introduces(Node, Word) ; precedes(Node, Word) ), Word \== Node.
result(no_node(Fact, Part)) :- no_node(Fact, Part).
result(hinge(Head, Part, How)) :- hinge(Head, Part, How).
