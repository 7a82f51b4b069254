#include "../prelude.h"

/* Only the class for an alternative is exported, and not the one for its items. */
class Alternative: object
    construct(score, badness, matchObj, items) { items_ = items; }
;
export Alternative 'GrammarProd.GrammarAltInfo';

grammar command: 'go' 'on' | 'walk' : object;

main(args)
{
    show(command.getGrammarInfo().mapAll({each: each.items_})); // expect: [[nil,nil],[nil]]
}
