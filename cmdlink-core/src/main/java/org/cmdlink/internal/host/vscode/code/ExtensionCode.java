package org.cmdlink.internal.host.vscode.code;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.Fact;
import org.cmdlink.internal.catalog.Namespace;
import org.cmdlink.internal.format.script.ConstantResolver;
import org.cmdlink.internal.format.script.Expression;
import org.cmdlink.internal.format.script.ScriptFile;
import org.cmdlink.internal.format.script.ScriptSet;
import org.cmdlink.internal.format.script.StringValue;
import org.cmdlink.internal.format.script.TokenizedScript;
import org.cmdlink.internal.host.vscode.extension.BuiltInLists;
import org.cmdlink.internal.host.vscode.extension.PrefixOwnership;
import org.cmdlink.internal.host.vscode.extension.VsCodeExtension;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.Source;

/** What the source code of the project's extensions says as a whole. Each part is worked out when it is first needed. */
public final class ExtensionCode implements Fact {
    private final ExtensionSources sources;
    private final Lazy<ScriptSet> scripts;
    private final Lazy<PrefixOwnership> ownership = Lazy.of(this::findOwnership);
    private final Lazy<Map<String, VsCodeExtension>> registeredPrefixes = Lazy.of(this::findRegisteredPrefixes);
    private final List<VsCodeExtension> extensions;
    private final SourceCodeSearch search = new SourceCodeSearch(this);

    /**
     * Prepares the analysis.
     *
     * @param extensions every extension whose manifest was read, including those in jars
     * @param files reads a file, with its unsaved edits
     */
    public ExtensionCode(
            List<VsCodeExtension> extensions, ExtensionSources sources, Function<Path, Optional<Source>> files) {
        this.extensions = extensions;
        this.sources = sources;
        scripts = Lazy.of(() -> read(sources.files(), files));
    }

    static ScriptSet read(List<Path> paths, Function<Path, Optional<Source>> files) {
        return new ScriptSet(paths.parallelStream()
                .flatMap(path -> files.apply(path).stream())
                .map(ScriptFile::new)
                .toList());
    }

    /** Returns the code of a project's extensions, or empty if it has no extension. */
    public static Optional<ExtensionCode> of(CommandIndex index) {
        return index.facts(ExtensionCode.class).stream().findFirst();
    }

    public SourceCodeSearch search() {
        return search;
    }

    public ExtensionSources sources() {
        return sources;
    }

    ScriptSet scripts() {
        return scripts.get();
    }

    /** Returns who owns which prefix, given also the extensions that the code asks for with {@code getExtension}. */
    public PrefixOwnership ownership() {
        return ownership.get();
    }

    /** Returns the namespace of a prefix such as {@code app.}, if an extension declares or registers commands under it. */
    public Optional<Namespace> namespaceOf(String prefix) {
        if (prefix.length() < 2 || BuiltInLists.COMMAND_PREFIXES.get().contains(prefix)) {
            return Optional.empty();
        }
        return extensions.stream()
                .filter(extension -> PrefixOwnership.prefixes(
                                extension.contributions().commands())
                        .contains(prefix))
                .map(extension -> ownership().namespace(prefix, extension))
                .max(Comparator.comparing(Namespace::isShared))
                .or(() -> Optional.ofNullable(registeredPrefixes.get().get(prefix))
                        .map(extension -> ownership().namespace(prefix, extension)));
    }

    /**
     * Returns whether the code starts a language server whose source is not among the scripts. Such a server may register
     * commands that the extension only calls.
     */
    public boolean startsForeignServer() {
        long clients = scripts().filesWith("LanguageClient").stream()
                .filter(file -> ExtensionSources.isScript(file.source().path()))
                .map(ScriptFile::script)
                .flatMap(script -> script.indexesOf("LanguageClient").stream()
                        .map(at ->
                                script.text(Expression.operandUpTo(script, at).first() - 1)))
                .filter(before -> before.equals("new") || before.equals("extends"))
                .count();
        return clients
                > scripts().filesWith("createConnection").stream()
                        .filter(ExtensionCode::isLanguageServer)
                        .count();
    }

    /** Returns whether the project has the code of an extension, and not just its manifest. */
    public boolean hasSourcesOf(VsCodeExtension extension) {
        return Stream.of("activate", "registerCommand")
                .flatMap(word -> scripts().filesWith(word).stream())
                .anyMatch(file -> file.source().path().startsWith(extension.folder()));
    }

    /** Returns whether the code goes through {@code contributes.commands}, and so may register every command there. */
    public boolean readsItsManifest() {
        return scripts()
                .scriptsWith("contributes")
                .anyMatch(script -> script.indexesOf("contributes").stream()
                        .anyMatch(at -> script.is(at + 2, "commands") || script.is(at + 3, "commands")));
    }

    /** Returns whether a file is in an extension's own folder, or is its language server. */
    boolean isPartOfExtension(Path file) {
        return sources.extensionOf(file).isPresent()
                || scripts().filesWith("executeCommandProvider").stream()
                        .anyMatch(server -> server.source().path().equals(file));
    }

    private static boolean isLanguageServer(ScriptFile file) {
        return Stream.of("'", "\"", "/").anyMatch(end -> file.source().text().contains("vscode-languageserver" + end));
    }

    private PrefixOwnership findOwnership() {
        Map<String, Set<String>> companions = new HashMap<>();
        for (ScriptFile file : scripts().filesWith("getExtension")) {
            List<String> asked = firstArguments(file.script(), "getExtension"::equals)
                    .flatMap(value -> value.constant().stream())
                    .toList();
            // Code outside every extension may be bundled into any of them.
            sources.extensionOf(file.source().path())
                    .map(List::of)
                    .orElse(extensions)
                    .forEach(extension -> companions
                            .computeIfAbsent(extension.id(), unused -> new TreeSet<>())
                            .addAll(asked));
        }
        return new PrefixOwnership(extensions, companions);
    }

    private Map<String, VsCodeExtension> findRegisteredPrefixes() {
        Map<String, VsCodeExtension> owners = new HashMap<>();
        for (ScriptFile file : scripts().all()) {
            if (file.source().text().contains("egister")) {
                sources.extensionOf(file.source().path())
                        .ifPresent(extension -> firstArguments(
                                        file.script(), RoleFinder.REGISTER_FUNCTION.asMatchPredicate())
                                .forEach(id -> owners.putIfAbsent(
                                        PrefixOwnership.prefix(id.parts().get(0)), extension)));
            }
        }
        return owners;
    }

    private Stream<StringValue> firstArguments(TokenizedScript script, Predicate<String> function) {
        return IntStream.range(0, script.tokens().size())
                .filter(open ->
                        script.sign(open) == '(' && function.test(script.text(Expression.calleeOf(script, open))))
                .mapToObj(open -> new ConstantResolver(scripts()).valueFrom(script, open + 1));
    }
}
