% Verbs whose objects hold another verb, and how the understood subject of that verb is found.

% We know that it works.
subclass(verb, takes(that),
    [accept, acknowledge, add, admit, advise, advocate, affirm, agree, allege, allow, announce, answer, anticipate,
     appear, appreciate, argue, arrange, ascertain, ask, assert, assess, assume, assure, attest, aver, bear, believe,
     bet, boast, brag, calculate, caution, certify, charge, check, claim, clarify, comment, communicate, complain,
     comprehend, compute, conceal, concede, conceive, conclude, concur, confess, confide, confirm, conjecture, consider,
     contend,
     convey, counter, cry, decide, declare, decree, deduce, deem, demand, demonstrate, deny, desire, detect, determine,
     dictate, direct, disagree, discern, disclose, discover, dispute, document, doubt, dream, emerge, emphasize, ensure,
     envisage, envision, establish, estimate, exclaim, expect, explain, express, fear, feel, figure, find, follow,
     forecast, foresee, foretell, forget, gather, grant, grasp, grumble, guarantee, guess, happen, hate, hear,
     highlight, hint, hold, hope, hypothesize, identify, ignore, illustrate, imagine, imply, indicate, infer, insinuate,
     insist, insure, intend, intimate, joke, judge, know, lament, learn, like, love, maintain, mandate, marvel, mean,
     mention, mind, move, murmur, muse, mutter, note, notice, object, observe, opine, ordain, order, perceive, plead,
     pledge, point, posit, postulate, pray, preach, predict, prefer, prescribe, presume, presuppose, pretend, proclaim,
     profess, project, promise, pronounce, prophesy, propose, protest, prove, provide, read, reaffirm, realize, reason,
     reassert, recall, reckon, recognize, recollect, recommend, record, recount, reflect, regret, reiterate, rejoice,
     relate, remark, remember, repeat, reply, report, request, require, resent, resolve, respond, retort, reveal, rule,
     rumor, say, scream, see, seem, sense, shout, show, signal, signify, specify, speculate, state, stipulate, stress,
     submit, suggest, suppose, surmise, suspect, swear, teach, testify, theorize, think, threaten, transpire, trust,
     underline, underscore, understand, urge, verify, volunteer, vote, vow, wager, warn, warrant, whisper, wish, wonder,
     worry, write, yell]).
% We know it works.
subclass(verb, takes(bare_that),
    [accept, acknowledge, add, admit, agree, allege, announce, anticipate, appear, argue, assert, assume, believe, bet,
     boast, calculate, charge, check, claim, complain, concede, conclude, confess, confirm, consider, contend, decide,
     declare, deem, demonstrate, deny, determine, discover, doubt, dream, ensure, establish, estimate, expect, explain,
     fear, feel, figure, find, forget, gather, guarantee, guess, hear, hint, hold, hope, hypothesize, imagine, imply,
     indicate, insist, insure, joke, know, learn, maintain, mean, mention, note, notice, observe, posit, pray, predict,
     presume, pretend, promise, propose, prove, read, realize, reason, recall, reckon, recognize, recommend, regret,
     remark, remember, reply, report, reveal, rule, say, see, seem, sense, show, signal, speculate, state, stress,
     suggest, suppose, suspect, swear, testify, think, trust, understand, verify, vow, wager, warn, wish, worry,
     write]).
% We demand (that) he appear.
subclass(verb, takes(subjunctive),
    [advise, advocate, agree, ask, beg, command, decide, decree, demand, desire, dictate, direct, insist, instruct,
     intend, mandate, move, necessitate, ordain, order, plead, pray, prefer, prescribe, propose, provide, recommend,
     request, require, resolve, rule, specify, stipulate, suggest, urge, vote]).
% We wonder whether it works.
subclass(verb, takes(wh),
    [acknowledge, address, admit, advise, affect, agree, analyze, announce, answer, anticipate, appreciate, argue,
     ascertain, ask, assess, believe, calculate, care, change, check, choose, clarify, communicate, compare, comprehend,
     compute, conceal, confess, confirm, consider, contemplate, control, debate, decide, declare, deduce, define,
     demonstrate, depend, depict, describe, detail, detect, determine, dictate, discern, disclose, discover, discuss,
     distinguish, document, doubt, emphasize, enquire, establish, estimate, evaluate, examine, explain, explore,
     express, fathom, figure, find, foresee, forget, gauge, govern, grasp, guess, hear, highlight, identify, ignore,
     illuminate, illustrate, imagine, indicate, infer, influence, inquire, investigate, judge, know, learn, list, look,
     love, matter, measure, mention, mind, model, monitor, note, notice, observe, outline, perceive, picture, plan,
     ponder, predict, prove, query, question, read, realize, recall, recognize, reconsider, record, recount, reflect,
     regulate, remark, remember, report, research, reveal, review, say, see, select, sense, shape, share, show, specify,
     speculate, state, stress, study, suggest, summarize, teach, tell, test, think, trace, track, underline, underscore,
     understand, verify, visualize, watch, weigh, wonder, worry, write]).
% We told him that it works; we asked him whether it works; we said to him that it works.
subclass(verb, takes(n_that),
    [advise, alert, assure, bet, caution, convince, 'e-mail', email, guarantee, inform, instruct, notify, persuade,
     promise, reassure, remind, satisfy, show, signal, teach, tell, text, warn, write]).
subclass(verb, takes(n_wh), [advise, ask, inform, instruct, notify, question, remind, show, teach, tell, warn]).
subclass(verb, takes(pn_that(to)),
    [acknowledge, admit, announce, appear, boast, comment, communicate, complain, concede, confess, confide, confirm,
     declare, demonstrate, disclose, emphasize, explain, hint, indicate, insist, mention, observe, occur, promise,
     propose, protest, prove, recommend, remark, repeat, reply, report, reveal, say, seem, shout, show, signal, state,
     stress, suggest, swear, whisper, write]).
subclass(verb, takes(pn_that(from)),
    [conclude, deduce, discover, follow, gather, hear, infer, know, learn, see, understand]).
subclass(verb, takes(pn_that(with)), [agree, argue, arrange, confirm, joke, verify]).
subclass(verb, takes(pn_that(on)), [dawn]).
% "It works," she said.
subclass(verb, takes(quote),
    [acknowledge, add, admit, advise, affirm, agree, allege, announce, answer, argue, ask, assert, bark, beg, begin,
     believe, bellow, blurt, boast, call, caution, chant, chuckle, claim, command, comment, complain, concede, conclude,
     confess, confide, confirm, contend, continue, counter, cry, declare, demand, echo, emphasize, enquire, estimate,
     exclaim, explain, fear, feel, find, gasp, go, grin, groan, growl, grumble, grunt, guess, hiss, holler, hope,
     imagine, indicate, inquire, insist, instruct, interject, interrupt, joke, know, lament, laugh, maintain, mention,
     moan, mumble, murmur, muse, mutter, note, object, observe, offer, opine, order, persist, plead, post, pray,
     predict, proclaim, promise, propose, protest, question, quip, quote, read, realize, reason, recall, reckon,
     recount, reflect, reiterate, relate, remark, remember, repeat, reply, report, respond, retort, reveal, roar, say,
     scoff, scold, scream, shout, show, shriek, sigh, sing, smile, snap, snarl, sneer, snort, sob, speculate, stammer,
     state, stress, suggest, suppose, suspect, swear, tell, testify, think, tweet, urge, venture, vow, wail, warn,
     whisper, wonder, write, yell]).

% We want to go.
subclass(verb, takes(to_v),
    [afford, agree, aim, appear, apply, arrange, ask, aspire, attempt, bear, beg, begin, bother, care, cease, chance,
     choose, claim, combine, come, commence, commit, compete, condescend, consent, conspire, continue, contract,
     contrive, dare, decide, decline, deign, demand, deserve, desire, determine, disdain, elect, endeavor, expect, fail,
     fear, fight, forget, function, get, grow, guarantee, happen, hasten, hate, help, hesitate, hope, hurry, intend,
     itch, know, labor, learn, like, live, long, look, love, manage, mean, move, need, neglect, offer, omit, opt,
     petition, plan, plead, pledge, plot, prefer, prepare, presume, pretend, proceed, profess, promise, propose, prove,
     purport, qualify, refuse, regret, remain, remember, request, resolve, rush, scramble, seek, seem, serve,
     stand, start, strain, strive, struggle, suffice, swear, tend, think, threaten, train, trouble, try, undertake, use,
     venture, volunteer, vote, vow, wait, want, wish, work, yearn]).
% We want him to go.
subclass(verb, takes(n_to_v),
    [acknowledge, admonish, advise, allege, allow, appoint, ask, assign, assist, assume, authorize, beckon, beg,
     believe, beseech, bid, bind, bribe, bring, build, cajole, calculate, call, cause, caution, certify, challenge,
     charge, choose, claim, coach, coax, coerce, command, commission, commit, compel, condemn, condition, configure,
     confirm, consider, constrain, contract, convince, counsel, dare, declare, deem, define, demonstrate, design,
     designate, desire, destine, determine, direct, discover, dispose, doom, drive, educate, elect, embolden, employ,
     empower, enable, encourage, engage, enjoin, enlist, entice, entitle, entreat, entrust, equip, estimate, exhort,
     expect, feel, find, forbid, force, forecast, get, guarantee, guide, hate, hear, help, hire, hold, hypothesize,
     imagine, impel, implore, incentivize, incite, incline, induce, influence, inspire, instruct, intend, invite, judge,
     know, lead, leave, license, like, lobby, love, lure, mandate, mean, mobilize, motivate, move, nag, name, need,
     nominate, nudge, obligate, oblige, observe, order, pay, perceive, permit, persuade, petition, pick, plan, position,
     predict, predispose, prefer, prepare, press, pressure, presume, prod, program, project, promise, prompt, propose,
     prove, provoke, purport, push, qualify, reckon, recognize, recommend, recruit, remind, report, repute, request,
     require, reveal, rumor, say, schedule, see, select, send, sentence, set, show, signal, slate, spur, state,
     stimulate, suggest, summon, suppose, suspect, take, task, teach, tell, tempt, think, train, trust, understand,
     urge, use, want, warn, will, wish]).
subclass(verb, takes(for_to_v),
    [aim, apply, arrange, ask, beg, call, care, hate, hope, intend, like, long, love, mean, motion, need, opt, pay,
     plan, plead, pray, prefer, press, provide, push, say, shout, signal, vote, wait, want, wish, yearn]).
subclass(verb, takes(pn_to_v(to)),
    [appeal, appear, beckon, fall, gesture, motion, occur, pray, say, seem, shout, signal]).
subclass(verb, takes(pn_to_v(on)), [bank, call, count, depend, prevail, rely, wait]).
subclass(verb, takes(pn_to_v(upon)), [call, count, depend, prevail, rely]).
subclass(verb, takes(pn_to_v(with)), [agree, arrange, conspire, contract, plead]).

% We stopped going; we saw him going.
subclass(verb, takes(ving),
    [abhor, acknowledge, admit, adore, advise, advocate, allow, anticipate, appreciate, attempt, avoid, bear, begin,
     bother, cease, come, commence, complete, consider, contemplate, continue, debate, defer, delay, deny, describe,
     detest, discontinue, discourage, discuss, dislike, dread, enable, encourage, endure, enjoy, entail, envisage,
     envision, escape, evade, facilitate, fancy, favor, fear, finish, forbid, forget, get, go, hate, help, imagine,
     imply, include, intend, involve, justify, keep, lie, like, love, mean, mention, mind, miss, necessitate, need,
     neglect, oppose, permit, plan, postpone, practice, practise, preclude, prefer, prevent, prohibit, propose, quit,
     recall, recollect, recommend, regret, relish, remain, remember, report, require, resent, resist, resume, risk, sit,
     stand, start, stop, suggest, support, tolerate, try, warrant, welcome]).
subclass(verb, takes(n_ving),
    [anticipate, appreciate, bring, capture, catch, depict, describe, discover, dislike, enjoy, entail, envisage,
     envision, feature, feel, film, find, forget, get, hate, hear, imagine, involve, justify, keep, leave, like, love,
     mean, mind, miss, need, notice, observe, occupy, overhear, photograph, picture, portray, prevent, recall, record,
     remember, report, resent, risk, save, see, send, sense, set, show, smell, spend, spot, stand, start, stop,
     tolerate, understand, want, waste, watch, witness]).
% We let him go; we helped build it; we got it repaired.
subclass(verb, takes(n_v), [bid, feel, hear, help, let, make, notice, observe, overhear, see, watch, witness]).
subclass(verb, takes(v), [come, dare, go, help, let]).
subclass(verb, takes(n_ven),
    [consider, declare, deem, feel, find, get, hear, keep, leave, like, make, need, order, prefer, render, report, see,
     want, watch]).

% The subject belongs to the lower verb alone: the roof seems to leak.
subclass(verb, raising,
    [appear, begin, cease, chance, come, commence, continue, fail, get, grow, happen, keep, look, need, prove, remain,
     resume, seem, stand, start, stop, tend, threaten, turn, use]).
% The object belongs to the lower verb alone: we believe it to leak.
subclass(verb, object_raising,
    [acknowledge, allege, allow, assume, believe, calculate, cause, certify, claim, confirm, consider, declare, deem,
     define, demonstrate, desire, determine, discover, estimate, expect, feel, find, forecast, guarantee, hate, hear,
     hold, hypothesize, imagine, intend, judge, know, let, like, love, mean, need, observe, perceive, permit, predict,
     prefer, presume, project, prove, purport, reckon, recognize, report, repute, require, reveal, rumor, say, see,
     show, state, suppose, suspect, think, understand, want, wish]).
% The subject, not the object, is understood with the lower verb: she promised him to go.
subclass(verb, subject_control, [pledge, promise, spend, swear, threaten, vow, waste]).
% That he left surprised us; it surprised us that he left.
subclass(verb, sentential_subject,
    [affect, alarm, amaze, amuse, anger, annoy, appall, appear, astonish, astound, baffle, become, behoove, benefit,
     bother, cause, cheer, comfort, concern, confirm, confuse, constitute, convince, cost, count, dawn, delight,
     demonstrate, depend, depress, disappoint, discourage, disgust, dismay, distress, disturb, embarrass, emerge,
     encourage, enrage, entail, excite, explain, fascinate, feel, follow, frighten, frustrate, gall, gratify, grieve,
     happen, help, horrify, humiliate, hurt, illustrate, imply, impress, indicate, infuriate, interest, intrigue,
     involve, irk, irritate, kill, look, make, matter, mean, occur, offend, outrage, pain, pay, perplex, please, prove,
     puzzle, reassure, reflect, relieve, remain, require, reveal, sadden, satisfy, scare, seem, shock, show, sicken,
     signify, sound, stand, startle, strike, stun, suck, suffice, suggest, suit, surprise, take, terrify, thrill,
     transpire, trouble, turn, unsettle, upset, worry]).
