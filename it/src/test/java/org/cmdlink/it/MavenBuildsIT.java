package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class MavenBuildsIT {
    @Test
    void theDemoPassesAndIsRewritten() throws IOException {
        Build demo = Build.named("demo");

        assertThat(demo.log()).contains("no problems");
        assertThat(demo.read("target/site/tour.html"))
                .contains("<a class=\"cmdlink\" href=\"#cmd:view.show?view=outline\">Show the outline</a>");
        assertThat(demo.read("target/site/guide.html")).contains("href=\"#cmd:note.add?text=Eggs\"");
        assertThat(demo.read("target/site/notes.rst")).contains("#cmd:view.show?view=notes");
    }

    @Test
    void aFailingBuildNamesEveryProblem() throws IOException {
        assertThat(Build.named("fails").log())
                .contains("[ERROR] a.md:1:1: error: unknown command 'app.svae' [unknown-command]")
                .contains("[ERROR] b.adoc:2:1: error:", "[ERROR] c.rst:3:1: error:", "3 errors", "MojoFailureException")
                .doesNotContain("\tat ");
    }

    @Test
    void aBadCatalogStopsTheBuildWithItsPlace() throws IOException {
        assertThat(Build.named("bad-catalog").log())
                .contains("cmdlink.yaml:2:14: unknown key 'titel'; did you mean 'title'?", "MojoExecutionException")
                .doesNotContain("\tat ");
    }

    @Test
    void asciidoctorFailsByItselfAndNamesTheLine() throws IOException {
        assertThat(Build.named("asciidoctor-fails").log())
                .contains("_step.adoc: line 3: unknown command 'app.svae'; did you mean 'app.save'?")
                .doesNotContain("\tat ");
    }

    @Test
    void aDocsBundleIsCheckedAgainstThePluginBesideIt() throws IOException {
        assertThat(Build.named("eclipse-bundles").log())
                .contains(
                        "help.html:2:1: error: unknown import wizard 'com.acme.app.zip': it is declared, but as an export wizard")
                .contains("Checked 2 command links in 1 file: 1 error.");
    }

    @Test
    void commandsComeFromADependencyJarOnlyOnRequest() throws IOException {
        assertThat(Build.named("eclipse-dependency").log()).contains("Checked 1 command link in 1 file: no problems.");
        assertThat(Build.named("no-resolution").log()).contains("no problems").doesNotContain("never-published");
    }

    @Test
    void aSkippedBuildChecksNothing() throws IOException {
        assertThat(Build.named("skips").log()).contains("Skipping cmdlink.").doesNotContain("Checked");
    }

    @Test
    void itRunsWithoutAPom() throws IOException {
        assertThat(Build.named("no-pom").read("target/cmdlink/report.json")).contains("\"command\":\"app.save\"");
    }

    @Test
    void eachModuleOfAParallelBuildChecksItsOwnFiles() throws IOException {
        Build build = Build.named("modules");

        assertThat(build.log()).contains("MultiThreadedBuilder").doesNotContain("[WARNING]");
        assertThat(build.linkedFiles(".")).containsExactly("README.md");
        assertThat(build.linkedFiles("app")).containsExactly("notes.rst");
        assertThat(build.linkedFiles("guide")).containsExactly("guide.adoc", "guide.adoc");
    }

    @Test
    void aGoalThatIsNamedAtTheTopReachesEachModuleWithItsOwnSettings() throws IOException {
        Build build = Build.named("named-goal");

        assertThat(build.log())
                .contains("first: Checked 1 command link in 1 file: 1 error. second: Checked 1 command link")
                .contains("Checked 1 command link in 1 file: no new problems");
        assertThat(build.linkedFiles("first")).containsExactly("a.md");
        assertThat(build.linkedFiles("second")).containsExactly("b.md");
    }
}
