#charset "us-ascii"
#pragma once

/* A web server. Tadpole compiles a program that uses this, but cannot run it. */

#include "systype.h"

intrinsic class HTTPServer 'http-server/030000': Object
{
    shutdown(wait?);
    getAddress();
    getIPAddress();
    getPortNum();
}
