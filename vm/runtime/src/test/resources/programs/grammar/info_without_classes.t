#include "../prelude.h"

grammar command: 'go' 'on' | 'walk' : object;

main(args)
{
    show(command.getGrammarInfo()); // expect: [nil,nil]
}
