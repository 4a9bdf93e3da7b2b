package org.cmdlink.internal.host.eclipse.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.testing.RandomText;
import org.eclipse.core.commands.CommandManager;
import org.eclipse.core.commands.IParameter;
import org.eclipse.core.commands.IParameterValues;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds reading and writing to Eclipse's own jar. */
class CommandSerializationTest {
    private static final List<String> PIECES =
            List.of("a", "b", "z", "1", "=", "=", ",", "(", ")", "%", "%%", "%,", "%=", " ", "é\"<");

    private final RandomText generator = new RandomText();
    private final CommandManager eclipse = new CommandManager();

    private record Declared(String id) implements IParameter {
        @Override
        public String getId() {
            return id;
        }

        @Override
        public String getName() {
            return id;
        }

        @Override
        public IParameterValues getValues() {
            return null;
        }

        @Override
        public boolean isOptional() {
            return true;
        }
    }

    @BeforeEach
    void defineACommand() {
        eclipse.getCategory("all").define("All", null);
        eclipse.getCommand("c")
                .define("C", null, eclipse.getCategory("all"), new IParameter[] {new Declared("a"), new Declared("b")});
    }

    @Test
    void acceptsAndRejectsTheSameTextsAsEclipse() {
        int sound = 0;
        for (int i = 0; i < RandomText.samples(20_000); i++) {
            String text = generator.any(List.of("c(a=", "c(a=", "c(", "c"))
                    + pieces()
                    + generator.any(List.of(")", ",b=" + pieces() + ")", ""));
            Optional<Map<String, String>> ours = read(text);
            Optional<Map<?, ?>> theirs = deserialize(text);
            if (ours.isPresent()) {
                assertThat(theirs).as(text).contains(ours.get());
                sound++;
            } else if (theirs.isPresent()) {
                assertThat(text).as("only what Eclipse misreads is refused").contains("%%,");
            }
        }
        assertThat(sound).isGreaterThan(RandomText.samples(20_000) / 5);
    }

    @Test
    void eclipseReadsBackWhatWeWrite() {
        for (int i = 0; i < RandomText.samples(20_000); i++) {
            Map<String, String> values = new TreeMap<>(Map.of("a", pieces(), "b", pieces()));
            try {
                String text = CommandSerialization.write("c", values);
                assertThat(deserialize(text)).as(text).contains(values);
                assertThat(read(text)).as(text).contains(values);
            } catch (UnwritableException e) {
                assertThat(values.values()).allMatch(value -> value.endsWith("%"));
            }
        }
    }

    private String pieces() {
        return generator.join(4, "", () -> generator.any(PIECES));
    }

    /** Our reading, less what Eclipse drops and the catalog check reports. */
    private static Optional<Map<String, String>> read(String text) {
        try {
            Call call = CommandSerialization.read(
                    MappedText.of(new Source(Path.of("a.xml"), "a.xml", text, Encoding.PLAIN_UTF_8)), "", false);
            Map<String, String> values = new HashMap<>();
            call.arguments()
                    .forEach(given -> values.put(
                            given.name(),
                            given.value().equals(Value.none())
                                    ? null
                                    : given.value().text()));
            values.keySet().retainAll(Set.of("a", "b"));
            return call.name().id().equals("c") && call.mistakes().isEmpty() ? Optional.of(values) : Optional.empty();
        } catch (UnparsableLinkException e) {
            return Optional.empty();
        }
    }

    private Optional<Map<?, ?>> deserialize(String text) {
        try {
            ParameterizedCommand command = eclipse.deserialize(text);
            return Optional.of(command.getParameterMap());
        } catch (CommandException e) {
            return Optional.empty();
        }
    }
}
