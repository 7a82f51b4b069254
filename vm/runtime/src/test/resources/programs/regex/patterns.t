#include "../prelude.h"

/* The text of a match and of its first two groups. */
found(pattern, subject)
{
    if (rexSearch(pattern, subject) == nil)
        return nil;
    return [textOf(0), textOf(1), textOf(2)];
}

textOf(group) { return rexGroup(group) == nil ? nil : rexGroup(group)[3]; }

main(args)
{
    // The longest match wins, unless a flag or a lazy closure says otherwise.
    show(found('a|ab|abc', 'abcd'));
    // expect: [abc,nil,nil]
    show(found('(a|ab)(c|bcd)?', 'abcd'));
    // expect: [abcd,a,bcd]
    show(found('say (.*) to (.*)', 'say go to bed to Bob'));
    // expect: [say go to bed to Bob,go to bed,Bob]
    show(found('<Min>tell (.*) to (.*)', 'tell Bob to go to bed'));
    // expect: [tell Bob to ,Bob,]
    show(found('(.*?)-(.*)', 'a-b-c'));
    // expect: [a-b-c,a,b-c]
    show(found('(a*?)(ab)?', 'ab'));
    // expect: [a,a,nil]
    show(found('(ab)+?c|x', 'ababc'));
    // expect: [ababc,ab,nil]
    show(found('<FirstEnd>a.*c|b', 'abc'));
    // expect: [b,nil,nil]
    // Repetition
    show(found('(ab){2,3}', 'abababab'));
    // expect: [ababab,ab,nil]
    show(found('<digit>{3,}', '12 3456'));
    // expect: [3456,nil,nil]
    show(found('((a)|b)*', 'ab'));
    // expect: [ab,b,a]
    show(found('(a*)*b', 'aab'));
    // expect: [aab,aa,nil]
    show(found('(a*)+b', 'b'));
    // expect: [b,,nil]
    // Sets and names
    show(found('[]-^]+', 'a]-^b'));
    // expect: []-^,nil,nil]
    show(found('[^a-c]+', 'abdec'));
    // expect: [de,nil,nil]
    show(found('<Upper|digit|x-z|period>+', 'aB1y.c'));
    // expect: [B1y.,nil,nil]
    show(found('<^space|punct>+', ', one; two'));
    // expect: [one,nil,nil]
    show(found('%d%s%w%W', '1 a!'));
    // expect: [1 a!,nil,nil]
    // Anchors, assertions and back-references
    show(found('%<(?!the%>)%w+%>', 'the thermos'));
    // expect: [thermos,nil,nil]
    show(found('(?<=[.!]<space>+)%w+', 'one.  two'));
    // expect: [two,nil,nil]
    show(found('(?<!a)b.', 'ab1 b2'));
    // expect: [b2,nil,nil]
    show(found('(?=(a))(a)', 'a'));
    // expect: [a,nil,a]
    show(found('(%w+) is %1$', 'red is blue is blue'));
    // expect: [blue is blue,blue,nil]
    show(found('^b', 'ab'));
    // expect: nil
    // Case
    show(found('<NoCase>[a-c]+D', 'xAbCd'));
    // expect: [AbCd,nil,nil]
    show(found('<NoCase>wei\u00df', 'WEISS'));
    // expect: [WEISS,nil,nil]
    show(rexMatch('<NoCase>weiss', 'wei\u00df'), rexMatch('<NoCase>(s)(s)', '\u00df'));
    // expect: 4 nil
    show(found('<NoCase><upper>', 'a'));
    // expect: nil
    // No pattern is rejected.
    show(found('(a(b', 'ab'));
    // expect: [ab,ab,b]
    show(found('a)b', 'ab'));
    // expect: [ab,nil,nil]
    show(found('*a^$b', '*a^$b'));
    // expect: [*a^$b,nil,nil]
    show(found('x(a|)', 'x'));
    // expect: nil
    show(found('[z-a', 'm'));
    // expect: [m,nil,nil]
    show(found('a*+{2}', 'aa}'));
    // expect: [aa},nil,nil]
    show(rexMatch('<what>', '<what>'));
    // expect: 6
}
