% The subrules that Kuno and Oettinger print ("Multiple-path syntactic analyzer", 1962, Tables 2 and 3).
%
%   subrule(Prediction, Class, Predictions, Role)
%
% A word of the Class fulfils the topmost Prediction, and Predictions take its place. As in the paper, the last of them
% is tested first. `as` and `in` are ours: they give the role and the clause level of the words that fulfil a
% prediction, which the paper shows only in its analyses. The notation is in the header of
% prolog/zellig/procedures/machine/subrules.pl.

start(sentence).
level(declarative_sentence).

% Table 2: G(SENTENCE, PRN)
subrule(sentence, prn, Predictions, subject_of_predicate_verb) :-
    member(Predictions,
           [ [period, predicate],                                       % They go.
             [period, predicate, adjective_clause],                     % We who are ready to die salute you.
             [period, predicate, comma, adjective_phrase, comma],       % They, knowing the truth, came.
             [period, predicate, comma, subject_phrase, comma],         % We, the people, love peace.
             [period, predicate, subject_phrase, and_or] ]).            % They and John came.
subrule(sentence, prn, Predictions, subject_of_participial_phrase) :-
    Participle = (participle as participial_verb),
    member(Predictions,
           [ [sentence, comma, Participle],                             % They having done it, we can trust them.
             [sentence, comma, Participle, subject_phrase, and_or],
             [sentence, comma, Participle, comma, subject_phrase, comma] ]).

% Table 3: G(PREDICATE, BEi)
subrule(predicate, be1, Predictions, predicate_verb) :-
    member(Predictions,
           [ [adverbial_phrase],                                        % They are in the sky.
             [predicate, and_or_comma, adverbial_phrase] ]).
subrule(predicate, be2, Predictions, predicate_verb) :-
    member(Predictions,
           [ [noun_complement],                                         % They are students.
             [adjective_complement],                                    % They are good.
             [noun_clause in complement_clause],                        % The fact is that it smells.
             [declarative_clause in complement_clause],                 % The fact is it smells.
             [predicate, and_or_comma, noun_complement],
             [predicate, and_or_comma, adjective_complement] ]).
subrule(predicate, be3, Predictions, predicate_verb) :-
    member(Predictions,
           [ [participle],                                              % They are coming. They are seen.
             [infinitive],                                              % They are to come.
             [predicate, and_or_comma, participle],
             [predicate, and_or_comma, infinitive] ]).
