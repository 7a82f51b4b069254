#include "show.h"

class Animal: object
    sound() { return 'noise'; }
    legs = 4
;

class Bird: Animal
    sound() { return 'chirp ' + inherited(); }
    legs = (inherited - 2)
    viaPointer(p) { return inherited.(p); }
;

mimic: object
    sound() { return [self == parrot, targetobj == mimic, definingobj == mimic]; }
;

parrot: Bird
    sound() { return delegated mimic; }
    oldest() { return inherited Animal.sound(); }
;

greet(name) { return 'hello ' + name; }
modify greet(name) { return replaced(name) + '!'; }
modify greet(name) { return [name].mapAll(replaced); }

meet(Animal a, other) { return 'animal'; }
meet(Bird a, other) { return 'bird ' + inherited(a, other); }
meet(Bird a, Bird other) { return 'birds ' + inherited<Animal, *>(a, other); }

main(args)
{
    show(Bird.sound(), Bird.legs, Bird.viaPointer(&legs)); // expect: chirp noise 2 4
    show(parrot.sound(), parrot.oldest());                 // expect: [true, true, true] noise
    show(greet('you'));                                    // expect: [hello you!]
    show(meet(parrot, 1));                                 // expect: bird animal
    show(meet(parrot, parrot));                            // expect: birds animal
}
