#charset "us-ascii"
#pragma once

/* Decimal numbers of any precision. */

#include "systype.h"

/* Written with a decimal point, or made with "new BigNumber(value, digits?)". */
intrinsic class BigNumber 'bignumber/030001': Object
{
    formatString(digits?, flags?, wholePlaces?, fractionDigits?, exponentDigits?, filler?);
    equalRound(other);
    getPrecision();
    setPrecision(digits);
    getFraction();
    getWhole();
    roundToDecimal(places);
    getAbs();
    getCeil();
    getFloor();
    getScale();
    scaleTen(power);
    negate();
    copySignFrom(other);
    isNegative();
    divideBy(divisor);
    sine();
    cosine();
    tangent();
    degreesToRadians();
    radiansToDegrees();
    arcsine();
    arccosine();
    arctangent();
    sqrt();
    logE();
    expE();
    log10();
    raiseToPower(power);
    sinh();
    cosh();
    tanh();
    getPi(digits);
    getE(digits);
    numType();
}

/* Flags of formatString() */
#define BignumSign              0x0001
#define BignumExp               0x0002
#define BignumExpSign           0x0004
#define BignumLeadingZero       0x0008
#define BignumPoint             0x0010
#define BignumCommas            0x0020
#define BignumPosSpace          0x0040
#define BignumEuroStyle         0x0080
#define BignumCompact           0x0100
#define BignumMaxSigDigits      0x0200
#define BignumKeepTrailingZeros 0x0400

/* Bits in the result of numType() */
#define NumTypeNum   0x0001
#define NumTypeNAN   0x0002
#define NumTypePInf  0x0004
#define NumTypeNInf  0x0008
#define NumTypeInf   0x000C
#define NumTypePZero 0x0010
#define NumTypeNZero 0x0020
#define NumTypeZero  0x0030
