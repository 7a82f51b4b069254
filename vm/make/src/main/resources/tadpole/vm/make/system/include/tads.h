#charset "us-ascii"
#pragma once

/*
 *   The header that nearly every program includes: the machine's functions, the general
 *   functions, input and output, and the core classes.
 *
 *   An image refers to an intrinsic function or method by its position in its declaration, so
 *   the order within these headers must not change. The TADS 3 System Manual describes each
 *   one.
 */

#include "t3.h"
#include "tadsgen.h"

/* A program with another user interface names its own header and output function. */
#ifndef TADS_IO_HEADER
#define TADS_IO_HEADER "tadsio.h"
#endif
#include TADS_IO_HEADER

#ifndef _tads_io_say
#define _tads_io_say(str) tadsSay(str)
#endif

#include "systype.h"

#ifdef TADS_INCLUDE_NET
#include "tadsnet.h"
#include "httpsrv.h"
#include "httpreq.h"
#endif

/* Leaves a forEachInstance() loop from within its callback. */
#define breakLoop throw BreakLoopSignal

/*
 *   As the value of a class's property: evaluates the expression on first use, once for each
 *   instance, and keeps the result in that instance.
 */
#define perInstance(expr) (self.(targetprop) = (expr))
