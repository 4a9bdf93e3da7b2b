package org.cmdlink.internal.targets;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.catalog.ParameterType;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.ParameterSpec;
import org.cmdlink.internal.catalog.Template;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.PercentEncoding;

/**
 * Fills in a command's {@code label} and {@code href} templates with the values of a call. For the path
 * {@code src/setup.py}, <code>{path:name}</code> becomes {@code setup.py}.
 */
final class TemplateFiller {
    private static final Pattern QUERY = Pattern.compile("\\?([^#]++)");

    private TemplateFiller() {}

    /**
     * Returns the label for a link that has none: the filled-in template, or else the command's title, or else its id.
     */
    static String fillLabel(BoundCall call) {
        CommandSpec command = call.command();
        Template template = command == null ? null : command.label();
        String label = template == null ? "" : template.fill(placeholder -> plainValue(call, placeholder));
        String title = command == null ? "" : requireNonNullElse(command.title(), "");
        if (!label.isBlank()) {
            return label;
        }
        return title.isBlank() ? call.name().id() : title;
    }

    /**
     * Returns the URL for a call. Throws if a value is a prompt or a variable, which an ordinary link can't resolve.
     */
    static String fillHref(Template template, BoundCall call) throws UnwritableException {
        for (BoundArgument argument : call.arguments()) {
            if (!(argument.value() instanceof Value.Rooted)) {
                ArgumentShapes.requireKnownValue(argument);
            }
        }
        return PercentEncoding.encodeUrl(
                withoutAbsentValues(template, call).fill(placeholder -> encodedValue(call, placeholder)));
    }

    /** Removes each <code>name={parameter}</code> from the query whose parameter has neither a value nor a default. */
    private static Template withoutAbsentValues(Template template, BoundCall call) {
        return new Template(QUERY.matcher(template.text()).replaceFirst(query -> {
            StringJoiner kept = new StringJoiner("&", "?", "").setEmptyValue("");
            Stream.of(query.group(1).split("&", -1))
                    .filter(pair -> !isAbsent(pair, call))
                    .forEach(kept::add);
            return Matcher.quoteReplacement(kept.toString());
        }));
    }

    private static boolean isAbsent(String pair, BoundCall call) {
        List<Template.Placeholder> placeholders = new Template(pair).placeholders();
        return pair.matches("[^={]*+=\\{[^{}]*+}")
                && placeholders.size() == 1
                && call.argument(placeholders.get(0).parameter()).isEmpty()
                && parameter(call, placeholders.get(0))
                        .map(ParameterSpec::defaultValue)
                        .isEmpty();
    }

    /** Returns a placeholder's value or default. The modifier {@code name} keeps only the last path segment. */
    private static String plainValue(BoundCall call, Template.Placeholder placeholder) {
        String value = call.argument(placeholder.parameter())
                .map(BoundArgument::text)
                .or(() -> parameter(call, placeholder).map(ParameterSpec::defaultValue))
                .orElse("");
        if (placeholder.modifier() == null) {
            return value;
        }
        String path = value.endsWith("/") ? value.substring(0, value.length() - 1) : value;
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Returns a placeholder's value, percent-encoded for a URL. A file or a page is replaced by its resolved path. */
    private static String encodedValue(BoundCall call, Template.Placeholder placeholder) {
        ParameterType kind =
                parameter(call, placeholder).map(found -> found.type().kind()).orElse(ParameterType.STRING);
        String value = plainValue(call, placeholder);
        if (placeholder.modifier() != null || (kind != ParameterType.FILE && kind != ParameterType.PAGE)) {
            return PercentEncoding.encode(value);
        }
        String fallback = kind == ParameterType.FILE || value.isEmpty()
                ? value.replaceFirst("^/++", "")
                : value.replaceFirst("#|$", ".html$0");
        String path = call.argument(placeholder.parameter())
                .map(BoundArgument::resolvedPath)
                .orElse(fallback);
        return PercentEncoding.encode(path, kind == ParameterType.PAGE ? "/#" : "/");
    }

    private static Optional<ParameterSpec> parameter(BoundCall call, Template.Placeholder placeholder) {
        return Stream.ofNullable(call.command())
                .flatMap(command -> command.signature().parameters().stream())
                .filter(parameter -> parameter.name().equals(placeholder.parameter()))
                .findFirst();
    }
}
