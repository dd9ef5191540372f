% The word classes that the rules in findings/ use.

% A phrase after the object of these means the same with the verb or with the noun: they only hold, need or make a
% thing.
subclass(verb, transparent,
    [achieve, acquire, address, allow, apply, assume, avoid, build, carry, cause, comprise, conduct,
     constitute, contain, cover, create, define, design, develop, do, employ, enable, ensure, establish, exceed,
     experience, facilitate, feature, follow, fulfil, fulfill, generate, get, give, guarantee, have, implement, impose,
     include, incorporate, involve, issue, lack, maintain, make, meet, need, offer, perform, permit, possess, prepare,
     prevent, produce, provide, raise, reach, represent, require, satisfy, specify, suffer, support, survive, sustain,
     take, tolerate, trigger, undergo, use, utilize, wear, withstand, yield]).

% These expect such a phrase, though they can do without it: one stores a thing in a place.
subclass(verb, expects(in),
    [archive, cache, capture, describe, document, enter, explain, express, file, hold, indicate, input, insert,
     install, keep, leave, log, mention, mount, note, park, place, position, present, publish, put, record, register,
     retain, save, set, state, store, write]).
subclass(verb, expects(on),
    [cache, deploy, display, draw, enter, execute, hold, host, indicate, keep, leave, plot, position, post, present,
     publish, record, render, retain, run, save, set, show, store, write]).
subclass(verb, expects(at), [display, hold, install, keep, leave, mount, place, position, put, set, show, store]).
subclass(verb, expects(from),
    [accept, calculate, capture, clear, compute, determine, drop, fetch, load, measure, pull, purge, read, restore,
     select, upload]).
subclass(verb, expects(with),
    [annotate, answer, confirm, decrypt, encode, encrypt, end, hash, initialize, label, mark, protect, seal, secure,
     sign,
     stamp, start, tag, timestamp, update, validate, verify]).
% These govern the preposition in another sense only: to identify one thing with another.
subclass(verb, seldom_governs(with), [assist, charge, help, identify, register, treat]).
subclass(verb, seldom_governs(in), [locate, train]).
% One does these from a store, and not from a person.
subclass(verb, erasing, [clear, delete, purge]).
% These are done as the event happens; and these are done on a ground, which is often what a thing lacks.
subclass(verb, noting, [capture, count, detect, ignore, log, monitor, record, suppress]).
subclass(verb, refusing, [block, deny, discard, drop, ignore, refuse, reject]).

% With its preposition, such a noun says how or why a thing is done, and cannot say which thing is meant.
subclass(noun, adverbial_after(in),
    [absence, accordance, addition, advance, agreement, case, combination, compliance, condition, conformance,
     conformity, conjunction, context, detail, direction, event, fashion, form, format, full, future, general,
     language, line, manner, mode, operation, order, parallel, part, particular, place, practice, presence, relation,
     respect, response, sequence, state, step, style, support, term, turn, unit, way, writing]).
% So does a part of a screen.
subclass(noun, adverbial_after(in),
    [bar, browser, chart, column, corner, dashboard, dialog, footer, header, interface, menu, pane, panel, view,
     window]).
subclass(noun, adverbial_after(on),
    [basis, behalf, board, command, completion, demand, entry, exit, failure, receipt, request, schedule, shutdown,
     site, start, startup, success]).
subclass(noun, adverbial_after(at),
    [cost, end, expense, frequency, interval, level, minimum, point, pressure, rate, request, rest, risk, speed, stage,
     start, startup, temperature]).
subclass(noun, adverbial_after(with),
    [accuracy, aid, aim, care, confidence, delay, ease, exception, frequency, help, latency, margin, precision,
     probability, reference, regard, resolution, respect, tolerance, view]).
subclass(noun, adverbial_after(without),
    [delay, error, exception, fail, limit, loss, need, notice, prejudice, risk, use, warning]).
subclass(noun, adverbial_after(from), [perspective, point, scratch, standpoint, start, viewpoint]).

% Things that happen at a time, though they are no nominalizations; and things that can use something.
subclass(noun, occurring,
    [accident, alarm, alert, attempt, call, change, crash, delivery, error, event, failure, fault, incident, login,
     order,
     outage, payment, request, sale, transaction, update, visit]).
subclass(noun, acting,
    [account, app, application, browser, client, computer, connection, controller, device, host, machine, monitor, node,
     printer, process, processor, program, request, router, scanner, server, service, session, terminal, vehicle]).

subclass(noun, acting,
    [adapter, agent, broker, charger, compiler, consumer, dispatcher, handler, listener, loader, master, parser, peer,
     player, producer, publisher, reader, receiver, recorder, scheduler, sender, subscriber, timer, transmitter]).
% In a specification these are people, whatever else they can be.
subclass(noun, staffing, [admin, approver, installer, maintainer, operator, requester, tester]).
% These may be firms, and so be called `it`.
subclass(noun, party,
    [applicant, buyer, carrier, contractor, insurer, landlord, lender, licensee, licensor, manufacturer, provider,
     purchaser, seller, subcontractor, supplier, tenant, vendor]).

% A reader passes through these to the noun after `of`: a list of the users who are active.
subclass(noun, quantifying,
    [amount, case, category, class, collection, combination, description, end, form, group, kind, level, list, majority,
     means, number, pair, part, percentage, piece, portion, range, rest, sequence, series, set, sort, subset, total,
     type, use, variety]).
% The clause after these is what the sentence is about, so a later phrase belongs to it.
subclass(noun, enabling,
    [ability, authority, capability, capacity, facility, function, interface, means, mechanism, method, need,
     opportunity, option, possibility, right, tool, way]).

% These pick out or count and do not describe, so a reader takes them with every conjunct.
subclass(adjective, determining,
    [above, additional, adequate, applicable, appropriate, available, certain, corresponding, different, following,
     further, individual, multiple, necessary, numerous, other, overall, own, particular, pertinent, possible,
     potential, proper, related, relevant, respective, same, specific, such, sufficient, suitable, various]).
% So do those that only say that a thing matters, or is as it should be.
subclass(adjective, determining,
    [accurate, basic, complete, compliant, correct, detailed, effective, efficient, essential, general, key, main,
     principal, reliable, substantial]).
subclass(verb, determining, [associate, correspond, define, follow, give, relate, require, select, specify]).

% These are the same thing wherever they are measured.
subclass(noun, magnitude,
    [current, date, distance, duration, height, humidity, length, load, position, power, pressure, rate, size, speed,
     state, status, temperature, time, value, voltage, volume, weight]).
subclass(noun, bounding, [beginning, close, end, start]).
subclass(preposition, placing, [aboard, at, behind, beside, in, inside, near, on, outside]).
subclass(preposition, timing, [after, before, during, 'prior to', since, until]).
subclass(subordinator, limiting, [after, before, if, once, unless, until, when, whenever, while]).
subclass(article, universal, [all, both, every]).
subclass(predeterminer, universal, [all, both]).
subclass(pronoun, universal, [everybody, everyone, everything]).
subclass(modal, obliging, [must, shall, should]).
