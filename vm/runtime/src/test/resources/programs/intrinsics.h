#charset "us-ascii"
#pragma once

/*
 *   What a T3 virtual machine provides, for programs built with "t3make -nodef".
 *
 *   An image refers to a function or method by its position in these lists,
 *   so their order must not change. The System Manual describes each one.
 */

/* The machine itself */

intrinsic 't3vm/010006'
{
    t3RunGC();
    t3SetSay(handler);
    t3GetVMVsn();
    t3GetVMID();
    t3GetVMBanner();
    t3GetVMPreinitMode();
    t3DebugTrace(mode, ...);
    t3GetGlobalSymbols(table?);
    t3AllocProp();
    t3GetStackTrace(level?, flags?);
    t3GetNamedArg(name, fallback?);
    t3GetNamedArgList();
}

#define T3DebugCheck 1
#define T3DebugBreak 2
#define T3DebugLog   3

#define T3SetSayNoFunc   1
#define T3SetSayNoMethod 2

#define T3GlobalSymbols 1
#define T3PreprocMacros 2

#define T3GetStackLocals 0x0001
#define T3GetStackDesc   0x0002

#define T3MacroHasArgs    0x0001
#define T3MacroHasVarargs 0x0002

/* General functions */

intrinsic 'tads-gen/030008'
{
    dataType(value);
    getArg(index);
    firstObj(kind?, flags?);
    nextObj(previous, kind?, flags?);
    randomize(...);
    rand(...);
    toString(value, radix?, signed?);
    toInteger(value, radix?);
    getTime(clock?);
    rexMatch(pattern, text, start?);
    rexSearch(pattern, text, start?);
    rexGroup(group);
    rexReplace(pattern, text, replacement, flags?, start?, limit?);
    savepoint();
    undo();
    saveGame(file, metadata?);
    restoreGame(file);
    restartGame();
    max(first, ...);
    min(first, ...);
    makeString(value, count?);
    getFuncParams(func);
    toNumber(value, radix?);
    sprintf(format, ...);
    makeList(value, count?);
    abs(number);
    sgn(number);
    concat(...);
    rexSearchLast(pattern, text, end?);
}

#define TypeNil        1
#define TypeTrue       2
#define TypeObject     5
#define TypeProp       6
#define TypeInt        7
#define TypeSString    8
#define TypeDString    9
#define TypeList       10
#define TypeCode       11
#define TypeFuncPtr    12
#define TypeNativeCode 14
#define TypeEnum       15
#define TypeBifPtr     16

#define ObjInstances 1
#define ObjClasses   2
#define ObjAll       3

#define ReplaceAll        0x0001
#define ReplaceIgnoreCase 0x0002
#define ReplaceFollowCase 0x0004
#define ReplaceSerial     0x0008
#define ReplaceOnce       0x0010

#define GetTimeDateAndTime 1
#define GetTimeTicks       2

#define RNG_ISAAC   1
#define RNG_LCG     2
#define RNG_MT19937 3

/* Input and output */

intrinsic 'tads-io/030007'
{
    tadsSay(value, ...);
    setLogFile(file, logType?);
    clearScreen();
    morePrompt();
    inputLine();
    inputKey();
    inputEvent(timeout?);
    inputDialog(icon, prompt, buttons, defaultButton, cancelButton);
    inputFile(prompt, purpose, fileType, flags);
    timeDelay(milliseconds);
    systemInfo(topic, ...);
    statusMode(mode);
    statusRight(text);
    resExists(name);
    setScriptFile(file, flags?);
    getLocalCharSet(purpose);
    flushOutput();
    inputLineTimeout(timeout?);
    inputLineCancel(reset);
    bannerCreate(parent, where, sibling, kind, alignment, size, units, style);
    bannerDelete(banner);
    bannerClear(banner);
    bannerSay(banner, ...);
    bannerFlush(banner);
    bannerSizeToContents(banner);
    bannerGoTo(banner, row, column);
    bannerSetTextColor(banner, foreground, background);
    bannerSetScreenColor(banner, color);
    bannerGetInfo(banner);
    bannerSetSize(banner, size, units, advisory);
    logConsoleCreate(file, charset, width);
    logConsoleClose(console);
    logConsoleSay(console, ...);
    logInputEvent(event);
}

#define LogTypeTranscript 1
#define LogTypeCommand    2
#define LogTypeScript     3

#define MainWindowLogHandle (-1)

#define InEvtKey            1
#define InEvtTimeout        2
#define InEvtHref           3
#define InEvtNoTimeout      4
#define InEvtEof            5
#define InEvtLine           6
#define InEvtSysCommand     256
#define InEvtEndQuietScript 10000
#define InEvtEndScript      10003

#define SaveCommand    1
#define RestoreCommand 2
#define UndoCommand    3
#define QuitCommand    4
#define CloseCommand   5
#define HelpCommand    6

#define InDlgOk          1
#define InDlgOkCancel    2
#define InDlgYesNo       3
#define InDlgYesNoCancel 4

#define InDlgIconNone     0
#define InDlgIconWarning  1
#define InDlgIconInfo     2
#define InDlgIconQuestion 3
#define InDlgIconError    4

#define InDlgLblOk     1
#define InDlgLblCancel 2
#define InDlgLblYes    3
#define InDlgLblNo     4

#define InFileOpen 1
#define InFileSave 2

#define InFileSuccess 0
#define InFileFailure 1
#define InFileCancel  2

#define FileTypeLog     2
#define FileTypeData    4
#define FileTypeCmd     5
#define FileTypeText    7
#define FileTypeBin     8
#define FileTypeUnknown 11
#define FileTypeT3Image 12
#define FileTypeT3Save  15

#define SysInfoVersion        2
#define SysInfoOsName         3
#define SysInfoJpeg           5
#define SysInfoPng            6
#define SysInfoWav            7
#define SysInfoMidi           8
#define SysInfoWavMidiOvl     9
#define SysInfoWavOvl         10
#define SysInfoPrefImages     11
#define SysInfoPrefSounds     12
#define SysInfoPrefMusic      13
#define SysInfoPrefLinks      14
#define SysInfoMpeg           15
#define SysInfoMpeg1          16
#define SysInfoMpeg2          17
#define SysInfoMpeg3          18
#define SysInfoLinksHttp      20
#define SysInfoLinksFtp       21
#define SysInfoLinksNews      22
#define SysInfoLinksMailto    23
#define SysInfoLinksTelnet    24
#define SysInfoPngTrans       25
#define SysInfoPngAlpha       26
#define SysInfoOgg            27
#define SysInfoMng            28
#define SysInfoMngTrans       29
#define SysInfoMngAlpha       30
#define SysInfoTextHilite     31
#define SysInfoTextColors     32
#define SysInfoBanners        33
#define SysInfoInterpClass    34
#define SysInfoAudioFade      35
#define SysInfoAudioCrossfade 36

#define SysInfoTxcNone     0
#define SysInfoTxcParam    1
#define SysInfoTxcAnsiFg   2
#define SysInfoTxcAnsiFgBg 3
#define SysInfoTxcRGB      4

#define SysInfoIClassText    1
#define SysInfoIClassTextGUI 2
#define SysInfoIClassHTML    3

#define SysInfoFadeMPEG 0x0001
#define SysInfoFadeOGG  0x0002
#define SysInfoFadeWAV  0x0004
#define SysInfoFadeMIDI 0x0008

#define StatModeNormal 0
#define StatModeStatus 1

#define ScriptFileQuiet   0x0001
#define ScriptFileNonstop 0x0002
#define ScriptFileEvent   0x0004

#define ScriptReqGetStatus 0x7000

#define CharsetDisplay  1
#define CharsetFileName 2
#define CharsetFileCont 3

#define BannerFirst  1
#define BannerLast   2
#define BannerBefore 3
#define BannerAfter  4

#define BannerTypeText     1
#define BannerTypeTextGrid 2

#define BannerAlignTop    0
#define BannerAlignBottom 1
#define BannerAlignLeft   2
#define BannerAlignRight  3

#define BannerSizePercent  1
#define BannerSizeAbsolute 2

#define BannerStyleBorder      0x0001
#define BannerStyleVScroll     0x0002
#define BannerStyleHScroll     0x0004
#define BannerStyleAutoVScroll 0x0008
#define BannerStyleAutoHScroll 0x0010
#define BannerStyleTabAlign    0x0020
#define BannerStyleMoreMode    0x0040
#define BannerStyleHStrut      0x0080
#define BannerStyleVStrut      0x0100

#define ColorRGB(red, green, blue) (((red) & 255) << 16 | ((green) & 255) << 8 | ((blue) & 255))

#define ColorTransparent 0x01000000
#define ColorText        0x02000000
#define ColorTextBg      0x03000000
#define ColorStatusText  0x04000000
#define ColorStatusBg    0x05000000
#define ColorInput       0x06000000
#define ColorAqua        0x00FFFF
#define ColorBlack       0x000000
#define ColorBlue        0x0000FF
#define ColorCyan        0x00FFFF
#define ColorFuchsia     0xFF00FF
#define ColorGray        0x808080
#define ColorGreen       0x008000
#define ColorLime        0x00FF00
#define ColorMagenta     0xFF00FF
#define ColorMaroon      0x800000
#define ColorNavy        0x000080
#define ColorOlive       0x808000
#define ColorPurple      0x800080
#define ColorRed         0xFF0000
#define ColorSilver      0xC0C0C0
#define ColorTeal        0x008080
#define ColorWhite       0xFFFFFF
#define ColorYellow      0xFFFF00

/* Objects and reflection */

intrinsic class Object 'root-object/030004'
{
    ofKind(kind);
    getSuperclassList();
    propDefined(prop, how?);
    propType(prop);
    getPropList();
    getPropParams(prop);
    isClass();
    propInherited(prop, target, definer, how?);
    isTransient();
}

#define PropDefAny      1
#define PropDefDirectly 2
#define PropDefInherits 3
#define PropDefGetClass 4

intrinsic class TadsObject 'tads-object/030005': Object
{
    createInstance(...);
    createClone();
    createTransientInstance(...);
    static createInstanceOf(...);
    static createTransientInstanceOf(...);
    setSuperclassList(classes);
    getMethod(prop);
    setMethod(prop, func);
}

intrinsic class IntrinsicClass 'intrinsic-class/030001': Object
{
    isIntrinsicClass(value);
}

intrinsic class IntrinsicClassModifier 'int-class-mod/030000'
{
}

intrinsic class StackFrameDesc 'stack-frame-desc/030000'
{
    isActive();
    getVars();
    getSelf();
    getDefiningObj();
    getTargetObj();
    getTargetProp();
    getInvokee();
}

intrinsic class StackFrameRef 'stack-frame-ref/030000'
{
}

intrinsic class DynamicFunc 'dynamic-func/030000'
{
    getSource();
}

property objToString;
export objToString;

/* Collections */

intrinsic class Collection 'collection/030000': Object
{
    createIterator();
    createLiveIterator();
}

intrinsic class Iterator 'iterator/030001': Object
{
    getNext();
    isNextAvailable();
    resetIterator();
    getCurKey();
    getCurVal();
}

intrinsic class IndexedIterator 'indexed-iterator/030000': Iterator
{
}

intrinsic class List 'list/030008': Collection
{
    subset(test);
    mapAll(func);
    length();
    sublist(start, count?);
    intersect(other);
    indexOf(value);
    car();
    cdr();
    indexWhich(test);
    forEach(func);
    valWhich(test);
    lastIndexOf(value);
    lastIndexWhich(test);
    lastValWhich(test);
    countOf(value);
    countWhich(test);
    getUnique();
    appendUnique(values);
    append(value);
    sort(descending?, compare?);
    prepend(value);
    insertAt(index, value, ...);
    removeElementAt(index);
    removeRange(first, last);
    forEachAssoc(func);
    static generate(func, count);
    splice(index, count, ...);
    join(separator?);
    indexOfMin(func?);
    minVal(func?);
    indexOfMax(func?);
    maxVal(func?);
}

#define SortAsc  nil
#define SortDesc true

export length;

intrinsic class Vector 'vector/030005': Collection
{
    toList(start?, count?);
    length();
    copyFrom(source, sourceStart, start, count);
    fillValue(value, start?, count?);
    subset(test);
    applyAll(func);
    indexWhich(test);
    forEach(func);
    forEachAssoc(func);
    mapAll(func);
    indexOf(value);
    valWhich(test);
    lastIndexOf(value);
    lastIndexWhich(test);
    lastValWhich(test);
    countOf(value);
    countWhich(test);
    getUnique();
    appendUnique(values);
    sort(descending?, compare?);
    setLength(count);
    insertAt(index, value, ...);
    removeElementAt(index);
    removeRange(first, last);
    append(value);
    prepend(value);
    appendAll(values);
    removeElement(value);
    splice(index, count, ...);
    join(separator?);
    static generate(func, count);
    indexOfMin(func?);
    minVal(func?);
    indexOfMax(func?);
    maxVal(func?);
}

intrinsic class AnonFuncPtr 'anon-func-ptr': Vector
{
}

intrinsic class LookupTable 'lookuptable/030003': Collection
{
    isKeyPresent(key);
    removeElement(key);
    applyAll(func);
    forEach(func);
    getBucketCount();
    getEntryCount();
    forEachAssoc(func);
    keysToList();
    valsToList();
    getDefaultValue();
    setDefaultValue(value);
    nthKey(index);
    nthVal(index);
}

intrinsic class WeakRefLookupTable 'weakreflookuptable/030001': LookupTable
{
}

intrinsic class LookupTableIterator 'lookuptable-iterator/030000': Iterator
{
}

/* Text */

intrinsic class String 'string/030008': Object
{
    length();
    substr(start, count?);
    toUpper();
    toLower();
    find(target, start?);
    toUnicode(index?);
    htmlify(flags?);
    startsWith(prefix);
    endsWith(suffix);
    mapToByteArray(charset?);
    findReplace(target, replacement, flags?, start?, limit?);
    splice(index, count, insertion?);
    split(separator?, limit?);
    specialsToHtml(state?);
    specialsToText(state?);
    urlEncode();
    urlDecode();
    sha256();
    digestMD5();
    static packBytes(format, ...);
    unpackBytes(format);
    toTitleCase();
    toFoldedCase();
    compareTo(other);
    compareIgnoreCase(other);
    findLast(target, end?);
    findAll(target, func?);
    match(target, start?);
}

#define HtmlifyTranslateSpaces     0x0001
#define HtmlifyTranslateNewlines   0x0002
#define HtmlifyTranslateTabs       0x0004
#define HtmlifyTranslateWhitespace 0x0007

property flags_, tag_;
export flags_ 'String.specialsToHtml.flags';
export tag_ 'String.specialsToHtml.tag';

intrinsic class StringBuffer 'stringbuffer/030000'
{
    length();
    charAt(index);
    append(text);
    insert(index, text);
    copyChars(index, text);
    deleteChars(index, count?);
    splice(index, count, text);
    substr(index, count?);
}

intrinsic class RexPattern 'regex-pattern/030000': Object
{
    getPatternString();
}

intrinsic class CharacterSet 'character-set/030001': Object
{
    getName();
    isMappingKnown();
    isMappable(text);
    isRoundTripMappable(text);
}

/* Parsing commands */

intrinsic class StringComparator 'string-comparator/030000': Object
{
    calcHash(text);
    matchValues(typed, word);
}

#define StrCompMatch    0x0001
#define StrCompCaseFold 0x0002
#define StrCompTrunc    0x0004

intrinsic class Dictionary 'dictionary2/030001': Object
{
    setComparator(comparator);
    findWord(word, partOfSpeech?);
    addWord(owner, word, partOfSpeech);
    removeWord(owner, word, partOfSpeech);
    isWordDefined(word, test?);
    forEachWord(func);
    correctSpelling(word, maxEdits);
}

export calcHash 'IfcComparator.calcHash';
export matchValues 'IfcComparator.matchValues';

intrinsic class GrammarProd 'grammar-production/030002': Object
{
    parseTokens(tokens, dict);
    getGrammarInfo();
    addAlt(rule, matchClass, dict?, symbols?);
    deleteAlt(which, dict?);
    clearAlts(dict?);
}

#define GramTokTypeProd    1
#define GramTokTypeSpeech  2
#define GramTokTypeLiteral 3
#define GramTokTypeTokEnum 4
#define GramTokTypeStar    5
#define GramTokTypeNSpeech 6

property firstTokenIndex, lastTokenIndex, tokenList, tokenMatchList, grammarAltProps;
export firstTokenIndex 'GrammarProd.firstTokenIndex';
export lastTokenIndex 'GrammarProd.lastTokenIndex';
export tokenList 'GrammarProd.tokenList';
export tokenMatchList 'GrammarProd.tokenMatchList';
export grammarAltProps 'GrammarProd.altProps';

/* Numbers and dates */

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

#define NumTypeNum   0x0001
#define NumTypeNAN   0x0002
#define NumTypePInf  0x0004
#define NumTypeNInf  0x0008
#define NumTypeInf   0x000C
#define NumTypePZero 0x0010
#define NumTypeNZero 0x0020
#define NumTypeZero  0x0030

intrinsic class Date 'date/030000': Object
{
    static parseDate(text, format?, reference?, zone?);
    static parseJulianDate(text, format?, reference?, zone?);
    formatDate(format, zone?);
    formatJulianDate(format, zone?);
    compareTo(other);
    getDate(zone?);
    getJulianDay();
    getJulianDate(zone?);
    getISOWeekDate(zone?);
    getClockTime(zone?);
    addInterval(interval);
    findWeekday(weekday, occurrence, zone?);
    static setLocaleInfo(...);
}

#define DateMonthNames    0
#define DateMonthAbbrs    1
#define DateWeekdayNames  2
#define DateWeekdayAbbrs  3
#define DateAMPM          4
#define DateEra           5
#define DateParseFilter   6
#define DateOrdSuffixes   7
#define DateFmtTimestamp  8
#define DateFmtTime       9
#define DateFmtDate       10
#define DateFmtShortDate  11
#define DateFmt12Hour     12
#define DateFmt24Hour     13
#define DateFmt24HourSecs 14

intrinsic class TimeZone 'timezone/030000': Object
{
    getNames();
    getHistory(date?);
    getRules();
    getLocation();
}

/* Bytes and files */

intrinsic class ByteArray 'bytearray/030002': Object
{
    length();
    subarray(start, count?);
    copyFrom(source, sourceStart, start, count);
    fillValue(value, start?, count?);
    mapToString(charset?, start?, count?);
    readInt(index, format);
    writeInt(index, format, value);
    packBytes(index, format, ...);
    unpackBytes(index, format);
    sha256(start?, count?);
    digestMD5(start?, count?);
}

#define FmtSize8        0x0000
#define FmtSize16       0x0001
#define FmtSize32       0x0002
#define FmtLittleEndian 0x0000
#define FmtBigEndian    0x0010
#define FmtSigned       0x0000
#define FmtUnsigned     0x0100
#define FmtInt8         0x0000
#define FmtUInt8        0x0100
#define FmtInt16LE      0x0001
#define FmtUInt16LE     0x0101
#define FmtInt16BE      0x0011
#define FmtUInt16BE     0x0111
#define FmtInt32LE      0x0002
#define FmtInt32BE      0x0012

intrinsic class File 'file/030003': Object
{
    static openTextFile(file, access, charset?);
    static openDataFile(file, access);
    static openRawFile(file, access);
    getCharacterSet();
    setCharacterSet(charset);
    closeFile();
    readFile();
    writeFile(value);
    readBytes(target, start?, count?);
    writeBytes(source, start?, count?);
    getPos();
    setPos(position);
    setPosEnd();
    static openTextResource(name, charset?);
    static openRawResource(name);
    getFileSize();
    getFileMode();
    static getRootName(file);
    static deleteFile(file);
    setFileMode(mode, charset?);
    packBytes(format, ...);
    unpackBytes(format);
    sha256(count?);
    digestMD5(count?);
}

#define FileAccessRead           1
#define FileAccessWrite          2
#define FileAccessReadWriteKeep  3
#define FileAccessReadWriteTrunc 4

#define FileModeText 1
#define FileModeData 2
#define FileModeRaw  3

#define LibraryDefaultsFile 1
#define WebUIPrefsFile      2

intrinsic class TemporaryFile 'tempfile/030000': Object
{
    getFilename();
    deleteFile();
}

export getFilename 'FileSpec.getFilename';
export closeFile 'FileSpec.closeFile';

intrinsic class FileName 'filename/030000': Object
{
    getName();
    getBaseName();
    getPath();
    static fromUniversal(path);
    toUniversal();
    addToPath(element);
    isAbsolute();
    getAbsolutePath();
    static getRootDirs();
    getFileType(followLinks?);
    getFileInfo(followLinks?);
    deleteFile();
    renameFile(target);
    listDir();
    forEachFile(func, recursive?);
    createDirectory(withParents?);
    removeDirectory(withContents?);
}

#define FileTypeFile       0x0001
#define FileTypeDir        0x0002
#define FileTypeChar       0x0004
#define FileTypeBlock      0x0008
#define FileTypePipe       0x0010
#define FileTypeSocket     0x0020
#define FileTypeLink       0x0040
#define FileTypeSelfLink   0x0080
#define FileTypeParentLink 0x0100

#define FileAttrHidden 0x0001
#define FileAttrSystem 0x0002
#define FileAttrRead   0x0004
#define FileAttrWrite  0x0008
