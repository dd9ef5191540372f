:- module(hiz_joshi1967_class_marks,
          [ marked_words/2              % +Tokens, -Words
          ]).
:- encoding(utf8).

/** <module> The class marks of Hiż and Joshi 1967, from the readings of the main dictionary

strings.pl glosses the marks. No string there begins with eeV, nA, nF, ingV or aV, so such words are plain N and A.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(solution_sequences)).

%!  marked_words(+Tokens, -Words) is det.
%
%   Words has word(Form, Readings) for each word. A reading is a list of marks: a tensed verb is t and then V.
%   Commas, quotes and the final mark are left out.

marked_words(Tokens, Words) :-
    exclude(passed_over, Tokens, Kept),
    maplist(marked_word, Kept, Words).

passed_over(token(_, _, Entries)) :-
    member(entry(Class, _, _), Entries),
    memberchk(Class, [comma_sign, quote, end_mark]).

marked_word(token(Form, Lower, Entries), word(Form, Readings)) :-
    findall(Marks, distinct(Shown, entry_marks(Form, Lower, Entries, Marks, Shown)), Readings).

%   Two readings that print alike would only double the decompositions.
entry_marks(Form, Lower, Entries, Marks, Shown) :-
    member(entry(Class, Lemma, Properties), Entries),
    (   ( memberchk(entry(name, _, _), Entries) ; Form == 'I' )
    ->  Word = Form
    ;   Word = Lower
    ),
    marks(Class, Word, Lemma, Properties, Marks),
    findall(Mark-Text, member(mark(Mark, Text, _), Marks), Shown).

marks(Class, Word, _, Properties, [mark('T', Word, Properties)]) :-
    memberchk(Class, [article, possessive_pronoun, quantifier, number]).
marks(Class, Word, _, Properties, [mark('N', Word, Properties)]) :-
    (   memberchk(Class, [name, pronoun])
    ->  true
    ;   memberchk(stands_alone, Properties)
    ).
marks(noun, Word, _, Properties, [mark(Mark, Word, Features)]) :-
    verbal_noun(Properties, Mark),
    findall(takes(Object), nominal_object(Properties, Object), Objects),
    append(Objects, Properties, Features).
marks(noun, Word, _, Properties, [mark('N', Word, Properties)]) :-
    (   verbal_noun(Properties, _)
    ->  memberchk(often_plain, Properties)
    ;   true
    ).
marks(adjective, Word, _, Properties, [mark('A', Word, Features)]) :-
    (   irregular_adverb(Word, Adverb)
    ->  Features = [adverb(Adverb)|Properties]
    ;   Features = Properties
    ).
marks(preposition, Word, _, _, [mark('P', Word, [])]).
marks(adverb, Word, _, Properties, [mark('D', Word, [])]) :-
    memberchk(place, Properties).
marks(modal, _, Lemma, _, [mark(t, Lemma, [])]).
marks(auxiliary, _, do, Properties, [Tense]) :-
    tense(Properties, [Tense]).
marks(auxiliary, _, be, Properties, Marks) :-
    tense(Properties, Tense),
    append(Tense, [mark('V', be, [takes(n), takes(adjective), takes(pn(_)), takes(place)])], Marks).
marks(verb, _, Lemma, Properties, Marks) :-
    tense(Properties, Tense),
    findall(takes(Object), ( member(takes(Frame), Properties), kernel_object(Frame, Object) ), Objects),
    append(Tense, [mark('V', Lemma, Objects)], Marks).

verbal_noun(Properties, erV) :- subset([derived(erv), base(_)], Properties).
verbal_noun(Properties, nV) :- subset([derived(nv), base(_)], Properties).

nominal_object(_, zero).
nominal_object(Properties, pn(Preposition)) :-
    (   member(object_after(Preposition), Properties)
    ;   member(base_takes(pn(Preposition)), Properties)
    ).

kernel_object(Frame, Object) :-
    (   memberchk(Frame, [predicate_n, measure_n, plural_n])
    ->  Object = n
    ;   Object = Frame
    ).

tense(Properties, Marks) :-
    memberchk(form(Form), Properties),
    form_tense(Form, Marks).

form_tense(base,    []).
form_tense(s,       [mark(t, present, [third_singular])]).
form_tense(present, [mark(t, present, [not_third_singular])]).
form_tense(am,      [mark(t, present, [not_third_singular])]).
form_tense(are,     [mark(t, present, [not_third_singular])]).
form_tense(past,    [mark(t, past, [])]).
form_tense(was,     [mark(t, past, [])]).
form_tense(were,    [mark(t, past, [not_third_singular])]).

%   A-ly, where it is not spelled with -ly.
irregular_adverb(good, well).
irregular_adverb(better, better).
irregular_adverb(best, best).
irregular_adverb(fast, fast).
irregular_adverb(hard, hard).
irregular_adverb(early, early).
irregular_adverb(late, late).
