package org.quell.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.extension.Feature;
import org.quell.app.feature.Features;
import org.quell.app.measurement.Measurement;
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
            forbid(headless, "javafx..");
        }
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.quell.app.cli..",
                        "org.quell.app.measurement",
                        "org.quell.app.report",
                        "org.quell.app.export")
                .or()
                .areAssignableTo(Measurement.class)
                .or()
                .areAssignableTo(AnalyseKind.class)
                .or()
                .haveNameMatching(".*(Command|Chapter)")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "javafx..", "org.quell.app.session..", "org.quell.app.controls", "org.quell.app.shell..")
                .check(QUELL);
    }

    @Test
    void theSessionKnowsNoViewAndNoFeature() {
        forbid(
                "org.quell.app.session..",
                "javafx.scene..",
                "javafx.stage..",
                "org.quell.app.feature..",
                "org.quell.app.extension",
                "org.quell.app.controls",
                "org.quell.app.shell..");
    }

    @Test
    void featuresMeetOnlyThroughTheSession() {
        slices().matching("org.quell.app.feature.(*)..")
                .should()
                .notDependOnEachOther()
                .check(QUELL);
    }

    @Test
    void onlyTheListOfFeaturesNamesOne() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.quell.app.feature..", "org.quell.benchmarks..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.quell.app.feature.*..")
                .check(QUELL);
    }

    @Test
    void everyFeatureHasItsOwnFolderAndIsListed() {
        assertThat(QUELL.getPackage("org.quell.app.feature").getSubpackages().stream()
                        .map(JavaPackage::getRelativeName))
                .containsExactlyInAnyOrderElementsOf(
                        Features.ALL.stream().map(Feature::id).toList());
    }

    @Test
    void noFolderOfTheApplicationHoldsMoreThanThirtyFiles() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
                    .allSatisfy((folder, count) ->
                            assertThat(count).as(folder.toString()).isLessThanOrEqualTo(30));
        }
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(QUELL.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void sharedHelpersImportNoMethod() {
        classes()
                .that()
                .resideInAPackage("org.quell.internal..")
                .should()
                .onlyDependOnClassesThat(
                        resideInAnyPackage("org.quell.internal..", "org.quell.recording", "org.quell.work")
                                .or(resideOutsideOfPackage("org.quell..")))
                .check(QUELL);
    }

    @Test
    void viewsNeitherReadSamplesNorStartThreads() {
        noClasses()
                .that()
                .resideInAnyPackage("org.quell.app.controls", "org.quell.app.shell..", "..internal.pane")
                .or()
                .haveNameMatching(".*\\.feature\\..*(Pane|Dialog|List)")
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
