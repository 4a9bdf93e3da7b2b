package org.cmdlink.internal.targets;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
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

/** Fills a command's {@code label} and {@code href} with the values of a call. */
final class TemplateFiller {
    private TemplateFiller() {}

    /** For a link that has no label of its own. */
    static String label(BoundCall call) {
        CommandSpec command = call.command();
        Template template = command == null ? null : command.label();
        String label = template == null ? "" : template.fill(placeholder -> shown(call, placeholder));
        String title = command == null ? "" : requireNonNullElse(command.title(), "");
        return !label.isBlank() ? label : !title.isBlank() ? title : call.name().id();
    }

    static String href(Template template, BoundCall call) throws UnwritableException {
        for (BoundArgument argument : call.arguments()) {
            if (!(argument.value() instanceof Value.Rooted)) {
                ArgumentShapes.known(argument);
            }
        }
        return PercentEncoding.encodeUrl(template.fill(placeholder -> encoded(call, placeholder)));
    }

    private static String shown(BoundCall call, Template.Placeholder placeholder) {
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

    private static String encoded(BoundCall call, Template.Placeholder placeholder) {
        ParameterType kind =
                parameter(call, placeholder).map(found -> found.type().kind()).orElse(ParameterType.STRING);
        String value = shown(call, placeholder);
        if (placeholder.modifier() != null || (kind != ParameterType.FILE && kind != ParameterType.PAGE)) {
            return PercentEncoding.encode(value);
        }
        String fallback = kind == ParameterType.FILE || value.isEmpty()
                ? value.replaceFirst("^/++", "")
                : value.replaceFirst("#|$", ".html$0");
        String address = call.argument(placeholder.parameter())
                .map(BoundArgument::address)
                .orElse(fallback);
        return PercentEncoding.encode(address, kind == ParameterType.PAGE ? "/#" : "/");
    }

    private static Optional<ParameterSpec> parameter(BoundCall call, Template.Placeholder placeholder) {
        return Stream.ofNullable(call.command())
                .flatMap(command -> command.signature().parameters().stream())
                .filter(parameter -> parameter.name().equals(placeholder.parameter()))
                .findFirst();
    }
}
