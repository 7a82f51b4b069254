package tadpole.debugger.story;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.value.Value;

/** The libraries that stories are written on. A translation counts as the library that it translates. */
public enum Library {
    ADV3("adv3", "Thing", "Action", "ResolveInfo", "VerifyResultList"),
    ADV3LITE("adv3Lite", "Thing", "Action", "Mentionable", "NPMatch");

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> classes;

    Library(String title, String... classes) {
        this.title = title;
        this.classes = List.of(classes);
    }

    /** Null if the game has neither, or its image has no symbols. */
    public static @Nullable Library of(Names names) {
        for (Library library : values()) {
            if (library.classes.stream().allMatch(name -> Value.isObject(names.valueOf(name)))) {
                return library;
            }
        }
        return null;
    }

    /** As authors spell it. */
    public String title() {
        return title;
    }
}
