package org.cmdlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsCommandLineTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            verify  --excludes sub/** → verify|--excludes|sub/**
            "my docs" a"b c"d → my docs|ab cd
            a "" b → a||b
            "a\\"b" "c""d" → a"b|c"d
            "docs\\\\" sub\\\\a.md → docs\\|sub\\\\a.md
            a\\\\\\"b → a\\"b
            "never closed → never closed
            """)
    void splitsAsTheCRuntimeOfWindowsDoes(String line, String arguments) {
        assertThat(WindowsCommandLine.split(line)).containsExactly(arguments.split("\\|", -1));
    }
}
