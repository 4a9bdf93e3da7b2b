package org.cmdlink.internal.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a.md,b.md             | a.md b.md
        a.md,*.{adoc,rst},b   | a.md *.{adoc,rst} b
        {a,{b,c}},d           | {a,{b,c}} d
        a.md{,.txt}           | a.md{,.txt}
        a{,b                  | a{ b
        """)
    void aCommaSeparatesItemsExceptInsideBraces(String text, String items) {
        assertThat(SettingText.items(text)).containsExactly(items.split(" "));
    }

    @Test
    void anItemThatMavenDidNotSplitKeepsItsComma() {
        assertThat(SettingText.items(Arrays.asList("a,b.md", "{c", null, "d}"))).containsExactly("a,b.md", "{c,,d}");
    }

    @Test
    void aNameWithoutAValueGetsTheEmptyOne() {
        assertThat(SettingText.entries(List.of("a=b=c", " draft"))).isEqualTo(Map.of("a", "b=c", "draft", ""));
    }
}
