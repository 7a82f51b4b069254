#include "show.h"

main(args)
{
    show(__TADS3, __TADS_VERSION_MAJOR, __TADS_VERSION_MINOR);  // expect: 1 3 1
    show(__TADS_MACRO_FORMAT_VERSION);                          // expect: 1
}
