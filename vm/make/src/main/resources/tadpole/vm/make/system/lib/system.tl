name: TADS 3 System Library

# This library has _main, so the compiler need not add it.
nodef

# reflect, dynfunc and gameinfo are optional: a project that wants one lists it.
source: _main
source: file
source: tok
source: gramprod
source: multmeth
