package org.cmdlink.internal.host.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cmdlink.Problem;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What of an Eclipse project a fixture can't hold: archives, and settings. */
class EclipseHostTest {
    @TempDir
    Path folder;

    @Test
    void topicsAndClassesMayLieInArchives() throws IOException {
        Sandbox project = new Sandbox(folder)
                .write("META-INF/MANIFEST.MF", "Bundle-SymbolicName: a.b")
                .write("nl/fr/doc.zip", Sandbox.zip("html/a.html"))
                .write("lib/a.jar", Sandbox.zip("a/b/Run$Inner.class"))
                .write("a.html", """
                        <a href="http://org.eclipse.ui.intro/showHelpTopic?id=/a.b/html/a.html">a</a>
                        <a href="http://org.eclipse.ui.intro/showHelpTopic?id=/a.b/html/b.html">a</a>
                        <a href="javascript:liveAction('a.b', 'a.b.Run$Inner', '')">a</a>
                        <a href="javascript:liveAction('a.b', 'a.b.Gone', '')">a</a>
                        """);

        assertThat(Sandbox.problems(project.verify())).containsExactly("a.html:2 missing-file", "a.html:4 unknown-id");
    }

    @Test
    void theMessageSaysThatThePlatformHasRemovedAnId() {
        Sandbox project = new Sandbox(folder)
                .write(
                        "a.xml",
                        "<command serialization='org.eclipse.ui.views.showView(org.eclipse.ui.views.showView.viewId=org.eclipse.ui.views.ResourceNavigator)'/>");

        assertThat(project.verify().problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .endsWith("was removed from the bundle org.eclipse.ui.ide");
    }

    @Test
    void actionsAreNotRewritten() throws IOException {
        String page =
                "<a href=\"http://org.eclipse.ui.intro/close\">a</a> <a href=\"javascript:liveAction('a', 'b.C', '')\">a</a>";
        Sandbox project = new Sandbox(folder).write("a.html", page);

        assertThat(project.rewrite("vscode").links()).hasSize(2);
        assertThat(project.read("out/a.html")).isEqualTo(page);
    }

    @Test
    void aTestBundleIsOnlyReadIfItIsNamed() {
        Sandbox project = new Sandbox(folder)
                .write("t/META-INF/MANIFEST.MF", "Bundle-SymbolicName: a.tests")
                .write("t/a.md", "[a](cmd:a)");

        assertThat(project.verify().links()).isEmpty();
        assertThat(new Sandbox(folder.resolve("t")).verify().links()).isEmpty();
        assertThat(project.cmdlink(project.settings().sources(List.of("t")))
                        .verify()
                        .links())
                .hasSize(1);
    }
}
