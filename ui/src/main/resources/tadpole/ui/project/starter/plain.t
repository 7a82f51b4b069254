#charset "utf-8"
#include <tads.h>

story: object
    title = '@TITLE@'
    author = '@AUTHOR@'
;

/* The program starts here. Press F5 to run it. */
main(args)
{
    "<<story.title>>, by <<story.author>>\b";
    for (;;)
    {
        "What is your name? ";
        local name = inputLine();
        if (name == nil || name == '')
            break;
        greet(name);
    }
    "Goodbye.\n";
}

greet(name)
{
    local greeting = 'Hello';
    "<<greeting>>, <<name>>!\b";
}
