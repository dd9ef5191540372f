% How a derived noun finds its arguments, and which modifiers stay with their noun. The transformations use them.

% Support verbs. Their subject is that of their object's verb (make a decision), or its object (undergo repair).
subclass(verb, support,
    [abandon, accelerate, accomplish, achieve, admit, adopt, announce, apply, attempt, begin, boost, carry, cast, cease,
     claim, commence, commit, complete, conclude, conduct, continue, coordinate, cut, declare, deliver, demonstrate,
     deny, develop, devote, display, do, double, draw, employ, end, enjoy, enter, establish, execute, exercise, exert,
     exhibit, expand, express, extend, feel, file, finish, focus, form, give, grant, halt, have, hold, implement,
     impose, improve, increase, inflict, initiate, intensify, introduce, issue, keep, launch, lay, lead, lend, limit,
     lodge, lose, maintain, make, mount, offer, organize, pass, pay, perform, place, plan, play, pledge, pose, post,
     practice, prepare, present, produce, promise, propose, provide, publish, pursue, put, raise, reach, reduce,
     reiterate, release, renew, repeat, resume, retain, run, score, send, serve, set, share, show, sign, stage, start,
     stop, submit, suspend, take, threaten, undertake, use, voice, vow, wage, withdraw, write]).
subclass(verb, passive_support,
    [accept, attract, avoid, await, deserve, earn, endure, escape, experience, face, gain, get, merit, need, obtain,
     receive, request, require, resist, risk, secure, seek, suffer, survive, sustain, undergo, warrant, win]).
subclass(noun, support,
    [act, attempt, bid, campaign, course, effort, experience, history, method, plan, policy, practice, process, program,
     programme, proposal, strategy, threat, use, work]).

% What is `addressed` to the subject of an `attracting` verb comes `from` its own subject: it drew criticism from them.
subclass(verb, attracting, [attract, draw, earn, face, gain, get, invite, meet, provoke, receive, seek, win]).
subclass(noun, addressed,
    [admiration, advice, aid, applause, approval, assistance, attack, comment, complaint, condemnation, consent,
     criticism, encouragement, endorsement, guidance, help, invitation, objection, offer, opposition, permission,
     praise, protest, reaction, recognition, reply, request, resistance, response, scrutiny, support, threat, visit,
     warning]).
% One who suffers these is their subject: he suffered a loss.
subclass(noun, befalls,
    [breakdown, collapse, crash, decline, decrease, drop, failure, fall, gain, growth, increase, leak, loss, relapse,
     rise]).
% After these, `between` names the subject even if it is a thing.
subclass(noun, mutual,
    [agreement, collision, communication, competition, conflict, correlation, difference, interaction, overlap]).

% The action that is their subject takes place: the attack came at dawn.
subclass(verb, occurrence, [arise, begin, come, commence, continue, end, erupt, happen, last, occur, resume, start]).

% blames(P): after P stands what the subject did, or the object if there is one: accuse him of theft.
subclass(verb, blames(of), [accuse, acquit, convict, suspect]).
subclass(verb, blames(for),
    [admire, apologise, apologize, applaud, arrest, ban, blame, commend, condemn, congratulate, criticise, criticize,
     dismiss, expel, fine, fire, forgive, honor, honour, imprison, indict, jail, know, penalize, praise, prosecute,
     punish, rebuke, remember, reprimand, reproach, reward, scold, sentence, sue, suspend, thank]).
subclass(verb, blames(with), [charge, credit, proceed]).
subclass(verb, blames(to), [admit, agree, confess, contribute, resort]).
subclass(verb, blames(in), [assist, engage, implicate, involve, participate]).
subclass(adjective, blames(of), [capable, guilty]).
subclass(adjective, blames(for), [famous, grateful, liable, notable, notorious, renowned, responsible, sorry]).
subclass(adjective, blames(in), [active, involved, successful]).
% Of these, some only allege it, and some tell of the past whatever their tense.
subclass(verb, accusing, [arrest, blame, charge, condemn, criticise, criticize, indict, prosecute, sue]).
subclass(verb, famed, [apologise, apologize, congratulate, know, remember, thank]).
subclass(adjective, famed, [famous, grateful, notable, notorious, renowned, sorry]).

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

% These describe an action as they would a thing, and make no adverb for its verb: a big decision.
subclass(adjective, appraising,
    [available, basic, big, central, common, crucial, different, difficult, enormous, essential, famous, favorite,
     great, high, huge, human, important, key, large, little, long, low, main, major, minor, modern, necessary, new,
     notable, old, real, short, similar, simple, small, special, top, true, typical, unique, useful, vast, whole]).

% The subject of these takes no part in the action that is their object: they condemned the attack.
subclass(verb, onlooking,
    [address, admire, affect, analyze, applaud, approve, assess, attend, back, buy, call, celebrate, cite, commemorate,
     compare, condemn, confirm, constitute, cover, criticise, criticize, define, denounce, depict, describe, detect,
     discuss, document, emphasize, evaluate, examine, explain, favor, film, find, follow, hear, highlight, identify,
     illustrate, include, indicate, influence, investigate, involve, like, mark, measure, mention, monitor, mourn, note,
     observe, outline, praise, precede, protest, question, read, record, reflect, represent, respect, reveal, review,
     see, sell, study, suggest, support, understand, view, watch, welcome, witness]).
% The subject of these brings the action about: the storm caused delays.
subclass(verb, causing,
    [cause, enable, facilitate, induce, inspire, lead, precipitate, prompt, provoke, result, spark, spur, stimulate,
     trigger]).

% These name their maker after `by`: a novel by Austen.
subclass(noun, authored,
    [album, article, artwork, book, essay, film, letter, music, novel, opera, paper, photo, photograph, picture, piece,
     play, poem, sculpture, song, story, text]).

% After `by`, these name a time, an amount or, with no article, a means: no agent.
subclass(noun, deadline,
    [age, beginning, christmas, date, dawn, daybreak, deadline, dusk, end, midday, middle, midnight, nightfall, noon,
     start, sunrise, sunset, time]).
subclass(noun, margin, [amount, factor, half, majority, margin, third]).
subclass(noun, means,
    [accident, air, boat, bus, car, cash, chance, check, cheque, choice, comparison, contrast, convention, courier,
     default, definition, design, email, example, fax, force, hand, letter, mail, means, mistake, name, nature,
     necessity, phone, plane, post, rail, reference, road, sea, ship, telephone, train, truck, virtue, way]).
