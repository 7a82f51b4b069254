#charset "us-ascii"
#include "../pantry.h"

class Jar: object
    take(count, manner:)
    {
        local spoons = count * 3; // @take
        // @comment
        local label = describe(); // @describe
        "You <<manner>> take <<spoons>> spoons of <<label>>.\n"; // @print
    }

    describe()
    {
        return name; // @name
    }
;

jam: Jar
    name = 'plum jam'
    ingredients = ['plums', 'sugar']
;
