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

/** An extension's code registers an id, and its files of texts repeat the links in their keys and notes. */
public record ExtensionUsageFinder(ExtensionSources tree) implements CommandUsageFinder {
    private static final String LITERAL = "[\"'`](%1$s)[\"'`]";

    /** An id without a dot may be any word, so it only counts where it is plainly a command's. */
    private static final String ARGUMENT = "(?:register|execute)\\w*Command\\w*+(?:<[^()]*>)?\\(\\s*+" + LITERAL;

    private static final String LINK = "command:(%1$s)(?![\\w.-])";
    private static final List<Markup> TEXTS =
            List.of(new ManifestMarkup(), new MessageBundleMarkup(), new XliffMarkup());

    @Override
    public Stream<SourceSpan> of(String id, List<Path> documents, Function<Path, Optional<Source>> files) {
        Stream<Path> texts = documents.stream()
                .filter(file -> TEXTS.stream()
                        .anyMatch(markup -> markup.reads(PathText.name(file).toLowerCase(Locale.ROOT))));
        return Stream.concat(
                find(id.contains(".") ? LITERAL : ARGUMENT, id, tree.files().stream(), files),
                find(LINK, id, texts, files));
    }

    private static Stream<SourceSpan> find(
            String form, String id, Stream<Path> paths, Function<Path, Optional<Source>> files) {
        return paths.flatMap(path -> files.apply(path).stream())
                .flatMap(file -> new IdPattern(form).find(id, file).stream());
    }
}
