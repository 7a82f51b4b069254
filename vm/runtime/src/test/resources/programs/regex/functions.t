#include "../prelude.h"

main(args)
{
    show(rexMatch('a*', 'baa'), rexMatch('a*', 'baa', 2), rexMatch('a', 'baa', -1), rexMatch('^a', 'baa', 2));
    // expect: 0 2 1 nil
    show(rexSearch('(b)(x)?(c)', 'abcabc', 3));
    // expect: [5,2,bc]
    show(rexGroup(1), rexGroup(2), rexGroup(3), rexGroup(4));
    // expect: [5,1,b] nil [6,1,c] nil
    show(rexSearch('z', 'abc'));
    // expect: nil
    show(rexGroup(0), rexGroup(1));
    // expect: nil nil
    show(rexSearchLast('%d+', 'a12b345c'), rexSearchLast('%d+', 'a12b345c', -2), rexSearchLast('<FE>%d+', 'a12b345c'));
    // expect: [5,3,345] [5,2,34] [7,1,5]
    show(rexSearchLast('b$', 'abb', -1), rexSearchLast('a(?=b)', 'ab', 2));
    // expect: nil [1,1,a]
    show(new RexPattern('a+').getPatternString(), rexMatch(R'a+', 'aab'));
    // expect: a+ 2
    // Replacing
    show(rexReplace('-(%d+)', 'a -12 b -3', '(%1|%*|%%|%2)'));
    // expect: a (12|-12|%|) b (3|-3|%|)
    show(rexReplace('x*', 'abxc', '-'), rexReplace('$', 'ab', '!'), rexReplace('^a', 'aaa', '-'));
    // expect: -a-b--c ab! -aa
    show(rexReplace('a', 'aaaa', 'b', ReplaceOnce), rexReplace('a', 'aaaa', 'b', ReplaceOnce, 2, 2));
    // expect: baaa abba
    show(rexReplace('cat', 'cat Cat CAT', 'dog', ReplaceIgnoreCase | ReplaceFollowCase));
    // expect: dog Dog DOG
    show(rexReplace(['a', 'b', 'c'], 'abc', ['b', 'a']), rexReplace(['a', 'b'], 'ab', ['b', 'c'], ReplaceSerial));
    // expect: ba cc
    show(rexReplace('(%w)%w+', 'one two', {match, index, all: rexGroup(1)[3] + index + all.length()}));
    // expect: o17 t57
    show(rexReplace('%w+', 'ab cd', {match: rexReplace('^.', match, {first: first.toUpper()})}));
    // expect: Ab Cd
    show('a.b.c'.findReplace('.', '%1'), 'a.B'.findReplace(['b', R'(a)'], ['x', '%1%1'], ReplaceIgnoreCase));
    // expect: a%1b%1c aa.x
    // String's methods
    show('abcabc'.find('c', 4), 'aba'.find('a', 2.0), 'abcabc'.find('x'), 'ab12'.find(R'%d+'));
    // expect: 6 3 nil 3
    show(rexGroup(0));
    // expect: [3,2,12]
    show('abcabc'.findLast('c'), 'abcabc'.findLast('c', -1), 'abc'.findLast('a', 9), 'abc123'.findLast(R'%d+'));
    // expect: 6 3 nil 4
    show('abc'.match('bc', 2), 'abc'.match('b'), 'abc'.match(R'%w+', -2), 'abc'.match('', 9));
    // expect: 2 nil 2 nil
    show('one two'.findAll(R'%w+'), 'one two'.findAll(R'(%w)%w*', {match, index, first, second: [index, first, second]}));
    // expect: [one,two] [[1,o,nil],[5,t,nil]]
    show(',a,,b,'.split(','), 'a, b,c'.split(R',<space>*', 2), 'abcde'.split(2), 'abc'.split(), ''.split(','));
    // expect: [,a,,b] [a,b,c] [ab,cd,e] [a,b,c] []
    showError({: rexGroup(11)});
    // expect: error 2306
    showError({: rexMatch(1, 'a')});
    // expect: error 2019
    showError({: rexReplace('a', 'a', 1)});
    // expect: error 2304
    showError({: rexReplace('a', 'a', {: 1})});
    // expect: error 2019
    showError({: rexReplace('a', 'a', {match, index, all, more: ''})});
    // expect: error 2202
    showError({: rexReplace('a', 'a', 'b', ReplaceAll, 1, -1)});
    // expect: error 2306
    showError({: 'a'.find(1)});
    // expect: error 2304
    showError({: 'a'.split(0)});
    // expect: error 2306
}
