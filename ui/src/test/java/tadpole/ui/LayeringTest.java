package tadpole.ui;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final String RUNTIME = "tadpole.vm.runtime";
    private static final String VALUE = RUNTIME + ".value..";
    private static final String HOST = RUNTIME + ".host..";
    private static final String CODE = RUNTIME + ".code..";
    private static final String INTRINSICS = RUNTIME + ".intrinsics..";

    /** Objects call methods and methods make objects, so these packages, and no others, may form a cycle. */
    private static final String CORE = RUNTIME + ".core..";

    private static final int MOST_CORE_PACKAGES = 5;

    /** Matches the full name of a method or constructor, which ends with its parameters' types in brackets. */
    private static final Pattern OUTSIDE_WORLD = Pattern.compile(String.join(
            "|",
            // Disk and network
            "java\\.nio\\.file\\.(Files|FileSystems?|FileStore|spi\\.\\w+)\\..*",
            "java\\.nio\\.file\\.Path\\.(toRealPath|toFile|toUri|register)\\(.*",
            "java\\.io\\.(File|File\\w+(Stream|der|ter)|RandomAccessFile|Console)\\..*",
            "java\\.(nio\\.channels|net)\\..*",
            "java\\..*\\.<init>\\((java\\.io\\.File|java\\.nio\\.file\\.Path)\\b.*",
            "tadpole\\.vm\\.image\\.(ImageFiles\\.|Extent\\.ofFile).*",
            "tadpole\\.vm\\.runtime\\.host\\.(LocalFiles|SystemHost)\\..*",
            // Clocks
            "java\\.lang\\.(System\\.(nanoTime|currentTimeMillis)|Thread\\.sleep)\\(.*",
            "java\\.time\\..*\\.(now|dateNow|system\\w*)\\(.*",
            "java\\.util\\.(Date\\.<init>\\(\\)|\\w*Calendar\\.(getInstance|<init>)\\(.*)",
            // Seeds
            "java\\.util\\.(Splittable)?Random\\.<init>\\(\\)",
            "java\\..*\\.(ThreadLocalRandom|SecureRandom|RandomGeneratorFactory)\\..*",
            "java\\..*\\.(random\\(\\)|randomUUID\\(\\)|shuffle\\(java\\.util\\.List\\))",
            // The environment, other than how the platform writes a path or ends a line
            "java\\.lang\\.(System\\.(getenv|getPropert\\w+|console)|Runtime\\.exec|Process\\w*\\.).*",
            "java\\..*\\.(getDefault|defaultCharset)\\(.*"));

    private static final JavaClasses MAIN_CODE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
            .importPackages("tadpole");

    @Test
    void onlyTheUserInterfaceKnowsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("tadpole.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "tadpole.ui..")
                .check(MAIN_CODE);
    }

    @Test
    void theWorkbenchReachesTheMachineOnlyThroughTheDebugger() {
        noClasses()
                .that()
                .resideInAPackage("tadpole.ui..")
                .and()
                .resideOutsideOfPackage("tadpole.ui.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("tadpole.vm.runtime..", "tadpole.vm.image..")
                .check(MAIN_CODE);
    }

    @Test
    void theMachineKnowsNothingOfTheDebugger() {
        noClasses()
                .that()
                .resideInAPackage("tadpole.vm..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("tadpole.debugger..")
                .check(MAIN_CODE);
    }

    /** So it runs no game, and a build neither waits for its checks nor fails by them. */
    @Test
    void theLanguageServiceNeedsNoMachineAndNoBuildNeedsIt() {
        noClasses()
                .that()
                .resideInAnyPackage("tadpole.vm.language..", "tadpole.vm.lsp..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(RUNTIME + "..")
                .check(MAIN_CODE);
        noClasses()
                .that()
                .resideInAnyPackage("tadpole.vm.make..", "tadpole.vm.compiler..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("tadpole.vm.language..", "tadpole.vm.lsp..")
                .check(MAIN_CODE);
    }

    @Test
    void theImageFormatStandsAlone() {
        classes()
                .that()
                .resideInAPackage("tadpole.vm.image..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("tadpole.vm.image..", "java..", "org.jspecify..")
                .check(MAIN_CODE);
    }

    /** Every layer may use it, so it must not be a way round the other rules. */
    @Test
    void theUseOfTheDiskStandsAlone() {
        classes()
                .that()
                .resideInAPackage("tadpole.vm.disk..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("tadpole.vm.disk..", "java..", "org.jspecify..")
                .check(MAIN_CODE);
    }

    /** It must not be able to reach the author's run, its recording or its breakpoints. */
    @Test
    void thePlayTesterSeesOnlyForksScriptsAndTheStoryLayer() {
        String debugger = "tadpole.debugger";
        noClasses()
                .that()
                .resideInAPackage(debugger + ".explore")
                .should()
                .dependOnClassesThat(resideInAPackage(debugger + "..")
                        .and(resideOutsideOfPackages(
                                debugger,
                                debugger + ".explore",
                                debugger + ".story",
                                debugger + ".fork",
                                debugger + ".script",
                                debugger + ".inspect",
                                debugger + ".control")))
                .check(MAIN_CODE);
    }

    @Test
    void packagesFormNoCycleOutsideTheCore() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        String name = type.getPackageName();
                        return name.startsWith("tadpole.")
                                ? SliceIdentifier.of(resideInAPackage(CORE).test(type) ? CORE : name)
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "each package, with the core as one";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(MAIN_CODE);
    }

    @Test
    void theCoreIsSmall() {
        assertThat(MAIN_CODE.stream()
                        .filter(resideInAPackage(CORE))
                        .map(JavaClass::getPackageName)
                        .distinct())
                .hasSizeBetween(1, MOST_CORE_PACKAGES);
    }

    /** Above them all are the JVM compiler, and the root package that assembles a VM. */
    @Test
    void theRuntimesLayersSeeNothingAboveThem() {
        seesOnly(VALUE, VALUE);
        seesOnly(HOST, VALUE, HOST);
        seesOnly(CODE, VALUE, CODE);
        seesOnly(CORE, VALUE, HOST, CODE, CORE);
        seesOnly(INTRINSICS, VALUE, HOST, CODE, CORE, INTRINSICS);
    }

    private static void seesOnly(String layer, String... allowed) {
        noClasses()
                .that()
                .resideInAPackage(layer)
                .should()
                .dependOnClassesThat(resideInAPackage(RUNTIME + "..").and(resideOutsideOfPackages(allowed)))
                .check(MAIN_CODE);
    }

    /** Otherwise a recording would not replay, and a fork could write a file. */
    @Test
    void theRuntimeReachesTheOutsideWorldOnlyThroughItsHost() {
        assertThat(MAIN_CODE.stream()
                        .filter(resideInAPackage(RUNTIME + "..").and(resideOutsideOfPackages(HOST)))
                        .flatMap(LayeringTest::usesOfTheOutsideWorld))
                .isEmpty();
    }

    @Test
    void thatRuleKnowsTheOutsideWorldWhenItSeesIt() {
        assertThat(Stream.of("LocalFiles", "SystemHost")
                        .map(name -> MAIN_CODE.get(RUNTIME + ".host." + name))
                        .flatMap(LayeringTest::usesOfTheOutsideWorld)
                        .collect(Collectors.joining()))
                .contains("Files.", "Instant.now", "System.nanoTime", "ZoneId.systemDefault", "Random");
    }

    private static Stream<String> usesOfTheOutsideWorld(JavaClass type) {
        return type.getCodeUnitAccessesFromSelf().stream()
                .filter(access ->
                        OUTSIDE_WORLD.matcher(access.getTarget().getFullName()).matches())
                .map(JavaAccess::getDescription);
    }

    /** Several machines share one JVM, so none may keep state in a static field. */
    @Test
    void staticFieldsAreFinal() {
        fields().that().areStatic().should().beFinal().check(MAIN_CODE);
    }
}
