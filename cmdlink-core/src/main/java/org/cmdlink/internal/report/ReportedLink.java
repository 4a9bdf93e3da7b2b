package org.cmdlink.internal.report;

import java.util.List;
import java.util.Optional;
import org.cmdlink.Link;
import org.cmdlink.internal.check.CheckedLink;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/** A link for the report. It holds nothing of its document, so a large project's links fit in memory. */
public record ReportedLink(FilePosition position, String syntax, String command, List<ReportedArgument> arguments)
        implements Link, HasPosition {
    /** Empty for one that names no command. */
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

    /** One of its values. */
    public record ReportedArgument(@Nullable String parameter, String json) implements Link.Argument {
        @Override
        public Optional<String> name() {
            return Optional.ofNullable(parameter);
        }
    }
}
