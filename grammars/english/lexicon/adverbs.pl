% Subclasses of the open-class adverbs. Every -ly adverb is `ly`, and is `manner` unless removed here.

% Grades an adjective or adverb: extremely hot.
subclass(adverb, intensifier,
    [absolutely, abundantly, acutely, adequately, alarmingly, altogether, amazingly, appreciably, astonishingly,
     awfully, badly, broadly, comparatively, completely, considerably, critically, dangerously, dead, decidedly, deeply,
     distinctly, downright, dramatically, drastically, eminently, enormously, entirely, equally, especially,
     essentially, exceedingly, exceptionally, excessively, extraordinarily, extremely, fairly, far, fully,
     fundamentally, genuinely, greatly, grossly, half, heavily, highly, hugely, immensely, increasingly, incredibly,
     infinitely, inherently, intensely, jolly, largely, little, marginally, markedly, mighty, mildly, moderately,
     notably, noticeably, outright, overly, overwhelmingly, partially, particularly, partly, perfectly, plenty,
     practically, profoundly, purely, radically, real, really, reasonably, relatively, remarkably, ridiculously,
     seriously, severely, sharply, significantly, similarly, slightly, strictly, strikingly, strongly, substantially,
     sufficiently, super, supremely, surprisingly, terribly, thoroughly, totally, tremendously, truly, unbelievably,
     unduly, unusually, utterly, vastly, virtually, vitally, way, well, wholly, widely, wildly, wonderfully]).
% Comments on the whole sentence: evidently, it works.
subclass(adverb, sentential,
    [accordingly, actually, additionally, admittedly, allegedly, alternatively, apparently, arguably, basically,
     briefly, certainly, clearly, coincidentally, conceivably, consequently, conversely, crucially, curiously,
     currently, definitely, doubtless, effectively, essentially, eventually, evidently, finally, first, firstly,
     fortunately, frankly, generally, historically, honestly, hopefully, ideally, importantly, incidentally,
     increasingly, inevitably, initially, interestingly, ironically, lastly, likely, luckily, maybe, naturally,
     necessarily, normally, notably, obviously, occasionally, oddly, originally, ostensibly, overall, paradoxically,
     personally, plainly, possibly, potentially, predictably, preferably, presumably, previously, probably, purportedly,
     recently, regardless, regrettably, remarkably, reportedly, sadly, second, secondly, seemingly, seriously,
     significantly, similarly, specifically, strangely, subsequently, supposedly, surely, surprisingly, technically,
     thankfully, theoretically, third, thirdly, traditionally, typically, ultimately, understandably, undoubtedly,
     unfortunately, unsurprisingly, usually]).
not_subclass(adverb, manner,
    [actually, additionally, admittedly, allegedly, alternatively, apparently, arguably, basically, certainly,
     conceivably, consequently, conversely, currently, definitely, eventually, evidently, extremely, finally, firstly,
     formerly, fortunately, hopefully, lastly, lately, likely, luckily, merely, obviously, ostensibly, possibly,
     presumably, previously, probably, purportedly, really, recently, reportedly, secondly, seemingly, supposedly,
     thirdly, ultimately, undoubtedly, unfortunately, unsurprisingly, usually]).
subclass(adverb, manner, [aloud, fast, hard, loud, quick, slow, straight, tight, well]).
% Singles out a phrase: merely a guess.
subclass(adverb, focus,
    [chiefly, entirely, essentially, exclusively, largely, maybe, merely, partly, possibly, precisely, predominantly,
     preferably, presumably, principally, probably, purely, really, simply, solely, specifically, strictly, typically,
     usually, virtually]).
% Says where, or which way (Sager's D2).
subclass(adverb, place,
    [aboard, afar, aloft, ashore, aside, backward, backwards, downhill, downstairs, downstream, downtown, downward,
     downwards, east, eastward, far, forth, forward, home, indoors, inland, inward, near, nearby, north, northward,
     offline, offshore, online, onward, outdoors, outward, overhead, south, southward, underground, underneath,
     underwater, uphill, upstairs, upstream, upward, upwards, west, westward, worldwide]).
lemmas(adverb, [offline, online, onsite, worldwide]).

% Function words that are adverbs as well.
also_open([aboard, across, alongside, aside, beneath, forth, throughout, twice, underneath, within]).
