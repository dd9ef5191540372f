% Where the tree of Universal Dependencies differs from the links that the strings make.

result(subtype(Subject, nsubj, pass)) :-
    element(Verb, assertion, subject, Subject), element(Verb, passive, auxiliary, _).
