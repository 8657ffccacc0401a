package org.quell.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.quell.recording.Block;
import org.quell.step.Step;
import org.quell.work.Parallel;

class ArchitectureTest {
    private static final JavaClasses QUELL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.quell");

    private static void forbid(String from, String... to) {
        noClasses()
                .that()
                .resideInAPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .check(QUELL);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.quell.(**)").should().beFreeOfCycles().check(QUELL);
    }

    @Test
    void processingKnowsNoUserInterface() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.quell.app..", "org.quell.benchmarks..", "org.quell.viewer..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "javafx..",
                        "java.awt..",
                        "picocli..",
                        "org.quell.app..",
                        "org.quell.benchmarks..",
                        "org.quell.viewer..")
                .check(QUELL);
    }

    @Test
    void theViewerKnowsResultsButNotFilesHistoryOrTheApp() {
        forbid("org.quell.viewer..", "org.quell.format..", "org.quell.history..", "org.quell.app..", "java.nio.file..");
    }

    @Test
    void figuresAndCommandsNeedNoDisplay() {
        for (String headless :
                List.of("..internal.figure", "..internal.paint", "..internal.plot", "..internal.print")) {
            forbid(headless, "javafx..", "org.quell.app.window", "org.quell.app.model");
        }
        // Commands draw through the models, whose properties need no display.
        forbid("org.quell.app.cli", "javafx..", "org.quell.app.window");
    }

    @Test
    void modelsKnowNoViews() {
        forbid("org.quell.app.model", "javafx.scene..", "javafx.stage..", "org.quell.app.window");
    }

    @Test
    void viewsNeitherReadSamplesNorStartThreads() {
        noClasses()
                .that()
                .resideInAnyPackage("org.quell.app.window", "..internal.pane")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Block.class, Thread.class, Executors.class, Parallel.class)
                .check(QUELL);
    }

    @Test
    void onlyTheVectorKernelsUseTheIncubator() {
        noClasses()
                .that()
                .haveNameNotMatching("org\\.quell\\.kernel\\..*\\.Vector.*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator..")
                .check(QUELL);
    }

    /** The compiler goes by the types that it has seen in the Vector API's shared code. */
    @Test
    void theKernelsUseOneSizeOfVector() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("jdk.incubator.vector.VectorShape")
                .check(QUELL);
    }

    @Test
    void stepsAreRecords() {
        classes().that().implement(Step.class).should().beRecords().check(QUELL);
    }

    @Test
    void theLibrarysPublicSignaturesShowNothingInternal() {
        List<String> leaks = QUELL.stream()
                .filter(type -> !type.getPackageName().matches(".*\\.(internal|app)\\b.*")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(member -> member.getAllInvolvedRawTypes().stream()
                        .map(JavaClass::getPackageName)
                        .anyMatch(name -> name.contains(".internal")))
                .map(Object::toString)
                .toList();
        assertThat(leaks).isEmpty();
    }
}
