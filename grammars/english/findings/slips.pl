% Slips of grammar, what leaves out who acts, and what could not be read.

rule(grammar, "A broken restriction, by its name").

finding(grammar(span(First, Last)), broken(violation(First, Name))) :-
    property(First, breaks(Name, Last)), \+ misplaced_to(_, _).
wording(broken, "{1}").

% These rest on what the dictionary lists for a word, or on a comma, so the gap is as often the grammar's.
faint(grammar(span(First, Last))) :-
    property(First, breaks(Name, Last)),
    ( property(First, strained) ; member(Name, [adjn, comma, island, obj, place, prdn, subj, zero]) ).
faint(grammar(span(First, Last))) :- property(First, breaks(tens, Last)), property(First, capital), 1 < First.
% A defined term needs no article, and in a compound a count noun often names a process: Buyer; containment bypass.
faint(grammar(span(Noun, Last))) :-
    property(Noun, breaks(cntn, Last)),
    ( property(Noun, capital) ; link(Noun, compounded, _), \+ subject_of(_, Noun) ; marker(Noun, _) ; in_list(Noun) ).

% Some slips have a far-fetched analysis, or none, and so break nothing.
misplaced_to(Modal, To) :-
    word(Modal, modal), \+ property(Modal, needs_negation), property(Modal, next(To)), word(To, to),
    \+ property(Modal, before_comma), property(To, next(Verb)), property(Verb, form(base)).
finding(grammar(span(Modal, To)), modal_to(Modal)) :- misplaced_to(Modal, To).
reworded(grammar(span(Modal, To)), mended, 1, first_alone(Modal, To)) :- misplaced_to(Modal, To).

finding(grammar(span(Be, Verb)), be_base(Be, Verb)) :-
    pieced, word(Modal, modal), property(Modal, next(Be)), property(Be, word(be)), property(Be, next(Verb)),
    word(Verb, verb), property(Verb, form(base)), \+ property(Verb, also(noun)), \+ property(Verb, also(adjective)),
    \+ property(Verb, also(verb)).

wrong_article(Article, Word, Form) :-
    word(Article, article), property(Article, indefinite), property(Article, next(Word)), property(Word, wants(Form)).
finding(grammar(span(Article, Word)), other_article(Word, Form)) :- wrong_article(Article, Word, Form).
reworded(grammar(span(Article, Word)), mended, 1, replaced(Article, Form)) :- wrong_article(Article, Word, Form).

wording(modal_to, "TENS: after '{1}' the verb takes no 'to'").
wording(be_base, "TENS: after '{1}' the verb '{2}' must be a participle").
wording(other_article, "DETN: '{1}' takes '{2}'").
wording(mended, "mended").
wording(first_alone, "{1}").
wording(replaced, "{2}").

finds(grammar, "The [pumps stops] at night.").
finds(grammar, "The system [shall to] record the event.").
finds(grammar, "The data shall [be encrypt].").
finds(grammar, "The system shall display [a error].").
never_finds(grammar, "Tenant shall notify Landlord of any damage.").
never_finds(grammar, "The pump shall run for an hour as a unit.").

optional_rule(agent, "A passive or a nominalization that leaves out who acts").

has_agent(Word) :- link(Word, _, Phrase), marked(Phrase, by), \+ timely(Phrase), \+ word(Phrase, verb).
has_agent(First) :- link(First, conj, Later), has_agent(Later).
has_agent(Noun) :- link(Noun, nmod_poss, _).

finding(agent(span(Be, Verb)), by_whom(Verb)) :-
    link(Verb, passive_auxiliary, Be), subject_of(Verb, _), \+ has_agent(Verb), \+ pieced, \+ link(_, relative, Verb).
finding(agent(Noun), by_whom(Noun)) :-
    subject_of(Verb, Noun), property(Noun, mostly_verbal), \+ has_agent(Noun), \+ is_passive(Verb),
    link(Noun, on_noun, Object), marked(Object, of), property(Noun, object_after(of)).
wording(by_whom, "'{1}' by whom?").

finds(agent, "The limit shall [be approved].").
finds(agent, "[Deletion] of the records shall occur at night.").
never_finds(agent, "The limit shall be approved by a doctor.").

optional_rule(unparsed, "A sentence that has only fragments").

finding(unparsed(sentence), unparsed) :- pieced.
wording(unparsed, "The sentence has no analysis, so it is not checked; `zellig why` says more").

finds(unparsed, "[The system shall the reports of.]").
never_finds(unparsed, "The system shall print the reports.").
