#charset "us-ascii"
#pragma once

/* Raw bytes. */

#include "systype.h"
#include "charset.h"

/* Made with "new ByteArray(size)", or from a string or another array. */
intrinsic class ByteArray 'bytearray/030002': Object
{
    length();
    subarray(start, count?);
    copyFrom(source, sourceStart, start, count);
    fillValue(value, start?, count?);
    mapToString(charset?, start?, count?);
    readInt(index, format);
    writeInt(index, format, value);
    packBytes(first, ...); /* (index, format, ...) on an array; (format, ...) on the class */
    unpackBytes(index, format);
    sha256(start?, count?);
    digestMD5(start?, count?);
}

/* A format for readInt() and writeInt() combines a size, a byte order and a signedness. */
#define FmtSize8        0x0000
#define FmtSize16       0x0001
#define FmtSize32       0x0002
#define FmtLittleEndian 0x0000
#define FmtBigEndian    0x0010
#define FmtSigned       0x0000
#define FmtUnsigned     0x0100

/* The usual combinations */
#define FmtInt8         0x0000
#define FmtUInt8        0x0100
#define FmtInt16LE      0x0001
#define FmtUInt16LE     0x0101
#define FmtInt16BE      0x0011
#define FmtUInt16BE     0x0111
#define FmtInt32LE      0x0002
#define FmtInt32BE      0x0012
