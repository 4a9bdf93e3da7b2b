package org.cmdlink.internal.markup.markdown;

import java.util.Optional;
import java.util.function.Consumer;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.MappedText;
import org.jspecify.annotations.Nullable;

/** How the inline text of some Markdown departs from CommonMark, and how links are best written in it. */
public interface MarkdownDialect {
    MarkdownDialect COMMON_MARK = new MarkdownDialect() {};

    /** What follows the label of an inline link, if that starts at an index. */
    default LinkGrammar.@Nullable Tail tail(String text, int at) {
        return LinkGrammar.tail(text, at);
    }

    /** Whether a space may stand in {@code [text] [label]}, and the text serves as the label if that is undefined. */
    default boolean hasLooseReferences() {
        return false;
    }

    default boolean isAutolink(String address) {
        return true;
    }

    /**
     * Takes what starts with <code>{</code>, {@code <} or {@code $} at an index, if that is no Markdown here.
     *
     * @param links gets what adds the links and comments in it to the scan
     * @return the index after it, or -1
     */
    default int skip(MappedText block, int at, LinkFilter linkFilter, Consumer<Consumer<ScanResult>> links) {
        return -1;
    }

    /** Whether HTML tags are the better way to write a link, if they can stand there. */
    default boolean prefersTags(OutputLink anchor) {
        return !anchor.isPlain();
    }

    /** The same for the uses of a reference definition. */
    default boolean prefersTagsForReferences(OutputLink anchor) {
        return false;
    }

    /** The destination of a Markdown link. Empty if the renderer would make something else of it. */
    default Optional<String> destination(OutputLink anchor) {
        return Optional.of(anchor.href());
    }

    /** The tag that opens a link. */
    default String openingTag(OutputLink anchor) throws UnwritableException {
        return anchor.openingTag();
    }

    /** Renders as nothing, but keeps a tag from standing alone in its line. */
    default String nothing() {
        return "<!---->";
    }
}
