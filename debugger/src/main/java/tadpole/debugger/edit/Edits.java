package tadpole.debugger.edit;

import java.util.List;
import tadpole.vm.image.Image;

/**
 * A run's edits, in order. Their moments and object IDs mean something only in the image that they were made in.
 *
 * @param image a digest of that image
 */
public record Edits(String image, List<Edit> all) {
    public static final Edits NONE = new Edits("", List.of());

    public Edits {
        all = List.copyOf(all);
    }

    public static Edits of(Image image, List<Edit> all) {
        return all.isEmpty() ? NONE : new Edits(ImageIdentity.of(image), all);
    }

    /** All of them if this is their image, and otherwise none. */
    public List<Edit> madeIn(Image other) {
        return all.isEmpty() || image.equals(ImageIdentity.of(other)) ? all : List.of();
    }
}
