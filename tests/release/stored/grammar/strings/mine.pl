string(postposition, pn(preposition=despite), [object:noun_phrase/core, preposition(word(despite))/case]).
good(postposition, "The rain despite, we sailed.").

word_class(evidential, 'EV').
adjunct(evidential, sa_right, [evidential/discourse]).
