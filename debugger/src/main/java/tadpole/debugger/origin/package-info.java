/**
 * Leads from text on the screen to the string that it was written in. {@code Tracer} follows the characters through one
 * replayed turn, {@code Resolver} goes back to earlier turns for what was stored, and {@code Locator} finds the words in
 * the source. Nothing here knows a library.
 */
@NullMarked
package tadpole.debugger.origin;

import org.jspecify.annotations.NullMarked;
