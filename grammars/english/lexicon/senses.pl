% Which derived words have the sense of their base. transformations/opening.pl uses these lists.

% In their usual senses these have left their base: pressure is no pressing, and a server serves nobody.
subclass(noun, drifted,
    [abstract, accordance, acquaintance, affection, age, aggression, ally, ambition, amount, anchor, angle, asterisk,
     attribute, base, being, berth, birth, blow, capacity, catalog, centre, chart, charter, chip, cipher, code, colour,
     compassion, complement, component, compound, concept, conditional, conference, copyright, course, default, defect,
     detail, discipline, dock, doctrine, documentary, dress, effect, end, equation, error, evidence, expense, fancy,
     fate, figure, file, flank, force, format, fuel, function, germ, government, grade, group, hazard, headline, index,
     information, injunction, integral, internal, invoice, joy, liberty, line, location, lyric, marking, message, mine,
     mortgage, name, notation, object, option, orbit, orientation, origin, oversight, pace, package, palm, phone,
     phrase, pile, pitch, police, portrait, predicate, prefix, pressure, price, privilege, product, pulse, queue,
     rampage, range, rate, rationale, recession, registry, revolution, root, scent, script, security, seed, segment,
     sentence, sequence, shade, shadow, shame, signature, slash, source, speed, staff, standing, step, stimulus, strip,
     style, surgery, tape, task, terminator, title, total, tourism, trend, trick, triple, tunnel, underscore, value,
     variance, variant]).
subclass(noun, drifted,
    [aberrant, actor, assistant, browser, carbonator, carrier, container, counter, disclaimer, elevator, graduate,
     header, host, marker, midfielder, mutant, pager, pointer, promoter, servant, server, sorbent, superuser, tier,
     timer, volunteer, wrapper]).
% These have their verb's sense only with its complement: an application for a visa, but the application's menu.
subclass(noun, seldom_verbal,
    [account, act, address, alarm, balance, border, budget, building, burden, camp, commission, constraint, contract,
     copy, count, credit, cycle, depression, direction, distinction, document, draft, entrance, exception, favour,
     feature, film, form, fund, gift, honor, honour, interest, label, lead, lease, licence, license, list, lock, log,
     map, mark, mask, meaning, note, order, patent, picture, plant, population, position, post, process, query, rain,
     rank, receipt, record, regard, relation, residence, result, route, sample, score, setting, shape, show, sight,
     sign, signal, smell, snow, solution, song, sound, span, storm, stream, stress, structure, target, tie, timing,
     transaction, trouble, voice, wound]).
% These need something in their own phrase: the collection of data, but not a collection alone.
subclass(noun, often_plain,
    [action, administration, alliance, appearance, application, argument, assembly, assignment, association, attention,
     award, benefit, cause, challenge, charge, collection, command, composition, concentration, connection, contrast,
     cost, difference, distribution, dream, entry, expression, extension, foundation, generation, import, instruction,
     lack, legislation, limitation, link, measure, mixture, operation, organization, passage, profit, reception,
     reference, requirement, resolution, respect, risk, rule, share, specification, statement, tax, test, thought,
     trial, view, war]).
subclass(adjective, drifted,
    [administrative, advisory, applicable, armed, associative, balanced, challenging, charming, coherent, commutative,
     comparable, comparative, compelling, competitive, corresponding, creative, cultured, decisive, dedicated,
     defensive, depressive, derivative, desirable, disagreeable, dominant, endless, exclusive, following, imposing,
     legislative, mandatory, married, mutable, narrative, neighboring, offensive, overwhelming, precedent, predominant,
     preferable, promising, regulatory, reliable, respiratory, selective, successful, suitable, undesirable, unsuitable,
     useful, useless, variable, variant, wicked]).
derivation(noun, [derived(nv), negative], [noncompliance/comply, nonconformance/conform, nonconformity/conform]).

% These name a scale, or a question, and not a place on it: the length of a stay may be short.
subclass(noun, dimension,
    [ability, accuracy, activity, breadth, capability, certainty, competence, credibility, depth, difficulty,
     effectiveness, efficacy, efficiency, eligibility, fitness, guilt, happiness, height, humanity, identity,
     importance, independence, innocence, intelligence, length, liability, mobility, morbidity, mortality, nationality,
     popularity, possibility, privacy, probability, reality, reliability, responsibility, safety, sanity, sensitivity,
     severity, sexuality, strength, suitability, thickness, truth, validity, visibility, width, willingness]).
% These say that the quality holds, of a thing as well as of a person.
subclass(noun, holding, [absence, inability, presence, unavailability]).

% Before the name of a worker, these say where the work is done: a university professor teaches no university.
subclass(noun, workplace,
    [army, bank, city, college, community, company, council, county, factory, farm, federal, government, home, hospital,
     hotel, industry, laboratory, league, mine, ministry, navy, office, police, restaurant, school, state, street, team,
     union, university, village, world]).
% But these have the place itself in their charge.
subclass(noun, in_charge,
    [administrator, boss, builder, captain, chairman, chairperson, chairwoman, chief, commander, dean, director,
     employee, founder, governor, headmaster, headmistress, leader, manager, mayor, owner, president, principal,
     proprietor, ruler, spokesman, spokesperson, spokeswoman, supervisor, supporter]).

% Before a noun these pick out a kind or a side, and do not describe: the left engine was not left.
subclass(verb, classifying, [correspond, exist, follow, give, leave, precede, remain, say, underlie]).
subclass(adjective, classifying,
    [average, back, basic, bottom, central, civil, daily, east, eastern, elder, external, foreign, front, general,
     human, initial, inner, internal, junior, key, late, local, lower, major, maximum, middle, military, minimum, minor,
     modern, native, natural, north, northern, outer, personal, primary, private, public, rear, recent, right,
     secondary, senior, social, south, southern, spare, special, specific, standard, top, upper, west, western]).
