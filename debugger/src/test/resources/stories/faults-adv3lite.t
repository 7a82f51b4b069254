#charset "utf-8"
#include <tads.h>
#include "advlite.h"

// A story with one fault of each kind that the play-tester reports, and no others. Each is marked.

versionInfo: GameID
    name = 'The Observatory'
;

gameMain: GameMainDef
    initialPlayerChar = me
;

hall: Room 'Hall'
    "The study is north, the dome is up, and the garden is east.
    A stuffed owl glares from above the clock. " // @unknown-noun
    north = study
    up = dome
    east = garden // @no-way-back
;

+ me: Thing 'you'
    desc = "You are dressed for a cold night. "
    isFixed = true
    person = 2
    contType = Carrier
;

+ clock: Fixture 'tall clock'
    "It is ticking patiently. "
    hours = [1, 2, 3]
    dobjFor(Turn)
    {
        verify() { }
        check() { }
        action() { say(hours[4]); } // @error
    }
;

+ umbrella: Thing 'black umbrella' // @default-description
;

study: Room 'Study'
    "It is snug in here. The hall is south. "
    south = hall
;

+ box: OpenableContainer, Fixture 'cedar box'
    "It is plain and sturdy. "
;

++ lens: Thing 'glass lens'
    "It is perfectly clear. "
    dobjFor(Clean)
    {
        preCond = []
        verify() { }
        check() { }
        action() { } // @no-reply
        report() { }
    }
;

+ atlas: Thing 'star atlas'
    "It is heavy and much thumbed. "
    author = nil
    dobjFor(Read)
    {
        verify() { }
        action() { "It was compiled long ago by <<toString(author)>>. "; } // @nil
    }
    dobjFor(Kiss)
    {
        verify() { }
        check() { }
        action() { "You feel <b>rather foolish afterwards. "; } // @tag
    }
    dobjFor(Feel)
    {
        verify() { }
        action() { "You run your thumb over {teh dobj} with care. "; } // @parameter
    }
;

dome: Room 'Dome'
    "A telescope points at the sky, with a crank beside it. The hall is down. "
    down = hall
;

+ telescope: Container, Fixture 'brass telescope'
    "It has nothing to see through. "
    mount = nil
    dobjFor(LookThrough)
    {
        verify() { }
        action()
        {
            if (lens.isIn(self))
                mount.swing(); // @distant-error
            else if (mount != nil)
                "It swings round to show you Saturn. "; // @unprinted-text
            else
                "Everything is a blur. ";
        }
    }
    swing() { }
;

+ crank: Fixture 'iron crank'
    "It is stiff with rust. "
    dobjFor(Pull)
    {
        verify() { }
        check() { }
        action()
        {
            for (local teeth = 1; teeth != 0; teeth |= 1) ; // @hang
        }
    }
;

garden: Room 'Garden'
    "It is overgrown and very still. "
;

vault: Room 'Vault' // @unreached-room
    "Nobody has been here for years. "
    up = hall
;
