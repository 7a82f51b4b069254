#charset "us-ascii"
#pragma once

/* Functions for testing an interpreter. A program that calls one builds, but Tadpole cannot run the call. */

intrinsic 't3vmTEST/010000'
{
    t3test_get_obj_id(target);
    t3test_get_obj_gc_state(number);
    t3test_get_charcode(text);
}
