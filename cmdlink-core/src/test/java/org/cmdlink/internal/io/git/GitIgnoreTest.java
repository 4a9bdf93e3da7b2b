package org.cmdlink.internal.io.git;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.io.walk.FolderWalk;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.testing.OutsideTool;
import org.cmdlink.testing.RandomText;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GitIgnoreTest {
    private static final List<String> PARTS = List.of(
            "a",
            "b",
            "ab",
            "x.md",
            "y.md",
            "*",
            "*",
            "**",
            "***",
            "*.md",
            "**.md",
            "a*",
            "*b",
            "?",
            "?.md",
            "??.md",
            "[xz].md",
            "[!x].md",
            "[^x].md",
            "[]x].md",
            "[x-].md",
            "[w-y].md",
            "[y-w].md",
            "[x.md",
            "[[:digit:]]*",
            "[![:alpha:]]*.md",
            "[[:punct:][:upper:]]*",
            "[[:x].md",
            "[a\\]x].md",
            "\\!y.md",
            "\\x.md",
            "x.md\\",
            "{x,y}.md",
            "é.md",
            "X.md",
            "x.md\\ ",
            "*x*m*");
    private static final List<String> FILES = Stream.of("", "a/", "b/", "a/b/", "b/a/", "ab/", "a/b/a/")
            .flatMap(place ->
                    Stream.of("x.md", "y.md", "!y.md", "1st.md", "é.md").map(name -> place + name))
            .toList();

    private final RandomText generator = new RandomText();

    @TempDir
    Path folder;

    @Test
    void readsWhatGitDoesNotIgnore() throws Exception {
        Sandbox sandbox = repository("init");
        git("add", "a/b/x.md", "b/??.md", "y.md");
        int ignored = 0;
        for (int i = 0; i < RandomText.samples(300); i++) {
            List<String> texts = new ArrayList<>();
            for (String file : List.of(".git/info/exclude", ".gitignore", "a/.gitignore")) {
                texts.add(generator.join(3, generator.any(List.of("\n", "\r\n")), this::pattern));
                sandbox.write(file, texts.get(texts.size() - 1));
            }
            List<String> kept = git("ls-files", "-z", "--cached", "--others", "--exclude-standard");

            assertThat(walk(folder)).as(String.join("\n--\n", texts)).containsExactlyInAnyOrderElementsOf(kept);
            ignored += kept.containsAll(FILES) ? 0 : 1;
        }
        assertThat(ignored).isGreaterThan(RandomText.leastYield(100));
    }

    @ParameterizedTest
    @CsvSource({
        "init, --index-version=2",
        "init, --index-version=4",
        "init, --split-index",
        "init, --skip-worktree x.md",
        "init --object-format=sha256, --refresh",
        "init --separate-git-dir=.real, --refresh"
    })
    void findsTrackedFilesInEachFormOfRepository(String init, String update) throws Exception {
        repository(init).write(".gitignore", "*");
        git("add", "-f", "a/b/x.md", "a/b/y.md", "x.md");
        git(("update-index " + update).split(" ", -1));

        assertThat(walk(folder)).containsExactly("a/b/x.md", "a/b/y.md", "x.md");
    }

    @Test
    void anIndexThatIsCutShortStopsNothing() throws Exception {
        Sandbox sandbox = repository("init").write(".gitignore", "*\n!/y.md");
        git("add", "-f", "a/x.md", "x.md");
        byte[] index = Files.readAllBytes(sandbox.path(".git/index"));
        for (int length = 0; length < index.length; length++) {
            sandbox.write(".git/index", Arrays.copyOf(index, length));

            assertThat(walk(folder)).contains("y.md").isSubsetOf("a/x.md", "x.md", "y.md");
        }
    }

    @Test
    void followsARepositoryThatIgnoresLetterCase() throws Exception {
        repository("init").write(".gitignore", "*.MD\n.gitignore");
        git("config", "core.ignoreCase", "true");

        assertThat(walk(folder)).isEmpty();
    }

    @Test
    void readsWhatSourcesNameEvenIfItIsIgnored() {
        new Sandbox(folder)
                .write(".gitignore", "site/\ngen/*\n!gen/.gitkeep\n!other/*.md\n*.tmp.md")
                .write("site/a.md", "")
                .write("gen/b.md", "")
                .write("docs/c.md", "")
                .write("docs/d.tmp.md", "")
                .write("e.tmp.md", "");

        assertThat(walk(Stream.of("site", "gen", "docs", "e.tmp.md")
                        .map(folder::resolve)
                        .toArray(Path[]::new)))
                .containsExactly("site/a.md", "gen/b.md", "docs/c.md", "e.tmp.md");
    }

    @ParameterizedTest
    @ValueSource(strings = {"!*.*", "!*.adoc", "!docs/*.adoc", "!**/*.adoc"})
    void anAllowListAlsoAppliesInAFolderThatTheUserNames(String allowed) {
        new Sandbox(folder)
                .write(".gitignore", "*\n!*/\n" + allowed + "\ndraft.adoc")
                .write("docs/a.adoc", "")
                .write("docs/draft.adoc", "");

        assertThat(walk(folder.resolve("docs"))).containsExactly("docs/a.adoc");
    }

    @Test
    void aCarriageReturnAloneEndsNoLine() {
        new Sandbox(folder).write(".gitignore", ".*\r\nIcon\r\r\n").write("Icon/a.md", "");
        assertThat(walk(folder)).containsExactly("Icon/a.md");
    }

    private String pattern() {
        return generator.any(List.of("", "", "", "!", "/", "!/", "#"))
                + generator.join(generator.upTo(3), "/", () -> generator.any(PARTS))
                + generator.any(List.of("", "", "", "/", " "));
    }

    private Sandbox repository(String init) throws Exception {
        Sandbox sandbox = new Sandbox(folder);
        FILES.forEach(file -> sandbox.write(file, ""));
        git(init.split(" ", -1));
        return sandbox;
    }

    private List<String> git(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(OutsideTool.find("git").toString(), "-c", "core.excludesFile="));
        command.addAll(List.of(arguments));
        Process git = new ProcessBuilder(command).directory(folder.toFile()).start();
        String printed = new String(git.getInputStream().readAllBytes(), UTF_8);
        assertThat(git.waitFor()).as(command.toString()).isZero();
        return Stream.of(printed.split("\0", -1))
                .filter(path -> !path.isEmpty())
                .toList();
    }

    private List<String> walk(Path... named) {
        return new FolderWalk(new FileTree(), new ProjectBoundary(List.of(folder)), List.of())
                .walk(List.of(named)).files().stream()
                        .map(found -> PathText.relative(folder, found.file()))
                        .filter(path -> !path.equals(".git"))
                        .toList();
    }
}
