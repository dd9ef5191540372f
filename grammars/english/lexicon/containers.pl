% Container words (Hiż and Joshi 1967, section 3), by what they say of the sentence that they hold.
% transformations/assertion.pl uses them. A container in none of these lists does not assert its sentence.

% The sentence is true whether or not the container is: he does not know that it failed.
subclass(verb, factive,
    [amaze, amuse, anger, annoy, appreciate, astonish, bother, delight, disappoint, discover, dislike, disturb,
     embarrass, enjoy, forget, frighten, grasp, ignore, infuriate, irritate, know, lament, learn, matter, mind, notice,
     please, realize, recall, recognize, regret, rejoice, remember, resent, sadden, shock, surprise, upset]).
subclass(adjective, factive,
    [amazed, amazing, angry, annoyed, annoying, ashamed, astonishing, aware, delighted, disappointed, disappointing,
     fortunate, glad, grateful, happy, interesting, ironic, lucky, noteworthy, odd, pleased, proud, regrettable,
     relieved, remarkable, sad, shocked, shocking, sorry, strange, surprised, surprising, thankful, tragic, unaware,
     unfortunate, upset]).
subclass(noun, factive, [awareness, discovery, fact, knowledge, pity, realization, shame]).

% The sentence is true if the container is: he managed to leave.
subclass(verb, implicative,
    [become, begin, bother, catch, cause, come, commence, compel, continue, dare, drive, elect, end, enjoy, entitle,
     feel, finish, force, get, go, grow, happen, hear, help, keep, lead, leave, lie, make, manage, name, observe, paint,
     proceed, remain, render, resume, see, sit, spend, stand, start, stay, succeed, turn, use, watch, witness]).
subclass(adjective, implicative, [busy, clear, evident, obvious, true]).

% attitude(Reason): the sentence, or the action that a noun names, is only so.
subclass(verb, attitude(denied),
    [avert, avoid, ban, bar, block, cancel, cease, contest, decline, deny, deter, disagree, discourage, disprove,
     dispute, doubt, escape, fail, forbid, forestall, lack, neglect, omit, oppose, postpone, preclude, prevent,
     prohibit, quit, refrain, refuse, refute, reject, resist, stop, thwart, veto, withhold]).
subclass(noun, attitude(denied),
    [absence, avoidance, ban, denial, doubt, failure, inability, lack, lie, myth, opposition, prevention, prohibition,
     protection, refusal]).
subclass(adjective, attitude(denied),
    [doubtful, false, impossible, incapable, innocent, reluctant, unable, unlikely, untrue, unwilling]).
subclass(verb, attitude(wished),
    [agree, aim, aspire, attempt, await, choose, convince, crave, decide, desire, endeavor, hope, intend, long, need,
     offer, persuade, plan, pledge, plot, prefer, prepare, promise, propose, pursue, resolve, schedule, seek, strive,
     struggle, swear, threaten, try, volunteer, vow, wait, want, wish, yearn]).
subclass(noun, attitude(wished),
    [aim, ambition, attempt, bid, campaign, decision, desire, dream, effort, goal, hope, intent, intention, need,
     objective, offer, plan, pledge, preparation, promise, proposal, purpose, quest, threat, wish]).
subclass(adjective, attitude(wished), [anxious, desirable, determined, eager, hopeful, keen, ready, willing]).
subclass(verb, attitude(ordered),
    [advise, advocate, authorize, beg, command, demand, direct, encourage, instruct, invite, mandate, oblige, order,
     recommend, request, require, stipulate, urge]).
subclass(verb, orders, [ask, remind, tell, warn]).
subclass(noun, attitude(ordered),
    [advice, appeal, call, command, demand, duty, instruction, obligation, order, recommendation, request,
     requirement]).
subclass(adjective, attitude(ordered), [essential, mandatory, necessary, vital]).
subclass(verb, attitude(supposed),
    [allow, anticipate, assume, consider, contemplate, dream, envisage, envision, expect, face, fear, forecast, foresee,
     guess, hypothesize, imagine, permit, predict, presume, pretend, risk, speculate, suppose, suspect]).
subclass(noun, attitude(supposed),
    [assumption, case, chance, danger, event, expectation, fear, hypothesis, likelihood, possibility, potential,
     prediction, probability, prospect, risk, suspicion]).
subclass(adjective, attitude(supposed), [afraid, capable, imminent, likely, possible, probable, uncertain]).
subclass(verb, attitude(reported), [accuse, allege, blame, charge, claim, report]).
subclass(noun, attitude(reported), [accusation, allegation, charge, claim, report, rumor]).

% The subject is not that of the gerund: he recommended leaving.
subclass(verb, uncontrolled,
    [advise, advocate, allow, authorize, discourage, enable, encourage, entail, facilitate, forbid, imply, include,
     involve, justify, necessitate, permit, preclude, prevent, prohibit, recommend, require, say, suggest, warrant]).

% Conjunctions and prepositions that leave open whether what follows happens.
subclass(subordinator, opens(supposed),
    [if, unless, 'as if', 'as though', whether, 'whether or not', lest, 'in case', provided, 'provided that',
     'providing that', whenever, wherever, before, until, till, like]).
subclass(subordinator, opens(wished), ['so that', 'in order that']).
subclass(preposition, opens(supposed), [before, until, till, pending, about, against, like, 'prior to',
      'depending on']).
subclass(preposition, opens(wished), [for, toward, towards]).
subclass(preposition, opens(denied), [without, 'instead of', 'rather than', 'as opposed to']).
subclass(subordinator, conditional, [if, unless, provided, 'provided that', 'providing that', 'in case']).
subclass(subordinator, of_time, [when, once, after, while, as, where]).

% Words that withhold the assertion of their clause, or of their noun.
subclass(adverb, hedges(reported), [allegedly, ostensibly, purportedly, reportedly, reputedly, supposedly]).
subclass(adverb, hedges(supposed),
    [apparently, arguably, conceivably, hypothetically, likely, maybe, perhaps, possibly, potentially, presumably,
     probably, seemingly]).
subclass(adverb, hedges(denied), [almost, nearly]).
subclass(adverb, hedges(wished), [hopefully, ideally]).
subclass(adjective, hedging,
    [alleged, apparent, eventual, fake, false, fictional, fictitious, former, future, hypothetical, imaginary, imminent,
     impending, likely, possible, potential, probable, prospective, purported, putative, reputed, supposed, suspected,
     upcoming]).
subclass(verb, hedging, [allege, suppose]).
subclass(adverb, negating, [never, nowhere]).
subclass(article, quantifies, [any, each, every, no, neither]).
subclass(pronoun, quantifies, [anyone, anybody, anything]).
subclass(wh_pronoun, quantifies, [whoever, whichever, whatever, whomever]).
