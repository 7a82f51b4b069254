package tadpole.ui.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * The run from which the launcher makes its class-data archive, which holds whatever classes and lambdas a run used.
 *
 * <p>The sample game touches only part of the virtual machine, so the rest is initialized by name.
 */
public final class WarmUp {
    private static final String CLASS_SUFFIX = ".class";

    private WarmUp() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            initializeMachineClasses(jar);
        }
        Path game = Installation.sampleGame();
        String script = game.resolveSibling("walkthrough.commands").toString();
        Main.main(new String[] {"run", "-k", "utf8", "-R", script, game.toString()});
    }

    private static void initializeMachineClasses(String jarName) throws IOException, ClassNotFoundException {
        try (JarFile jar = new JarFile(jarName)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (name.startsWith("tadpole/vm/") && name.endsWith(CLASS_SUFFIX)) {
                    Class.forName(name.substring(0, name.length() - CLASS_SUFFIX.length())
                            .replace('/', '.'));
                }
            }
        }
    }
}
