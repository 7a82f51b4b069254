#include "trees.h"

class AltInfo: object
    construct(score, badness, matchClass, items) { nick = toString(badness) + asText(items); }
;
class ItemInfo: object
    construct(target, kind, detail) { nick = kind == GramTokTypeLiteral ? detail : toString(kind); }
;
class CompilerException: Exception;
property miscVocab, grammarTag;
export AltInfo 'GrammarProd.GrammarAltInfo';
export ItemInfo 'GrammarProd.GrammarAltTokInfo';
export CompilerException 'DynamicFunc.CompilerException';
export miscVocab 'GrammarProd.miscVocab';
export grammarTag 'GrammarProd.grammarTag';

grammar phrase(noun): noun->first : Node tag = 'noun';
grammar phrase(it): 'it' | 'them' : Node tag = 'it';

main(args)
{
    local symbols = ['phrase' -> phrase, 'first' -> &first, 'second' -> &second, 'noun' -> &noun,
        'adjective' -> &adjective, 'number' -> number];
    local verb = new GrammarProd();
    local rub = new Node();
    verb.addAlt('("rub" | "wipe") phrase->first ("up" | "down" |)', rub, words, symbols);
    show(verb.getGrammarInfo());
    // expect: [0[rub,1,up],0[wipe,1,up],0[rub,1,down],0[wipe,1,down],0[rub,1],0[wipe,1]]
    show(parse(verb, 'wipe lamp down'), words.isWordDefined('wipe'), rub.grammarAltProps == [&first]);
    // expect: [?(noun(lamp))] true true

    savepoint();
    verb.addAlt('[badness 5] noun <noun adjective>->second number', new Node(), nil, symbols);
    verb.deleteAlt(rub, words);
    show(verb.getGrammarInfo(), words.isWordDefined('wipe'));  // expect: [5[2,6,4]] nil
    undo();
    verb.deleteAlt(1, words);
    show(verb.getGrammarInfo().length(), words.isWordDefined('up'));  // expect: 5 true
    verb.clearAlts(words);
    show(verb.getGrammarInfo(), words.isWordDefined('up'));           // expect: [] nil

    verb.addAlt('"rub" /* or wipe */ "up" // no more', rub);
    show(verb.getGrammarInfo());  // expect: [0[rub,up]]

    phrase.deleteAlt('it');
    show(phrase.getGrammarInfo());  // expect: [0[2]]

    local refused = 0;
    foreach (local rule in ['("rub"', '"rub" * "up"', '"rub"->', '("rub")->first', '[goodness 1] "rub"'])
    {
        try { verb.addAlt(rule, rub, nil, symbols); }
        catch (CompilerException error) { ++refused; }
    }
    show(refused);  // expect: 5

    showError({: phrase.deleteAlt(9)});      // expect: error 2015
    showError({: phrase.deleteAlt(nil)});    // expect: error 2306
    showError({: phrase.addAlt(1, rub)});    // expect: error 2019
    showError({: phrase.clearAlts(rub)});    // expect: error 2304
}
