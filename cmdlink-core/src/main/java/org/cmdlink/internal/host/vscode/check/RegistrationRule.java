package org.cmdlink.internal.host.vscode.check;

import java.nio.file.Path;
import java.util.List;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CodeSearch;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.host.vscode.code.ExtensionCode;
import org.cmdlink.internal.host.vscode.code.SourceCodeSearch;
import org.cmdlink.internal.host.vscode.extension.VsCodeExtension;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;

/**
 * Doubts a command that would not be there when its link is clicked: one that the manifest declares but the code never
 * registers, and one that only the code registers while nothing activates the extension.
 */
public final class RegistrationRule implements HostRule {
    @Override
    public List<Mistake> check(BoundCall call, CommandIndex index, LinkContext context) {
        String id = call.name().toString();
        ExtensionCode code = ExtensionCode.of(index).orElse(null);
        if (code == null || index.isExternal(id)) {
            return List.of();
        }
        SourceCodeSearch search = code.search();
        for (VsCodeExtension extension : index.facts(VsCodeExtension.class)) {
            if (extension.contributions().commands().contains(id) && isNeverRegistered(id, extension, code, search)) {
                return List.of(Mistake.of(
                                Rule.UNVERIFIED,
                                "can't verify the command " + Phrases.quote(id)
                                        + ": package.json declares it, but the code never registers it")
                        .withAdvice("register it; if a library does, list it under 'external' in cmdlink.yaml"));
            } else if (call.command() == null
                    && isManifestText(context.file(), extension)
                    && extension.activation().mayBeInactiveFor(id)
                    && search.find(id).evidence() == CodeSearch.Evidence.REGISTERED) {
                return List.of(Mistake.of(
                                Rule.UNVERIFIED,
                                "can't verify the command " + Phrases.quote(id)
                                        + ": only the code registers it, and the extension may not be active when this link is shown")
                        .withAdvice(
                                "declare it in 'contributes.commands', or add 'onCommand:ID' to 'activationEvents'"));
            }
        }
        return List.of();
    }

    private static boolean isNeverRegistered(
            String id, VsCodeExtension extension, ExtensionCode code, SourceCodeSearch search) {
        return extension.activation().hasEntryPoint()
                && !extension.isInJar()
                && code.hasSourcesOf(extension)
                && !search.mayRegister(id)
                && !code.startsForeignServer()
                && !code.readsItsManifest()
                // An extension may add a command of VS Code or of another extension to a menu, which needs a
                // declaration.
                && (!id.contains(".")
                        || search.namespaceOf(id)
                                .filter(namespace -> !namespace.isShared())
                                .isPresent());
    }

    private static boolean isManifestText(Path file, VsCodeExtension extension) {
        return file.startsWith(extension.folder()) && PathText.name(file).matches("package(?:\\..*)?\\.json");
    }
}
