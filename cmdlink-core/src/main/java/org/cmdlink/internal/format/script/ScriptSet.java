package org.cmdlink.internal.format.script;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;

/** The source files of a project, which can be looked up by a word that they have or by an import of them. */
public final class ScriptSet {
    private static final Pattern EXTENSION = Pattern.compile("\\.[cm]?[jt]sx?$");

    private final List<ScriptFile> files;
    private final Map<String, List<ScriptFile>> filesByText = new ConcurrentHashMap<>();
    private final Map<String, ScriptFile> filesByModule = new HashMap<>();
    private final ReferenceFinder references = new ReferenceFinder(this);

    public ScriptSet(List<ScriptFile> files) {
        this.files = files;
        for (ScriptFile file : files) {
            String module = moduleOf(file.source().path());
            filesByModule.put(module, file);
            if (module.endsWith("index")) {
                filesByModule.putIfAbsent(String.valueOf(file.source().path().getParent()), file);
            }
        }
    }

    public List<ScriptFile> all() {
        return files;
    }

    /** Returns the files that have a word, or a text such as {@code app.open} that consists of whole words. */
    public List<ScriptFile> filesWith(String text) {
        return filesByText.computeIfAbsent(text, unused -> {
            List<String> words = ScriptFile.wordsOf(text);
            return files.stream().filter(file -> file.has(text, words)).toList();
        });
    }

    /** Returns the tokens of the files that have a word. Each is only tokenized when the stream reaches it. */
    public Stream<TokenizedScript> scriptsWith(String text) {
        return filesWith(text).stream().map(ScriptFile::script);
    }

    /** Returns the file that a relative specifier such as {@code ./ids} names, or empty for any other specifier. */
    public Optional<TokenizedScript> imported(TokenizedScript importer, String specifier) {
        return specifier.startsWith(".")
                ? Optional.ofNullable(filesByModule.get(
                                moduleOf(PathText.resolve(importer.source().folder(), specifier))))
                        .map(ScriptFile::script)
                : Optional.empty();
    }

    /**
     * Returns the files that may import a module by a relative specifier. Such a specifier has the module's name, except that
     * an index file also goes by the name of its folder, and from inside that folder by {@code .} or {@code ..}.
     */
    Stream<ScriptFile> possibleImportersOf(Source module) {
        String name = PathText.name(module.path()).replaceFirst("\\..*", "");
        if (!name.equals("index")) {
            return filesWith("/" + name).stream();
        }
        return Stream.concat(
                filesWith("/" + PathText.name(module.folder())).stream(),
                files.stream().filter(file -> file.source().path().startsWith(module.folder())));
    }

    private static String moduleOf(Path file) {
        return EXTENSION.matcher(file.toString()).replaceFirst("");
    }

    public ReferenceFinder references() {
        return references;
    }
}
