package org.cmdlink.internal.catalog.load;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.catalog.BuiltInCatalog;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.HostCatalogSchema;
import org.cmdlink.internal.catalog.Origin;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.io.UnsavedTexts;
import org.cmdlink.internal.io.git.GitRepository;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Resources;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceDecoder;
import org.jspecify.annotations.Nullable;

/** Loads the catalogs of one build. What its modules have in common is read once. */
public final class CatalogLoader {
    private static final String FILE_NAME = "cmdlink.yaml";

    private static final List<String> FILE_NAMES = List.of(FILE_NAME, "cmdlink.yml");
    private static final String PROGRAM = "CatalogFactory";

    private final Path root;
    private final HostCatalogSchema vocabulary;
    private final boolean discoverable;
    private final UnsavedTexts unsaved;
    private final Map<String, Declarations> builtIns = new ConcurrentHashMap<>();
    private final Map<List<?>, CommandIndex> loaded = new HashMap<>();
    private final Map<Path, Declarations> dependencies = new HashMap<>();
    private @Nullable Declarations discovered;

    /**
     * What one module asks for.
     *
     * @param file its catalog, if it has one
     * @param text its catalog, if that is made in code
     * @param imports from the settings
     * @param jars its dependencies, where these are to be read
     * @param buildOutput folders whose manifests are only copies
     */
    public record Request(
            @Nullable Path file,
            @Nullable String text,
            List<Import> imports,
            List<Path> jars,
            List<Path> buildOutput,
            @Nullable Charset encoding) {
        /** Java takes over 10 ms to link the first hash code of a record. */
        private List<?> key() {
            return Arrays.asList(file, text, imports, jars, buildOutput, encoding);
        }
    }

    /** Something to import as it is written, and the folder that a path starts from. */
    public record Import(String text, Path folder) {}

    /** Takes the folder of the whole build, and whether that may be searched for manifests. */
    public CatalogLoader(Path root, HostCatalogSchema vocabulary, boolean discoverable) {
        this(root, vocabulary, discoverable, UnsavedTexts.NONE);
    }

    /** The same in an editor. */
    public CatalogLoader(Path root, HostCatalogSchema vocabulary, boolean discoverable, UnsavedTexts unsaved) {
        this.unsaved = unsaved;
        this.discoverable = discoverable;
        this.root = root;
        this.vocabulary = vocabulary;
    }

    public Path root() {
        return root;
    }

    /** For a project that no build tool lays out: the nearest folder upward with a catalog, within its repository. */
    public static Path rootAround(Path folder) {
        return GitRepository.around(folder)
                .flatMap(top -> find(folder, top))
                .map(Path::getParent)
                .orElse(folder);
    }

    /** The catalog in a folder or above it, up to the root of the build. */
    public Optional<Path> find(Path folder) {
        return find(folder, root);
    }

    private static Optional<Path> find(Path folder, Path root) {
        return Stream.iterate(folder, above -> above != null && above.startsWith(root), Path::getParent)
                .flatMap(above -> in(above).stream())
                .findFirst();
    }

    /** The catalog in just this folder. */
    public static Optional<Path> in(Path folder) {
        return FILE_NAMES.stream()
                .map(folder::resolve)
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .findFirst();
    }

    /**
     * Loads a catalog with its imports and the manifests of the build.
     *
     * @throws CmdlinkException at the first mistake
     */
    public synchronized CommandIndex load(Request request, FileTree tree) {
        return loaded.computeIfAbsent(request.key(), unused -> read(request, tree));
    }

    private CommandIndex read(Request request, FileTree tree) {
        SourceReader sources = new SourceReader(root, new SourceDecoder(request.encoding), unsaved);
        ManifestLoader manifests = new ManifestLoader(vocabulary.manifests(), sources);
        Declarations declarations = new Declarations();
        ImportLoader imports = new ImportLoader(vocabulary, manifests, this::builtIn, declarations);
        CatalogFile file = request.file == null ? null : imports.open(request.file);
        if (discoverable && (file == null || file.discovers())) {
            discovered = discovered == null ? manifests.discover(root, tree, request.buildOutput) : discovered;
            declarations.addAll(discovered);
        }
        request.jars.forEach(jar -> declarations.addAll(dependencies.computeIfAbsent(jar, unused -> {
            // A dependency is not the user's to mend, so a broken one only declares nothing.
            Declarations found = new Declarations();
            manifests.read(jar, found, (path, cause) -> {});
            return found;
        })));
        request.imports.forEach(named -> imports.read(
                named.text, named.folder, cause -> new CmdlinkException("the setting 'imports': " + cause)));
        int before = declarations.commandDeclarationCount();
        if (file != null) {
            imports.readCatalog(requireNonNull(request.file), file);
        }
        if (request.text != null) {
            return withProgramCatalog(request.text, declarations, tree);
        }
        return index(
                declarations, tree, file != null && file.isClosed(declarations.commandDeclarationCount() > before));
    }

    private CommandIndex withProgramCatalog(String text, Declarations declarations, FileTree tree) {
        Source source = new Source(root.resolve(FILE_NAME), PROGRAM, text, Encoding.PLAIN_UTF_8);
        int before = declarations.commandDeclarationCount();
        try {
            new CatalogFile(source, new Origin(PROGRAM, null, false), vocabulary).declareInto(declarations);
            return index(declarations, tree, declarations.commandDeclarationCount() > before);
        } catch (CmdlinkException e) {
            // Nobody wrote this text, so its line numbers would mean nothing.
            throw new CmdlinkException(String.valueOf(e.getMessage()).replaceFirst(":\\d+:\\d+", ""));
        }
    }

    private CommandIndex index(Declarations declarations, FileTree tree, boolean closed) {
        vocabulary.manifests().forEach(reader -> reader.link(declarations, tree));
        CommandIndex index = new CommandIndex(declarations, closed, this::builtIn);
        declarations.validate(index);
        return index;
    }

    private Declarations builtIn(String name) {
        return builtIns.computeIfAbsent(
                name,
                unused -> loadBuiltIn(vocabulary.builtIns().stream()
                        .filter(builtIn -> builtIn.name().equals(name))
                        .findFirst()
                        .orElseThrow()));
    }

    private Declarations loadBuiltIn(BuiltInCatalog builtIn) {
        Declarations declarations = new Declarations();
        Origin origin = new Origin(BuiltInCatalog.PREFIX + builtIn.name(), null, true);
        for (String id : builtIn.ids()) {
            declarations.add(CommandSpec.of(CommandName.of(id), null, null, Signature.ASSUMED_ANY, origin));
        }
        for (String resource : builtIn.resources()) {
            if (resource.endsWith(".yaml")) {
                String text = Resources.text(builtIn.owner(), resource);
                Source source =
                        new Source(Path.of(resource).toAbsolutePath(), origin.name(), text, Encoding.PLAIN_UTF_8);
                new CatalogFile(source, origin, vocabulary).declareInto(declarations);
            }
        }
        builtIn.further().accept(declarations);
        return declarations;
    }
}
