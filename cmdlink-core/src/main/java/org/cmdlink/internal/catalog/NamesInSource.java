package org.cmdlink.internal.catalog;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Where a file of the application has the names of commands that the catalog imports from it.
 *
 * @param offsets the offset of each occurrence, by the name as the file spells it
 */
public record NamesInSource(Path file, Map<String, List<Integer>> offsets) implements Fact {
    /** Returns the id in each occurrence of a name. {@code source} is the file's text. */
    public List<SourceSpan> declarationsOf(CommandName name, Source source) {
        String text = name.toString();
        return offsets.getOrDefault(text, List.of()).stream()
                .filter(start -> source.text().startsWith(text, start))
                .map(start -> source.span(start + text.length() - name.id().length(), start + text.length()))
                .toList();
    }
}
