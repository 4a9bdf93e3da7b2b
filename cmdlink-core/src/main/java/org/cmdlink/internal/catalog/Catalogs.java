package org.cmdlink.internal.catalog;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.files.SourceReader;
import org.cmdlink.internal.text.Decoder;
import org.jspecify.annotations.Nullable;

/** Loads the catalogs of one build. What its modules have in common is read once. */
public final class Catalogs {
    public static final String FILE_NAME = "cmdlink.yaml";

    private final Path root;
    private final Vocabulary vocabulary;
    private final Map<String, Declarations> builtIns = new ConcurrentHashMap<>();
    private final Map<Request, CommandIndex> loaded = new HashMap<>();
    private final Map<Path, Declarations> dependencies = new HashMap<>();
    private @Nullable Declarations discovered;

    /**
     * What one module asks for.
     *
     * @param file its catalog, if it has one
     * @param imports from the settings, with any paths made absolute
     * @param jars its dependencies, where these are to be read
     */
    public record Request(
            @Nullable Path file,
            List<Import> imports,
            List<Path> jars,
            @Nullable Charset encoding) {}

    /** Something to import as it is written, and the folder that a path starts from. */
    public record Import(String text, Path folder) {}

    /** Takes the folder of the whole build. */
    public Catalogs(Path root, Vocabulary vocabulary) {
        this.root = root;
        this.vocabulary = vocabulary;
    }

    public Path root() {
        return root;
    }

    /** The catalog in a folder or above it, up to the root of the build. */
    public Optional<Path> find(Path folder) {
        return Stream.iterate(folder, above -> above != null && above.startsWith(root), Path::getParent)
                .map(above -> above.resolve(FILE_NAME))
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .findFirst();
    }

    /**
     * Loads a catalog with its imports and the manifests of the build.
     *
     * @throws CmdlinkException at the first mistake
     */
    public synchronized CommandIndex load(Request request) {
        return loaded.computeIfAbsent(request, this::read);
    }

    private CommandIndex read(Request request) {
        SourceReader sources = new SourceReader(root, new Decoder(request.encoding));
        Manifests manifests = new Manifests(vocabulary.manifests(), sources);
        Declarations declarations = new Declarations();
        Imports imports = new Imports(vocabulary, manifests, this::builtIn, declarations);
        CatalogFile file = request.file == null ? null : imports.open(request.file);
        if (file == null || file.discovers()) {
            discovered = discovered == null ? manifests.discover(root) : discovered;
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
        int before = declarations.declared;
        if (file != null) {
            imports.readCatalog(requireNonNull(request.file), file);
        }
        return index(declarations, file != null && file.isClosed(declarations.declared > before));
    }

    private CommandIndex index(Declarations declarations, boolean closed) {
        CommandIndex index = new CommandIndex(declarations, closed, this::builtIn);
        declarations.validations.forEach(validation -> validation.accept(index));
        declarations.validations.clear();
        return index;
    }

    private Declarations builtIn(String name) {
        return builtIns.computeIfAbsent(
                name,
                unused -> vocabulary.builtIns().stream()
                        .filter(builtIn -> builtIn.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .load(vocabulary));
    }
}
