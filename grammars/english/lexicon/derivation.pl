% Derived words (Hiż and Joshi 1967, 2.2) that the suffix rules of affixes.pl miss or get wrong.
%
%   nv    the action of a verb: decision        na  the quality of an adjective: bravery
%   ingv  the same in -ing: building            nn  the state of being a noun: brotherhood
%   erv   its subject: teacher                  nf  a noun with an appropriate verb: principal (head)
%   eev   its object: employee                  av  an adjective from a verb: helpful
%                                               an  an adjective from a noun: economic
%
% derivation(Class, Properties, Pairs): each pair is Word/Base, or a word that is its own base. What is written for a
% word replaces what was built. A word written under two classes has two readings, the first being the usual one.

derivation(noun, [derived(erv)], [labor, labour]).
derivation(noun, [derived(nv)],
    [abolition/abolish, absorption/absorb, acquisition/acquire, action/act, addition/add, adhesion/adhere,
     advice/advise, advocacy/advocate, analysis/analyze, apology/apologize, applause/applaud, application/apply,
     argument/argue, ascent/ascend, assembly/assemble, attention/attend, baptism/baptize, bath/bathe, behavior/behave,
     behaviour/behave, belief/believe, birth/bear, bombardment/bombard, breath/breathe, burial/bury, cessation/cease,
     choice/choose, closure/close, collision/collide, comparison/compare, competition/compete, complaint/complain,
     compulsion/compel, conquest/conquer, consolation/console, conspiracy/conspire, constraint/constrain,
     conversion/convert, criticism/criticize, death/die, deceit/deceive, defence/defend, defense/defend,
     delivery/deliver, demolition/demolish, denial/deny, departure/depart, descent/descend, destruction/destroy,
     diagnosis/diagnose, disbelief/disbelieve, discovery/discover, distinction/distinguish, division/divide,
     dominance/dominate, emphasis/emphasize, enquiry/enquire, entrance/enter, entry/enter, error/err, expansion/expand,
     expenditure/spend, expiry/expire, explanation/explain, exposure/expose, extension/extend, failure/fail, flight/fly,
     gift/give, grief/grieve, growth/grow, hatred/hate, hindrance/hinder, injury/injure, inquiry/inquire, intent/intend,
     intervention/intervene, judgment/judge, knowledge/know, labor, labour, laughter/laugh, life/live, loss/lose,
     maintenance/maintain, marriage/marry, merger/merge, mixture/mix, obedience/obey, offence/offend, offense/offend,
     opposition/oppose, origin/originate, oversight/oversee, passage/pass, plea/plead, practice, prayer/pray,
     pressure/press, product/produce, proof/prove, prophecy/prophesy, provision/provide, publication/publish,
     pursuit/pursue, rebellion/rebel, receipt/receive, reception/receive, recognition/recognize,
     reconciliation/reconcile, recovery/recover, redemption/redeem, reference/refer, relief/relieve,
     remembrance/remember, repetition/repeat, residence/reside, response/respond, restraint/restrain, retention/retain,
     revelation/reveal, robbery/rob, sale/sell, seizure/seize, service/serve, shot/shoot, sight/see, signature/sign,
     solution/solve, speech/speak, storage/store, success/succeed, summary/summarize, suspicion/suspect,
     sustenance/sustain, synthesis/synthesize, takeover/take, tendency/tend, testimony/testify, theft/steal,
     thought/think, threat/threaten, tolerance/tolerate, trial/try, upkeep/maintain, usage/use, withdrawal/withdraw]).
derivation(noun, [derived(nv)],
    [abuse, access, advance, aid, answer, appeal, approach, arrest, assault, attack, attempt, balance, ban, battle, bid,
     boost, boycott, call, capture, care, challenge, change, charge, check, claim, climb, collapse, combat, comment,
     concern, consent, contact, control, cough, crash, cry, cut, damage, dance, debate, decay, decline, decrease,
     defeat, delay, demand, design, desire, dislike, display, dispute, divorce, doubt, dream, drift, drop, escape,
     estimate, exchange, exercise, exile, exit, experience, experiment, export, fall, fear, feature, fight, finish,
     flow, focus, forecast, form, function, gain, glance, guarantee, guess, harm, hate, help, hope, hunt, impact,
     import, increase, influence, interview, jump, kick, kiss, lack, laugh, launch, leak, leap, look, love, march,
     mention, move, murder, name, need, neglect, offer, order, overthrow, plan, pledge, praise, progress, promise,
     protest, pull, purchase, push, quarrel, question, raid, rape, reform, regret, release, remark, repair, repeal,
     reply, report, request, rescue, research, respect, retreat, return, review, revolt, ride, rise, run, search, shift,
     shout, signal, sleep, smile, spread, start, stay, stop, strike, structure, struggle, study, supply, support,
     surrender, survey, swim, switch, talk, test, touch, trade, transfer, transport, travel, trust, update, upgrade,
     use, visit, vote, wait, walk, win, wish, work, worry]).
% The base may be a verb with its particle, or the appropriate verb of an event.
derivation(noun, [derived(nv)],
    [apparition/appear, bailout/'bail out', breakdown/'break down', breakthrough/'break through', breakup/'break up',
     buildup/'build up', buyout/'buy out', cleanup/'clean up', comeback/'come back', congratulation/congratulate,
     crackdown/'crack down', crucifixion/crucify, cutback/'cut back', diminution/diminish, downfall/fall,
     foundation/found, handover/'hand over', intake/'take in', judgement/judge, kickoff/'kick off', layoff/'lay off',
     liftoff/'lift off', lockdown/'lock down', lockout/'lock out', onset/'set in', option/opt, outbreak/'break out',
     outcry/'cry out', outflow/'flow out', outpouring/'pour out', population/populate, portrait/portray,
     reentry/reenter, rollout/'roll out', scrutiny/scrutinize, security/secure, setup/'set up', shutdown/'shut down',
     slowdown/'slow down', song/sing, surgery/operate, surveillance/watch, takeoff/'take off', touchdown/'touch down',
     tourism/tour, turnout/'turn out', upbringing/'bring up', uprising/'rise up', uptake/'take up', victory/win,
     walkout/'walk out', war/fight, warfare/fight, wedding/wed]).
derivation(noun, [derived(nv)],
    [auction, border, commission, film, finance, fire, group, lecture, message, mine, mortgage, package, phone, picture,
     plant, police, position, segment, sentence, source, staff, style, tape, tunnel, vacation]).
derivation(noun, [derived(erv)],
    [advocate, author, coach, cook, graduate, guide, host, judge, pilot, rebel, sponsor, spy, volunteer, witness]).
derivation(noun, [derived(erv)],
    [analyst/analyze, applicant/apply, assailant/assail, attendee/attend, beggar/beg, builder/build, burglar/burgle,
     competitor/compete, controller/control, critic/criticize, cyclist/cycle, defender/defend, descendant/descend,
     developer/develop, director/direct, driver/drive, editor/edit, emigrant/emigrate, employer/employ, escapee/escape,
     follower/follow, founder/found, holder/hold, immigrant/immigrate, inhabitant/inhabit, leader/lead, liar/lie,
     loser/lose, maker/make, manager/manage, migrant/migrate, occupant/occupy, opponent/oppose, owner/own,
     participant/participate, player/play, producer/produce, programmer/program, proponent/propose, provider/provide,
     reader/read, recipient/receive, representative/represent, resident/reside, respondent/respond, retiree/retire,
     returnee/return, runner/run, servant/serve, speaker/speak, successor/succeed, supervisor/supervise,
     supporter/support, teller/tell, thief/steal, typist/type, user/use, winner/win, worker/work, writer/write]).
derivation(noun, [derived(eev)],
    [addressee/address, appointee/appoint, deportee/deport, detainee/detain, employee/employ, evacuee/evacuate,
     examinee/examine, interviewee/interview, invitee/invite, licensee/license, nominee/nominate, payee/pay,
     trainee/train]).
derivation(noun, [derived(nf)],
    [architect/design, boss/head, captain/lead, chairman/head, chairperson/head, chairwoman/head, chef/cook, chief/head,
     dean/head, emperor/rule, empress/rule, headmaster/head, headmistress/head, heir/inherit, king/rule, landlord/own,
     mayor/head, monarch/rule, president/head, principal/head, professor/teach, proprietor/own, queen/rule,
     spokesman/represent, spokesperson/represent, spokeswoman/represent, sultan/rule]).
derivation(noun, [derived(na)],
    [ability/able, absence/absent, accuracy/accurate, anger/angry, anxiety/anxious, beauty/beautiful, bravery/brave,
     breadth/broad, brevity/brief, certainty/certain, clarity/clear, courage/courageous, cruelty/cruel,
     curiosity/curious, depth/deep, difficulty/difficult, efficacy/efficacious, equality/equal, freedom/free,
     generosity/generous, gratitude/grateful, guilt/guilty, height/high, honesty/honest, humility/humble, hunger/hungry,
     ignorance/ignorant, importance/important, inability/unable, independence/independent, jealousy/jealous,
     length/long, loyalty/loyal, modesty/modest, necessity/necessary, patience/patient, poverty/poor, presence/present,
     pride/proud, privacy/private, reality/real, responsibility/responsible, safety/safe, secrecy/secret,
     significance/significant, silence/silent, simplicity/simple, strength/strong, truth/true, vanity/vain, warmth/warm,
     width/wide, wisdom/wise]).
derivation(noun, [derived(nn)],
    [authorship/author, brotherhood/brother, candidacy/candidate, childhood/child, citizenship/citizen,
     friendship/friend, infancy/infant, leadership/leader, martyrdom/martyr, membership/member, partnership/partner,
     presidency/president, slavery/slave]).
derivation(noun, [derived(nv)], [dependence/depend, occupation/occupy, persistence/persist, resistance/resist]).
derivation(noun, [derived(nv)], [censorship/censor, ownership/own, sponsorship/sponsor]).

derivation(adjective, [derived(av), describes(subject)],
    [beneficial/benefit, boastful/boast, bothersome/bother, competitive/compete, contradictory/contradict,
     delightful/delight, destructive/destroy, distrustful/distrust, doubtful/doubt, explanatory/explain, fearful/fear,
     forgetful/forget, harmful/harm, helpful/help, hopeful/hope, hurtful/hurt, influential/influence,
     introductory/introduce, obedient/obey, perishable/perish, regretful/regret, repetitive/repeat, resentful/resent,
     respectful/respect, responsive/respond, satisfactory/satisfy, successful/succeed, suitable/suit, thankful/thank,
     tiresome/tire, troublesome/trouble, variable/vary, wasteful/waste, watchful/watch, worrisome/worry]).
derivation(adjective, [derived(av), describes(subject), negative],
    [ceaseless/cease, disobedient/obey, disrespectful/respect, endless/end, fearless/fear, harmless/harm,
     invariable/vary, tireless/tire, unhelpful/help, unsatisfactory/satisfy, unsuccessful/succeed, unsuitable/suit]).
derivation(adjective, [derived(av), describes(object), modal(can)],
    [audible/hear, comprehensible/comprehend, credible/believe, destructible/destroy, divisible/divide, edible/eat,
     explicable/explain, fixable/fix, legible/read, perceptible/perceive, soluble/dissolve, useful/use, visible/see]).
derivation(adjective, [derived(av), describes(object), modal(can), negative],
    [countless/count, illegible/read, imperceptible/perceive, inaudible/hear, incomprehensible/comprehend,
     indestructible/destroy, indivisible/divide, inedible/eat, inexplicable/explain, insoluble/dissolve, invisible/see,
     useless/use]).
derivation(adjective, [derived(an)],
    [agricultural/agriculture, cultural/culture, economic/economy, educational/education, environmental/environment,
     financial/finance, governmental/government, historical/history, industrial/industry, national/nation,
     political/politics, presidential/president, regional/region, scientific/science]).

% Words that only look derived.
underived(noun,
    [accident, accountant, activity, advantage, adventure, agency, agent, ancestor, animal, antecedent, apartment,
     architecture, article, audience, authority, average, background, badge, bag, baggage, bakery, bank, banner,
     basement, basis, batter, battery, bay, beach, best, bill, bolt, book, bosom, bottle, box, bridge, bronze, brother,
     bus, business, butter, calendar, capital, caption, career, cart, cartoon, case, ceiling, center, certificate,
     chair, chamber, championship, chance, chapter, character, cheek, chord, church, city, client, climate, clothing,
     cloud, coast, coat, cobbler, coffee, collar, color, commissioner, committee, commodity, community, compartment,
     computer, condition, consequence, constant, constitution, content, continent, convention, corner, corporation,
     cottage, counter, country, county, court, creature, crew, crisis, crowd, culture, currency, current, customer,
     date, daughter, dawn, defendant, department, dimension, din, dinner, directive, dissertation, distance, doctor,
     dot, double, drawer, drum, edition, element, elephant, emergency, emotion, engineer, entity, environment, equator,
     equipment, essence, evening, extent, eye, face, facility, fact, faction, factor, faculty, fair, fashion, father,
     fender, festival, field, figure, finger, fish, fixture, flame, flower, fog, folder, foot, fraction, freighter,
     furniture, gallery, garage, garden, garment, gate, ghost, giant, golf, grocery, hammer, hand, hardship, head,
     header, herd, highness, homer, hospital, house, hymn, ideal, identity, image, inch, incident, infant, inning,
     instance, instant, institute, institution, instrument, intermission, interval, item, jail, jazz, job, journal,
     kind, knife, ladder, language, lap, lawyer, layer, leaf, leather, legislature, letter, level, lightning, like,
     likelihood, line, literature, livelihood, liver, locality, lunch, machinery, major, majority, man, manner, mansion,
     master, material, matter, medicine, member, merchant, mill, mind, minister, minority, mirror, mission, mob,
     moisture, moment, morning, mother, motor, mouth, nation, nature, negative, neighborhood, neighbourhood, nest,
     nestling, noise, nose, number, nursery, office, officer, opportunity, ornament, out, page, pair, paper, paragraph,
     parent, parliament, part, partner, party, passion, pasture, patient, pavement, peasant, pension, percentage,
     personality, place, plague, point, poker, policy, porter, portion, poster, posture, power, precedent, premise,
     primer, priority, prisoner, prize, procedure, profession, property, proportion, pudding, pump, purpose, quality,
     quantity, quarter, radio, railing, reason, referee, refugee, region, relationship, rental, restaurant, ring, river,
     rock, room, row, saddle, sailor, sanitation, sausage, scenery, scholarship, school, science, seat, second, section,
     sector, senator, sense, sentiment, sergeant, session, set, sex, shoulder, shower, shutter, sibling, side, silver,
     single, sister, situation, slipper, slope, society, soil, soldier, sonnet, sort, space, spectator, splatter,
     spring, stable, star, state, station, stationery, sticker, stocking, stomach, story, stranger, string, student,
     substance, sum, summer, summit, supper, sweater, symbol, 'table', tag, tailor, telephone, television, temper,
     temperance, temperature, tenant, tension, tent, term, terminal, texture, theme, thesis, thing, thriller, ticket,
     tide, time, tone, top, tower, township, tractor, tradition, trailer, trustee, tuber, type, typewriter, undertaker,
     university, utility, vegetation, verb, verse, version, village, visa, wage, waiter, water, wax, way, weather,
     whiting, wilderness, wind, wing, winter, word, world, worst, zero]).
underived(adjective,
    [able, accomplished, accountable, active, adolescent, advanced, aged, agreeable, alternative, apparent,
     apprehensive, available, bearded, becoming, bound, capable, charitable, comfortable, competent, complicated,
     comprehensive, concerned, concurrent, confident, conservative, considerable, consistent, constant, content,
     cumulative, current, daring, dated, decent, detailed, determined, different, distant, distinguished, drunk,
     effective, efficient, evident, exacting, excellent, executive, expensive, experienced, extensive, fashionable,
     favorable, favourable, fitting, flexible, formidable, gifted, habitable, honorable, horrible, humane, immutable,
     impalpable, implacable, important, impossible, impracticable, improvident, inadvertent, inalienable, incident,
     inconsistent, incredible, independent, indifferent, indispensable, inherent, innumerable, insolvent, instant,
     intensive, interminable, invaluable, irritable, knowledgeable, lacking, learned, left, liable, marked, massive,
     minded, miserable, missing, monumental, native, negative, nilpotent, notable, noted, objective, outgoing,
     outstanding, palatable, palpable, passive, patient, personable, pleasant, pleasurable, portable, positive,
     possible, practicable, present, pressing, primitive, probable, profitable, progressive, pronounced, provident,
     pursuant, ragged, rampant, reasonable, recent, relative, relevant, remarkable, reputable, reserved, respectable,
     respective, responsible, romantic, seasonable, secretive, seeming, sensible, sensitive, serviceable, significant,
     sizable, sizeable, skilled, social, solvent, sophisticated, sporting, stable, striking, subjective, sufficient,
     supposed, talented, tattered, technical, telling, tentative, terrible, unavailable, uncomfortable, united,
     unpalatable, unpleasant, unreasonable, unwilling, urgent, used, valuable, viable, willing]).

% The preposition before the base's direct object, where it is not "of", or not "of" alone: an attack on the enemy.
subclass(noun, object_after(on),
    [assault, attack, ban, check, constraint, embargo, emphasis, impact, influence, raid, report, research,
     restriction]).
subclass(noun, object_after(upon), [assault, attack, emphasis, impact, influence]).
subclass(noun, object_after(against), [assault, attack]).
subclass(noun, object_after(for),
    [admiration, appreciation, demand, desire, dislike, disregard, hatred, love, need, order, praise, preference,
     regard, replacement, request, respect, support, wish]).
subclass(noun, object_after(to),
    [access, address, adjustment, aid, alteration, amendment, answer, approach, assistance, benefit, challenge, change,
     damage, disruption, entry, harm, heir, help, improvement, injury, insult, modification, obedience, opposition,
     repair, resemblance, resistance, revision, service, successor, threat, update, visit]).
subclass(noun, object_after(in), [change, cut, decrease, delay, improvement, increase, reduction, trust]).
subclass(noun, object_after(into), [entry, investigation, research]).
subclass(noun, object_after(over), [control, influence, rule]).
subclass(noun, object_after(with), [consultation, contact, encounter, interview, marriage, meeting]).
subclass(noun, object_after(of),
    [adjustment, admiration, alteration, amendment, appreciation, change, control, cut, decrease, delay, dislike,
     disregard, disruption, hatred, heir, improvement, increase, investigation, love, modification, need, praise,
     reduction, repair, replacement, report, restriction, revision, successor, support, update]).
subclass(adjective, object_after(to),
    [appealing, attractive, beneficial, contradictory, damaging, disobedient, disturbing, harmful, harmless, helpful,
     hurtful, interesting, obedient, offensive, pleasing, resistant, satisfactory, satisfying, surprising, threatening,
     troublesome, unhelpful, unsatisfactory]).

% Derived nouns that are mostly used for a thing, a person or an institution, whatever QANom's counts say.
subclass(noun, often_plain,
    [administration, association, balance, conference, feature, form, function, generation, government, information,
     name, order, organization, origin, product, question, signal, structure]).
subclass(noun, often_plain,
    [auction, border, commission, film, finance, fire, foundation, group, lease, lecture, message, mine, mortgage,
     option, package, phone, picture, plant, police, population, portrait, position, receipt, sample, security, segment,
     sentence, song, source, staff, style, tape, tourism, tunnel, vacation, war, wedding]).
not_subclass(noun, often_plain, [labor, labour, occupation]).
