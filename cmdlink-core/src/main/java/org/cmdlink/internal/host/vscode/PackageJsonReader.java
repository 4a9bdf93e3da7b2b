package org.cmdlink.internal.host.vscode;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.DiscoveryRoot;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.catalog.Origin;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.host.vscode.code.ExtensionCode;
import org.cmdlink.internal.host.vscode.code.ExtensionSources;
import org.cmdlink.internal.host.vscode.code.ExtensionUsageFinder;
import org.cmdlink.internal.host.vscode.extension.Activation;
import org.cmdlink.internal.host.vscode.extension.BuiltInLists;
import org.cmdlink.internal.host.vscode.extension.CommandIdCorrector;
import org.cmdlink.internal.host.vscode.extension.Contributions;
import org.cmdlink.internal.host.vscode.extension.PrefixOwnership;
import org.cmdlink.internal.host.vscode.extension.VsCodeExtension;
import org.cmdlink.internal.host.vscode.text.MessageBundle;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * Reads the commands, walkthroughs and dependencies in a VS Code extension's {@code package.json}, and adds the
 * commands that VS Code 1.139 generates for its views, such as {@code myView.focus}. Once all manifests are read, it
 * declares the id prefixes that each extension owns, and sets up the search of its source code.
 */
final class PackageJsonReader implements ManifestReader {
    /** The commands that VS Code generates for each view. {@code %s} stands for the view's id. */
    private static final List<String> VIEW_COMMANDS = List.of(
            "%s.focus",
            "%s.open",
            "%s.toggleVisibility",
            "%s.removeView",
            "%s.resetViewLocation",
            "workbench.actions.treeView.%s.refresh",
            "workbench.actions.treeView.%s.collapseAll");

    /** The commands that VS Code generates for each view container. */
    private static final List<String> CONTAINER_COMMANDS = List.of(
            CommandIdCorrector.CONTAINER_COMMAND_PREFIX + "%s",
            CommandIdCorrector.CONTAINER_COMMAND_PREFIX + "%s.resetViewContainerLocation");

    @Override
    public boolean discovers(String fileName) {
        return fileName.equals("package.json");
    }

    @Override
    public boolean recognizes(Source manifest) {
        return manifest.name().endsWith(".json");
    }

    @Override
    public void read(Source source, Function<Path, Optional<Source>> files, Declarations declarations) {
        // Most package.json files belong to ordinary npm packages, so skip those without parsing them.
        if (!source.text().contains("\"contributes\"") && !source.text().contains("\"vscode\"")) {
            return;
        }
        Json manifest = JsonReader.parse(source);
        Json contributes = manifest.get("contributes");
        if (contributes.members().isEmpty()
                && manifest.get("engines").get("vscode").string().isEmpty()) {
            return;
        }
        // If package.nls.json is invalid, the commands are still read, only without their localized titles.
        Optional<MessageBundle> bundle = files.apply(source.folder().resolve(MessageBundle.BASE_FILE_NAME))
                .flatMap(MessageBundle::parseIfValid);
        Origin origin = Origin.of(source);
        for (Json command : contributes.get("commands").items()) {
            command.get("command")
                    .string()
                    .ifPresent(id -> declarations.add(command(id, title(command.get("title"), bundle), origin)));
        }
        addGeneratedCommands(contributes.get("views"), VIEW_COMMANDS, origin, declarations);
        addGeneratedCommands(contributes.get("viewsContainers"), CONTAINER_COMMANDS, origin, declarations);

        declarations.addFact(readExtension(manifest, source.folder(), bundle));
    }

    @Override
    public List<SourceSpan> findDeclarations(CommandName name, Source manifest) {
        return new ManifestIds(manifest).declarationsOf(name.id());
    }

    @Override
    public List<SourceSpan> findReferences(String id, Source manifest) {
        return new ManifestIds(manifest).referencesTo(id);
    }

    @Override
    public List<SourceSpan> findNamesakes(CommandName name, Source manifest) {
        return new ManifestIds(manifest).namesakesOf(name.id());
    }

    /**
     * Declares the id prefixes that each extension owns, and sets up the search of its source code. This runs after all
     * manifests are read, because a prefix can only be shared with a dependency that was not read.
     */
    @Override
    public void resolveReferences(
            Declarations declarations, FileTree fileTree, Function<Path, Optional<Source>> files) {
        List<VsCodeExtension> extensions = declarations.facts(VsCodeExtension.class);
        if (extensions.isEmpty()) {
            return;
        }
        PrefixOwnership ownership = new PrefixOwnership(extensions, Map.of());
        for (VsCodeExtension extension : extensions) {
            PrefixOwnership.prefixes(extension.contributions().commands()).stream()
                    .filter(prefix -> !BuiltInLists.COMMAND_PREFIXES.get().contains(prefix))
                    .forEach(prefix -> declarations.add(ownership.namespace(prefix, extension)));
        }
        ExtensionSources sources = new ExtensionSources(extensions, declarations.facts(DiscoveryRoot.class), fileTree);
        ExtensionCode code = new ExtensionCode(extensions, sources, files);
        declarations.addFact(code);
        declarations.services().codeSearches().add(code.search());
        declarations.services().usageFinders().add(new ExtensionUsageFinder(sources));
        declarations.services().idCorrectors().add(new CommandIdCorrector());
    }

    private static VsCodeExtension readExtension(Json manifest, Path folder, Optional<MessageBundle> bundle) {
        String id = manifest.get("publisher").string().orElse("undefined_publisher") + "."
                + manifest.get("name").string().orElse("");
        Json walkthroughs = manifest.get("contributes").get("walkthroughs");
        Map<String, List<String>> steps = new LinkedHashMap<>();
        List<String> media = new ArrayList<>();
        for (Json walkthrough : walkthroughs.items()) {
            walkthrough
                    .get("id")
                    .string()
                    .ifPresent(name -> steps.put(name, walkthrough.get("steps").memberStrings("id")));
            for (Json step : walkthrough.get("steps").items()) {
                Stream.of("markdown", "svg", "path")
                        .forEach(kind -> step.get("media").get(kind).string().ifPresent(media::add));
            }
        }
        List<String> dependencies = Stream.of("extensionPack", "extensionDependencies")
                .flatMap(key -> manifest.get(key).strings().stream())
                .toList();
        return new VsCodeExtension(
                id,
                folder,
                steps,
                media,
                Contributions.of(manifest.get("contributes")),
                dependencies,
                Activation.of(manifest, text -> localized(text, bundle).orElse("")));
    }

    private static void addGeneratedCommands(
            Json byLocation, List<String> patterns, Origin origin, Declarations declarations) {
        byLocation.members().values().stream()
                .flatMap(list -> list.memberStrings("id").stream())
                .forEach(id -> patterns.forEach(
                        pattern -> declarations.add(command(pattern.replace("%s", id), null, origin))));
    }

    private static CommandSpec command(String id, @Nullable String title, Origin origin) {
        return CommandSpec.of(CommandName.of(id), title, null, Signature.ASSUMED_ANY, origin);
    }

    /** Returns a command's title, or null if it has none or its {@code %key%} is unknown. */
    private static @Nullable String title(Json title, Optional<MessageBundle> bundle) {
        return title.string()
                .or(() -> title.get("value").string())
                .flatMap(text -> localized(text, bundle))
                .orElse(null);
    }

    /** Returns the message that a {@code %key%} stands for, or any other text as it is. */
    private static Optional<String> localized(String text, Optional<MessageBundle> bundle) {
        Optional<String> key = MessageBundle.keyOf(text);
        return key.isEmpty()
                ? Optional.of(text)
                : bundle.flatMap(base -> base.get(key.get())).map(MappedText::text);
    }

    @Override
    public List<String> usualPaths() {
        return List.of("package.json");
    }
}
