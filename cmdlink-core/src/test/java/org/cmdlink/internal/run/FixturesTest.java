package org.cmdlink.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.internal.project.FileInventory;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.text.Source;
import org.cmdlink.testing.CrashGuard;
import org.cmdlink.testing.Fixture;
import org.cmdlink.testing.RandomText;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every fixture as it is written, with other line ends, and cut short at each position. */
class FixturesTest {
    @TempDir
    Path folder;

    static Stream<Named<Fixture>> fixtures() {
        return Fixture.names().stream()
                .flatMap(name -> Fixture.load(name).stream()
                        .map(fixture -> Named.of(name + ": " + fixture.sentence(), fixture)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("fixtures")
    void reportsWhatItsMarksSay(Fixture fixture) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            Sandbox sandbox = new Sandbox(folder);
            fixture.files().forEach((name, text) -> sandbox.write(name, text.replace("\n", lineEnd)));
            fixture.check(sandbox.verify());
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("fixtures")
    void neverCrashesOnADocumentThatIsCutShort(Fixture fixture) {
        Sandbox sandbox = new Sandbox(folder);
        fixture.files().forEach(sandbox::write);
        Project project = sandbox.open();
        DocumentPipeline check =
                new DocumentPipeline(project, FileInventory.of(project).sites(), project.rewriter());
        for (Path document : FileInventory.of(project).documents()) {
            Source whole = project.reader().read(document);
            for (int length : RandomText.cuts(whole.text().length())) {
                Source cut = whole.withText(whole.text().substring(0, length));
                CheckedDocument outcome = check.check(
                        document,
                        file -> file.equals(document) ? cut : project.reader().read(file));
                CrashGuard.assertNoCrash(outcome.problems(), cut.text());
            }
        }
    }
}
