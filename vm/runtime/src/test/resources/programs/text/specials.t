#include "../prelude.h"

/* Shows markup and spacing as text that the console leaves alone. */
reveal(text)
{
    local hidden = ['<', '>', '&', ' ', '\n'], shown = '';
    for (local i = 1; i <= text.length(); ++i)
    {
        local found = hidden.indexOf(text.substr(i, 1));
        shown += found ? '()+_/'.substr(found, 1) : text.substr(i, 1);
    }
    show(shown);
}

main(args)
{
    reveal('a\n\nb\bc'.specialsToHtml()); // expect: a(br)b(br)(br)c
    reveal('\^<b>x</b>\vY a \ \ b'.specialsToHtml()); // expect: (b)X(/b)y_a+nbsp;_b
    reveal('<q>a<Q>b</q></q>'.specialsToHtml()); // expect: +ldquo;a+lsquo;b+rsquo;+rdquo;
    reveal('a\tb<br height=1><p>\nc'.specialsToHtml()); // expect: a+nbsp;_b(br)(br)(p)c
    reveal('a<p>b<td\nx>c<i>&lt;&#65;<q>d</q>'.specialsToText()); // expect: a//b/c(A"d"

    local stream = new TadsObject();
    reveal('x\^<a href="'.specialsToHtml(stream)); // expect: x
    show(stream.flags_, stream.tag_); // expect: 4123 a href="
    reveal('>">y\n'.specialsToHtml(stream)); // expect: (a_href=")")Y(br)
    showError({: 'a'.specialsToText(1)}); // expect: error 2304
}
