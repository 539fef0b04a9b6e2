package tccslicer;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import tccslicer.export.Json;
import tccslicer.verify.search.ModelChecker;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "text",
            "limits",
            "language",
            "constraint",
            "trace",
            "engine",
            "slice",
            "whynot",
            "verify",
            "diagram",
            "timeline",
            "export",
            "debugger",
            "diagnose",
            "report",
            "cli",
            "ui");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void aPackageUsesOnlyThoseAboveIt() {
        for (int i = 0; i + 1 < LAYERS.size(); i++) {
            String[] below = LAYERS.stream()
                    .skip(i + 1)
                    .map(layer -> "tccslicer." + layer + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("tccslicer." + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(below)
                    .check(CLASSES);
        }
    }

    @Test
    void onlyTheWindowKnowsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("tccslicer.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
    }

    @Test
    void onlyTheConstraintSystemKnowsZ3() {
        noClasses()
                .that()
                .resideOutsideOfPackage("tccslicer.constraint.solver")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.microsoft.z3..")
                .check(CLASSES);
    }

    @Test
    void aViewModelKnowsNoView() {
        noClasses()
                .that()
                .haveSimpleNameEndingWith("ViewModel")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx.scene..")
                .check(CLASSES);
    }

    @Test
    void theWindowDoesNotUseTheCommands() {
        noClasses()
                .that()
                .resideInAPackage("tccslicer.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("tccslicer.cli..")
                .check(CLASSES);
    }

    @Test
    void theCommandsAndTheCheckersWriteNoJson() {
        noClasses()
                .that()
                .resideInAnyPackage("tccslicer.cli..", "tccslicer.verify..")
                .should()
                .dependOnClassesThat(resideInAPackage("com.fasterxml..").or(equivalentTo(Json.class)))
                .check(CLASSES);
    }

    @Test
    void theSearchesAreUsedOnlyAsModelCheckers() {
        noClasses()
                .that()
                .resideOutsideOfPackage("tccslicer.verify..")
                .should()
                .dependOnClassesThat(assignableTo(ModelChecker.class).and(not(equivalentTo(ModelChecker.class))))
                .check(CLASSES);
    }
}
