#include "show.h"

class Counted: object
    construct() { made = true; }
    made = nil
    greet() { return 'hello'; }
;

class Tagged: object tag = 'tag';

main(args)
{
    local word = 'old';
    local o = object: Counted, Tagged {
        fixed = static word
        live = word
        number = 1 + 2
        shown = "displayed"
        greet() { return inherited() + ' ' + word + ' ' + number; }
        change(to) { word = to; }
        part: Tagged { label = (tag + word) }
    };
    o.change('new');
    show(o.fixed, o.live, o.tag, o.made);  // expect: old new tag nil
    show(o.greet(), o.part.label);         // expect: hello new 3 tagnew
    "<<o.shown>>\n";                       // expect: displayed

    show(object: Counted { construct() { inherited(); } }.made); // expect: true

    local made = [1, 2].mapAll({n: object { value = n }});
    show(made.mapAll({each: each.value})); // expect: [1, 2]
}
