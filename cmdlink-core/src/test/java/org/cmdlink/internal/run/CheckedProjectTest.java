package org.cmdlink.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cmdlink.Console;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.report.Baseline;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckedProjectTest {
    @Test
    void aChangeIsCheckedAgainInTheDocumentsThatReadItAndInNoOther(@TempDir Path folder) {
        Sandbox sandbox = Sandbox.withApp(folder)
                .write("a.adoc", "include::part.txt[]")
                .write("part.txt", "cmd:app.save[]")
                .write("b.md", "[=app.svae]_");
        Project project = sandbox.open();
        CheckedProject before = CheckedProject.of(project, null, Console.SILENT);
        sandbox.write("part.txt", "\ncmd:app.svae[]");
        List<Path> read = new CopyOnWriteArrayList<>();

        CheckedProject after = before.recheck(Set.of(sandbox.path("part.txt")), file -> {
            read.add(file);
            return project.reader().read(file);
        });

        assertThat(read).containsExactly(sandbox.path("a.adoc"), sandbox.path("part.txt"));
        assertThat(after.report(Baseline.EMPTY)).isEqualTo(sandbox.verify());
        assertThat(Sandbox.problems(before.report(Baseline.EMPTY))).containsExactly("b.md:1 unknown-command");
    }
}
