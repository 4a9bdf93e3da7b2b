package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class MavenBuildsIT {
    @Test
    void theDemoPassesAndIsRewritten() throws IOException {
        InvokerBuild demo = InvokerBuild.named("demo");

        assertThat(demo.log()).contains("no problems");
        assertThat(demo.read("target/site/tour.html"))
                .contains("<a class=\"cmdlink\" href=\"#cmd:view.show?view=outline\">Show the outline</a>");
        assertThat(demo.read("target/site/guide.html")).contains("href=\"#cmd:note.add?text=Eggs\"");
        assertThat(demo.read("target/site/notes.rst")).contains("#cmd:view.show?view=notes");
    }

    @Test
    void aFailingBuildNamesEveryProblem() throws IOException {
        assertThat(InvokerBuild.named("fails").log())
                .contains("[ERROR] a.md:1:1: error: unknown command 'app.svae' [unknown-command]")
                .contains("[ERROR] b.adoc:2:1: error:", "[ERROR] c.rst:3:1: error:", "3 errors", "MojoFailureException")
                .doesNotContain("\tat ");
    }

    @Test
    void aBadCatalogStopsTheBuildWithItsPlace() throws IOException {
        assertThat(InvokerBuild.named("bad-catalog").log())
                .contains("cmdlink.yaml:2:14: unknown key 'titel'; did you mean 'title'?", "MojoExecutionException")
                .doesNotContain("\tat ");
    }

    @Test
    void asciidoctorFailsByItselfAndNamesTheLine() throws IOException {
        assertThat(InvokerBuild.named("asciidoctor-fails").log())
                .contains("_step.adoc: line 3: unknown command 'app.svae'; did you mean 'app.save'?")
                .doesNotContain("\tat ");
    }

    @Test
    void aDocsBundleIsCheckedAgainstThePluginBesideIt() throws IOException {
        assertThat(InvokerBuild.named("eclipse-bundles").log())
                .contains(
                        "help.html:2:1: error: unknown import wizard 'com.acme.app.zip': it is declared, but as an export wizard")
                .contains("Checked 2 command links in 1 file: 1 error.");
    }

    @Test
    void commandsComeFromADependencyJarOnlyOnRequest() throws IOException {
        assertThat(InvokerBuild.named("eclipse-dependency").log())
                .contains("Checked 1 command link in 1 file: no problems.");
        assertThat(InvokerBuild.named("no-resolution").log())
                .contains("no problems")
                .doesNotContain("never-published");
    }

    @Test
    void theSettingsInTheCatalogApplyUnlessThePomOverridesThem() throws IOException {
        InvokerBuild build = InvokerBuild.named("catalog-settings");

        assertThat(build.linkedFiles(".")).containsExactly("docs/a.qmd", "docs/b.note", "docs/draft.md");
        assertThat(build.log()).contains("1 error", "BUILD SUCCESS");
    }

    @Test
    void aSkippedBuildChecksNothing() throws IOException {
        assertThat(InvokerBuild.named("skips").log())
                .contains("Skipping cmdlink.")
                .doesNotContain("Checked");
    }

    @Test
    void itRunsWithoutAPom() throws IOException {
        assertThat(InvokerBuild.named("no-pom").read("target/cmdlink/report.json"))
                .contains("\"command\":\"app.save\"");
    }

    @Test
    void eachModuleOfAParallelBuildChecksItsOwnFiles() throws IOException {
        InvokerBuild build = InvokerBuild.named("modules");

        assertThat(build.log()).contains("MultiThreadedBuilder").doesNotContain("[WARNING]");
        assertThat(build.linkedFiles(".")).containsExactly("README.md");
        assertThat(build.linkedFiles("app")).containsExactly("notes.rst");
        assertThat(build.linkedFiles("guide")).containsExactly("guide.adoc", "guide.adoc");
    }

    @Test
    void aGoalThatIsNamedAtTheTopReachesEachModuleWithItsOwnSettings() throws IOException {
        InvokerBuild build = InvokerBuild.named("named-goal");

        assertThat(build.log())
                .contains("first: Checked 1 command link in 1 file: 1 error. second: Checked 1 command link")
                .contains("Checked 1 command link in 1 file: no new problems");
        assertThat(build.linkedFiles("first")).containsExactly("a.md");
        assertThat(build.linkedFiles("second")).containsExactly("b.md");
    }

    @Test
    void thePomsEncodingBuildFolderProfilesAndAsciiDocAttributesCount() throws IOException {
        InvokerBuild build = InvokerBuild.named("conventions");

        assertThat(build.log()).contains("Checked 2 command links in 2 files: no problems.");
        assertThat(build.read("built/cmdlink/report.json")).contains("Łódź");
    }

    @Test
    void aNamedGoalGoesOnPastAWrongCatalogIfMavenIsToFailAtTheEnd() throws IOException {
        assertThat(InvokerBuild.named("fail-at-end").log())
                .containsPattern("(?s)wrong \\.+ FAILURE.*broken \\.+ FAILURE.*sound \\.+ SUCCESS")
                .contains("wrong: wrong/cmdlink.yaml:1:1: unknown key 'comands'", "broken: Checked 1 command link");
    }

    @Test
    void eachModulesReportsHaveNamesOfTheirOwn() throws IOException {
        InvokerBuild build = InvokerBuild.named("fail-at-end");

        for (String module : List.of("broken", "sound")) {
            assertThat(build.read(module + "/target/cmdlink/report.sarif"))
                    .containsPattern("\"automationDetails\":\\{\"id\":\"cmdlink/[^\"]*" + module + "/\"");
            assertThat(build.read(module + "/target/cmdlink/TEST-cmdlink.xml"))
                    .contains(module + "\" tests=", module + "/a.md\" name=");
        }
    }

    @Test
    void anAnnotationStartsItsLineUnderMaven3And4() throws Exception {
        InvokerBuild build = InvokerBuild.named("fail-at-end");
        Tools.Exit maven4 = Maven.V4.run(build.folder(), "-fae", "cmdlink:verify");

        assertThat(List.of(build.log(), maven4.output()))
                .allSatisfy(log -> assertThat(log).containsPattern("(?m)^::error file=\\S*broken/a.md,line=1"));
    }

    @Test
    void anOlderAsciidoctorIsToldSoInOneSentence() throws IOException {
        assertThat(InvokerBuild.named("asciidoctor-too-old").log())
                .contains("cmdlink-asciidoctor needs AsciidoctorJ 3 or newer")
                .doesNotContain("AbstractMethodError", "\tat ");
    }
}
