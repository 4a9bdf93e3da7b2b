package org.cmdlink.internal.host.web;

import java.util.List;
import org.cmdlink.internal.catalog.HostCatalogSchema;
import org.cmdlink.internal.catalog.IdPattern;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.targets.Target;

/**
 * The host for any web application that runs commands from JavaScript in its pages. It has no link syntax of its own,
 * only the targets {@code html} and {@code js}.
 */
public final class WebHost implements Host {
    static final String CSS_CLASS = "cmdlink";

    @Override
    public List<Target> targets() {
        return List.of(new HtmlTarget(), new JsTarget());
    }

    @Override
    public List<HostCatalogSchema.Section> targetSections() {
        HostCatalogSchema.Key function = HostCatalogSchema.Key.optional(
                JsTarget.FUNCTION,
                "[A-Za-z_$][\\w$]*(\\.[A-Za-z_$][\\w$]*)*",
                "the name of a function, such as app.run");
        return List.of(new HostCatalogSchema.Section("js", List.of(function)));
    }

    @Override
    public List<IdPattern> commandReferences() {
        return List.of(new IdPattern("\\bcmdlink\\.(?:register|run)\\(\\s*+[\"'`](%1$s)[\"'`]"));
    }
}
