package org.cmdlink.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GlobTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *.md          | a.md          | docs/a.md
            **/*.md       | a.md          | a.mdx
            docs/**.md    | docs/x/a.md   | a.md
            docs/**/a.md  | docs/a.md     | docsa.md
            a?.md         | ab.md         | a/.md
            [a-c].md      | b.md          | d.md
            [!a-c].md     | d.md          | b.md
            *.{md,adoc}   | a.adoc        | a.rst
            a+(b).md      | a+(b).md      | aab.md
            A.md          | A.md          | a.md
            """)
    void matchesOnePathAndNotAnother(String glob, String matching, String other) {
        assertThat(Glob.of(glob).matches(matching)).isTrue();
        assertThat(Glob.of(glob).matches(other)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/old", "./docs/old", "/docs/old/", "docs\\old", " docs/old "})
    void aFolderMatchesEverythingBelowItHoweverItIsWritten(String glob) {
        assertThat(Glob.of(glob).matches("docs/old/x/a.md")).isTrue();
        assertThat(Glob.of(glob).matches("docs/older/a.md")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"*.{md", "[z-a]"})
    void anInvalidGlobIsRefused(String glob) {
        assertThatThrownBy(() -> Glob.of(glob)).isInstanceOf(IllegalArgumentException.class);
    }
}
