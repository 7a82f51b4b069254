#charset "us-ascii"
#pragma once

/* Input and output: the main window, the keyboard, dialogs, scripts, banners and logs. */

/* See "tads-io Function Set" in the System Manual. */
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

/* What setLogFile() records */
#define LogTypeTranscript 1
#define LogTypeCommand    2
#define LogTypeScript     3

/* Stands for the main window's transcript in logConsoleSay() */
#define MainWindowLogHandle (-1)

/* The first element of the result of inputEvent() or inputLineTimeout() */
#define InEvtKey            1
#define InEvtTimeout        2
#define InEvtHref           3
#define InEvtNoTimeout      4
#define InEvtEof            5
#define InEvtLine           6
#define InEvtSysCommand     256
#define InEvtEndQuietScript 10000
#define InEvtEndScript      10003
#define InEvtNotimeout      4 /* an older spelling */

/* The menu commands that an InEvtSysCommand event reports */
#define SaveCommand    1
#define RestoreCommand 2
#define UndoCommand    3
#define QuitCommand    4
#define CloseCommand   5
#define HelpCommand    6

/* Standard sets of buttons for inputDialog() */
#define InDlgOk          1
#define InDlgOkCancel    2
#define InDlgYesNo       3
#define InDlgYesNoCancel 4

/* Icons for inputDialog() */
#define InDlgIconNone     0
#define InDlgIconWarning  1
#define InDlgIconInfo     2
#define InDlgIconQuestion 3
#define InDlgIconError    4

/* Standard labels for single buttons */
#define InDlgLblOk     1
#define InDlgLblCancel 2
#define InDlgLblYes    3
#define InDlgLblNo     4

/* The purpose of an inputFile() dialog */
#define InFileOpen 1
#define InFileSave 2

/* The first element of the result of inputFile() */
#define InFileSuccess 0
#define InFileFailure 1
#define InFileCancel  2

/* The kinds of file that inputFile() can ask for */
#define FileTypeLog     2
#define FileTypeData    4
#define FileTypeCmd     5
#define FileTypeText    7
#define FileTypeBin     8
#define FileTypeUnknown 11
#define FileTypeT3Image 12
#define FileTypeT3Save  15

/* The topics of systemInfo() */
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

/* Answers to SysInfoTextColors */
#define SysInfoTxcNone     0
#define SysInfoTxcParam    1
#define SysInfoTxcAnsiFg   2
#define SysInfoTxcAnsiFgBg 3
#define SysInfoTxcRGB      4

/* Answers to SysInfoInterpClass */
#define SysInfoIClassText    1
#define SysInfoIClassTextGUI 2
#define SysInfoIClassHTML    3

/* Bits in the answers to SysInfoAudioFade and SysInfoAudioCrossfade */
#define SysInfoFadeMPEG 0x0001
#define SysInfoFadeOGG  0x0002
#define SysInfoFadeWAV  0x0004
#define SysInfoFadeMIDI 0x0008

/* Where statusMode() sends text */
#define StatModeNormal 0
#define StatModeStatus 1

/* Flags of setScriptFile() */
#define ScriptFileQuiet   0x0001
#define ScriptFileNonstop 0x0002
#define ScriptFileEvent   0x0004

/* In place of a file name, asks setScriptFile() for the current flags */
#define ScriptReqGetStatus 0x7000

/* The purposes of getLocalCharSet() */
#define CharsetDisplay  1
#define CharsetFileName 2
#define CharsetFileCont 3

/* A new banner's place among its siblings */
#define BannerFirst  1
#define BannerLast   2
#define BannerBefore 3
#define BannerAfter  4

/* Kinds of banner */
#define BannerTypeText     1
#define BannerTypeTextGrid 2

/* The side of its parent that a banner takes */
#define BannerAlignTop    0
#define BannerAlignBottom 1
#define BannerAlignLeft   2
#define BannerAlignRight  3

/* The units of a banner's size */
#define BannerSizePercent  1
#define BannerSizeAbsolute 2

/* Style flags of bannerCreate() */
#define BannerStyleBorder      0x0001
#define BannerStyleVScroll     0x0002
#define BannerStyleHScroll     0x0004
#define BannerStyleAutoVScroll 0x0008
#define BannerStyleAutoHScroll 0x0010
#define BannerStyleTabAlign    0x0020
#define BannerStyleMoreMode    0x0040
#define BannerStyleHStrut      0x0080
#define BannerStyleVStrut      0x0100

/* A color from its components, each from 0 to 255 */
#define ColorRGB(red, green, blue) (((red) & 255) << 16 | ((green) & 255) << 8 | ((blue) & 255))

/* Colors that follow the player's preferences */
#define ColorTransparent 0x01000000
#define ColorText        0x02000000
#define ColorTextBg      0x03000000
#define ColorStatusText  0x04000000
#define ColorStatusBg    0x05000000
#define ColorInput       0x06000000

/* Fixed colors */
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
