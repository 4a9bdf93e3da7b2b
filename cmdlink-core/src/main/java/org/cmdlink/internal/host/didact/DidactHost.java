package org.cmdlink.internal.host.didact;

import java.util.List;
import org.cmdlink.internal.catalog.BuiltInCatalog;
import org.cmdlink.internal.catalog.Namespace;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.targets.Target;

/**
 * The host for Red Hat's Didact, a VS Code extension that shows Markdown and AsciiDoc tutorials whose {@code didact://}
 * links run VS Code commands.
 */
public final class DidactHost implements Host {
    static final String EXTENSION_ID = "redhat.vscode-didact";

    @Override
    public List<LinkSyntax> syntaxes() {
        return List.of(new DidactSyntax());
    }

    @Override
    public List<Target> targets() {
        return List.of(new DidactTarget());
    }

    @Override
    public List<HostRule> rules() {
        return List.of(new DidactPathRule());
    }

    @Override
    public List<BuiltInCatalog> builtInCatalogs() {
        return List.of(new BuiltInCatalog(
                "didact",
                DidactHost.class,
                List.of("didact.yaml"),
                declarations -> declarations.add(new Namespace("vscode.didact.", "Didact", Namespace.Ownership.ALL))));
    }
}
