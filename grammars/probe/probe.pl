% Finds how far a string gets in a sentence. pybridge/zellig/evaluation/progress.py adds this folder to a user's
% grammar, with probed(Name) for each string whose good example has failed.
%
% A string is built up a step at a time: an element with no conditions, each of its conditions, and so on. What each
% step has so far is a fragment of its own, so the forest of fragments shows which steps found words.

category(probe, []).
string(fragment, fragment, [probe]).

string(probe(Name, Variant, Number), probe, Elements) :- probe_step(Name, Variant, Number, _, Elements).
setting(probe, [probe(Name, Variant, Number), Name, Variant, Number, Kind, Role, Text]) :-
    probe_step(Name, Variant, Number, step(Kind, Role, Part), _), probe_text(Part, Text).

probe_step(Name, Variant, Number, Step, Elements) :-
    probed(Name),
    findall(Stated, probe_stated(Name, Stated), Variants), nth1(Variant, Variants, Parts),
    findall(Step0-Elements0, probe_prefix(Parts, [], Step0, Elements0), Steps), nth1(Number, Steps, Step-Elements).

probe_stated(Name, Parts) :- string(Name, _, Parts).
probe_stated(Name, Parts) :-
    adjunct(Name, Lists, Stated), ( is_list(Lists) -> member(Pattern, Lists) ; Pattern = Lists ),
    functor(Pattern, List, _), adjunct_list(List, Side, Category),
    (   append(Before, [Host|After], Stated), Host =.. [host|Conditions]
    ->  Element =.. [Category|Conditions], append(Before, [host:Element|After], Parts)
    ;   Side == right -> Parts = [host:Category|Stated]
    ;   append(Stated, [host:Category], Parts)
    ).

% probe_prefix(Parts, Done, Step, Elements). A mark or an optional element is tried with the element after it.
probe_prefix([Part|Parts], Done, Step, Elements) :-
    (   probe_element(Part, Role, Kind, Conditions)
    ->  ( memberchk(_/core, Done) -> Link = dep ; Link = core ),
        (   append(Some, _, Conditions), Pattern =.. [Kind|Some],
            ( last(Some, Last) -> Step = step(condition, Role, Last) ; Step = step(element, Role, Kind) ),
            append(Done, [(Role:Pattern)/Link], Elements)
        ;   Pattern =.. [Kind|Conditions], append(Done, [(Role:Pattern)/Link], More),
            probe_prefix(Parts, More, Step, Elements)
        )
    ;   ( Part = omitted(_) -> More = Done ; append(Done, [Part], More) ),
        (   Part = {Guard}, memberchk(_/core, Done), Step = step(guard, none, Guard), Elements = More
        ;   probe_prefix(Parts, More, Step, Elements)
        )
    ).

probe_element(Part, Role, Kind, Conditions) :-
    ( Part = Role:Pattern/_ -> true ; Part = (Role:Pattern)/_ -> true ; Part = Role:Pattern -> true
    ; ( Part = Pattern/_ -> true ; Pattern = Part ), functor(Pattern, Role, _) ),
    Pattern =.. [Kind|Conditions], once(( word_class(Kind, _) ; category(Kind, _) )).

probe_text(Term, Text) :-
    copy_term(Term, Copy), term_variables(Copy, Variables), maplist(=('$VAR'('_')), Variables),
    format(string(Text), "~W", [Copy, [numbervars(true), quoted(true), spacing(next_argument)]]).
