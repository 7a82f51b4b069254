#include <tads.h>

/* Enough names to pass for a version of adv3Lite that lacks nearly everything. */

class Mentionable: object;
class NPMatch: object;
class Thing: Mentionable;
class Action: object;
class Scene: object;

class Engine: object
    start() { "It coughs.\n"; }
;

class Command: object
    action = nil
    exec() { "Done.\n"; }
;

Wave: Action; // @wave

wand: Thing;

main(args)
{
    while (inputLine() != nil)
    {
        local command = new Command();
        command.action = Wave;
        command.exec();
    }
}
