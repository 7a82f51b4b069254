#include <tads.h>

/* The tab stops show which column the text is taken to be in. */
main(args)
{
    "ab ";
    clearScreen();
    "c\td\n"; // expect: abc  d
}
