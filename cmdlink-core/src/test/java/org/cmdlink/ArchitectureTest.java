package org.cmdlink;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.targets.Target;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String INTERNAL = "org.cmdlink.internal.";
    private static final List<String> STAGES = List.of(
            "text", "format", "io", "link", "markup", "catalog", "syntax", "check", "targets", "host", "site", "report",
            "project", "run");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cmdlink");

    @Test
    void noStageKnowsALaterOne() {
        for (int stage = 0; stage < STAGES.size() - 1; stage++) {
            String[] later = STAGES.stream()
                    .skip(stage + 1)
                    .map(name -> INTERNAL + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(INTERNAL + STAGES.get(stage) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }

    @Test
    void aSyntaxKnowsNoMarkupButOnlyWhatALinkSays() {
        noClasses()
                .that()
                .resideInAnyPackage(INTERNAL + "syntax..", INTERNAL + "catalog..")
                .or()
                .implement(LinkSyntax.class)
                .or()
                .implement(Target.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(INTERNAL + "markup..")
                .check(CLASSES);
    }

    @Test
    void noSourceImportsALaterStageEvenWithoutUsingIt() throws IOException {
        Path root = Path.of("src/main/java/org/cmdlink/internal");
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                int stage = STAGES.indexOf(root.relativize(file).getName(0).toString());

                assertThat(stage).as("the stage of %s", file).isNotNegative();
                assertThat(Pattern.compile("(?m)^import (?:static )?" + INTERNAL + "(\\w+)")
                                .matcher(Files.readString(file))
                                .results()
                                .map(found -> found.group(1)))
                        .as(file.toString())
                        .isSubsetOf(STAGES.subList(0, stage + 1));
            }
        }
    }

    @Test
    void onlyTheRegistryNamesAHostOrASiteGenerator() {
        for (String kind : List.of("host", "site")) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage(INTERNAL + kind + "..")
                    .and()
                    .doNotBelongToAnyOf(Registry.class)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(INTERNAL + kind + ".*..")
                    .check(CLASSES);
        }
    }

    @Test
    void noInternalPackagesFormACycle() {
        slices().matching(INTERNAL + "(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void thereIsNoStaticFieldThatChanges() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }
}
