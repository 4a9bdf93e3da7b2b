package org.cmdlink;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.cmdlink.internal.markup.Interest;
import org.cmdlink.internal.markup.UnwritableException;
import org.cmdlink.internal.markup.Written;
import org.cmdlink.internal.registry.Registry;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String INTERNAL = "org.cmdlink.internal.";
    private static final List<String> STAGES = List.of(
            "lazy",
            "text",
            "spelling",
            "json",
            "xml",
            "files",
            "markup",
            "catalog",
            "syntax",
            "check",
            "targets",
            "host",
            "report",
            "registry",
            "settings",
            "project",
            "inventory",
            "pipeline",
            "convert",
            "goal");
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
    void aHostKnowsNoMarkupButOnlyWhatALinkSays() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        INTERNAL + "host..", INTERNAL + "syntax..", INTERNAL + "check..", INTERNAL + "catalog..")
                .should()
                .dependOnClassesThat(resideInAPackage(INTERNAL + "markup..")
                        .and(not(belongToAnyOf(Written.class, Interest.class, UnwritableException.class))))
                .check(CLASSES);
    }

    @Test
    void onlyTheRegistryNamesAHost() {
        noClasses()
                .that()
                .resideOutsideOfPackage(INTERNAL + "host..")
                .and()
                .doNotBelongToAnyOf(Registry.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(INTERNAL + "host.*")
                .check(CLASSES);
    }

    @Test
    void hostsAndMarkupsFormNoCycles() {
        slices().matching(INTERNAL + "(*).(*)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void thereIsNoStaticFieldThatChanges() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }
}
