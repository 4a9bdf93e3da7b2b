package org.cmdlink.internal.host.vscode;

import java.util.List;
import org.cmdlink.internal.catalog.BuiltIn;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.targets.Target;

/** VS Code. */
public final class VsCodeHost implements Host {
    static final BuiltIn COMMANDS = new BuiltIn(
            "vscode",
            VsCodeHost.class,
            List.of("commands.txt"),
            declarations -> declarations.nameDeclarer("extension's package.json"));

    @Override
    public List<LinkSyntax> syntaxes() {
        return List.of(new VsCodeSyntax());
    }

    @Override
    public List<Markup> markups() {
        return List.of(new ManifestMarkup());
    }

    @Override
    public List<Target> targets() {
        return List.of(new VsCodeTarget());
    }

    @Override
    public List<HostRule> rules() {
        return List.of(new Walkthroughs());
    }

    @Override
    public List<ManifestReader> manifests() {
        return List.of(new PackageJson());
    }

    @Override
    public List<BuiltIn> builtIns() {
        return List.of(COMMANDS);
    }
}
