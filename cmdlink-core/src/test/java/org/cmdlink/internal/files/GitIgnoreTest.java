package org.cmdlink.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.testing.Generator;
import org.cmdlink.testing.OutsideTool;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GitIgnoreTest {
    private static final List<String> PATTERNS = List.of(
            "a",
            "b/",
            "/a",
            "*.md",
            "!x.md",
            "!a",
            "a/b",
            "a/*",
            "**/b",
            "a/**",
            "a/**/x.md",
            "?.md",
            "[xz].md",
            "[!x].md",
            "*",
            "!*/",
            "/x.md",
            "b/x.md ",
            "# x.md",
            "\\!y.md",
            "{x,y}.md",
            "a**",
            "x.md/",
            "!b/y.md");

    @TempDir
    Path folder;

    @Test
    void leavesOutWhatGitDoes() throws Exception {
        Path git = OutsideTool.find("git");
        Sandbox sandbox = new Sandbox(folder);
        Stream.of("", "a/", "b/", "a/b/", "b/a/", "ab/")
                .forEach(place -> Stream.of("x.md", "y.md", "!y.md").forEach(name -> sandbox.write(place + name, "")));
        assertThat(new ProcessBuilder(git.toString(), "init", "-q")
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        Generator generator = new Generator();
        for (int i = 0; i < Generator.samples(100); i++) {
            Stream.of("", "a/")
                    .forEach(place -> sandbox.write(
                            place + ".gitignore", generator.join(3, "\n", () -> generator.any(PATTERNS))));
            Process listing = new ProcessBuilder(
                            git.toString(), "ls-files", "--others", "--exclude-per-directory=.gitignore")
                    .directory(folder.toFile())
                    .start();

            assertThat(walk(folder))
                    .as(sandbox.read(".gitignore") + "\n--\n" + sandbox.read("a/.gitignore"))
                    .containsExactlyInAnyOrderElementsOf(
                            new String(listing.getInputStream().readAllBytes(), UTF_8)
                                    .lines()
                                    .toList());
        }
    }

    @Test
    void readsWhatSourcesNameEvenIfItIsIgnored() {
        new Sandbox(folder)
                .write(".gitignore", "site/\ngen/*\n*.tmp.md")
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

    private List<String> walk(Path... named) {
        return new FolderWalk(new Boundary(List.of(folder)), List.of())
                .walk(List.of(named)).files().stream()
                        .map(found -> PathText.relative(folder, found.file()))
                        .toList();
    }
}
