% How a derived noun finds its arguments, and which modifiers stay with their noun. The transformations use them.

% Support verbs. Their subject is that of their object's verb (make a decision), or its object (undergo repair).
subclass(verb, support,
    [accomplish, achieve, announce, attempt, begin, carry, commit, complete, conduct, continue, deliver, do, draw,
     exercise, exert, express, file, finish, give, have, hold, impose, initiate, issue, launch, lead, lend, lodge, make,
     mount, offer, pay, perform, place, plan, provide, pursue, put, reach, resume, show, stage, start, submit, take,
     undertake, voice, wage]).
subclass(verb, passive_support,
    [avoid, await, deserve, earn, endure, escape, face, gain, get, merit, need, obtain, receive, require, resist, risk,
     seek, suffer, survive, sustain, undergo, win]).

% With these, `of` marks the subject: the growth of trade.
subclass(noun, of_subject,
    [advance, advice, appearance, approach, argument, arrival, behavior, behaviour, belief, collapse, crash, cry, death,
     decay, decision, decline, decrease, departure, drift, drop, emergence, entrance, entry, escape, evolution,
     existence, expansion, explosion, failure, fall, flight, flow, growth, help, increase, laughter, leak, life, look,
     march, migration, move, movement, occurrence, passage, progress, reaction, resignation, response, retreat, return,
     rise, run, shift, sleep, smile, spread, start, stay, struggle, success, surrender, survival, testimony, travel,
     walk, work]).
% With these, a possessive is the object: his arrest.
subclass(noun, possessive_object,
    [abduction, abolition, acquittal, admission, appointment, arrest, assassination, birth, burial, cancellation,
     capture, closure, completion, construction, conviction, creation, defeat, demolition, deportation, destruction,
     detention, dismissal, education, election, eviction, exclusion, execution, exile, expulsion, extradition,
     formation, imprisonment, inauguration, inclusion, injury, installation, murder, nomination, overthrow, promotion,
     prosecution, publication, punishment, release, removal, renovation, replacement, rescue, restoration, selection,
     suspension, training, treatment, trial]).

% These say how the action goes, as their adverbs do: a rapid rise.
subclass(adjective, manner,
    [abrupt, accidental, accurate, active, aggressive, automatic, bad, brief, brilliant, brutal, careful, careless,
     cautious, clever, close, complete, constant, continual, continuous, correct, deliberate, direct, drastic, dramatic,
     eager, early, easy, efficient, excellent, excessive, extensive, faithful, fast, fierce, fluent, frequent, gentle,
     good, graceful, gradual, hard, harsh, hasty, heavy, illegal, immediate, improper, incorrect, indirect, intense,
     loud, manual, occasional, partial, peaceful, periodic, permanent, poor, precise, prompt, proper, quick, quiet,
     rapid, reckless, regular, rigorous, safe, severe, sharp, significant, skilful, skillful, slight, slow, smooth,
     steady, steep, strict, strong, substantial, sudden, swift, systematic, temporary, thorough, unanimous, unexpected,
     violent, voluntary]).

% These pick the noun out and do not describe it: the same pump is not a pump that is same.
subclass(adjective, limiting,
    [actual, additional, certain, chief, current, entire, final, following, further, last, latter, least, less, main,
     many, mere, more, most, next, numerous, only, other, overall, own, particular, past, previous, prime, principal,
     respective, same, several, sheer, single, sole, such, total, utter, various, very, whole]).

% The noun after `of` is the one spoken of: a kind of fish.
subclass(noun, classifier, [class, form, kind, part, piece, portion, series, set, sort, type, variety]).
