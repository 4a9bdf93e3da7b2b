package org.cmdlink.internal.host.vscode;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.catalog.BuiltIn;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.targets.Target;

/** VS Code. */
public final class VsCodeHost implements Host {

    @Override
    public List<LinkSyntax> syntaxes() {
        return List.of(new VsCodeSyntax(), new SettingSyntax());
    }

    @Override
    public List<Markup> markups() {
        return List.of(new ManifestMarkup(), new TextsMarkup(), new XliffMarkup());
    }

    @Override
    public Optional<Markup> markupOf(Path file, CommandIndex index) {
        return SourceTree.isScript(file)
                        && index.facts(SourceTree.class).stream().anyMatch(tree -> tree.ships(file))
                ? Optional.of(new CodeMarkup())
                : Optional.empty();
    }

    @Override
    public List<Target> targets() {
        return List.of(new VsCodeTarget());
    }

    @Override
    public List<HostRule> rules() {
        return List.of(new Walkthroughs(), new SettingSearch(), new NestedCommands());
    }

    @Override
    public List<ManifestReader> manifests() {
        return List.of(new PackageJson());
    }

    @Override
    public List<BuiltIn> builtIns() {
        return List.of(BuiltInLists.COMMANDS);
    }
}
