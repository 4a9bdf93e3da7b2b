package org.cmdlink.internal.run.editor;

import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.run.ResolvedLink;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Tries out a replacement for a word, in memory. The changed file is parsed by the same code that {@code verify} uses,
 * so no syntax or markup needs a second grammar for editors.
 *
 * @param word the text to replace
 * @param closingText the text to insert after the replacement, to close a half-typed link
 */
record TrialEdit(EditorSession session, SourceSpan word, String closingText) {
    /** Replaces the word with {@code text}, and returns the link at that position, or empty if there is none. */
    Optional<ResolvedLink> parseWith(String text) {
        Source source = word.source();
        Source edited = source.withText(Edit.apply(source.text(), List.of(word.replaceWith(text + closingText))));
        return session.links(edited, link -> link.start() <= word.start() && word.start() < link.end()).stream()
                .findFirst();
    }
}
