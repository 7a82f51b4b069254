#include "trees.h"

grammar phrase(noun): noun->first : Node tag = 'noun';
grammar phrase(adjective): adjective->first phrase->second : Node tag = 'adj';
grammar phrase(either): <noun adjective>->first : Node tag = 'any';
grammar phrase(number): number->first : Node tag = 'number';
grammar phrase(unknown): [badness 20] word->first : Node tag = 'unknown';
grammar phrase(missing): [badness 10] () : Node tag = 'missing';

grammar command(take): 'take' phrase->first : Node tag = 'take';
grammar command(shout): 'shout' * : Node tag = 'shout';
grammar command(guess): [badness 20] 'take' word->first : Node tag = 'guess';

grammar sum(one): number : Node tag = 'n';
grammar sum(plus): sum->first 'plus' sum->second : Node tag = 'plus';

/* Each word can be read badly in two ways, so a parser must not list the readings that it does not need. */
grammar crowd(last): 'lamp' : Node;
grammar crowd(good): 'lamp' crowd : Node;
grammar crowd(bad): [badness 1] word crowd | [badness 1] noun crowd : Node;

/* A match object is constructed before its items are matched up with its properties. */
grammar built(outer): part->first : Node
    construct() { show('outer', first); first = second = 'preset'; }
;
grammar part(inner): 'lamp' : Node construct() { show('inner'); };

main(args)
{
    words.setComparator(new StringComparator(4, nil, nil));
    show(parse(command, 'take light lamp'));
    // expect: [take(adj(light,noun(lamp))),take(adj(light,any(lamp)))]
    show(parse(command, 'take 7'), parse(command, 'drop lamp'));  // expect: [take(number(7))] []
    show(parse(command, 'take'));        // expect: [take(missing())]
    show(parse(command, 'take frog'));   // expect: [take(unknown(frog)),guess(frog)]
    show(parse(sum, '7 plus 7 plus 7')); // expect: [plus(n(),plus(n(),n())),plus(plus(n(),n()),n())]
    show(parse(crowd, makeString('lamp ', 60) + 'lamp').length());  // expect: 1

    show(parse(built, 'lamp'));
    // expect: outer nil
    // expect: inner
    // expect: [?(?(),preset)]

    local shout = parse(command, 'SHOU at the lamp')[1];
    show(shout.firstTokenIndex, shout.lastTokenIndex, shout.tokenList.length(), shout.tokenMatchList);
    // expect: 1 1 4 [7]
    local missing = parse(command, 'take')[1].first;
    show(missing.firstTokenIndex, missing.lastTokenIndex);  // expect: 3 2
    show(command.parseTokens([['shout', word]], nil)[1].tokenMatchList);  // expect: [1]

    showError({: command.parseTokens(1, nil)});    // expect: error 2020
    showError({: command.parseTokens([1], nil)});  // expect: error 2304
    showError({: command.parseTokens([], lamp)});  // expect: error 2022
}
