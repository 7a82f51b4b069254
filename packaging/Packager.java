import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Makes Tadpole's two packages in {@code target/dist}; see docs/installing.md. It is a source-file program, so that one
 * command serves on every system: {@code java packaging/Packager.java}.
 */
final class Packager {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    /** The JDK finds these as services, so no class refers to them. Games name character sets such as Mac OS Roman. */
    private static final String SERVICE_MODULES = "jdk.charsets,jdk.zipfs";

    private final Path checkout;
    private final Path built;
    private final Path dist;
    private final Path work;

    private Packager(Path checkout) {
        this.checkout = checkout;
        built = checkout.resolve("target/app");
        dist = checkout.resolve("target/dist");
        work = dist.resolve("work");
    }

    public static void main(String[] args) throws InterruptedException {
        Path checkout = Path.of("").toAbsolutePath();
        if (args.length > 0 || !Files.exists(checkout.resolve("packaging/Packager.java"))) {
            System.err.println("Run 'java packaging/Packager.java' in Tadpole's top folder, with no arguments.");
            System.exit(2);
        }
        try {
            new Packager(checkout).makeBoth();
        } catch (IOException failure) {
            System.err.println("Packaging failed: " + failure.getMessage());
            System.exit(1);
        }
    }

    private void makeBoth() throws IOException, InterruptedException {
        // The launcher knows whether a build is needed, and waits for one that is under way.
        run(checkout.resolve(WINDOWS ? "tadpole.cmd" : "tadpole").toString(), "--version");
        deleteTree(dist);
        Path contents = gatherContents();
        Path mainJar = filesUnder(contents.resolve("app/tadpole")).stream()
                .filter(jar -> jar.getFileName().toString().startsWith("tadpole-ui-"))
                .findFirst()
                .orElseThrow(() -> new IOException(built + " has no tadpole-ui jar; delete it and try again"));
        String version = versionOf(mainJar);

        System.out.println("Making the archive for an installed Java...");
        Path archive = dist.resolve("tadpole-" + version + "-" + systemName() + ".zip");
        zip(contents, archive, "tadpole-" + version);

        System.out.println("Making the self-contained application...");
        // In the application JavaFX is part of the runtime, since jpackage puts every jar on the class path.
        Path javafx = Files.move(contents.resolve("app/javafx"), work.resolve("javafx"));
        makeApplication(contents, mainJar, version, linkRuntime(contents, javafx));
        deleteTree(work);
        try (Stream<Path> packages = Files.list(dist)) {
            packages.sorted().forEach(made -> System.out.println("Made " + checkout.relativize(made)));
        }
    }

    private Path gatherContents() throws IOException {
        Path contents = work.resolve("contents");
        for (String part : List.of("tadpole", "lib", "javafx")) {
            copyTree(built.resolve(part), contents.resolve("app").resolve(part));
        }
        for (String part : List.of("tadpole", "tadpole.cmd", "java.options", "README.md", "docs", "samples")) {
            copyTree(checkout.resolve(part), contents.resolve(part));
        }
        return contents;
    }

    private static String versionOf(Path jar) throws IOException {
        try (var file = new JarFile(jar.toFile())) {
            return file.getManifest().getMainAttributes().getValue(Attributes.Name.IMPLEMENTATION_VERSION);
        }
    }

    /** JavaFX has native code, so even the archive is for one kind of system. */
    private static String systemName() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT).replaceAll(" .*", "");
        return system + "-" + System.getProperty("os.arch");
    }

    private static void zip(Path contents, Path archive, String topFolder) throws IOException {
        Map<String, Boolean> options = Map.of("create", true, "enablePosixFileAttributes", true);
        try (FileSystem zip = FileSystems.newFileSystem(archive, options)) {
            copyTree(contents, zip.getPath(topFolder));
            Files.setPosixFilePermissions(
                    zip.getPath(topFolder, "tadpole"), PosixFilePermissions.fromString("rwxr-xr-x"));
        }
    }

    private Path linkRuntime(Path contents, Path javafx) throws IOException, InterruptedException {
        Path runtime = work.resolve("runtime");
        String modules = modulesUsedBy(contents.resolve("app"), javafx) + "," + SERVICE_MODULES;
        System.out.println("Its runtime holds " + modules);
        tool(
                "jlink",
                List.of(
                        "--module-path=" + javafx,
                        "--add-modules=" + modules,
                        "--no-header-files",
                        "--no-man-pages",
                        "--output=" + runtime));
        // Without its class-data archive, a runtime takes several times as long to start.
        run(runtime.resolve("bin/java").toString(), "-Xshare:dump", "-Xlog:disable");
        return runtime;
    }

    /** jdeps gets loose classes, because it would treat a jar with a module descriptor as a module to be resolved. */
    private String modulesUsedBy(Path jars, Path javafx) throws IOException {
        Path classes = work.resolve("classes");
        for (Path jar : filesUnder(jars)) {
            try (var file = new JarFile(jar.toFile())) {
                for (JarEntry entry : Collections.list(file.entries())) {
                    if (entry.getName().endsWith(".class") && !entry.getName().endsWith("module-info.class")) {
                        Path copy = classes.resolve(entry.getName());
                        Files.createDirectories(copy.getParent());
                        Files.write(copy, file.getInputStream(entry).readAllBytes());
                    }
                }
            }
        }
        // What is missing is annotations, and libraries that others use only if they are present.
        return tool(
                "jdeps",
                List.of("--print-module-deps", "--ignore-missing-deps", "--module-path=" + javafx, classes.toString()));
    }

    private void makeApplication(Path contents, Path mainJar, String version, Path runtime) throws IOException {
        List<String> words = new ArrayList<>(List.of("--type", "app-image", "--name", "Tadpole"));
        words.addAll(List.of("--input", contents.toString(), "--runtime-image", runtime.toString()));
        words.addAll(List.of("--main-jar", contents.relativize(mainJar).toString()));
        words.addAll(List.of("--main-class", "tadpole.ui.cli.Main", "--dest", dist.toString()));
        // macOS refuses a version that begins with 0.
        if (!(systemName().startsWith("mac") && version.startsWith("0"))) {
            words.addAll(List.of("--app-version", version));
        }
        for (String option : javaOptions()) {
            words.addAll(List.of("--java-options", option));
        }
        tool("jpackage", words);
    }

    /** For the native launcher, which has one set for all commands. The script beside the jars gives the reasons. */
    private List<String> javaOptions() throws IOException {
        List<String> options = new ArrayList<>(List.of(
                "-Dtadpole.home=$APPDIR",
                "-Xlog:disable",
                "-XX:+DisplayVMOutputToStderr",
                "-XX:-UsePerfData",
                "-XX:+UseSerialGC"));
        Files.readAllLines(checkout.resolve("java.options")).stream()
                .filter(line -> line.startsWith("-"))
                .forEach(options::add);
        if (Runtime.version().feature() >= 23) {
            options.add("--enable-native-access=javafx.graphics");
            options.add("--sun-misc-unsafe-memory-access=allow");
        }
        return options;
    }

    /** Runs one of the JDK's tools, and returns what it printed. */
    private static String tool(String name, List<String> words) throws IOException {
        ToolProvider tool = ToolProvider.findFirst(name)
                .orElseThrow(() -> new IOException("this Java has no " + name + "; install a full JDK, 17 or later"));
        var printed = new StringWriter();
        var writer = new PrintWriter(printed);
        if (tool.run(writer, writer, words.toArray(String[]::new)) != 0) {
            throw new IOException(name + " said: " + printed.toString().strip());
        }
        return printed.toString().strip();
    }

    private static void run(String... command) throws IOException, InterruptedException {
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IOException("'" + String.join(" ", command) + "' did not succeed");
        }
    }

    private static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            return tree.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static void copyTree(Path from, Path to) throws IOException {
        for (Path file : filesUnder(from)) {
            Path copy = to.resolve(from.relativize(file).toString().replace(File.separatorChar, '/'));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    private static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
                    // Windows will not delete a read-only file, which a class-data archive is.
                    if (WINDOWS) {
                        file.toFile().setWritable(true);
                    }
                    Files.delete(file);
                }
            }
        }
    }
}
