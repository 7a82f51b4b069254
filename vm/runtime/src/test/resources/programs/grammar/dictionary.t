#include "../prelude.h"

dictionary words;
dictionary property noun, adjective;

lamp: object nick = 'lamp' noun = 'lamp' 'lantern' adjective = 'brass';
band: object nick = 'band' noun = 'brass' 'band';
clamp: object nick = 'clamp';

/* Only the first letter counts. */
initials: object
    calcHash(text) { return text.toUnicode(1); }
    matchValues(typed, word) { return typed.substr(1, 1) == word.substr(1, 1) ? word : nil; }
;

listing(dict)
{
    local all = [];
    dict.forEachWord({owner, word, part: all += word});
    return all;
}

addGhost()
{
    words.addWord(new TadsObject(), 'ghost', &noun);
}

main(args)
{
    show(words.findWord('brass', &noun), words.findWord('Lamp'));  // expect: [band,1] []
    words.addWord(clamp, ['clamp', 'palm', 'brass', 'brass'], &noun);
    show(words.findWord('brass', &noun));  // expect: [band,1,clamp,1]
    show(listing(words));                  // expect: [clamp,brass,brass,brass,band,palm,lamp,lantern]

    words.setComparator(new StringComparator(4, nil, nil));
    show(words.findWord('LANT'));          // expect: [lamp,7]
    show(words.isWordDefined('lant'), words.isWordDefined('lant', {flags: !(flags & StrCompTrunc)}));
    // expect: true nil

    show(words.correctSpelling('lmap', 1));  // expect: [[lamp,1,0]]
    show(words.correctSpelling('lamp', 1));  // expect: [[clamp,1,0]]
    show(words.correctSpelling('lanp', 2));  // expect: [[lantern,1,1],[lamp,1,1],[clamp,2,1],[band,2,2]]

    savepoint();
    words.removeWord(lamp, 'lamp', &noun);
    words.addWord(lamp, 'torch', &noun);
    words.setComparator(nil);
    show(words.isWordDefined('lamp'), words.isWordDefined('torch'));  // expect: nil true
    undo();
    show(words.isWordDefined('LAMP'), words.isWordDefined('torch'));  // expect: true nil

    local own = new Dictionary(initials);
    own.addWord(lamp, 'lamp', &noun);
    own.addWord(band, 'lute', &noun);
    show(own.findWord('l'), own.findWord('x'));  // expect: [band,lute,lamp,lamp] []

    addGhost();
    show(words.isWordDefined('ghost'));  // expect: true
    t3RunGC();
    show(words.isWordDefined('ghost'));  // expect: nil

    showError({: words.findWord(3)});                 // expect: error 2019
    showError({: words.addWord(nil, 'x', &noun)});    // expect: error 2010
    showError({: words.addWord(lamp, [1], &noun)});   // expect: error 2019
    showError({: words.setComparator(1)});            // expect: error 2304
}
