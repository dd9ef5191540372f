% Container words (Hiż and Joshi 1967, section 3), by what they say of the sentence that they hold.
% transformations/assertion.pl uses them. A container in none of these lists does not assert its sentence.

% The sentence is true whether or not the container is: he does not know that it failed.
subclass(verb, factive,
    [alarm, appreciate, approve, bemoan, care, celebrate, comprehend, deplore, detest, disclose, discover, dislike,
     disregard, divulge, enjoy, envy, forget, forgive, frighten, grasp, grimace, hate, ignore, intimidate, know, lament,
     learn, love, matter, mind, miss, mourn, notice, overlook, realize, recall, recognize, recollect, regret, rejoice,
     remember, resent, reveal, rue]).
subclass(adjective, factive,
    [amazing, annoying, astonishing, aware, disappointing, interesting, ironic, noteworthy, odd, regrettable,
     remarkable, shocking, strange, surprising, tragic, unaware, unfortunate]).
subclass(noun, factive, [awareness, discovery, fact, knowledge, pity, realization, shame]).

% A feeling about the sentence is factive, and in the past so it is with an infinitive: she was glad to win.
subclass(verb, emotive,
    [aggravate, agitate, amaze, amuse, anger, annoy, appall, astonish, astound, baffle, bewilder, bother, bug, charm,
     comfort, confuse, console, crush, delight, depress, devastate, disappoint, disconcert, disgust, dishearten, dismay,
     displease, distress, disturb, elate, embarrass, embitter, enrage, enthuse, exasperate, excite, fascinate, flatter,
     frustrate, gall, gladden, gratify, grieve, hearten, horrify, humble, humiliate, hurt, impress, infuriate, intrigue,
     invigorate, irk, irritate, madden, miff, mortify, mystify, offend, outrage, overjoy, pain, perplex, perturb,
     please, puzzle, rattle, relieve, revolt, sadden, shock, sicken, stagger, startle, stun, surprise, thrill, trouble,
     unnerve, unsettle, upset, vex]).
subclass(verb, emotive, [anguish, arouse, captivate, dumbfound, enchant, faze, freak, incense, spellbind, tantalize]).
subclass(adjective, emotive,
    [amazed, angry, annoyed, ashamed, astonished, delighted, devastated, disappointed, dismayed, ecstatic, embarrassed,
     embittered, excited, flattered, fortunate, frustrated, furious, glad, grateful, happy, heartened, horrified, hurt,
     impressed, lucky, offended, pleased, proud, relieved, sad, saddened, shocked, sorry, surprised, thankful, thrilled,
     troubled, unhappy, upset]).
subclass(adjective, emotive, [anguished, aroused, dumbfounded, incensed, spellbound]).
subclass(adjective, feeling,
    [amazed, angry, astonished, delighted, disappointed, ecstatic, excited, fortunate, furious, glad, grateful, lucky,
     pleased, proud, relieved, sad, shocked, sorry, surprised, thankful, upset]).

% A tensed sentence is true if the container is: he proved that it failed.
subclass(verb, veridical,
    [acknowledge, admit, ascertain, certify, concede, confess, confirm, demonstrate, detect, document, establish,
     expose, find, inform, log, notify, observe, prove, record, remind, see, show, spot, underline, underscore,
     understand, verify, witness]).

% These settle whether it happens: he managed to leave, he failed to leave.
subclass(verb, decisive, [bother, dare, deign, happen, manage, remember]).
subclass(verb, omissive, [fail, forget, neglect, omit]).

% What these bring about has happened, if they have: she persuaded him to leave, he was able to leave.
subclass(verb, implicative_in_past,
    [bribe, choose, coax, coerce, convince, dupe, entice, have, induce, inspire, let, motivate, oblige, opt, persuade,
     prompt, provoke, spur, stimulate, trick]).
subclass(adjective, implicative_in_past, [able, quick]).
subclass(adjective, ranks, [last, next, only]).

% A sentence without a tense is true if the container is: he forced her to leave.
subclass(verb, implicative,
    [become, begin, bring, catch, cause, come, commence, compel, continue, drive, elect, end, enjoy, entitle, feel,
     finish, force, get, go, grow, hear, help, keep, lead, leave, lie, make, name, observe, paint, proceed, remain,
     render, resume, see, sit, spend, stand, start, stay, succeed, turn, use, watch, witness]).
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

% `According to` a source reports; after a conforming verb it says how.
subclass(noun, source,
    [account, analysis, article, census, data, document, estimate, evidence, figure, legend, myth, newspaper, paper,
     poll, record, release, report, research, source, statement, statistic, study, survey, theory, tradition, website]).
subclass(verb, conforming,
    [act, adjust, allocate, arrange, calculate, categorize, change, choose, classify, compute, configure, differ,
     distribute, divide, group, handle, interpret, label, name, order, organize, perform, prepare, proceed, process,
     rank, select, set, sort, vary, weight]).

% With no subject, these are the speaker's own and no order.
subclass(verb, speakers_own, [appreciate, hate, hope, love, need, recommend, thank, want, wish]).
