% Verbs whose objects are nouns, adjectives and adverbs. These lists amend what the built dictionary has.
% takes(F) names an object string (Sager 1960, Appendix A-2); docs/dictionary.md glosses each.

% No object.
subclass(verb, takes(zero),
    [accept, accrue, achieve, activate, admire, advertise, advise, aggregate, allege, allow, amount, anneal, answer,
     apply, aspire, assume, average, avoid, bear, bite, borrow, branch, bypass, caution, choose, coexist, collect,
     command, compile, compound, comprehend, compress, compute, conquer, consent, consume, control, correlate, corrode,
     deceive, decorate, deform, degrade, demand, depict, deploy, desire, destroy, detect, diagnose, dictate, diffuse,
     disappoint, disconnect, discover, disobey, dispose, document, doubt, download, draft, earn, educate, elongate,
     emit, endeavor, engage, entertain, erase, evaluate, execute, exit, experiment, expire, explain, explore, export,
     fix, forecast, forgive, govern, hammer, hate, heal, hope, hurt, illustrate, imagine, imply, import, impress,
     indicate, inherit, initialize, install, intend, interview, invest, ionize, iron, iterate, like, line, listen, load,
     measure, modernize, monitor, narrow, need, negotiate, note, notice, obey, offend, offer, open, overtake, oxidize,
     pair, paste, patrol, permit, persist, plant, predict, print, produce, progress, promise, protect, question, queue,
     rate, reboot, recommend, reconsider, record, refresh, regress, reload, remark, remind, rent, reopen, reorganize,
     repair, report, request, require, research, reset, resolve, resort, restart, retain, reveal, review, ripen, rule,
     sample, say, scale, select, simplify, sinter, sip, sow, specify, spend, stabilize, stack, state, stem, stock,
     store, suffice, suit, suppose, surface, suspect, swallow, sync, taper, terminate, test, throw, transmit, tune,
     unload, unwind, update, upgrade, upload, urge, vaporize, vent, want, warn, wish, wrap]).
not_subclass(verb, takes(zero),
    [abstract, accost, acquire, afford, appease, arouse, attach, attract, attribute, augment, base, bestow,
     bring, cite, combat, commend, conceal, congratulate, consider, consist, contain, contemplate, convey, credit,
     criticize, declare, deem, depend, derive, describe, devote, discourage, discuss, distort, embed, enjoy, enlist,
     equate, evade, evidence, examine, expel, facilitate, fasten, fell, find, fling, fortify, hail, hire, hurl,
     identify, impart, implement, implore, include, incorporate, incur, inhabit, inspire, invoke, involve, lend, locate,
     mention, mistake, modify, nominate, obtain, oust, outweigh, owe, pertain, place, populate, precede, procure,
     purport, pursue, put, recreate, reject, rely, render, represent, resemble, restore, retrieve, ruin, sanction, seem,
     sight, stake, startle, stimulate, straddle, summarize, supplement, surpass, symbolize, tailor, tend, trace, utter,
     vacate]).
subclass(verb, seldom(zero),
    [accept, achieve, admire, allege, assume, avoid, bear, bypass, command, comprehend, consume, control, demand,
     depict, desire, destroy, detect, diagnose, discover, document, draft, earn, educate, emit, evaluate, fix, get,
     give, hate, illustrate, imply, indicate, inherit, keep, like, make, measure, monitor, need, permit, predict,
     produce, protect, provide, question, recommend, record, repair, request, require, retain, reveal, review, sample,
     say, select, spend, state, store, suspect, take, use, want]).

% A noun.
subclass(verb, takes(n),
    [abandon, access, appeal, approximate, author, average, beware, brave, budget, captain, chair, commute, contact,
     dare, debate, depart, enter, evolve, exit, experience, feature, flee, gesture, glimpse, graduate, grow,
     impact, intersect, labor, leverage, mentor, message, mourn, mutter, navigate, near, number, partner, pilot, ponder,
     progress, protest, rank, roam, scale, sequence, shop, shrug, sigh, signal, sinter, source, span, star, stream,
     sweat, task, total, tour, transact, transition, trial, vacate, wage, wander, weather]).
not_subclass(verb, takes(n),
    [adhere, amount, apologize, appear, arrive, bask, become, behave, belong, care, chatter, cling,
     come, comment, consent, consist, correspond, culminate, depend, dine, dwell, exist, fall, falter, flourish,
     function, glance, go, grapple, happen, hope, hover, inquire, insist, lag, lapse, lie, listen, lurk, marvel,
     migrate, participate, pertain, proceed, recede, recur, reek, rejoice, rely, remain, reply,
     reside, resort, respond, result, retaliate, retreat, scoff, seem, squirm, stray, struggle, subside,
     sympathize, wallow, wonder, yearn]).

% Two nouns: give him a book.
subclass(verb, takes(n_n),
    [accord, advance, afford, allocate, allot, allow, ask, assign, award, bake, bequeath, bet, bid, book, bring, build,
     buy, cause, charge, cook, cost, deal, deliver, deny, draw, 'e-mail', earn, email, envy, extend, fax, feed, fetch,
     find, fine, fix, forgive, forward, get, give, grant, guarantee, hand, issue, knit, leave, lend, loan, mail, make,
     offer, order, owe, pass, pay, permit, play, pour, prepare, prescribe, present, promise, provide, quote, read,
     refund, refuse, render, rent, repay, reserve, save, sell, send, serve, set, ship, show, sing, slip, spare, supply,
     take, teach, tell, text, throw, toss, win, wire, wish, write]).
not_subclass(verb, takes(n_n),
    [admit, announce, appoint, call, consider, contribute, describe, donate, elect, explain, introduce, mention, name,
     obtain, propose, recommend, report, return, reveal, say, submit, suggest, transfer]).

% A noun of amount, with no passive: cost ten dollars.
subclass(verb, takes(measure_n),
    [average, climb, cost, decline, decrease, drop, extend, fall, gain, grow, increase, jump, last, measure, number,
     rise, span, stand, stretch, total, wait, weigh]).
% Verbs whose object is several things, as a rule: correlate these facts.
subclass(verb, takes(plural_n), [collate, correlate, enumerate, interconnect, intermingle, intersperse, juxtapose]).

% A predicate of the subject: seem fine, become a doctor, serve as a guide, live here.
subclass(verb, takes(adjective),
    [act, appear, arrive, awake, become, blow, break, burn, come, die, emerge, end, fall, feel, get, go, grow, hang,
     hold, keep, lie, look, loom, play, plead, prove, rank, remain, rest, ring, run, seem, sit, smell, sound, stand,
     stay, taste, test, turn, wax, wear]).
subclass(verb, takes(predicate_n), [appear, become, feel, look, play, prove, rank, remain, seem, sound, stay, turn]).
subclass(verb, takes(as),
    [act, appear, begin, classify, come, continue, count, double, dress, emerge, end, enlist, feature, figure, function,
     identify, masquerade, operate, originate, pass, pose, qualify, rank, rate, register, remain, resign, retire, run,
     serve, stand, star, start, train, volunteer, work]).
subclass(verb, takes(place),
    [appear, arrive, belong, come, dwell, fit, get, go, hang, head, lie, live, lodge, move, remain, reside, rest,
     return, settle, sit, stand, stay, stop]).
subclass(verb, takes(ven), [appear, become, feel, get, go, lie, look, remain, seem, sit, sound, stand, stay]).

% A predicate of the object: find it odd, elect him president, regard it as odd, put it there.
subclass(verb, takes(n_adjective),
    [bear, beat, believe, blow, break, bring, call, catch, certify, color, consider, count, cut, declare, deem, drive,
     dye, eat, fill, find, force, get, hold, imagine, judge, keep, kick, knock, label, lay, leave, like, make, mark,
     paint, prefer, presume, pronounce, prove, pry, pull, push, rate, render, report, rule, scare, see, serve, set,
     shoot, slam, strike, strip, suppose, sweep, take, tear, think, turn, want, wipe, wish]).
subclass(verb, takes(n_predicate_n),
    [acclaim, anoint, appoint, baptize, believe, brand, call, choose, christen, 'code-name', consecrate, consider,
     count, create, crown, declare, deem, designate, dub, elect, entitle, find, judge, keep, label, leave, make, name,
     nickname, nominate, ordain, proclaim, pronounce, prove, rank, rate, 're-elect', reelect, rename, render, select,
     style, subtitle, term, think, title, vote]).
subclass(verb, takes(n_as),
    [accept, acknowledge, adopt, appoint, brand, cast, categorize, certify, characterize, choose, cite, claim, class,
     classify, conceive, condemn, confirm, consider, construe, count, define, denounce, depict, describe, designate,
     diagnose, disguise, dismiss, elect, employ, envisage, envision, establish, express, frame, hail, hire, identify,
     imagine, include, install, intend, interpret, introduce, know, label, list, mark, market, model, name, nominate,
     offer, perceive, picture, portray, praise, present, proclaim, promote, propose, quote, rank, rate, read, recognize,
     record, regard, register, reject, remember, replace, report, represent, reveal, see, select, specify, strike,
     succeed, take, tout, treat, understand, use, utilize, view, write]).
subclass(verb, takes(n_place),
    [bring, carry, deposit, drop, get, hang, insert, install, keep, lay, lead, leave, locate, mount, place, position,
     put, send, set, situate, stand, station, stick, store, stuff, take, throw, tuck]).
lemmas(verb,
    [anonymize, backfill, blog, bookmark, 'co-author', 'co-found', 'co-occur', 'code-name', crowdfund, crowdsource,
     deduplicate, downscale, email, geolocate, incentivize, livestream, message, operationalize, outsource, overfit,
     parameterize, podcast, preprocess, prioritize, problematize, reboot, refactor, reimagine, repost, repurpose,
     resize, retweet, sync, task, tokenize, transition, tweet, uninstall, upcycle, upload, upscale, upvote, whitelist]).
