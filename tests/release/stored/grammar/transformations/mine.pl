doubted(Clause, hearsay) :- adjunct(Clause, _, evidential, _).
spent(Word) :- adjunct(_, _, evidential, Word).
