package org.cmdlink;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the examples in {@code docs/rules.md}. The line before each code block says what the block is. */
class RulesPageTest {
    private static final Pattern BLOCK =
            Pattern.compile("(?m)^(\\w+)[^`\\n]*(?:`([^`\\n]+)`)?:\\n\\n```\\w*\\n((?s).*?)```");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Rule.class)
    void theWrongExampleBreaksJustThisRuleAndTheCorrectOneBreaksNone(Rule rule) throws IOException {
        String[] sections = page().split("(?m)^## ", -1);
        String section = assertThat(Stream.of(sections).filter(text -> text.startsWith(rule.id() + "\n")))
                .singleElement()
                .actual();
        Sandbox project = new Sandbox(folder);
        List<String> kinds = new ArrayList<>();
        String file = "";

        for (MatchResult block : BLOCK.matcher(sections[0] + section).results().toList()) {
            file = requireNonNullElse(block.group(2), file);
            Result result = project.write(file, block.group(3)).verify();
            kinds.add(block.group(1));
            if (block.group(1).equals("Wrong")) {
                assertThat(result.problems()).extracting(Problem::rule).containsOnly(rule);
            } else if (block.group(1).equals("Correct")) {
                assertThat(result.problems()).extracting(Problem::message).isEmpty();
                assertThat(result.links()).isNotEmpty();
            }
        }

        assertThat(kinds).endsWith("Wrong", "Correct");
    }

    @ParameterizedTest
    @EnumSource(Rule.class)
    void theOverviewListsTheRuleUnderItsDefault(Rule rule) throws IOException {
        assertThat(page().lines().filter(line -> line.startsWith("| ") && line.contains("(#" + rule.id() + ")")))
                .singleElement()
                .asString()
                .startsWithIgnoringCase("| " + rule.defaultSeverity().id() + " |");
    }

    private static String page() throws IOException {
        return Files.readString(Path.of("../docs/rules.md"));
    }
}
