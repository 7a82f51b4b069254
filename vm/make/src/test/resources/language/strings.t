#include "show.h"

lamp: object
    lit = nil
    plain = "A lamp."
    state = "It is <<if lit>>on<<else>>off<<end>>."
    either = (lit ? "bright" : "dark")
    turn = '<<one of>>first<<or>>second<<or>>last<<stopping>>'
    cycle = "<<one of>>a<<or>>b<<cycling>>"
;

main(args)
{
    "<<lamp.plain>> <<lamp.state>> <<lamp.either>>\n";   // expect: A lamp. It is off. dark
    lamp.lit = true;
    "<<lamp.state>> <<lamp.lit ? "shown" : 'given'>>\n"; // expect: It is on. shown
    for (local i in 1..4)
        "<<lamp.turn>><<lamp.cycle>> ";
    show();                                              // expect: firsta secondb lasta lastb
    show('<<%03d 7>> <<unless lamp.lit>>no<<otherwise>>yes<<end>>'); // expect: 007 yes
    lamp.lit && "and ";
    lamp.lit || "or ";
    show(lamp.propType(&plain) == TypeDString);          // expect: and true
}
