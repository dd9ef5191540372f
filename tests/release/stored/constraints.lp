% No one drinks a person, and the man has the telescope.
:- kernel(K, "drink"), argument(K, object, T), property(T, person).
has_it(T) :- adjunct(Host, _, _, T), lemma(Host, "man").
:- token(T, "telescope"), not has_it(T).
