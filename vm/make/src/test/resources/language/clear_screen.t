#include <tads.h>

/* The tab stops show which column the text is taken to be in. */
// width: 80
main(args)
{
    "ab ";
    clearScreen();
    "c\td\n"; // expect: abc  d
}
