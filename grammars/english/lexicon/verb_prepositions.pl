% The prepositions and particles that verbs select.

% A preposition and its noun: rely on it.
subclass(verb, takes(pn(about)),
    [agonize, agree, argue, ask, boast, brag, care, chat, complain, disagree, dream, enquire, fantasize, forget, fret,
     go, gossip, grumble, hear, inquire, joke, know, laugh, learn, lie, quarrel, rave, read, reminisce, set, speak,
     speculate, talk, think, warn, wonder, worry, write]).
subclass(verb, takes(pn(across)), [come, cut, run, stumble]).
subclass(verb, takes(pn(after)), [chase, go, inquire, look, lust, run, seek, take]).
subclass(verb, takes(pn(against)),
    [advise, appeal, argue, battle, campaign, caution, compete, conspire, decide, defend, demonstrate, discriminate,
     fight, go, guard, hedge, insure, lean, militate, plot, protect, protest, react, rebel, retaliate, revolt, rule,
     side, sin, struggle, testify, turn, vote, warn]).
subclass(verb, takes(pn(at)),
    [aim, arrive, balk, bark, excel, fire, frown, gape, gaze, glance, glare, grab, grin, hint, jeer, knock, laugh, look,
     marvel, nod, peak, peek, peep, peer, point, scoff, scream, shoot, shout, smile, snap, sneer, stare, wave, wink,
     wonder, work, yell]).
subclass(verb, takes(pn(between)),
    [alternate, choose, decide, differ, differentiate, discriminate, distinguish, mediate, oscillate, range, switch,
     vary]).
subclass(verb, takes(pn(by)), [abide, stand, swear]).
subclass(verb, takes(pn(for)),
    [account, advertise, advocate, aim, allow, answer, apologize, appeal, apply, argue, arrange, ask, atone, bargain,
     beg, bid, brace, budget, call, campaign, care, cater, check, compensate, compete, contend, control, correct, cry,
     fall, fear, fight, file, go, grieve, grope, head, hope, hunt, lobby, long, look, make, mourn, opt, pass, pay,
     petition, plan, plead, pray, prepare, press, provide, push, qualify, reach, register, run, scramble, search, send,
     settle, shop, speak, stand, strive, struggle, substitute, suffice, test, train, vie, volunteer, vote, vouch, wait,
     watch, wish, work, yearn]).
subclass(verb, takes(pn(from)),
    [abstain, arise, benefit, borrow, come, date, defect, depart, derive, descend, desist, detract, deviate, differ,
     disappear, dissent, diverge, draw, emanate, emerge, emigrate, escape, evolve, flee, flow, follow, gain, graduate,
     hail, hear, hide, learn, migrate, originate, profit, quote, range, recoil, recover, refrain, resign, result,
     retire, retreat, return, secede, separate, shrink, spring, stem, stray, suffer, vary, withdraw]).
subclass(verb, takes(pn(in)),
    [abound, acquiesce, assist, believe, collaborate, compete, confide, consist, cooperate, culminate, dabble, deal,
     delight, differ, end, engage, enlist, enrol, enroll, excel, fail, feature, figure, glory, indulge, interfere,
     intervene, invest, involve, join, lie, live, major, meddle, originate, partake, participate, persevere, persist,
     rejoice, reside, result, revel, share, specialize, star, succeed, trade, trust, vary, wallow]).
subclass(verb, takes(pn(into)),
    [break, bump, burst, change, coalesce, convert, crash, cut, degenerate, delve, descend, develop, dig, divide,
     enquire, enter, evolve, expand, fall, fit, get, go, grow, inquire, integrate, lapse, look, merge, morph, move,
     plug, plunge, run, separate, settle, sink, split, tap, transform, translate, turn, venture]).
subclass(verb, takes(pn(like)), [act, appear, behave, feel, look, seem, smell, sound, taste]).
subclass(verb, takes(pn(of)),
    [admit, approve, beware, boast, complain, conceive, consist, despair, die, disapprove, dispose, dream, hear, know,
     learn, partake, reek, repent, sing, smack, smell, speak, talk, taste, tell, think, tire, warn, write]).
subclass(verb, takes(pn(on)),
    [act, advise, agree, bank, bear, bet, border, build, call, capitalize, center, check, click, collaborate, comment,
     compromise, concentrate, converge, count, dawn, decide, default, depend, disagree, dote, draw, dwell, elaborate,
     embark, encroach, expand, experiment, feast, feed, focus, frown, gamble, hinge, impact, impinge, impose, improve,
     infringe, insist, intrude, knock, lean, lecture, live, meditate, operate, pick, plan, pounce, prevail, prey,
     reflect, rely, remark, renege, report, rest, rule, seize, serve, settle, speculate, spy, subsist, survive, testify,
     thrive, touch, trade, tread, turn, verge, vote, wait, weigh, work, write]).
subclass(verb, takes(pn(over)),
    [agonize, argue, fight, get, go, mull, ponder, pore, preside, prevail, puzzle, quarrel, reign, rule, tower, triumph,
     watch]).
subclass(verb, takes(pn(through)),
    [break, browse, come, flip, get, go, leaf, live, look, pass, read, run, search, see, sift, sort, wade, work]).
subclass(verb, takes(pn(to)),
    [accede, acclimate, accrue, adapt, add, adhere, adjust, admit, agree, allude, amount, answer, apologize, appeal,
     apply, aspire, assent, attach, attend, attest, belong, bind, bow, cater, change, cling, come, commit, compare,
     complain, confess, conform, connect, consent, contribute, convert, correspond, date, defer, donate, equate, extend,
     get, go, happen, hold, lead, lie, link, listen, look, matter, migrate, move, object, occur, pander, pertain, point,
     pray, proceed, progress, react, refer, relate, reply, report, resort, respond, return, revert, see, shift, speak,
     stick, submit, subscribe, succeed, succumb, surrender, switch, take, talk, tend, testify, transfer, translate,
     travel, turn, write, yield]).
subclass(verb, takes(pn(toward)), [contribute, gravitate, head, lean, move, strive, tend, work]).
subclass(verb, takes(pn(towards)), [contribute, gravitate, head, lean, move, strive, tend, work]).
subclass(verb, takes(pn(under)), [come, fall, labor]).
subclass(verb, takes(pn(upon)),
    [act, agree, bear, build, call, chance, come, comment, count, decide, depend, draw, dwell, embark, encroach, enter,
     expand, focus, frown, happen, hinge, hit, impinge, impose, improve, infringe, insist, look, prevail, prey, reflect,
     rely, remark, rest, seize, settle, stumble, touch]).
subclass(verb, takes(pn(with)),
    [abound, accord, agree, align, alternate, argue, assist, associate, bargain, battle, begin, blend, bond, bother,
     brim, chat, check, clash, coexist, coincide, collaborate, collide, combine, commune, communicate, compare, compete,
     comply, concur, confer, conflict, conform, connect, consult, contend, continue, contrast, converse, cooperate,
     coordinate, cope, correlate, correspond, deal, differ, disagree, dispense, empathize, end, engage, experiment,
     fiddle, fight, fit, flirt, go, grapple, help, identify, integrate, interact, interface, interfere, intersect, join,
     liaise, live, mate, meddle, meet, merge, mess, mingle, mix, negotiate, overlap, part, partner, play, plead,
     proceed, quarrel, react, reason, reckon, resonate, rest, rhyme, side, speak, start, stay, stick, struggle,
     sympathize, talk, tamper, teem, tinker, toy, trade, unite, vary, vie, work, wrestle]).

% Two of them: range from one to ten.
subclass(verb, takes(pn_pn(from, to)),
    [change, climb, convert, decline, decrease, differ, drop, evolve, expand, extend, fall, flow, fly, go, grow,
     improve, increase, jump, last, migrate, move, pass, progress, range, rise, run, shift, spread, stretch, switch,
     transition, travel, turn, vary]).
subclass(verb, takes(pn_pn(to, about)), [boast, complain, lie, speak, talk, write]).
subclass(verb, takes(pn_pn(to, for)), [apologize, appeal, apply, look, pray, turn]).
subclass(verb, takes(pn_pn(to, as)), [refer]).
subclass(verb, takes(pn_pn(of, as)), [conceive, speak, talk, think]).
subclass(verb, takes(pn_pn(on, as)), [look]).
subclass(verb, takes(pn_pn(upon, as)), [look]).
subclass(verb, takes(pn_pn(on, for)), [count, depend, draw, rely]).
subclass(verb, takes(pn_pn(with, about)), [agree, argue, chat, communicate, disagree, speak, talk]).
subclass(verb, takes(pn_pn(with, on)), [agree, collaborate, consult, cooperate, disagree, work]).
subclass(verb, takes(pn_pn(with, for)), [bargain, compete, negotiate, plead, vie]).

% A noun, then a preposition and its noun: attribute it to him.
subclass(verb, takes(n_pn(about)),
    [advise, ask, consult, inform, interview, know, learn, notify, question, remind, say, teach, tell, warn, write]).
subclass(verb, takes(n_pn(against)),
    [balance, caution, check, defend, guard, hold, immunize, insure, match, measure, pit, plot, press, protect, secure,
     shield, test, turn, vaccinate, warn, weigh]).
subclass(verb, takes(n_pn(among)), [allocate, distribute, divide, share, split]).
subclass(verb, takes(n_pn(at)), [aim, direct, estimate, fire, level, point, price, target, throw, value]).
subclass(verb, takes(n_pn(between)), [distribute, divide, sandwich, share, split]).
subclass(verb, takes(n_pn(by)), [divide, mean, multiply, replace]).
subclass(verb, takes(n_pn(for)),
    [admire, arrest, ask, award, beg, blame, book, charge, check, choose, commend, compensate, condemn, criticize,
     design, earmark, equip, exchange, excuse, fault, fine, forgive, intend, know, leave, mistake, name, nominate,
     pardon, pay, petition, praise, prepare, press, prosecute, provide, punish, qualify, recommend, reimburse, reproach,
     reserve, reward, save, schedule, scold, screen, search, select, substitute, sue, swap, take, test, thank, trade,
     train, use]).
subclass(verb, takes(n_pn(from)),
    [absolve, acquire, adapt, ban, banish, bar, borrow, buy, collect, conceal, copy, cut, deduce, deduct, delete,
     demand, derive, detach, deter, differentiate, disconnect, discourage, dismiss, disqualify, dissociate, dissuade,
     distance, distinguish, distract, divert, divorce, download, draw, eliminate, evict, exclude, excuse, exempt,
     expect, expel, extract, free, gain, gather, get, hide, import, infer, inherit, insulate, isolate, keep, learn,
     liberate, make, obtain, omit, order, preclude, prevent, prohibit, protect, purchase, receive, recover, release,
     remove, request, require, rescue, restrain, retrieve, save, separate, shelter, shield, spare, steal, stop,
     subtract, take, tell, transfer, translate, wean, withdraw, withhold]).
subclass(verb, takes(n_pn(in)),
    [assist, embed, embroil, engage, engross, enrol, enroll, ground, immerse, implicate, include, instill, instruct,
     interest, invest, involve, locate, root, situate, soak, steep, train, vest]).
subclass(verb, takes(n_pn(into)),
    [absorb, assimilate, break, bring, build, categorize, change, channel, classify, coerce, combine, compile, convert,
     cut, decompose, divide, enter, feed, fit, force, group, import, incorporate, induct, inject, insert, integrate,
     introduce, load, make, merge, organize, parse, partition, plug, pour, put, render, separate, shape, sort, split,
     subdivide, take, throw, transform, translate, turn]).
subclass(verb, takes(n_pn(of)),
    [absolve, accuse, acquit, advise, apprise, ask, assure, cheat, cleanse, clear, compose, comprise, construct,
     convict, convince, cure, defraud, demand, deprive, disabuse, dispossess, divest, drain, empty, expect, inform,
     make, notify, persuade, purge, relieve, remind, require, rid, rob, strip, suspect, tell, warn]).
subclass(verb, takes(n_pn(on)),
    [advise, base, bestow, bet, blame, brief, build, cast, center, compliment, concentrate, confer, congratulate,
     educate, exert, focus, force, found, ground, impose, inflict, install, lavish, levy, model, mount, pattern, pin,
     place, predicate, put, spend, superimpose, train, waste]).
subclass(verb, takes(n_pn(onto)), [copy, graft, load, map, project]).
subclass(verb, takes(n_pn(to)),
    [accustom, adapt, add, address, adjust, administer, admit, affix, alert, allocate, allot, allow, announce, append,
     apply, appoint, ascribe, assign, attach, attract, attribute, award, bequeath, bind, bring, cede, change, commit,
     communicate, compare, concede, condemn, confess, confide, confine, connect, consign, contribute, convert, convey,
     copy, couple, credit, dedicate, delegate, deliver, demonstrate, denounce, deny, describe, devote, dictate, direct,
     disclose, dispatch, display, distribute, divert, donate, draw, drive, elect, elevate, email, entitle, entrust,
     equate, expand, explain, export, expose, express, extend, fasten, feed, fit, forward, gear, give, glue, grant,
     guide, hand, impart, impute, increase, indicate, introduce, invite, issue, join, lead, lease, leave, lend, liken,
     limit, link, loan, lose, lower, mail, map, marry, match, mention, move, nominate, offer, open, owe, pass, pay,
     prefer, present, promise, promote, propose, prove, provide, raise, read, recommend, reconcile, redirect, reduce,
     refer, relate, relay, release, relegate, relocate, rent, report, restore, restrict, return, reveal, route,
     sacrifice, say, sell, send, sentence, serve, set, shift, ship, show, subject, submit, subordinate, suggest, suit,
     supply, surrender, switch, tailor, take, teach, tell, throw, tie, trace, transfer, translate, transmit, transport,
     turn, upgrade, upload, welcome, write, yield]).
subclass(verb, takes(n_pn(upon)),
    [base, bestow, build, confer, force, found, impose, impress, inflict, place, predicate, thrust]).
subclass(verb, takes(n_pn(with)),
    [acquaint, adorn, afflict, align, arm, assist, associate, augment, balance, blend, bless, bombard, burden, charge,
     coat, combine, compare, conflate, confront, confuse, connect, contaminate, contrast, coordinate, correlate, couple,
     cover, credit, decorate, diagnose, discuss, endow, entrust, equate, equip, exchange, face, familiarize, fill, fit,
     flood, furnish, help, identify, imbue, impress, infect, infuse, inject, integrate, interweave, inundate, juxtapose,
     leave, line, link, load, match, merge, mix, negotiate, outfit, pack, pair, populate, present, provide, reconcile,
     register, replace, reward, saddle, share, shower, spray, sprinkle, stock, stuff, substitute, supplement, supply,
     surround, swap, synchronize, task, threaten, top, treat, trust, unite]).

% A preposition and an -ing verb: refrain from going, accuse him of going.
subclass(verb, takes(p_ving(about)),
    [boast, brag, care, complain, dream, fantasize, forget, go, joke, learn, lie, set, speak, talk, think, wonder,
     worry, write]).
subclass(verb, takes(p_ving(against)), [advise, argue, caution, decide, guard, protest, recommend, vote, warn]).
subclass(verb, takes(p_ving(at)), [aim, balk, excel, fail, look, succeed, work]).
subclass(verb, takes(p_ving(for)),
    [account, allow, apologize, argue, atone, call, compensate, opt, pay, prepare, settle, vote]).
subclass(verb, takes(p_ving(from)),
    [abstain, arise, benefit, come, derive, desist, gain, keep, learn, profit, range, recover, refrain, result, retire,
     shrink, stem, suffer]).
subclass(verb, takes(p_ving(in)),
    [aid, assist, believe, collaborate, consist, cooperate, culminate, delay, delight, engage, excel, fail, help,
     indulge, invest, join, lie, participate, persevere, persist, result, revel, specialize, succeed]).
subclass(verb, takes(p_ving(into)), [get, go, look]).
subclass(verb, takes(p_ving(like)), [feel, look, seem, sound]).
subclass(verb, takes(p_ving(of)),
    [approve, boast, complain, conceive, consist, despair, disapprove, dream, speak, talk, think, tire]).
subclass(verb, takes(p_ving(on)),
    [agree, bank, bet, center, concentrate, count, decide, depend, embark, focus, hinge, insist, plan, reckon, rely,
     rest, settle, thrive, work]).
subclass(verb, takes(p_ving(upon)), [decide, depend, focus, insist, rely]).
subclass(verb, takes(p_ving(to)),
    [adapt, adjust, admit, amount, apply, come, commit, confess, consent, contribute, extend, get, lead, move, object,
     refer, relate, resort, return, revert, stick, switch, take, turn]).
subclass(verb, takes(p_ving(with)),
    [agree, begin, bother, continue, cope, deal, disagree, experiment, help, interfere, proceed, start, struggle]).
subclass(verb, takes(n_p_ving(about)), [ask, tell, warn]).
subclass(verb, takes(n_p_ving(against)), [advise, caution, warn]).
subclass(verb, takes(n_p_ving(at)), [aim, direct, target]).
subclass(verb, takes(n_p_ving(for)),
    [admire, applaud, arrest, blame, charge, commend, condemn, congratulate, credit, criticize, design, excuse, fault,
     fine, fire, forgive, honor, jail, know, pardon, pay, praise, prepare, prosecute, punish, recognize, remember,
     reproach, reward, scold, sue, thank, use]).
subclass(verb, takes(n_p_ving(from)),
    [ban, bar, block, deter, disable, discourage, disqualify, dissuade, distract, enjoin, exclude, excuse, exempt,
     forbid, free, get, hinder, impede, inhibit, keep, preclude, prevent, prohibit, protect, refrain, restrain,
     restrict, save, spare, stop]).
subclass(verb, takes(n_p_ving(in)),
    [aid, assist, engage, guide, help, include, interest, invest, involve, join, justify, lead, support, train, use]).
subclass(verb, takes(n_p_ving(into)),
    [bribe, bully, cajole, coax, coerce, con, deceive, delude, dupe, entice, fool, force, frighten, goad, intimidate,
     lead, lull, lure, manipulate, mislead, persuade, pressure, provoke, push, put, scare, seduce, shame, talk, tempt,
     trick]).
subclass(verb, takes(n_p_ving(of)), [accuse, acquit, convict, remind, suspect]).
subclass(verb, takes(n_p_ving(on)), [base, center, compliment, concentrate, congratulate, focus, pride, spend, waste]).
subclass(verb, takes(n_p_ving(to)),
    [accustom, adapt, apply, attribute, commit, compare, confine, dedicate, devote, gear, liken, limit, link, owe,
     prefer, reduce, relate, resign, restrict, suit]).
subclass(verb, takes(n_p_ving(with)),
    [associate, charge, combine, compare, concern, confuse, content, credit, entrust, equate, face, help, occupy,
     task]).

% Particles, with no object and with one: give up, give it up.
subclass(verb, takes(particle(up)),
    [act, add, back, blow, break, build, catch, cheer, clean, clear, climb, come, crop, curl, dress, dry, end, fill,
     flare, follow, get, give, go, grow, hang, heat, hold, hurry, join, keep, light, line, link, look, make, match,
     measure, meet, mess, move, open, pack, pair, pay, pick, pile, pop, pull, queue, rise, roll, save, scale, set,
     shoot, show, shut, sign, sit, speak, speed, split, spring, stand, start, stay, step, sum, team, tidy, turn, wake,
     walk, warm, wash, wind, wrap]).
subclass(verb, takes(particle_n(up)),
    [add, back, beat, blow, break, bring, build, buy, call, chop, clean, clear, conjure, cook, cover, cut, dig, divide,
     draw, dream, dress, drive, dry, eat, fill, finish, fire, fix, fold, follow, free, gather, give, hang, heat, hold,
     hook, keep, lift, light, line, link, lock, look, make, mark, mess, mix, offer, open, pack, pass, patch, pick, pile,
     prop, pull, pump, push, put, rack, raise, ramp, roll, round, scale, scoop, seal, send, serve, set, shake, shore,
     sign, size, soak, speed, split, start, step, stir, suck, sum, sweep, take, tear, think, throw, tie, turn, use,
     wake, warm, wash, whip, wind, work, wrap, write]).
subclass(verb, takes(particle(out)),
    [act, back, bail, break, burn, burst, call, camp, check, come, cry, die, drop, dry, eat, fade, fall, figure, fill,
     find, flow, get, give, go, hang, head, help, hold, jump, lash, leak, log, look, lose, miss, move, opt, pan, pass,
     play, point, pour, pull, reach, run, rush, sell, set, shout, sign, speak, spill, spread, stand, start, stay, step,
     stick, stretch, strike, sweep, thin, try, turn, venture, walk, watch, wear, work]).
subclass(verb, takes(particle_n(out)),
    [act, bail, bear, block, blow, blurt, bring, buy, call, cancel, carry, carve, cast, check, churn, clean, clear,
     count, cross, crowd, cut, dig, dish, dole, draw, drive, drown, dry, eke, figure, fill, filter, find, flesh, flush,
     force, get, give, hammer, hand, hash, help, hold, iron, keep, kick, knock, lay, leave, let, live, lock, make, map,
     mark, mete, pay, phase, pick, play, point, pour, print, pull, push, put, read, rent, roll, root, round, rule,
     scope, seek, sell, send, separate, set, shut, single, sketch, smooth, sort, spell, spit, spread, squeeze, stamp,
     straighten, stretch, strike, take, tease, test, think, throw, try, turn, wash, wear, weed, wipe, work, write]).
subclass(verb, takes(particle(down)),
    [back, bend, boil, break, burn, calm, climb, come, cool, crack, cut, die, fall, get, go, kneel, lie, look, melt,
     move, narrow, run, settle, shut, sit, slow, stand, step, touch, trickle, wind]).
subclass(verb, takes(particle_n(down)),
    [beat, break, bring, burn, calm, chop, close, cool, cut, drag, drive, gun, hand, hold, hunt, jot, keep, knock, lay,
     let, lock, mark, melt, narrow, pass, pin, play, pull, push, put, run, scale, set, shoot, shut, slow, strike, take,
     tear, tie, tone, track, turn, water, wear, weigh, write]).
subclass(verb, takes(particle(off)),
    [back, break, come, cool, die, doze, drift, drive, drop, fall, fly, get, go, head, kick, level, lift, log, pay,
     ride, run, set, show, sign, start, take, taper, walk, wander, wear]).
subclass(verb, takes(particle_n(off)),
    [block, blow, break, brush, burn, call, carry, chop, close, cut, drive, drop, fence, fend, fight, finish, give,
     hand, hold, kick, kill, knock, lay, let, pay, peel, pick, pull, put, rip, round, scare, seal, sell, send, set,
     shake, show, shrug, shut, spin, start, stave, switch, take, tear, throw, tip, top, touch, trade, turn, ward, wash,
     wipe, write]).
subclass(verb, takes(particle(on)),
    [carry, catch, come, drag, get, go, hang, hold, keep, linger, live, log, look, move, pass, press, read, sign, stay,
     turn]).
subclass(verb, takes(particle_n(on)),
    [add, bring, carry, cheer, hand, keep, pass, pull, put, send, spur, switch, take, try, turn]).
subclass(verb, takes(particle(in)),
    [blend, break, cash, cave, check, chime, chip, close, come, dig, drop, fill, fit, fly, get, give, go, join, kick,
     log, move, pitch, pour, rush, set, settle, sign, sink, stay, step, tune, walk, weigh, zoom]).
subclass(verb, takes(particle_n(in)),
    [break, breathe, bring, build, call, check, draw, factor, fill, hand, key, let, lock, phase, plug, pull, put, rein,
     send, take, throw, trade, turn, type, usher]).
subclass(verb, takes(particle(over)),
    [bend, boil, carry, come, cross, fall, get, go, lean, move, pull, roll, spill, start, switch, take, turn, walk]).
subclass(verb, takes(particle_n(over)),
    [bring, carry, hand, knock, look, pull, roll, run, send, take, talk, think, turn, win]).
subclass(verb, takes(particle(away)),
    [back, break, die, drift, drive, fade, fall, fly, get, go, keep, look, melt, move, pass, pull, run, shy, slip, stay,
     step, turn, walk, wither]).
subclass(verb, takes(particle_n(away)),
    [blow, carry, cast, chase, clear, cut, drive, explain, give, keep, lock, pull, push, put, scare, send, store, strip,
     sweep, take, tear, throw, tuck, turn, wash, wear, wipe]).
subclass(verb, takes(particle(back)),
    [bounce, call, come, cut, date, fall, fight, fly, get, go, head, hit, hold, lean, look, move, pull, push, report,
     sit, stand, step, strike, think, travel, turn, walk, write]).
subclass(verb, takes(particle_n(back)),
    [bring, buy, call, cut, draw, drive, get, give, hand, hold, keep, pay, pull, push, put, roll, scale, send, set,
     take, throw, trace, turn, win]).
subclass(verb, takes(particle_n(together)),
    [bind, bring, cobble, gather, get, group, hold, join, keep, link, lump, mix, piece, pull, put, string, tie]).
subclass(verb, takes(particle(together)), [band, come, fit, get, hold, join, stick]).
subclass(verb, takes(particle_n(aside)), [brush, cast, lay, leave, push, put, set]).
subclass(verb, takes(particle_n(apart)), [break, pull, rip, set, take, tear, tease, tell]).
subclass(verb, takes(particle_n(forward)), [bring, carry, move, push, put]).
subclass(verb, takes(particle_n(forth)), [bring, call, put, set]).
subclass(verb, takes(particle_n(about)), [bring]).
