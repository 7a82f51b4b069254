#charset "utf-8"
#include "trees.h"

/* The parser passes over an alternative by its first letter, so each way in which two first letters can agree is here. */

grammar verb(lower): 'rub' : Node tag = 'rub';
grammar verb(upper): 'Zap' : Node tag = 'zap';
grammar verb(mapped): 'quit' : Node tag = 'quit';
grammar verb(accented): 'élan' : Node tag = 'elan';
grammar verb(sharp): 'ssh' : Node tag = 'ssh';
grammar verb(sign): '?' : Node tag = 'sign';
grammar verb(pair): 'rub' tail->first : Node tag = 'pair';
grammar tail(word): 'up' : Node tag = 'up';
grammar tail(none): () : Node tag = 'none';

main(args)
{
    show(parse(verb, 'Zap'), parse(verb, 'zap'), parse(verb, '?'));    // expect: [zap()] [] [sign()]

    savepoint();
    verb.addAlt('"hop"', new Node(), words);
    words.setComparator(new StringComparator(0, true, nil));  // The reference sees a new literal only after this.
    show(parse(verb, 'hop').length());                                 // expect: 1
    undo();
    show(parse(verb, 'hop').length());                                 // expect: 0

    words.setComparator(new StringComparator(0, nil, [['q', 'kw', 0, 0], ['é', 'e', 0, 0]]));
    show(parse(verb, 'zap'), parse(verb, 'RUB Up'));                   // expect: [zap()] [pair(up())]
    show(parse(verb, 'rub'));                                          // expect: [rub(),pair(none())]
    show(parse(verb, 'kwuit'), parse(verb, 'quit'));                   // expect: [quit()] [quit()]
    show(parse(verb, 'elan'), parse(verb, 'Élan'), parse(verb, 'ßh')); // expect: [elan()] [elan()] [ssh()]
    show(verb.parseTokens([[7, number]], words), verb.parseTokens([], words)); // expect: [] []
}
