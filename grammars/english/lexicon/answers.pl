% The word classes that the rules in claims/ use.

% These stand for any person, thing or place.
subclass(pronoun, stands_for(person), [anybody, anyone, everybody, everyone, nobody, 'no one', somebody, someone]).
subclass(pronoun, stands_for(thing), [anything, everything, nothing, something]).
subclass(adverb, stands_for(place), [anywhere, everywhere, nowhere, somewhere]).
subclass(pronoun, universal, [everybody, everyone, everything]).
subclass(adverb, universal, [everywhere]).
subclass(pronoun, free_choice, [anybody, anyone, anything]).

% What is so called need not be what its noun says, beside the `hedging` adjectives.
subclass(adjective, privative, [artificial, counterfeit, ex, forged, mock, ostensible, phony, pretend, toy, virtual]).

% These hold of a thing whatever it is taken as, beside colours and classes: a dead mouse is a dead animal.
subclass(adjective, absolute, [alive, dead, female, genuine, male, married, round, square, wooden]).

% Without an object these mean what they do with one: to eat soup is to eat.
subclass(verb, object_understood,
    [bake, clean, cook, dance, draw, drink, drive, eat, hunt, knit, leave, lose, paint, pay, play, read, sew, sign,
     sing,
     smoke, steal, study, teach, type, win, write]).

% A firm is known without these.
subclass(name, legal_form, ['AG', 'Co', 'Corp', 'Corporation', 'GmbH', 'Inc', 'LLC', 'Limited', 'Ltd', 'PLC']).

% The sentence that these hold is false.
subclass(adjective, refuting, [false, untrue]).
subclass(verb, refuting, [keep, prevent, stop]).

% Adverbs that add nothing to what is claimed.
subclass(adverb, idle, [actually, also, certainly, definitely, even, ever, indeed, really, too, yet]).
subclass(adverb, frequency,
    [always, annually, daily, frequently, hourly, monthly, occasionally, often, rarely, regularly, seldom, sometimes,
     twice, usually, weekly, yearly]).
subclass(adverb, dates,
    [afterward, again, first, historically, lately, presently, shortly, still, traditionally, typically, ultimately]).
subclass(noun, dates,
    [age, beginning, childhood, date, end, future, history, life, past, phase, present, reign, stage, start, war]).
