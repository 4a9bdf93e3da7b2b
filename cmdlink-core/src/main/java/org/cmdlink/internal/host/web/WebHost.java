package org.cmdlink.internal.host.web;

import java.util.List;
import java.util.function.Supplier;
import org.cmdlink.internal.catalog.BuiltInCatalog;
import org.cmdlink.internal.catalog.HostCatalogSchema;
import org.cmdlink.internal.catalog.IdPattern;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.targets.Target;

/**
 * The host for any web application that runs commands from JavaScript in its pages. It has the targets {@code html} and
 * {@code js}, and reads the links of the first in finished pages.
 */
public final class WebHost implements Host {
    static final String CSS_CLASS = "cmdlink";

    private final Supplier<List<BuiltInCatalog>> builtInCatalogs;

    /** Creates the host, given the built-in catalogs of the other hosts. */
    public WebHost(Supplier<List<BuiltInCatalog>> builtInCatalogs) {
        this.builtInCatalogs = builtInCatalogs;
    }

    @Override
    public List<LinkSyntax> syntaxes() {
        return List.of(new FragmentSyntax(
                builtInCatalogs.get().stream().map(BuiltInCatalog::name).toList()));
    }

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
