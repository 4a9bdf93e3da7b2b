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
import org.cmdlink.internal.catalog.Discovered;
import org.cmdlink.internal.catalog.IdPattern;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.catalog.Origin;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.host.vscode.code.ExtensionUses;
import org.cmdlink.internal.host.vscode.code.IdsInCode;
import org.cmdlink.internal.host.vscode.code.SourceTree;
import org.cmdlink.internal.host.vscode.extension.BuiltInLists;
import org.cmdlink.internal.host.vscode.extension.CommandSlips;
import org.cmdlink.internal.host.vscode.extension.Contributions;
import org.cmdlink.internal.host.vscode.extension.Extension;
import org.cmdlink.internal.host.vscode.extension.Ownership;
import org.cmdlink.internal.host.vscode.text.Texts;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Span;
import org.jspecify.annotations.Nullable;

/** Reads the commands that an extension's manifest declares, and those that VS Code generates for its views. */
final class PackageJson implements ManifestReader {
    private static final List<String> OF_VIEW = List.of(
            "%s.focus",
            "%s.open",
            "%s.toggleVisibility",
            "%s.removeView",
            "%s.resetViewLocation",
            "workbench.actions.treeView.%s.refresh",
            "workbench.actions.treeView.%s.collapseAll");
    private static final IdPattern USE = new IdPattern("(?:\"(?:command|alt)\"\\s*+:\\s*+\"|onCommand:)(%1$s)\"");
    private static final List<String> OF_CONTAINER =
            List.of(CommandSlips.OF_CONTAINER + "%s", CommandSlips.OF_CONTAINER + "%s.resetViewContainerLocation");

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
        // Most such files are of ordinary npm packages.
        if (!source.text().contains("\"contributes\"") && !source.text().contains("\"vscode\"")) {
            return;
        }
        Json manifest = JsonReader.parse(source);
        Json contributes = manifest.get("contributes");
        if (contributes.members().isEmpty()
                && manifest.get("engines").get("vscode").string().isEmpty()) {
            return;
        }
        // A broken file of texts only costs the titles.
        Optional<Texts> texts = files.apply(source.folder().resolve(Texts.BASE)).flatMap(Texts::ifSound);
        Origin origin = Origin.of(source);
        for (Json command : contributes.get("commands").items()) {
            command.get("command")
                    .string()
                    .ifPresent(id -> declarations.add(command(id, title(command.get("title"), texts), origin)));
        }
        generate(contributes.get("views"), OF_VIEW, origin, declarations);
        generate(contributes.get("viewsContainers"), OF_CONTAINER, origin, declarations);

        declarations.addFact(extension(manifest, source.folder()));
    }

    @Override
    public List<Span> declaring(String id, Source manifest) {
        return JsonReader.parseIfSound(manifest).stream()
                .flatMap(json -> json.get("contributes").get("commands").items().stream())
                .flatMap(command -> command.get("command") instanceof Json.Text text
                                && text.value().equals(id)
                        ? Stream.of(text.in(manifest))
                        : Stream.empty())
                .filter(Excerpt::isVerbatim)
                .map(Excerpt::span)
                .toList();
    }

    @Override
    public List<Span> using(String id, Source manifest) {
        return USE.find(id, manifest);
    }

    /** Whether a dependency may share a prefix depends on whether it was read too. */
    @Override
    public void link(Declarations declarations, FileTree fileTree) {
        List<Extension> extensions = declarations.facts(Extension.class);
        if (extensions.isEmpty()) {
            return;
        }
        Ownership ownership = new Ownership(extensions);
        for (Extension extension : extensions) {
            Ownership.prefixes(extension.contributions().commands()).stream()
                    .filter(prefix -> !BuiltInLists.COMMAND_PREFIXES.get().contains(prefix))
                    .forEach(prefix -> declarations.add(ownership.namespace(prefix, extension)));
        }
        SourceTree tree = new SourceTree(extensions, declarations.facts(Discovered.class), fileTree);
        declarations.addFact(tree);
        declarations.addFact(new IdsInCode(tree, ownership));
        declarations.addFact(new ExtensionUses(tree));
        declarations.addFact(new CommandSlips());
    }

    private static Extension extension(Json manifest, Path folder) {
        String id = manifest.get("publisher").string().orElse("undefined_publisher") + "."
                + manifest.get("name").string().orElse("");
        Json walkthroughs = manifest.get("contributes").get("walkthroughs");
        Map<String, List<String>> steps = new LinkedHashMap<>();
        List<String> media = new ArrayList<>();
        for (Json walkthrough : walkthroughs.items()) {
            walkthrough
                    .get("id")
                    .string()
                    .ifPresent(name -> steps.put(name, walkthrough.get("steps").each("id")));
            for (Json step : walkthrough.get("steps").items()) {
                Stream.of("markdown", "svg", "path")
                        .forEach(kind -> step.get("media").get(kind).string().ifPresent(media::add));
            }
        }
        List<String> dependencies = Stream.of("extensionPack", "extensionDependencies")
                .flatMap(key -> manifest.get(key).strings().stream())
                .toList();
        return new Extension(id, folder, steps, media, Contributions.of(manifest.get("contributes")), dependencies);
    }

    private static void generate(Json byPlace, List<String> patterns, Origin origin, Declarations declarations) {
        byPlace.members().values().stream()
                .flatMap(list -> list.each("id").stream())
                .forEach(id -> patterns.forEach(
                        pattern -> declarations.add(command(pattern.replace("%s", id), null, origin))));
    }

    private static CommandSpec command(String id, @Nullable String title, Origin origin) {
        return CommandSpec.of(CommandName.of(id), title, null, Signature.ASSUMED_ANY, origin);
    }

    private static @Nullable String title(Json title, Optional<Texts> texts) {
        Optional<String> typed = title.string().or(() -> title.get("value").string());
        Optional<String> key = typed.flatMap(Texts::keyOf);
        return (key.isEmpty()
                        ? typed
                        : texts.flatMap(base -> base.get(key.get())).map(Excerpt::text))
                .orElse(null);
    }
}
