package org.cmdlink.internal.run.goal;

import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.ParameterSpec;
import org.cmdlink.internal.catalog.ValueType;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.text.PercentEncoding;

/**
 * Builds sample links to a command for the reference page, in each syntax and for each target that supports the
 * command. The arguments have example values for the author to replace.
 */
final class SampleLinks {
    private SampleLinks() {}

    /** Returns the links by the name of their syntax or target, such as {@code bracket} or {@code vscode}. */
    static Map<String, String> of(CommandSpec command, CommandIndex index) {
        BoundCall call = sampleCall(command, index);
        String name = command.name().toString();
        List<BoundArgument> arguments = call.arguments();
        Map<String, String> samples = new LinkedHashMap<>();
        samples.put(
                "bracket",
                "[=" + name + join(arguments, " ", value -> quoteIfNeeded(value.replace("\\", "\\\\"))) + "]_");
        samples.put(
                "cmd macro",
                "cmd:" + name + "["
                        + join(arguments, ",", SampleLinks::quoteIfNeeded).replace("]", "\\]") + "]");
        samples.put(
                "cmd",
                "cmd:" + name
                        + arguments.stream()
                                .map(argument -> PercentEncoding.encode(requireNonNull(argument.name())) + "="
                                        + PercentEncoding.encode(argument.text(), "/:"))
                                .collect(Collectors.joining("&", arguments.isEmpty() ? "" : "?", "")));
        if (arguments.size() < 2) {
            samples.put("scheme", ":" + name + join(arguments, ":", value -> PercentEncoding.encode(value, "/:")));
        }
        // A command with an href is only a URL, and does not exist in any host.
        if (command.href() == null) {
            for (Target target : Registry.fromAllHosts(Host::targets)) {
                try {
                    samples.put(
                            target.name(),
                            target.forCatalog(index)
                                    .write(call, index.targetOptions(target.name()))
                                    .href());
                    samples.putAll(target.otherForms(call));
                } catch (UnwritableException e) {
                    // The target does not support this command, so it gets no sample.
                }
            }
        }
        return samples;
    }

    /**
     * Builds a call with a value for each parameter up to the last required one, or for the first if none is required.
     */
    private static BoundCall sampleCall(CommandSpec command, CommandIndex index) {
        List<ParameterSpec> parameters = command.signature().parameters();
        int count = IntStream.range(0, parameters.size())
                        .filter(i -> i == 0 || parameters.get(i).isRequired())
                        .max()
                        .orElse(-1)
                + 1;
        List<BoundArgument> arguments = IntStream.range(0, count)
                .mapToObj(i -> new BoundArgument(
                        parameters.get(i).name(), i, parameters.get(i), sampleValue(parameters.get(i), index), null))
                .toList();
        return new BoundCall(command.name(), command, arguments, Map.of(), Map.of());
    }

    private static Value sampleValue(ParameterSpec parameter, CommandIndex index) {
        ValueType type = parameter.type();
        String placeholder = parameter
                .name()
                .substring(parameter.name().lastIndexOf('.') + 1)
                .toUpperCase(Locale.ROOT);
        String text = parameter.defaultValue() != null
                ? parameter.defaultValue()
                : switch (type.kind()) {
                    case INTEGER, NUMBER -> "1";
                    case BOOLEAN -> "true";
                    case JSON -> "{}";
                    case URL -> "https://example.org/";
                    case ENUM -> type.values().get(0);
                    case ID ->
                        index.set(requireNonNull(type.set()))
                                .flatMap(set -> set.ids().stream().min(Comparator.naturalOrder()))
                                .orElse(placeholder);
                    default -> placeholder;
                };
        return type.isJson() ? new Value.Typed(ValueType.toJson(text)) : new Value.Text(text);
    }

    private static String join(List<BoundArgument> arguments, String prefix, UnaryOperator<String> escaper) {
        return arguments.stream()
                .map(argument -> prefix + escaper.apply(argument.text()))
                .collect(Collectors.joining());
    }

    private static String quoteIfNeeded(String value) {
        return value.matches("[\\w./:{}-]+") ? value : '"' + value.replace("\"", "\\\"") + '"';
    }
}
