package org.cmdlink.internal.run.editor;

import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.run.ResolvedLink;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * A place in a file where some text is tried out. The file is read with that text, by the readers that {@code verify}
 * uses, so that no syntax and no markup needs a second grammar for editors.
 *
 * @param word what the text stands in place of
 * @param closer what comes after it
 */
record TrialEdit(EditorSession session, SourceSpan word, String closer) {
    Optional<ResolvedLink> read(String text) {
        Source source = word.source();
        Source tried = source.withText(Edit.apply(source.text(), List.of(word.replaceWith(text + closer))));
        return session.links(tried, link -> link.start() <= word.start() && word.start() < link.end()).stream()
                .findFirst();
    }
}
