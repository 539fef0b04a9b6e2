package tccslicer;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tccslicer.export.Json;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Proc;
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

    private static final DescribedPredicate<JavaClass> ANALYSES =
            resideOutsideOfPackages("tccslicer.language..", "tccslicer.engine..");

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

    @Test
    void theConstraintSystemHasNoImportCycle() {
        slices().matching("tccslicer.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES.that(resideInAPackage("tccslicer.constraint..")));
    }

    /** The analyses read a form's traits. The few lines that are left deal with how a form is written. */
    @Test
    void atMostTwentyLinesOutsideTheLanguageAndTheEngineTestForAForm() {
        Set<String> lines = new TreeSet<>();
        for (JavaClass type : CLASSES.that(ANALYSES)) {
            type.getInstanceofChecks().stream()
                    .filter(check -> check.getRawType().isAssignableTo(Proc.class))
                    .forEach(check -> lines.add(check.getSourceCodeLocation().toString()));
            type.getReferencedClassObjects().stream()
                    .filter(literal -> literal.getRawType().isAssignableTo(Proc.class))
                    .forEach(
                            literal -> lines.add(literal.getSourceCodeLocation().toString()));
            type.getAccessesFromSelf().stream()
                    .filter(ArchitectureTest::namesForm)
                    .forEach(access -> lines.add(access.getSourceCodeLocation().toString()));
        }
        assertThat(lines).hasSizeLessThanOrEqualTo(20);
    }

    /** A constant of {@link Form}, a switch on one, or a method that a cast to one record has made available. */
    private static boolean namesForm(JavaAccess<?> access) {
        JavaClass owner = access.getTargetOwner();
        return owner.isEquivalentTo(Form.class)
                ? access instanceof JavaFieldAccess || Set.of("ordinal", "name").contains(access.getName())
                : owner.isAssignableTo(Proc.class)
                        && !owner.isEquivalentTo(Proc.class)
                        && !owner.isEquivalentTo(Proc.Watching.class)
                        && !(access instanceof JavaConstructorCall);
    }

    @Test
    void nothingOutsideTheLanguageAndTheEngineAsksWhichCalculusItHas() {
        noClasses()
                .that(ANALYSES)
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Calculus.Kind.class)
                .orShould()
                .callMethod(Calculus.class, "kind")
                .orShould()
                .callMethod(Calculus.class, "equals", Object.class)
                .check(CLASSES);
    }

    @Test
    void noCommentLinePassesTheMargin() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".java")).toList()) {
                assertThat(Files.readAllLines(file))
                        .as("%s", file)
                        .noneMatch(line -> line.length() > 120 && line.matches("\\s*(/\\*|\\*|//).*"));
            }
        }
    }
}
