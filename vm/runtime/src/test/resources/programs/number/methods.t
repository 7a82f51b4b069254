/* BigNumber's constructor and methods. */
#include "../prelude.h"

precise(number) { return toString(number) + '/' + number.getPrecision(); }

main(args)
{
    show(precise(new BigNumber(100)), precise(new BigNumber(' -1.200e2x')), precise(new BigNumber('0.000')));
    // expect: 100/32 -120/4 0/4
    show(precise(new BigNumber('1.39', 2)), precise(new BigNumber(1.39, 2)), precise((1.35).setPrecision(2)));
    // expect: 1.3/2 1.4/2 1.4/2
    show((-2.75).getWhole(), (-2.75).getFraction(), (-2.75).getCeil(), (-2.75).getFloor(), (-2.75).getAbs());
    // expect: -2 -.75 -2 -3 2.75
    show((2.5).roundToDecimal(0), (1.2351).roundToDecimal(2), (1250.).roundToDecimal(-2));
    // expect: 2 1.24 1200
    show((0.001).getScale(), (0.0).getScale(), (123.4).getScale(), (1.5).scaleTen(-3));
    // expect: -2 1 3 .0015
    show((1.5).negate(), (1.5).copySignFrom(-2), (-1.5).isNegative(), (1.5).numType(), (0.0).negate().numType());
    // expect: -1.5 -1.5 true 1 17
    show((1.54).equalRound(1.5), (1.56).equalRound(1.5), (-7.5).divideBy(2.0), (7.5e5).divideBy(7.1));
    // expect: true nil [-3,-1.5] [100000,40000]

    show(BigNumber.getPi(50));
    // expect: 3.1415926535897932384626433832795028841971693993751
    show(BigNumber.getE(50));
    // expect: 2.7182818284590452353602874713526624977572470937
    local x = 0.7500000000;
    show(x.sine(), x.cosine(), x.tangent(), (-4.000000).sine(), (100.0000).cosine());
    // expect: .68163876 .7316888689 .9315964599 .7568025 .8623189
    show(x.arcsine(), x.arccosine(), x.arctangent(), (-1.0000).arccosine(), (-1.0000).arcsine());
    // expect: .848062079 .7227342478 .6435011088 3.1416 -1.5708
    show(x.sinh(), x.cosh(), x.tanh(), (-3.00000).sinh(), x.degreesToRadians(), x.radiansToDegrees());
    // expect: .8223167319 1.294683285 .6351489524 -10.0179 .01308996939 42.97183463
    show(x.sqrt(), x.logE(), x.log10(), x.expE(), (1000.0).log10(), (1.0).logE());
    // expect: .8660254038 -.2876820725 -.1249387366 2.117000017 3 0
    show((2.0).raiseToPower(10), (-2.0).raiseToPower(-3), (2.0).raiseToPower(0.500000), (0.0).raiseToPower(2));
    // expect: 1024 -.125 1.41421 0

    showError({: new BigNumber(nil) });
    // expect: error 2004
    showError({: x.divideBy('a') });
    // expect: error 2304
    showError({: (-x).sqrt() });
    // expect: error 2027
    showError({: (0.0).logE() });
    // expect: error 2027
    showError({: (1.1).arcsine() });
    // expect: error 2027
    showError({: (-x).raiseToPower(x) });
    // expect: error 2027
    showError({: (0.0).raiseToPower(0) });
    // expect: error 2027
    showError({: (0.0).raiseToPower(-1) });
    // expect: error 2008
}
