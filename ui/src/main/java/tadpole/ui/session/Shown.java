package tadpole.ui.session;

import tadpole.debugger.ScreenEvent;

/** Something that happened on the game's screen, with the number by which the timeline knows it. */
public record Shown(int event, ScreenEvent content) {}
