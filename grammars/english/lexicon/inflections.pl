% Inflections that the sources give wrongly, in part, or not at all. What is written here replaces what was built.

% irregular_verb(Lemma, Pasts, Participles), the usual spelling first.
irregular_verb(arise, [arose], [arisen]).
irregular_verb(awake, [awoke, awaked], [awoken, awaked]).
irregular_verb(bear, [bore], [borne, born]).
irregular_verb(beat, [beat], [beaten]).
irregular_verb(become, [became], [become]).
irregular_verb(begin, [began], [begun]).
irregular_verb(bid, [bid, bade], [bid, bidden]).
irregular_verb(bite, [bit], [bitten]).
irregular_verb(blow, [blew], [blown]).
irregular_verb(break, [broke], [broken]).
irregular_verb(broadcast, [broadcast, broadcasted], [broadcast, broadcasted]).
irregular_verb(burn, [burned, burnt], [burned, burnt]).
irregular_verb(choose, [chose], [chosen]).
irregular_verb(come, [came], [come]).
irregular_verb(cost, [cost, costed], [cost, costed]).
irregular_verb(dive, [dived, dove], [dived]).
irregular_verb(draw, [drew], [drawn]).
irregular_verb(dream, [dreamed, dreamt], [dreamed, dreamt]).
irregular_verb(drink, [drank], [drunk]).
irregular_verb(drive, [drove], [driven]).
irregular_verb(eat, [ate], [eaten]).
irregular_verb(fall, [fell], [fallen]).
irregular_verb(fit, [fit, fitted], [fitted, fit]).
irregular_verb(fly, [flew], [flown]).
irregular_verb(forbid, [forbade, forbad], [forbidden]).
irregular_verb(forecast, [forecast, forecasted], [forecast, forecasted]).
irregular_verb(forget, [forgot], [forgotten]).
irregular_verb(forgive, [forgave], [forgiven]).
irregular_verb(forsake, [forsook], [forsaken]).
irregular_verb(freeze, [froze], [frozen]).
irregular_verb(get, [got], [got, gotten]).
irregular_verb(give, [gave], [given]).
irregular_verb(go, [went], [gone]).
irregular_verb(grow, [grew], [grown]).
irregular_verb(hang, [hung, hanged], [hung, hanged]).
irregular_verb(hide, [hid], [hidden]).
irregular_verb(input, [input, inputted], [input, inputted]).
irregular_verb(kneel, [knelt, kneeled], [knelt, kneeled]).
irregular_verb(know, [knew], [known]).
irregular_verb(lay, [laid], [laid]).
irregular_verb(lead, [led], [led]).
irregular_verb(lean, [leaned, leant], [leaned, leant]).
irregular_verb(leap, [leaped, leapt], [leaped, leapt]).
irregular_verb(learn, [learned, learnt], [learned, learnt]).
irregular_verb(lie, [lay, lied], [lain, lied]).
irregular_verb(light, [lit, lighted], [lit, lighted]).
irregular_verb(output, [output, outputted], [output, outputted]).
irregular_verb(overcome, [overcame], [overcome]).
irregular_verb(pay, [paid], [paid]).
irregular_verb(plead, [pleaded, pled], [pleaded, pled]).
irregular_verb(prove, [proved], [proved, proven]).
irregular_verb(quit, [quit], [quit]).
irregular_verb(ride, [rode], [ridden]).
irregular_verb(ring, [rang, ringed], [rung, ringed]).
irregular_verb(rise, [rose], [risen]).
irregular_verb(run, [ran], [run]).
irregular_verb(see, [saw], [seen]).
irregular_verb(sew, [sewed], [sewn, sewed]).
irregular_verb(shake, [shook], [shaken]).
irregular_verb(shine, [shone, shined], [shone, shined]).
irregular_verb(show, [showed], [shown]).
irregular_verb(shrink, [shrank], [shrunk]).
irregular_verb(sing, [sang], [sung]).
irregular_verb(sink, [sank], [sunk]).
irregular_verb(slay, [slew], [slain]).
irregular_verb(smell, [smelled, smelt], [smelled, smelt]).
irregular_verb(sneak, [sneaked, snuck], [sneaked, snuck]).
irregular_verb(sow, [sowed], [sown, sowed]).
irregular_verb(speak, [spoke], [spoken]).
irregular_verb(speed, [sped, speeded], [sped, speeded]).
irregular_verb(spell, [spelled, spelt], [spelled, spelt]).
irregular_verb(spill, [spilled, spilt], [spilled, spilt]).
irregular_verb(spin, [spun], [spun]).
irregular_verb(spit, [spat, spit], [spat, spit]).
irregular_verb(spoil, [spoiled, spoilt], [spoiled, spoilt]).
irregular_verb(spring, [sprang], [sprung]).
irregular_verb(stay, [stayed], [stayed]).
irregular_verb(steal, [stole], [stolen]).
irregular_verb(stink, [stank], [stunk]).
irregular_verb(stride, [strode], [stridden]).
irregular_verb(strike, [struck], [struck, stricken]).
irregular_verb(strive, [strove, strived], [striven, strived]).
irregular_verb(swear, [swore], [sworn]).
irregular_verb(swell, [swelled], [swollen, swelled]).
irregular_verb(swim, [swam], [swum]).
irregular_verb(take, [took], [taken]).
irregular_verb(tear, [tore], [torn]).
irregular_verb(throw, [threw], [thrown]).
irregular_verb(tread, [trod], [trodden, trod]).
irregular_verb(undergo, [underwent], [undergone]).
irregular_verb(wake, [woke, waked], [woken, waked]).
irregular_verb(wear, [wore], [worn]).
irregular_verb(weave, [wove, weaved], [woven, weaved]).
irregular_verb(wed, [wed, wedded], [wed, wedded]).
irregular_verb(wind, [wound, winded], [wound, winded]).
irregular_verb(withdraw, [withdrew], [withdrawn]).
irregular_verb(work, [worked], [worked, wrought]).
irregular_verb(write, [wrote], [written]).

% inflected(Class, Inflection, Pairs): each pair is Form/Lemma.
inflected(noun, plural,
    [brethren/brother, brothers/brother, children/child, corpora/corpus, corpuses/corpus, criteria/criterion, feet/foot,
     geese/goose, humans/human, indexes/index, indices/index, lice/louse, men/man, mice/mouse, oxen/ox, pence/penny,
     pennies/penny, people/person, persons/person, phenomena/phenomenon, schemas/schema, schemata/schema, teeth/tooth,
     women/woman]).
inflected(verb, ing, [ageing/age, aging/age, dyeing/dye, dying/die, singeing/singe]).
inflected(adjective, comparative,
    [better/good, earlier/early, elder/old, farther/far, further/far, later/late, older/old, worse/bad]).
inflected(adjective, superlative,
    [best/good, earliest/early, eldest/old, farthest/far, furthest/far, latest/late, oldest/old, worst/bad]).
inflected(adverb, comparative,
    [better/well, closer/close, deeper/deep, earlier/early, easier/easy, farther/far, faster/fast, further/far,
     harder/hard, higher/high, later/late, longer/long, louder/loud, lower/low, nearer/near, quicker/quick, slower/slow,
     sooner/soon, worse/badly]).
inflected(adverb, superlative,
    [best/well, closest/close, earliest/early, farthest/far, fastest/fast, furthest/far, hardest/hard, highest/high,
     longest/long, soonest/soon, worst/badly]).
inflected(verb, s, [stays/stay]).

% The sources give these only a rare participle.
irregular_verb(heave, [heaved, hove], [heaved, hove]).
irregular_verb(mow, [mowed], [mowed, mown]).
irregular_verb(okay, [okayed], [okayed]).
irregular_verb(relay, [relayed, relaid], [relayed, relaid]).
irregular_verb(ski, [skied], [skied]).
irregular_verb(thrive, [thrived, throve], [thrived]).
