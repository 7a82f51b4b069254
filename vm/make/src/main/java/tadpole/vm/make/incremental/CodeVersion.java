package tadpole.vm.make.incremental;

import java.io.File;
import java.net.URISyntaxException;
import java.util.List;
import tadpole.vm.compiler.link.Linker;
import tadpole.vm.image.Image;
import tadpole.vm.runtime.core.Vm;

/** Tells one build of Tadpole from another, which a version number would not do for those who build it themselves. */
final class CodeVersion {
    private CodeVersion() {}

    static String stamp() {
        StringBuilder stamp = new StringBuilder();
        for (Class<?> type : List.of(Image.class, Linker.class, Vm.class, CodeVersion.class)) {
            try {
                var home = new File(
                        type.getProtectionDomain().getCodeSource().getLocation().toURI());
                File file = home.isDirectory() ? new File(home, type.getName().replace('.', '/') + ".class") : home;
                stamp.append(file.length())
                        .append(' ')
                        .append(file.lastModified())
                        .append('\n');
            } catch (URISyntaxException | IllegalArgumentException notAFile) {
                stamp.append(type.getPackage().getImplementationVersion()).append('\n');
            }
        }
        return stamp.toString();
    }
}
