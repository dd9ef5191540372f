:- module(zellig_chart,
          [ sentence_chart/6            % +Grammar, +Sentence, +Mode, +Budget, -Roots, -Edges
          ]).

/** <module> A bottom-up chart that records its forest as it goes

A cell holds the items of one core over one span. Cells are filled from left to
right, and the shorter first among those that end together; each is then joined
to the cells that end where it starts. A second way to the same item only adds
an edge, which is Sager's "saving" (1967, 3.4.1).

    e(Step, Left, Right, Cost, Label)

is an edge: Step makes an item from the items Left and Right, where 0 stands for
none. Label is Relation-Violations, or for a word, whose Step is 0, its reading.

    cell(From, Core, Token, TakesLeft, TakesRight, Bears, Items)
    item(Term, Id, TakesLeft, TakesRight, Bears, Symbol-BearsOnLeft)
    join(Between, DependentCore, Arc)

The masks are the links still open; see masks.pl and sentence_lookahead.pl. Bears is for
an item on the right of its head, until its column is finished.
*/

:- set_prolog_flag(optimise, true).
:- use_module(library(lists)).
:- use_module(masks).
:- use_module(numbers).
:- use_module(sentence_lookahead).
:- use_module(sentence).

%!  sentence_chart(+Grammar, +Sentence, +Mode, +Budget, -Roots, -Edges) is semidet.
%
%   Roots has Core-Id for each item that is the whole sentence or, in the Mode
%   `fragments`, the fallback. Edges has Id-Edge, and no Id exceeds their number.
%   In the Mode `relaxed`, a broken restriction is recorded on its edge and stops
%   nothing. Fails after Budget edges: work, not time, so that every machine
%   gives the same answer.

sentence_chart(Grammar, Sentence, Mode, Budget, Roots, Edges) :-
    set_sentence(Sentence),
    sentence_lookahead(Grammar, Sentence, Mode, Lookahead),
    root_category(Grammar, Mode, Root),
    Grammar:at_edges(Root, First, _),
    Grammar:all_relations(Relations),
    arg(1, Sentence, Length),
    Size is Length + 1,
    functor(Columns, columns, Size),
    arg(1, Columns, column([], First, 0)),
    columns(1, Length, chart(Grammar, Lookahead, Columns, Relations, Budget), 0, Edges, Last),
    findall(Core-Id, (member(cell(0, Core, _, _, _, _, Items), Last), memberchk(item(Root, Id, _, _, _, _), Items)),
            Roots).

%   A column is column(Cells, Starting, Loose): what ends at a position, and so what may start there.
columns(To, Length, Chart, Count0, Edges, Last) :-
    Chart = chart(Grammar, Lookahead, Columns, Relations, _),
    functor(Agenda, agenda, To),
    findall(word(From, Reading, Class, Cost), reading(To, From, Reading, Class, Cost), Words),
    add_words(Words, To, Chart, Agenda),
    spans(To, To, Chart, Agenda, Count0, Count, Edges, Later, Cells),
    (   To =:= Length
    ->  Later = [], Last = Cells
    ;   junction(Lookahead, To, Junction),
        leftward(Cells, Grammar, Junction, Kept, 0, Starting, 0, Bears),
        Loose is Bears /\ \ Relations,
        Next is To + 1,
        arg(Next, Columns, column(Kept, Starting, Loose)),
        columns(Next, Length, Chart, Count, Later, Last)
    ).

add_words([], _, _, _).
add_words([word(From, Reading, Class, Cost)|Words], To, Chart, Agenda) :-
    pending(Chart, Agenda, From, To, Reading, Pending),
    setarg(3, Pending, [Class-e(0, 0, 0, Cost, Reading)]),
    add_words(Words, To, Chart, Agenda).

%   The agenda holds pending(Core, Place, Found) for each cell to come, by where it starts.
pending(chart(_, Lookahead, Columns, _, _), Agenda, From, To, Core, Pending) :-
    Index is From + 1,
    arg(Index, Agenda, Known),
    (   nonvar(Known), same_core(Known, Core, Pending)
    ->  true
    ;   arg(Index, Columns, Column),
        Column = column(_, Starting, Loose),
        span_place(Lookahead, From, To, Core, Starting, Loose, Place),
        Pending = pending(Core, Place, []),
        ( var(Known) -> Known = [Pending] ; setarg(Index, Agenda, [Pending|Known]) )
    ).

same_core([First|Others], Core, Pending) :-
    First = pending(Own, _, _),
    ( Own == Core -> Pending = First ; same_core(Others, Core, Pending) ).

spans(0, _, _, _, Count, Count, Edges, Edges, []) :- !.
spans(Index, To, Chart, Agenda, Count0, Count, Edges0, Edges, Cells0) :-
    arg(Index, Agenda, Pending),
    (   var(Pending)
    ->  Count1 = Count0, Edges1 = Edges0, Cells = Cells0
    ;   cells(Pending, To, Chart, Agenda, Count0, Count1, Edges0, Edges1, Cells0, Cells)
    ),
    Previous is Index - 1,
    spans(Previous, To, Chart, Agenda, Count1, Count, Edges1, Edges, Cells).

cells([], _, _, _, Count, Count, Edges, Edges, Cells, Cells).
cells([pending(Core, Place, Found)|Pending], To, Chart, Agenda, Count0, Count, Edges0, Edges, Cells0, Cells) :-
    (   Found == []
    ->  Count1 = Count0, Edges1 = Edges0, Cells1 = Cells0
    ;   Chart = chart(_, _, Columns, _, Budget),
        closure(Found, Chart, Place, [], Items, Count0, Count1, Edges0, Edges1),
        Count1 =< Budget,
        Items = [item(_, _, Left0, Right0, Bears0, _)|Others],
        masks(Others, Left0, Left, Right0, Right, Bears0, Bears),
        arg(1, Place, From),
        reading_token(Core, Token),
        Cell = cell(From, Core, Token, Left, Right, Bears, Items),
        Cells0 = [Cell|Cells1],
        (   Left == 0, Bears == 0
        ->  true
        ;   Index is From + 1,
            arg(Index, Columns, Column),
            Column = column(Before, _, _),
            joins(Before, Cell, To, Chart, Agenda)
        )
    ),
    cells(Pending, To, Chart, Agenda, Count1, Count, Edges1, Edges, Cells1, Cells).

masks([], Left, Left, Right, Right, Bears, Bears).
masks([item(_, _, L, R, B, _)|Items], Left0, Left, Right0, Right, Bears0, Bears) :-
    Left1 is Left0 \/ L, Right1 is Right0 \/ R, Bears1 is Bears0 \/ B,
    masks(Items, Left1, Left, Right1, Right, Bears1, Bears).

%   Record the edges Found, and then what their new items become by themselves.
closure(Found, Chart, Place, Items0, Items, Count0, Count, Edges0, Edges) :-
    keysort(Found, Sorted),
    record(Sorted, none-0, Chart, Place, Items0, Items1, New, Count0, Count1, Edges0, Edges1),
    Chart = chart(Grammar, _, _, _, _),
    alone(New, Grammar, Place, [], More),
    (   More == []
    ->  Items = Items1, Count = Count1, Edges = Edges1
    ;   closure(More, Chart, Place, Items1, Items, Count1, Count, Edges1, Edges)
    ).

alone([], _, _, Found, Found).
alone([Term-Id|New], Grammar, Place, Found0, Found) :-
    Grammar:alone(Term, Id, Place, Found0, Found1),
    alone(New, Grammar, Place, Found1, Found).

record([], _, _, _, Items, Items, [], Count, Count, Edges, Edges).
record([Term-Edge|Found], Last-LastId, Chart, Place, Items0, Items, New0, Count0, Count, [Id-Edge|Edges0], Edges) :-
    Count1 is Count0 + 1,
    (   Term == Last
    ->  Id = LastId, Items1 = Items0, New = New0
    ;   known_item(Items0, Term, Id)
    ->  Items1 = Items0, New = New0
    ;   Id = Count1,
        Items1 = [Item|Items0],
        new_item(Term, Id, Chart, Place, Item, New0, New)
    ),
    record(Found, Term-Id, Chart, Place, Items1, Items, New, Count1, Count, Edges0, Edges).

known_item([item(Own, OwnId, _, _, _, _)|Items], Term, Id) :-
    ( Own == Term -> Id = OwnId ; known_item(Items, Term, Id) ).

new_item(Term, Id, chart(Grammar, _, _, Relations, _), Place, item(Term, Id, L, R, B, Number-OnLeft), New0, New) :-
    Place = place(_, _, _, Mode, _, _, Left, Right, Bears, Loosely, Before, After),
    (   Grammar:symbol(Term, Number, TakesLeft, TakesRight, MayBear, MayBearLoosely, Alone)
    ->  (   MayBear == 0
        ->  L is TakesLeft /\ Left, R is TakesRight /\ Right, B = 0, OnLeft = 0
        ;   term_masks(Grammar, Term, Mode, masks(L0-L1, R0-R1, OnLeft0-OnLeft1, OnRight0-OnRight1)),
            ( MayBearLoosely /\ Loosely =:= 0 -> Open = Bears ; Open is Bears \/ \ Relations ),
            ( Before == marked -> L is L1 /\ Left, B is OnRight1 /\ Open ; L is L0 /\ Left, B is OnRight0 /\ Open ),
            (   After == marked
            ->  R is R1 /\ Right, OnLeft is OnLeft1 /\ Open
            ;   R is R0 /\ Right, OnLeft is OnLeft0 /\ Open
            )
        ),
        ( Alone == true -> New0 = [Term-Id|New] ; New0 = New )
    ;   L = 0, R = 0, B = 0, Number = 0, OnLeft = 0, New0 = New
    ).

%   Of a finished column, keep the items that can be a left child, and collect what can follow them.
leftward([], _, _, [], Starting, Starting, Bears, Bears).
leftward([cell(From, Core, Token, _, Right, _, Items)|Cells], Grammar, Junction, Kept0, Starting0, Starting,
         Bears0, Bears) :-
    left_children(Items, Grammar, Junction, Useful, Starting0, Starting1, 0, Own),
    ( Useful == [] -> Kept0 = Kept ; Kept0 = [cell(From, Core, Token, 0, Right, Own, Useful)|Kept] ),
    Bears1 is Bears0 \/ Own,
    leftward(Cells, Grammar, Junction, Kept, Starting1, Starting, Bears1, Bears).

left_children([], _, _, [], Starting, Starting, Own, Own).
left_children([item(Term, Id, _, Right, _, Number-Bears)|Items], Grammar, Junction, Useful0, Starting0, Starting,
              Own0, Own) :-
    (   ( Right \== 0 -> true ; Bears \== 0 ),
        Grammar:may_follow(Number, Plain, Marked)
    ->  Useful0 = [item(Term, Id, 0, Right, Bears, none)|Useful], Own1 is Own0 \/ Bears,
        ( Junction == marked -> Starting1 is Starting0 \/ Marked ; Starting1 is Starting0 \/ Plain )
    ;   Useful0 = Useful, Own1 = Own0, Starting1 = Starting0
    ),
    left_children(Items, Grammar, Junction, Useful, Starting1, Starting, Own1, Own).

joins([], _, _, _, _).
joins([First|Cells], Second, To, Chart, Agenda) :-
    First = cell(From, _, _, _, TakesRight, FirstBears, _),
    Second = cell(_, _, _, TakesLeft, _, SecondBears, _),
    Leftward is TakesLeft /\ FirstBears,
    ( Leftward == 0 -> true ; join(left, Leftward, Second, First, Second, From, To, Chart, Agenda) ),
    Rightward is TakesRight /\ SecondBears,
    ( Rightward == 0 -> true ; join(right, Rightward, First, Second, Second, From, To, Chart, Agenda) ),
    joins(Cells, Second, To, Chart, Agenda).

join(Side, Suited, cell(_, Core, Head, _, _, _, Heads), cell(_, DependentCore, Dependent, _, _, _, Dependents),
     cell(Between, _, _, _, _, _, _), From, To, Chart, Agenda) :-
    Chart = chart(Grammar, Lookahead, _, _, _),
    allowed_arc(Lookahead, Head, Dependent, Mask, Arc),
    Open is Suited /\ Mask,
    (   Open == 0
    ->  true
    ;   pending(Chart, Agenda, From, To, Core, Pending),
        Pending = pending(_, Place, Earlier),
        heads(Heads, Side, Dependents, Open, Grammar, join(Between, DependentCore, Arc), Place, Earlier, Found),
        ( same_term(Found, Earlier) -> true ; setarg(3, Pending, Found) )
    ).

%   Each head with each dependent that shares one of the Open links with it.
heads([], _, _, _, _, _, _, Found, Found).
heads([item(Head, Id, Left, Right, _, _)|Heads], Side, Dependents, Open, Grammar, Join, Place, Found0, Found) :-
    ( Side == left -> Takes is Left /\ Open ; Takes is Right /\ Open ),
    (   Takes == 0
    ->  Found1 = Found0
    ;   dependents(Dependents, Side, Head, Id, Takes, Grammar, Join, Place, Found0, Found1)
    ),
    heads(Heads, Side, Dependents, Open, Grammar, Join, Place, Found1, Found).

dependents([], _, _, _, _, _, _, _, Found, Found).
dependents([item(Dependent, Id, _, _, Bears, _)|Items], Side, Head, HeadId, Takes, Grammar, Join, Place,
           Found0, Found) :-
    Open is Bears /\ Takes,
    (   Open == 0
    ->  Found1 = Found0
    ;   Side == left
    ->  Grammar:takes_left(Head, Dependent, Id, HeadId, Open, Join, Place, Found0, Found1)
    ;   Grammar:takes_right(Head, Dependent, HeadId, Id, Open, Join, Place, Found0, Found1)
    ),
    dependents(Items, Side, Head, HeadId, Takes, Grammar, Join, Place, Found1, Found).
