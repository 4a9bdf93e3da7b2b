package org.cmdlink.internal.host.orion;

import java.util.List;
import org.cmdlink.internal.catalog.HostCatalogSchema;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.targets.Target;

/**
 * The host for Eclipse Orion, a browser-based IDE whose pages open a command's form when the URL's fragment has a token
 * that is bound to it. Orion creates these bindings in JavaScript, so users declare them again in the catalog.
 */
public final class OrionHost implements Host {
    static final String NAME = "orion";

    @Override
    public List<LinkSyntax> syntaxes() {
        return List.of(new OrionSyntax());
    }

    @Override
    public List<Target> targets() {
        return List.of(new OrionTarget());
    }

    @Override
    public List<HostCatalogSchema.Section> commandSections() {
        return List.of(new HostCatalogSchema.Section(
                NAME,
                List.of(
                        new HostCatalogSchema.Key(
                                "page", true, "[^#\\s]+", "a page's path, such as git/git-repository.html", false),
                        new HostCatalogSchema.Key(
                                "token", true, "[^,=&?#\\s]+", "a word, such as cloneGitRepository", false),
                        new HostCatalogSchema.Key("parameter", true, ".+", "a parameter's name", true))));
    }

    @Override
    public List<HostCatalogSchema.Section> targetSections() {
        return List.of(new HostCatalogSchema.Section(
                NAME,
                List.of(
                        HostCatalogSchema.Key.optional("baseUrl", "[^#\\s]*", "a URL without a fragment"),
                        HostCatalogSchema.Key.optional("form", "comma|query", "comma or query"))));
    }
}
