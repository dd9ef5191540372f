% Relatives, questions and fronting: what a string omits is put back in its place.
%
%   gap(Site, Role)                   the clause, or the stranded preposition, that lacks an element
%   filled(Site, Role, Filler, Preposition)

gap(Clause, subject) :- shape(Clause, subject_omitted).
gap(Verb, Role) :- omitted(Verb, Name, Element), ( Name = object(_) ; Name = passive(_) ), object_role(Element, Role).
gap(Verb, complement) :- ( omitted(Verb, _, state) ; omitted(Verb, inverted_report, _) ).
gap(Verb, subject) :- omitted(Verb, _, existent).
gap(Adjective, complement) :- omitted(Adjective, worth, _).
gap(Preposition, stranded) :- link(_, stranded, Preposition), \+ element(_, passive(pn), _, Preposition),
    \+ element(_, wh_state, _, Preposition).

has_subject(Clause) :- gap(Clause, subject).

% A gap stays open up to the first node that has something to fill it.
open(Site, Role, Site) :- gap(Site, Role).
open(Site, Role, Head) :- open(Site, Role, Node), \+ closes(Node, Role), own_part(Head, _, _, Node).

closes(Node, Role) :-
    gap(_, Role), ( fronted(Node, _) ; antecedent(Node, _) ; tough(Node, _)
    ; shared_object(Node, _), Role \== subject ).

% The phrase at the front of a wh-string or of an assertion.
fronted(Clause, Phrase) :-
    own_part(Clause, Name, wh_phrase, Phrase), member(Name, [wh_string, wh_question, wh_infinitive]).
fronted(Clause, Phrase) :-
    ( own_part(Clause, _, front, Phrase) ; own_part(Clause, quotation_first, quotation, Phrase) ).
fronted(Clause, Phrase) :- own_part(Clause, proportion, adjective_phrase, Phrase).

shared_object(Clause, Phrase) :- own_part(Clause, shared_object, _, Phrase).

tough(Clause, Adjective) :- own_part(Adjective, tough, _, Clause).

filled(Site, Role, all(Phrase), Phrase) :- shared_object(Clause, Phrase), open(Site, Role, Clause), Role \== subject.
filled(Site, Role, all(Phrase), Phrase) :-
    fronted(Clause, Phrase), open(Site, Role, Clause), ( Role = subject ; \+ shared_object(Clause, _) ).
filled(Site, Role, Filler, none) :-
    antecedent(Clause, Filler), \+ fronted(Clause, _), open(Site, Role, Clause),
    ( Role = subject ; \+ shared_object(Clause, _) ).
filled(Site, Role, Filler, none) :- tough(Clause, Adjective), open(Site, Role, Clause), said_of(Adjective, Filler).

surface(Clause, Filler) :- filled(Clause, subject, Filler, _).

slot(Site, Role, Filler, Preposition) :- filled(Site, Role, Filler, Preposition), Role \== subject, Role \== stranded.
slot(K, Role, Filler, Preposition) :-
    filled(Preposition, stranded, Filler, _), own_part(Head, Name, _, Preposition),
    ( lifts_to(Head, K) ; \+ lifts_to(Head, _), K = Head ),
    ( Name = stranded_pn, Role = adjunct ; Name \== stranded_pn, Role = complement ).

% With no gap, the phrase is an adjunct: where he lives, in which it grows.
spent(Phrase) :- fronted(Clause, Phrase), open(_, _, Clause).
spent(Phrase) :- shared_object(_, Phrase).
spent(The) :- ( element(_, proportion, article, The) ; element(_, verbless_proportion, article, The) ).

		 /*******************************
		 *           RELATIVES          *
		 *******************************/

% relative(Clause, Host, First): First is the relative itself, or the one that it is conjoined to.
relative_part(Clause, Host) :-
    member(Name, [relative, zero_relative, to_v_relative, for_to_relative, free_relative]),
    own_part(Host, Name, _, Clause).
relative_part(Clause, Host) :- own_part(Be, cleft, _, Clause), own_part(Be, _, state, Host).
relative_part(Clause, Host) :- own_part(Main, distant_relative, _, Clause), subject_part(Main, Host).
relative_part(Clause, Host) :- own_part(Host, sentence_relative, _, Clause).

antecedent(Clause, Filler) :-
    relative_part(First, Host), ( Clause = First ; conjunct(First, Clause), fronted(Clause, _) ),
    (   own_part(_, cleft, _, First), Filler = all(Host)
    ;   \+ own_part(_, cleft, _, First),
        ( apart(First, Host), Filler = one(Host) ; \+ apart(First, Host), Filler = each(Host) )
    ).
antecedent(Clause, one(Host)) :-
    own_part(Host, comparison, _, Clause), own_part(Clause, than_omitting, _, _), \+ clause(Host),
    \+ word(Host, adverb).
antecedent(Report, all(Clause)) :- own_part(Clause, interposed_report, report, Report).

% An adjunct of the first conjunct alone.
apart(Node, Host) :- next_conjunct(Host, Later), own_part(Host, _, _, Node), \+ reaches(Node, Later).

% The wh-word of a relative stands for its antecedent, however deep in the fronted phrase it is.
in_front(Clause, Phrase) :- antecedent(Clause, _), fronted(Clause, Phrase).
in_front(Clause, Node) :-
    in_front(Clause, Phrase), own_part(Phrase, Name, _, Node), member(Name, [wh_noun, whose_possessor, n_p_wh]).

stands_for(Word, Filler) :- in_front(Clause, Word), property(Word, relative), antecedent(Clause, Filler).

carries(Host, Clause) :- relative_part(First, Host), \+ clause(Host), ( Clause = First ; conjunct(First, Clause) ).
mark(Clause, transformation(relative)) :- relative_part(First, _), ( Clause = First ; conjunct(First, Clause) ).

spent(Clause) :- ( relative_part(Clause, _) ; own_part(_, interposed_report, report, Clause) ).

% The preposition that a relative adverb hides.
hides(where, in).
hides(wherein, in).
hides(when, at).
hides(why, for).
hides(whereby, by).
hides(whereupon, after).

		 /*******************************
		 *           QUESTIONS          *
		 *******************************/

question(Clause) :- shape(Clause, question).
question(Clause) :- ( own_part(Clause, wh_question, _, _) ; own_part(Clause, subject_question, _, _) ).
question(Clause) :- question_mark_on(Clause).

indirect_question(Clause) :- ( own_part(Clause, whether, _, _) ; own_part(Clause, wh_state, _, _) ).
indirect_question(Clause) :-
    member(Name, [wh_string, wh_infinitive]), own_part(Clause, Name, wh_phrase, _), \+ antecedent(Clause, _).

mark(Clause, transformation(question)) :- ( question(Clause) ; indirect_question(Clause) ).

decomposes("The man who left has a dog.", ["man past leave", "man<1> present have dog (a)"]).
decomposes("The people you met are here.", ["you past meet people", "people<1> present be here"]).
decomposes("The man whose barn we painted left.", ["man - have barn", "we past paint barn<1>"]).
decomposes("I like the town where he lives.", ["he present live; in town"]).
decomposes("The people of whom I spoke have left.", ["I past speak of people"]).
decomposes("Which samples did the lab say it had lost?", ["it past perfect lose which samples [asked, reported]"]).
decomposes("What is it for?", ["it present be for what [asked]"]).
decomposes("That is the pen he asked for.", ["he past ask for pen"]).
decomposes("The bridge, he said, is safe.", ["bridge present be safe [reported]", "he past say S<1>"]).
decomposes("This manual is easy to read.", ["- - read this manual [supposed]"]).
never_decomposes("Did the pump fail?", ["pump past fail"]).
