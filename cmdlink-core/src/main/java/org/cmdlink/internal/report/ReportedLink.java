package org.cmdlink.internal.report;

import java.util.List;
import java.util.Optional;
import org.cmdlink.Link;
import org.cmdlink.internal.check.CheckedLink;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/** A link as reports list it. It does not refer to its document's text, so a large project's links fit in memory. */
public record ReportedLink(FilePosition position, String syntax, String command, List<ReportedArgument> arguments)
        implements Link, HasPosition {
    /** Converts a checked link. Returns empty if no command could be parsed from it. */
    public static Optional<ReportedLink> of(CheckedLink link) {
        SourceSpan span = link.occurrence().span();
        return link.call()
                .map(call -> new ReportedLink(
                        FilePosition.of(span.source(), span.start()),
                        link.syntax(),
                        Placeholders.restore(call.name().toString(), span.source()),
                        call.arguments().stream()
                                .map(argument -> new ReportedArgument(
                                        argument.name(),
                                        Placeholders.restore(argument.value().json(), span.source(), Json::escape)))
                                .toList()));
    }

    /** An argument of a link, with its value as JSON. {@code parameter} is null if the argument has no name. */
    public record ReportedArgument(@Nullable String parameter, String json) implements Link.Argument {
        @Override
        public Optional<String> name() {
            return Optional.ofNullable(parameter);
        }
    }
}
