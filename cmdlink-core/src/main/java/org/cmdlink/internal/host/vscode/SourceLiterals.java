package org.cmdlink.internal.host.vscode;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cmdlink.internal.catalog.CodeSearch;
import org.cmdlink.internal.files.Boundary;
import org.cmdlink.internal.files.FileTree;
import org.cmdlink.internal.files.FolderWalk;
import org.cmdlink.internal.files.SourceReader;
import org.cmdlink.internal.lazy.Lazy;
import org.cmdlink.internal.text.Decoder;
import org.cmdlink.internal.text.UnreadableException;

/**
 * The string literals in an extension's own sources. Ids pass through constants and base classes on their way to
 * {@code registerCommand}, so only the literal itself can be found. The sources are read once an id is asked for.
 */
final class SourceLiterals implements CodeSearch {
    private static final Pattern SOURCE =
            Pattern.compile("(?i)(?!.*\\.min\\.).*\\.(?:[cm]?[jt]sx?|vue|svelte|coffee|cljs|dart|fs|hx|kt|purs|scala)");
    private static final List<String> BUILD_OUTPUT = List.of("out", "dist", "build", "coverage");

    /** A whole literal, or the end of a template. */
    private static final Pattern LITERAL = Pattern.compile("[\"'`}]([\\w$.:/@!#-]{1,200}+)(?=[\"'`])");

    private final Lazy<Set<String>> literals;

    SourceLiterals(Path folder) {
        literals = Lazy.of(() -> read(folder));
    }

    @Override
    public Trace find(String id) {
        Set<String> found = literals.get();
        if (found.contains(id)) {
            return Trace.LITERAL;
        }
        // Such as `${PREFIX}.open` and PREFIX + ".open".
        boolean ending = IntStream.range(1, id.length())
                .anyMatch(at -> id.charAt(at) == '.' && found.contains(id.substring(at)));
        return ending ? Trace.IN_PARTS : Trace.NONE;
    }

    private static Set<String> read(Path folder) {
        Set<String> found = new HashSet<>();
        SourceReader reader = new SourceReader(folder, new Decoder(null));
        FolderWalk walk = new FolderWalk(
                new FileTree(),
                new Boundary(List.of(folder)),
                BUILD_OUTPUT.stream().map(folder::resolve).toList());
        for (FolderWalk.Found file : walk.walk(List.of(folder)).files()) {
            if (SOURCE.matcher(String.valueOf(file.file().getFileName())).matches()) {
                try {
                    reader.read(file.file())
                            .text()
                            .lines()
                            .map(String::stripLeading)
                            .filter(line -> !line.startsWith("//") && !line.startsWith("*") && !line.startsWith("/*"))
                            .forEach(line -> LITERAL.matcher(line)
                                    .results()
                                    .filter(literal -> !literal.group().startsWith("}")
                                            || literal.group(1).startsWith("."))
                                    .forEach(literal -> found.add(literal.group(1))));
                } catch (UnreadableException e) {
                    // Such a file is no source that a person wrote.
                }
            }
        }
        return found;
    }
}
