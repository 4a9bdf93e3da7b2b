package org.cmdlink.internal.host.vscode;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cmdlink.internal.catalog.BuiltInCatalog;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.IdPattern;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.host.vscode.check.RegistrationRule;
import org.cmdlink.internal.host.vscode.check.RunCommandsRule;
import org.cmdlink.internal.host.vscode.check.SettingSearchRule;
import org.cmdlink.internal.host.vscode.check.WalkthroughRule;
import org.cmdlink.internal.host.vscode.code.ExtensionCode;
import org.cmdlink.internal.host.vscode.code.ExtensionSources;
import org.cmdlink.internal.host.vscode.code.SourceCodeMarkup;
import org.cmdlink.internal.host.vscode.extension.BuiltInLists;
import org.cmdlink.internal.host.vscode.link.SettingSyntax;
import org.cmdlink.internal.host.vscode.link.VsCodeSyntax;
import org.cmdlink.internal.host.vscode.link.VsCodeTarget;
import org.cmdlink.internal.host.vscode.text.ManifestMarkup;
import org.cmdlink.internal.host.vscode.text.MessageBundleMarkup;
import org.cmdlink.internal.host.vscode.text.XliffMarkup;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.text.PercentEncoding;

/**
 * The host for Visual Studio Code, Microsoft's code editor, which runs a command when the user clicks a
 * {@code command:} link in an extension's walkthroughs, welcome views, settings or messages.
 */
public final class VsCodeHost implements Host {

    @Override
    public List<LinkSyntax> syntaxes() {
        return List.of(new VsCodeSyntax(), new SettingSyntax());
    }

    @Override
    public List<Markup> markups() {
        return List.of(new ManifestMarkup(), new MessageBundleMarkup(), new XliffMarkup());
    }

    @Override
    public Optional<Markup> markupOf(Path file, CommandIndex index) {
        if (!ExtensionSources.isScript(file)) {
            return Optional.empty();
        }
        return ExtensionCode.of(index)
                .filter(code -> code.sources().isProductionFile(file))
                .map(SourceCodeMarkup::new);
    }

    @Override
    public List<Target> targets() {
        return List.of(new VsCodeTarget());
    }

    @Override
    public List<HostRule> rules() {
        return List.of(new WalkthroughRule(), new SettingSearchRule(), new RunCommandsRule(), new RegistrationRule());
    }

    @Override
    public List<ManifestReader> manifestReaders() {
        return List.of(new PackageJsonReader());
    }

    @Override
    public List<BuiltInCatalog> builtInCatalogs() {
        return List.of(BuiltInLists.COMMANDS);
    }

    @Override
    public List<UnaryOperator<String>> valueEscapers() {
        return List.of(text -> PercentEncoding.encode(VsCodeTarget.protectPercents(Json.escape(text)), "/"));
    }

    /** Tasks, launch configurations and code may have the variable <code>${command:ID}</code>. */
    @Override
    public List<IdPattern> commandReferences() {
        return List.of(new IdPattern("\\$\\{command:(%1$s)}"));
    }
}
