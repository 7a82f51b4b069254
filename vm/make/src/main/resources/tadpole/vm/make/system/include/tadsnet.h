#charset "us-ascii"
#pragma once

/* Network functions. Tadpole compiles a program that uses this, but cannot run it. */

intrinsic 'tads-net/030001'
{
    connectWebUI(server, path);
    getNetEvent(timeout?);
    getHostName();
    getLocalIP();
    getNetStorageURL(resource);
    getLaunchHostAddr();
    sendNetRequest(id, url, ...);
}

/* A flag of sendNetRequest() */
#define NetReqNoRedirect 0x0001

/* The kinds of event that getNetEvent() returns */
#define NetEvRequest    1
#define NetEvTimeout    2
#define NetEvDebugBreak 3
#define NetEvUIClose    4
#define NetEvReply      5
#define NetEvReplyDone  6
