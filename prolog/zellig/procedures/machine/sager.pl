:- module(zellig_machine_sager,
          [ sager_frames/3              % +Run, +Tree, -Frames
          ]).

/** <module> A run of the machine in the frames of Sager 1960, Appendix B

A frame follows one path, as hers do. The strings in progress (SIPs) are that
path's open brackets. The combined list holds only what the machine predicted
at that point, so a list that a restriction has emptied is blocked.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../machine').
:- use_module(brackets).

%!  sager_frames(+Run, +Tree, -Frames:list(dict)) is det.
%
%   One frame for each word of the path. A frame has the `sips` and the combined
%   `list` before the word, and the `match`. If the machine stopped where the path
%   ends, a last frame has no match.

sager_frames(Run, Tree, Frames) :-
    run_table(Run, Table),
    path_bracket(Table, Tree, Center0),
    end_mark_apart(Table, Center0, Center, Ending),
    phrase(matches(0, Center, []), Matches, Ending),
    Start = [sip(0, Center, [], Parts)],
    arg(3, Center, Parts),
    frames(Matches, Run, Start, 0, Frames).

end_mark_apart(Table, bracket(Kind, List, Parts0), bracket(Kind, List, Parts), Ending) :-
    (   append(Before, [member(Symbol, Word)|Marks], Parts0), Before \== [],
        Word = word(Class, _, _, _, _), Table:setting(closes_center, [Class]),
        maplist(is_mark, Marks)
    ->  Parts = Before, Ending = [match(Word, Symbol, end, [])]
    ;   Parts = Parts0, Ending = []
    ).

is_mark(before(_)).
is_mark(after(_, _)).
is_mark(object(_)).

%   Each word with the stack of SIPs just after it, outermost first. A SIP is
%   sip(Index, Bracket, Done, Rest): the Index-th part of the SIP below, split at its active position.
matches(Index, Bracket, Below) -->
    { arg(3, Bracket, Parts) },
    walk(Parts, [], Index, Bracket, Below).

walk([], _, _, _, _) --> [].
walk([Part|Rest], Done0, Index, Bracket, Below) -->
    { append(Done0, [Part], Done),
      length(Done, Own),
      append(Below, [sip(Index, Bracket, Done, Rest)], Stack)
    },
    (   { Part = member(Symbol, Word), Word = word(_, _, _, _, _) }
    ->  [match(Word, Symbol, member, Stack)]
    ;   { Part = conjunction(Word) ; Part = joining(Word) }
    ->  [match(Word, 'C', conjunction, Stack)]
    ;   { ( Part = member(_, Inner) ; Part = Inner ), Inner = bracket(_, _, _) }
    ->  matches(Own, Inner, Stack)
    ;   []
    ),
    walk(Rest, Done, Index, Bracket, Below).

frames([], Run, Stack, Position, Frames) :-
    (   run_status(Run, stopped(Position)), Stack \== []
    ->  state(Run, Stack, Position, State),
        Frames = [State]
    ;   Frames = []
    ).
frames([match(Word, Member, As, After)|Matches], Run, Before, From, [Frame|Frames]) :-
    Word = word(Class, _, From, To, _),
    run_table(Run, Table),
    word_symbol(Table, Word, Symbol),
    state(Run, Before, From, State),
    parted(Before, After, Closed, Opened),
    length(Before, Open),
    length(Closed, Closing),
    MatchDepth is max(0, Open - Closing - 1),
    length(After, Deep),
    Depth is max(0, Deep - 1),
    reverse(Closed, InnermostFirst),
    maplist(bracket_entry(Table), InnermostFirst, Closes),
    maplist(bracket_entry(Table), Opened, Opens),
    ( Opened == [] -> Kind = As ; Kind = head ),
    Match = _{class:Class, symbol:Symbol, member:Member, kind:Kind, sip:MatchDepth, depth:Depth,
              closes:Closes, opens:Opens},
    put_dict(_{to:To, match:Match}, State, Frame),
    frames(Matches, Run, After, To, Frames).

parted([sip(Index, _, _, _)|Before], [sip(Index, _, _, _)|After], Closed, Opened) :- !,
    parted(Before, After, Closed, Opened).
parted(Closed, Opened, Closed, Opened).

state(Run, Stack, Position, _{from:Position, symbols:Symbols, sips:Sips, list:List}) :-
    run_table(Run, Table),
    findall(Symbol, ( run_word(Run, Position, Word), word_symbol(Table, Word, Symbol) ), All),
    list_to_set(All, Symbols),
    maplist(sip_entry(Table), Stack, Sips),
    run_pool(Run, Position, Pool),
    reverse(Stack, DeepestFirst),
    phrase(combined(DeepestFirst, Table, Pool), List).

		 /*******************************
		 *      STRINGS IN PROGRESS     *
		 *******************************/

%   A string's name has its members up to any conjunction, and one V for a verb with its auxiliaries.
bracket_entry(Table, sip(_, bracket(Kind, List, Parts), _, _), _{kind:Kind, list:List, name:Name}) :-
    (   append(First, [conjunction(_)|_], Parts), memberchk(member(_, _), First)
    ->  true
    ;   First = Parts
    ),
    name_symbols(First, Table, Symbols),
    atomic_list_concat(Symbols, ' ', Atom),
    atom_string(Atom, Name).

name_symbols([], _, []).
name_symbols([Part|Parts], Table, Symbols) :-
    name_symbols(Parts, Table, Later),
    (   Part = member(Symbol, word(Class, _, _, _, _)), Table:setting(auxiliary_class, [Class]), \+ sign(Symbol, _),
        Later = [Verb|Others], sign(Verb, Sign)
    ->  atom_concat(Symbol, Sign, Signed), Symbols = [Signed|Others]
    ;   Part = member(Symbol, _), Symbol \== os
    ->  Symbols = [Symbol|Later]
    ;   Symbols = Later
    ).

sign(Symbol, Sign) :-
    sub_atom(Symbol, 1, 1, 0, Sign),
    memberchk(Sign, [+, -]).

sip_entry(Table, Sip, Entry) :-
    Sip = sip(_, bracket(_, _, Parts), Done, _),
    bracket_entry(Table, Sip, Bracket),
    include(is_position, Done, Matched),
    length(Matched, Starred),
    positions(Parts, Table, Positions),
    put_dict(_{starred:Starred, positions:Positions}, Bracket, Entry).

is_position(member(_, _)).
is_position(conjunction(_)).

%   The position lists (II.2): one for each member, and one after the last.
positions(Parts, Table, [_{member:Symbol, lists:Lists}|Positions]) :-
    up_to_member(Parts, Marks, Member, Later),
    findall(List,
            (   member(before(Category), Marks), category_lists(Table, Category, left, Heads), member(List-_, Heads)
            ;   memberchk(object(_), Marks), Member \= member(os, _), List = os
            ;   member(after(Category, _), Marks), category_lists(Table, Category, right, Heads), member(List-_, Heads)
            ),
            All),
    list_to_set(All, Lists),
    (   Member == none
    ->  Symbol = null, Positions = []
    ;   ( Member = member(Symbol, _) -> true ; Symbol = 'C' ),
        positions(Later, Table, Positions)
    ).

up_to_member(Parts, Marks, Member, Later) :-
    (   append(Marks, [Member|Later], Parts), is_position(Member)
    ->  true
    ;   Marks = Parts, Member = none, Later = []
    ).

		 /*******************************
		 *       THE COMBINED LIST      *
		 *******************************/

%   II.4.1: the active list of the deepest SIP, and of each below it until one still wants a member.
combined([], _, _) --> [].
combined([sip(_, _, _, Rest)|Below], Table, Pool) -->
    { length(Below, Depth),
      up_to_member(Rest, Marks, Next, _),
      findall(Section-Head, predicted_head(Table, Pool, Marks, Section, Head), Found),
      sections(Found, Table, Sections),
      ( Next = member(Member, _) -> true ; Member = null )
    },
    [_{sip:Depth, member:Member, sections:Sections}],
    ( { Member == null } -> combined(Below, Table, Pool) ; [] ).

predicted_head(Table, Pool, Marks, Section, Head) :-
    setof(Category, member(before(Category), Marks), Categories),
    member(Category, Categories),
    category_lists(Table, Category, left, Lists),
    member(Section-Head, Lists),
    pool_predicts(Pool, Head).
predicted_head(_, Pool, Marks, Section, Head) :-
    Marks = [again(Section, Head)|_],
    pool_predicts(Pool, Head).
predicted_head(Table, pool(Strings, _, _), Marks, Section, Head) :-
    member(string(Rule, Taken, Origin, _, Head, _), Strings),
    string_section(Table, Rule, Taken, Section),
    (   Section == os
    ->  memberchk(object(Origin), Marks)
    ;   Table:string(Rule, _, _, _, Elements),
        nth1(Taken, Elements, element(_, Host, _)),
        memberchk(after(Host, Origin), Marks)
    ).

sections(Found, Table, Sections) :-
    list_to_set(Found, Distinct),
    pairs_keys(Distinct, Keys),
    list_to_set(Keys, Names),
    findall(_{list:Name, heads:Heads},
            ( member(Name, Names),
              setof(Symbol,
                    Head^Own^( member(Name-Head, Distinct), head_symbols(Table, Head, Own), member(Symbol, Own) ),
                    Heads)
            ),
            Sections).
