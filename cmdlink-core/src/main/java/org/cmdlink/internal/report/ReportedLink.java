package org.cmdlink.internal.report;

import java.util.List;
import java.util.Optional;
import org.cmdlink.Link;
import org.jspecify.annotations.Nullable;

/** A link for the report. It holds nothing of its document, so a large project's links fit in memory. */
public record ReportedLink(Place place, String syntax, String command, List<Given> arguments) implements Link, Placed {
    /** One of its values. */
    public record Given(@Nullable String parameter, String json) implements Link.Argument {
        @Override
        public Optional<String> name() {
            return Optional.ofNullable(parameter);
        }
    }
}
