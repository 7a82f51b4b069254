package tadpole.ui;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class LayeringTest {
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

    /** Several machines share one JVM, so none may keep state in a static field. */
    @Test
    void staticFieldsAreFinal() {
        fields().that().areStatic().should().beFinal().check(MAIN_CODE);
    }
}
