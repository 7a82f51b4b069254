package tadpole.ui.screen;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How text looks. Colours come from {@link Colors}, and are empty where the game has not chosen one.
 *
 * @param size from 1 to 7, as in HTML
 */
public record Style(
        Set<Effect> effects,
        int size,
        String color,
        String background,
        @Nullable Link link) {
    public static final int NORMAL_SIZE = 3;
    public static final Style PLAIN = new Style(Set.of(), NORMAL_SIZE, "", "", null);

    private static final int LARGEST_SIZE = 7;

    /** A note is ours, not the game's: it stands for something that cannot be shown. */
    public enum Effect {
        BOLD,
        ITALIC,
        UNDERLINED,
        STRUCK,
        FIXED,
        SERIF,
        RAISED,
        LOWERED,
        PREFORMATTED,
        HIDDEN,
        TYPED,
        NOTE
    }

    public Style {
        effects = Set.copyOf(effects);
    }

    public boolean has(Effect effect) {
        return effects.contains(effect);
    }

    Style with(Effect effect) {
        Set<Effect> more = EnumSet.of(effect);
        more.addAll(effects);
        return new Style(more, size, color, background, link);
    }

    Style sized(int newSize) {
        return new Style(effects, Math.max(1, Math.min(LARGEST_SIZE, newSize)), color, background, link);
    }

    /** An empty colour leaves the present one. */
    Style colored(String newColor, String newBackground) {
        return new Style(
                effects,
                size,
                newColor.isEmpty() ? color : newColor,
                newBackground.isEmpty() ? background : newBackground,
                link);
    }

    Style linked(Link newLink) {
        return new Style(effects, size, color, background, newLink);
    }
}
