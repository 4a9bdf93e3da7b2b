package org.cmdlink.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.ParameterSpec;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.catalog.ValueType;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.testing.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentBinderTest {
    private static final CommandName OPEN = CommandName.of("open");
    private static final Signature PATH_AND_LINE =
            Signature.of(List.of(parameter("path", true), parameter("line", false)));

    private final List<Mistake> mistakes = new ArrayList<>();

    @Test
    void returnsArgumentsInTheOrderOfTheParameters() throws Exception {
        assertThat(bind(PATH_AND_LINE, "line=3", "a.txt")).containsExactly("path=a.txt", "line=3");
        assertThat(mistakes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "line=3, MISSING_PARAMETER, open",
        "a path=b, DUPLICATE_PARAMETER, path",
        "a 1 extra, TOO_MANY_ARGUMENTS, extra",
        "a colour=red, UNKNOWN_PARAMETER, colour"
    })
    void reportsOneMistakeAtThePartThatIsWrong(String arguments, Rule rule, String part) throws Exception {
        bind(PATH_AND_LINE, arguments.split(" ", -1));

        assertThat(mistakes).singleElement().satisfies(mistake -> {
            assertThat(mistake.rule()).isEqualTo(rule);
            assertThat(mistake.part().text()).isEqualTo(part);
        });
    }

    @Test
    void aMisspeltParameterIsNotAlsoReportedAsMissing() throws Exception {
        bind(PATH_AND_LINE, "pth=a.txt");

        assertThat(mistakes).extracting(Mistake::suggestion).containsExactly("path");
    }

    @Test
    void aCommandThatTakesAnyArgumentsStillRefusesADuplicateName() throws Exception {
        assertThat(bind(Signature.ANY, "a", "x=1", "x=2")).containsExactly("null=a", "x=1", "x=2");
        assertThat(mistakes).extracting(Mistake::rule).containsExactly(Rule.DUPLICATE_PARAMETER);
    }

    @Test
    void aLinkOptionIsNotAnArgument() throws Exception {
        ArgumentBinder binder = new ArgumentBinder(OPEN, PATH_AND_LINE, mistakes);

        assertThat(binder.bind(call("a", "role=button").withOptions(Set.of("role"))))
                .hasSize(1);
        assertThat(binder.options()).isEqualTo(Map.of("role", "button"));
        assertThat(mistakes).isEmpty();
    }

    private List<String> bind(Signature signature, String... arguments) throws UnparsableLinkException {
        return new ArgumentBinder(OPEN, signature, mistakes)
                .bind(call(arguments)).stream()
                        .map(argument -> argument.name() + "=" + argument.text())
                        .toList();
    }

    private static Call call(String... arguments) throws UnparsableLinkException {
        List<Call.RawArgument> raw = Stream.of(arguments)
                .map(argument -> Sources.mapped(argument).split("="))
                .map(parts ->
                        Call.RawArgument.text(parts.size() == 1 ? null : parts.get(0), parts.get(parts.size() - 1)))
                .toList();
        return Call.of(Sources.mapped("open"), "", raw);
    }

    private static ParameterSpec parameter(String name, boolean required) {
        return new ParameterSpec(name, null, null, ValueType.TEXT, required, null, false);
    }
}
