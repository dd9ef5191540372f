words(evidential, [], [], [shtu]).
