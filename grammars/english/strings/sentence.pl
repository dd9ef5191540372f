% The whole sentence: center strings or a heading, and the end mark.

start(sentence).
category(sentence, []).

string(sentence, sentence, [maybe(label/loose(enumerator)), passage/core, maybe(end_mark/loose(punct))]).
string(open_sentence, sentence, [maybe(label/loose(enumerator)), passage/core, colon/loose(punct)]).
string(open_sentence, sentence, [passage/core, Stop/loose(punct)]) :- member(Stop, [semicolon, dash]).
% A stem, whose items follow it as sentences of their own.
string(stem, sentence, [maybe(label/loose(enumerator)), center(mood in [assertion, imperative], gap=object)/core,
                        colon/loose(punct)]).
cost(stem, [], 10).
good(stem, "The kit shall comprise:").
bad(stem, "The kit shall comprise.").
% The first and the last of several sentences in one pair of brackets.
string(open_sentence, sentence, [opening/loose(punct), passage/core, end_mark/loose(punct)]).
string(open_sentence, sentence, [passage/core, end_mark/loose(punct), closing/loose(punct)]).
string(bracketed_sentence, sentence, [parenthesis/core]).
string(annotated_sentence, sentence, [passage/core, end_mark/loose(punct), Note]) :-
    member(Note, [parenthesis/aside, footnote:number/enumerator]).
good(sentence, "The growth may increase.").
bad(sentence, "The growth may increase of.").
good(open_sentence, "The reasons are these:").
good(bracketed_sentence, "(The growth may increase.)").
good(annotated_sentence, "The growth may increase. (See below)").

% The number or letter of a section or an item.
category(label, []).
string(label, label, [number(preceded_by(start))/core, maybe(end_mark/loose(punct))]).
string(label, label, [maybe(opening/loose(punct)), Class/core, closing/loose(punct)]) :- member(Class, [number, name]).
cost(label, [number, \+ end_mark, \+ closing], 20).
cost(open_sentence, [dash], 10).
good(label, "12 The valve shall close.").

% A passage is what can stand between end marks, or within parentheses.
% shape: that of its core, or `labelled` where a colon follows that. clausal and left are a noun's.
category(passage, [verbal=yes, shape=plain, clausal=no, left=none]).

string(statement, passage, [center(mood in [assertion, question, imperative], followed_by(pause))]).
string(introduced, passage,
       [conjunction(preceded_by(pause))/cc, maybe(comma),
        center(mood in [assertion, question, imperative], followed_by(pause))/core]).
string(introduced, passage,
       [conjunction(word(nor), preceded_by(pause))/cc, center(mood=inverted, followed_by(pause))/core]).
string(introduced_phrase, passage(verbal=no), [conjunction(preceded_by(pause))/cc, Whole/core]) :-
    ( verbless(Phrase) ; Phrase = predicate(form=finite) ),
    with([followed_by(pause)], Phrase, Whole).
string(bracketed_passage, passage(verbal=no), [parenthesis(earlier(pause))]).
cost([introduced_phrase, bracketed_passage], [], 15).
good(introduced_phrase, "It had a bad (and likely intended) effect.").
good(bracketed_passage, "The name (French: [moro]) is old.").
good(statement, "Life is short.").
good(introduced, "But life is short.").
bad(introduced, "But and life is short.").

% A requirement or a description may leave out the subject that its heading has named.
string(subjectless, passage,
       [ omitted(subject),
         predicate(form=finite, expects=any, gap=none, opening=none,
                   (first_verb:obliges ; head=verb, stage=inner, form(s), \+ one_word),
                   (preceded_by(start) ; preceded_by(after_number)), followed_by(pause)) ]).
string(subjectless, passage,
       [omitted(subject), predicate(form=passive, expects=any, gap=none, within(marks_case), preceded_by(start),
                                    later(stop), followed_by(pause))]).
cost(subjectless, [], 25).
good(subjectless, "Built by the state in 1656.").
good(subjectless, "Shall log each request.").
good(subjectless, "Returns the number of items.").
bad(subjectless, "Arrives.").

string(heading, passage(verbal=no), [Whole]) :-
    verbless(Phrase),
    with([followed_by(pause), (preceded_by(pause) ; followed_by(end) ; preceded_by(after_number))], Phrase, Whole).
cost(heading, [], 10).
good(heading, "The effect of calcium carbonate").

verbless(Phrase) :-
    member(Phrase, [ noun_phrase(kind \= there), pn, adjective_phrase(kind \= participle), adverb_phrase, interjection,
                     predicate(form=passive), infinitive, wh_string(use=interrogative), subordinate ]).

adjunct_list(sequel, right, passage).

adjunct(sequel, List,
        [host(verbal=First), Stop/loose(punct), passage(verbal=Second)/sequel, {either(First, Second, Verbal)}]) :-
    member(Stop-List, [ semicolon-sequel(verbal=Verbal), dash-sequel(verbal=Verbal),
                        colon-sequel(verbal=Verbal, shape=labelled) ]).
adjunct(next_sentence, sequel(verbal=Verbal),
        [host(verbal=First), end_mark/loose(punct), passage(verbal=Second)/sequel, {either(First, Second, Verbal)}]).
adjunct(spliced, sequel, [host(verbal=yes), comma, center(mood=assertion)/sequel]).
adjunct(spliced, sequel, [host(verbal=yes), comma, center(mood=imperative)/sequel]).
cost(next_sentence, [], 30).
cost(spliced, [center(\+ begins_with(word(so)))], 40).
% A possessive and a participle after a comma are likelier an absolute: they left, their work finished.
cost(spliced, [center(begins_with(possessive_marker), within(form(en)), \+ within(auxiliary))], 20).
good(spliced, "The sun is strong, so bring a hat.").
good(spliced, "That is my seat, excuse me.").
good(sequel, "The pump failed; the valve held.").
bad(sequel, "The pump; failed the.").
good(next_sentence, "The pump failed. The valve held.").
good(spliced, "The pump failed, the valve held.").

either(yes, yes, yes).
either(yes, no, yes).
either(no, yes, yes).
either(no, no, no).

% Parentheses and paired dashes.
category(parenthesis, []).

string(parenthesis, parenthesis,
       [opening(bracket(Shape))/loose(punct), passage/core, maybe(end_mark/loose(punct)),
        closing(bracket(Shape))/loose(punct)]).
string(between_dashes, parenthesis, [dash/loose(punct), passage/core, second_dash:dash/loose(punct)]).
good(parenthesis, "The pump (a new model) failed.").
bad(parenthesis, "The pump (a new model failed.").
good(between_dashes, "The pump -- a new model -- failed.").

adjunct(parenthetical, [ran, raa, rav, sa_right, raq], [maybe(comma), parenthesis/aside]).
adjunct(parenthetical, [lav, las], [parenthesis(\+ preceded_by(start))/aside]).
adjunct(parenthetical, lan, [parenthesis(\+ preceded_by(start), begins_with(bracket(_)))/aside, host(left \= article)]).
cost(sa_right, [parenthesis], 2).
cost(parenthesis, [passage(letter, one_word)], 30).
cost([lav, las, lan], [parenthesis], 10).
good(parenthetical, "They found some (significant) amount of lead.").
good(parenthetical, "The pump failed (it was old).").

% When nothing covers the sentence: the cheapest row of partial analyses.
fallback(fragments).
category(fragments, []).
category(fragment, []).

string(fragments, fragments, [fragment(preceded_by(start))]).
string(fragments, fragments, [fragments/core, maybe(comma), fragment/loose(dep)]).
string(fragment, fragment, [Phrase]) :-
    (   verbless(Phrase)
    ;   member(Phrase, [center(mood=assertion), predicate(form=finite), wh_string(use=relative), that_string,
                        parenthesis])
    ).
string(lone_word, fragment, [Class]) :-
    word_class(Class, _).
cost(fragment, [whole(\+ one_word)], 50).
cost(fragment, [whole(one_word)], 60).
cost(lone_word, [], 55).
