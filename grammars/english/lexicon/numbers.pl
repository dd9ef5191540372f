% Number words. Figures are known by their shape.

words(number, ['CD'], [number(singular), day], [one]).
words(number, ['CD'], [number(plural), day],
    [eight, eighteen, eleven, fifteen, five, four, fourteen, nine, nineteen, seven, seventeen, six, sixteen, ten,
     thirteen, thirty, three, twelve, twenty, two]).
words(number, ['CD'], [number(plural)], [eighty, fifty, forty, ninety, seventy, sixty, zero]).
words(number, ['CD', 'NN'], [number(plural), multiplier],
    [billion, bn/billion, dozen, hundred, million, thousand, trillion]).
also_open([one, zero]).

% "one" is also a noun (the red one), but no number word is an adjective.
not_lemmas(adjective, [one, zero]).
not_subclass(noun, count, [one]).
subclass(noun, quantity, [billion, hundred, million, thousand, trillion]).

% After the number of an hour.
words(noun, ['NN', 'RB'], [number(any), measure, time, clock], [am, pm, 'a.m.'/am, 'p.m.'/pm, 'o''clock']).
