% Verbs whose objects are nouns, adjectives and adverbs. These lists amend what the built dictionary has.
% takes(F) names an object string (Sager 1960, Appendix A-2); docs/dictionary.md glosses each.

% No object.
subclass(verb, takes(zero),
    [accept, accrue, activate, advertise, advise, aggregate, allow, amount, anneal, answer, apply, aspire, average,
     bear, bite, borrow, branch, caution, choose, coexist, collect, command, compile, compound, comprehend, compress,
     compute, conquer, consent, consume, correlate, corrode, deceive, decorate, deform, degrade, depend, deploy,
     diagnose, dictate, diffuse, disappoint, disconnect, disobey, dispose, document, doubt, download, draft, earn,
     educate, elongate, endeavor, engage, entertain, erase, evaluate, execute, exit, experiment, expire, explain,
     explore, export, fix, forecast, forgive, govern, hammer, heal, hope, hurt, illustrate, imagine, import, impress,
     indicate, initialize, install, intend, interview, invest, ionize, iron, iterate, line, listen, load, measure,
     modernize, monitor, narrow, negotiate, note, notice, obey, offend, offer, open, overtake, oxidize, pair, partner,
     paste, patrol, permit, persist, plant, predict, print, produce, progress, promise, protect, question, queue, rate,
     reboot, recommend, reconsider, record, refresh, regress, reload, remark, remind, rent, reopen, reorganize, repair,
     report, request, research, reset, resolve, resort, restart, review, ripen, rule, sample, say, scale, seem, select,
     simplify, sinter, sip, sow, specify, spend, stabilize, stack, state, stem, stock, store, suffice, suit, suppose,
     surface, swallow, sync, taper, terminate, test, throw, transmit, tune, unload, unwind, update, upgrade, upload,
     urge, vaporize, vent, want, warn, wish, wrap]).
% Crafts, whose object may go unsaid.
subclass(verb, takes(zero), [carve, crochet, embroider, engrave, etch, forge, sculpt, solder, stitch, weld]).
not_subclass(verb, takes(zero),
    [abstract, accost, achieve, acquire, admire, afford, allege, appease, arouse, assume, attach, attract, attribute,
     augment, avoid, base, become, bestow, bring, bypass, cite, combat, commend, conceal, congratulate, consider,
     consist,
     contain, contemplate, control, convey, credit, criticize, damage, declare, deem, demand, depict, derive, describe,
     desire, destroy, detect, devote, discourage, discover, discuss, distort, embed, emit, enjoy, equate, evade,
     evidence, examine, expel, facilitate, fasten, fell, find, fling, fortify, grant, hail, hate, hire, hurl, impart,
     implement, implore, imply, include, incorporate, incur, inhabit, inherit, inspire, invoke, involve, lay, lend,
     like, locate, lower, make, mention, mistake, modify, need, nominate, obtain, oust, outweigh, owe, pertain, place,
     populate, precede, procure, purport, pursue, put, recreate, reduce, reject, rely, render, represent, require,
     resemble, restore, retain, retrieve, reveal, ruin, sanction, sight, stake, startle, stimulate, straddle, summarize,
     supplement, support, surpass, suspect, symbolize, tailor, tend, trace, utter, vacate]).
subclass(verb, seldom(zero),
    [accept, bear, command, comprehend, consume, depend, diagnose, document, draft, earn, educate, evaluate, fix, get,
     give, identify, illustrate, indicate, keep, measure, monitor, permit, predict, produce, protect, provide, question,
     recommend, record, repair, request, review, sample, say, seem, select, spend, state, store, take, use, want]).

% A noun.
subclass(verb, takes(n),
    [abandon, access, appeal, approximate, ascend, author, average, beware, brave, budget, captain, chair, commute,
     contact, dare, debate, depart, descend, enter, evolve, exit, experience, feature, flee, gesture, glimpse, graduate,
     grow, impact, intersect, labor, leverage, mentor, message, mourn, mutate, mutter, navigate, near, number, partner,
     pilot, ponder, progress, protest, queue, rank, roam, scale, sequence, shop, shrug, sigh, signal, sinter, source,
     span, star, stream, sweat, task, total, tour, transact, transition, trial, vacate, wage, wander, weather]).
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
    [average, climb, come, cost, decline, decrease, drop, extend, fall, gain, go, grow, increase, jump, last, measure,
     move, number, rise, span, stand, stretch, total, travel, wait, weigh]).
% Verbs whose object is several things, as a rule: correlate these facts.
subclass(verb, takes(plural_n), [collate, correlate, enumerate, interconnect, intermingle, intersperse, juxtapose]).

% A predicate of the subject: seem fine, become a doctor, serve as a guide, live here.
subclass(verb, takes(adjective),
    [act, appear, arrive, awake, become, blow, break, burn, burst, come, die, emerge, end, fall, feel, fly, get, go,
     grow, hang, hold, keep, lie, look, loom, play, plead, prove, rank, remain, rest, ring, run, seem, sit, slam, slide,
     smell, snap, sound, spring, stand, stay, swing, taste, test, turn, wax, wear]).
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

% Before `and`, these are complete without an object, and do not share the next verb's: she stopped and ate lunch.
subclass(verb, self_sufficient,
    [advance, agree, answer, approach, begin, bend, call, change, climb, communicate, continue, cry, dance, decline,
     dress, drink, drive, eat, end, enter, escape, fail, fight, finish, fly, follow, grow, help, hike, hurry, jump,
     lead, leave, live, lose, marry, meet, move, nod, pass, pause, play, resign, rest, retire, return, ring, run, shout,
     sing, sink, speak, stand, start, stop, succeed, surrender, survive, swim, try, turn, wait, wake, walk, watch, wave,
     win, work]).

% Technical prose gives these an object.
subclass(verb, takes(n), [arbitrate, default, iterate, migrate, pause, reboot, recurse, transition]).
subclass(verb, takes(zero), [sublease, sublet]).
% What is made can be made for someone.
subclass(verb, takes(n_n), [bake, brew, carve, knit, sew, weave]).
