#charset "us-ascii"
#pragma once

/* Lets a module call on reflectionServices without requiring reflect.t in the build. */

property formatStackFrame;
