package tadpole.ui.source;

import java.util.List;
import tadpole.ui.common.Notice.Remedy;

/** Something that the author has to decide, and the ways to decide it. The first is the safest. */
record Prompt(String text, List<Remedy> choices) {}
