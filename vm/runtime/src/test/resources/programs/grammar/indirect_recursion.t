/* The reference never returns from these grammars, so the results here follow from the manual alone. */
#include "trees.h"

grammar chain(one): 'lamp' : Node tag = 'one';
grammar chain(more): link->first 'lamp' : Node tag = 'more';
grammar link(only): chain->first 'on' : Node tag = 'link';

grammar circle(word): 'lamp' : Node tag = 'word';
grammar circle(same): circle->first | around->first : Node tag = 'same';
grammar around(only): circle->first : Node;

main(args)
{
    show(parse(chain, 'lamp on lamp on lamp'));  // expect: [more(link(more(link(one()))))]
    show(parse(chain, 'lamp on'));               // expect: []
    show(parse(circle, 'lamp'));                 // expect: [word()]
}
