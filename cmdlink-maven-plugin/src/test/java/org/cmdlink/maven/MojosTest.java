package org.cmdlink.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import javax.inject.Inject;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoParameter;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the mojos as Maven configures them from their descriptor. Whole builds are tested in the module it. */
@MojoTest
class MojosTest {
    @TempDir
    Path folder;

    @Inject
    MavenProject project;

    @Inject
    MavenSession session;

    @BeforeEach
    void layOutAProject() throws IOException {
        when(project.getBasedir()).thenReturn(folder.toFile());
        project.getBuild().setDirectory(folder.resolve("build").toString());
        when(session.getUserProperties()).thenReturn(new Properties());
        when(session.getSystemProperties()).thenReturn(new Properties());
        when(session.getRepositorySession()).thenReturn(new DefaultRepositorySystemSession());
        Files.writeString(folder.resolve("cmdlink.yaml"), "commands: {save: {title: Save}}");
        Files.writeString(folder.resolve("good.md"), "[=save]_");
        Files.writeString(folder.resolve("bad.adoc"), "cmd:svae[]");
    }

    @Test
    @InjectMojo(goal = "verify")
    void aBrokenLinkIsAFailureAndIsReportedInTheBuildFolder(VerifyMojo mojo) {
        assertThatThrownBy(mojo::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining("1 error");
        assertThat(folder.resolve("build/cmdlink/report.json")).content().contains("unknown-command");
    }

    @Test
    @InjectMojo(goal = "verify")
    @MojoParameter(name = "failOn", value = "often")
    void aWrongSettingIsAnErrorWithoutACause(VerifyMojo mojo) {
        assertThatThrownBy(mojo::execute)
                .isInstanceOf(MojoExecutionException.class)
                .hasMessageContaining("'failOn'")
                .hasNoCause();
    }

    @Test
    @InjectMojo(goal = "verify")
    @MojoParameter(name = "skip", value = "true")
    void skippingReadsAndWritesNothing(VerifyMojo mojo) throws Exception {
        mojo.execute();

        assertThat(folder.resolve("build")).doesNotExist();
    }

    @Test
    void tellsEclipseWhatToDoWithEachGoalThatHasAPhase() throws IOException {
        assertThat(Files.readString(Path.of("target/classes/META-INF/m2e/lifecycle-mapping-metadata.xml")))
                .containsSubsequence(
                        "<goal>verify</goal>",
                        "<ignore/>",
                        "<goal>rewrite</goal>",
                        "<execute>",
                        "<goal>export</goal>",
                        "<execute>");
    }

    @Test
    @InjectMojo(goal = "rewrite")
    @MojoParameter(name = "excludes", value = "*.adoc,*.rst")
    @MojoParameter(name = "target", value = "js")
    void rewriteTakesItsSettings(RewriteMojo mojo) throws Exception {
        mojo.execute();

        assertThat(folder.resolve("build/cmdlink/docs/good.md")).content().contains("javascript:cmdlink.run");
        assertThat(folder.resolve("build/cmdlink/docs/bad.adoc")).doesNotExist();
    }
}
