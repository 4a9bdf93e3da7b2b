package org.cmdlink.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Optional;
import org.cmdlink.Console;
import org.cmdlink.Result;
import org.cmdlink.internal.project.FileInventory;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.run.CheckedDocument;
import org.cmdlink.internal.run.DocumentPipeline;
import org.cmdlink.internal.run.goal.RewriteGoal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Proves that the guard fails on both paths that the tests of damaged input use: one document, and a whole run. */
class CrashGuardTest {
    @TempDir
    Path folder;

    @Test
    void failsIfTheCheckOfADocumentThrows() {
        Sandbox sandbox = Sandbox.withApp(folder).write("a.md", "");
        Project project = sandbox.open();
        DocumentPipeline pipeline =
                new DocumentPipeline(project, FileInventory.of(project).sites(), null);

        CheckedDocument document = pipeline.check(sandbox.path("a.md"), file -> {
            throw new IllegalStateException("planted");
        });

        assertThatThrownBy(() -> CrashGuard.assertNoCrash(document.problems(), "a.md"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("planted");
    }

    @Test
    void failsIfADocumentThrowsDuringAWholeRun() {
        Project project = Sandbox.withApp(folder).write("a.md", "").open().withUnsavedTexts(file -> {
            if (file.endsWith("a.md")) {
                throw new IllegalStateException("planted");
            }
            return Optional.empty();
        });

        Result result = new RewriteGoal(project, Console.SILENT).run();

        assertThatThrownBy(() -> CrashGuard.assertNoCrash(result.problems(), "a.md"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("planted");
    }

    @Test
    void passesIfAFileIsMerelyBroken() {
        Result result = Sandbox.withApp(folder)
                .write("a.xml", "<command serialization=")
                .verify();

        assertThat(Sandbox.problems(result)).containsExactly("a.xml:1 unreadable-file");
        CrashGuard.assertNoCrash(result.problems(), "a.xml");
    }
}
