#charset "us-ascii"
#pragma once

/*
 *   Menus, which only some interpreters provide. An image that includes this header loads only
 *   on those.
 */

intrinsic 'tads-io-ext/030000'
{
    showPopupMenu(x, y, html);
    enableSystemMenuCommand(command, status);
}

/* The first element of the result of showPopupMenu() */
#define PopMenuFail   0
#define PopMenuHRef   1
#define PopMenuCancel 2
#define PopMenuEof    3

/* Whether a menu command is available while the game awaits an event, or a line */
#define MenuStatEventDisable 0x0001
#define MenuStatEventEnable  0x0003
#define MenuStatLineDisable  0x0004
#define MenuStatLineEnable   0x000C
