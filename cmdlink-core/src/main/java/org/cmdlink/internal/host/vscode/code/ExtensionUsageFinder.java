package org.cmdlink.internal.host.vscode.code;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.CommandUsageFinder;
import org.cmdlink.internal.catalog.IdPattern;
import org.cmdlink.internal.host.vscode.text.ManifestMarkup;
import org.cmdlink.internal.host.vscode.text.MessageBundleMarkup;
import org.cmdlink.internal.host.vscode.text.XliffMarkup;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Finds the uses of a command id in a VS Code extension that are not checked as links: string literals in its source
 * code, and copies of links in the keys and translator comments of its message files.
 */
public record ExtensionUsageFinder(ExtensionSources sources) implements CommandUsageFinder {
    private static final String LITERAL = "[\"'`](%1$s)[\"'`]";

    /**
     * Matches the id as the first argument of a call such as {@code registerCommand("ID")}. An id without a dot could
     * be an ordinary word, so it only counts there.
     */
    private static final String COMMAND_ARGUMENT =
            "(?:register|execute)\\w*Command\\w*+(?:<[^()]*>)?\\(\\s*+" + LITERAL;

    private static final String LINK = "command:(%1$s)(?![\\w.-])";
    private static final List<Markup> MESSAGE_MARKUPS =
            List.of(new ManifestMarkup(), new MessageBundleMarkup(), new XliffMarkup());

    @Override
    public Stream<SourceSpan> findUsages(String id, List<Path> documents, Function<Path, Optional<Source>> files) {
        Stream<Path> messageFiles = documents.stream()
                .filter(file -> MESSAGE_MARKUPS.stream()
                        .anyMatch(markup ->
                                markup.matchesFileName(PathText.name(file).toLowerCase(Locale.ROOT))));
        return Stream.concat(
                find(id.contains(".") ? LITERAL : COMMAND_ARGUMENT, id, sources.files().stream(), files),
                find(LINK, id, messageFiles, files));
    }

    private static Stream<SourceSpan> find(
            String regex, String id, Stream<Path> paths, Function<Path, Optional<Source>> files) {
        return paths.flatMap(path -> files.apply(path).stream())
                .flatMap(file -> new IdPattern(regex).find(id, file).stream());
    }
}
