/**
 * Turns a running game into an author's terms: rooms, things, actions and messages. Only the adapters here know a
 * library's names. They watch the library's own methods in a replay, or call them on trial, and never imitate them.
 */
@NullMarked
package tadpole.debugger.story;

import org.jspecify.annotations.NullMarked;
