package org.cmdlink.internal.markup.markdown;

import java.util.Optional;
import java.util.function.Consumer;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * Describes how the inline syntax of a Markdown dialect, such as MDX or MyST, differs from CommonMark, and how links
 * are best written in it. The default methods describe CommonMark.
 */
public interface MarkdownDialect {
    MarkdownDialect COMMON_MARK = new MarkdownDialect() {};

    /** Parses the {@code (destination "title")} of an inline link at an index. Returns null if there is none. */
    default LinkGrammar.@Nullable Tail parseTail(String text, int at) {
        return LinkGrammar.parseTail(text, at);
    }

    /**
     * Returns whether {@code [text] [label]} is a reference link despite the space, and whether {@code text} is used as
     * the label when {@code label} is undefined.
     */
    default boolean hasLooseReferences() {
        return false;
    }

    /** Returns whether this URL becomes a link when it is written in angle brackets. */
    default boolean isAutolink(String url) {
        return true;
    }

    /**
     * Skips syntax that is not Markdown in this dialect, such as JSX or math. The character at the index is
     * <code>{</code>, {@code <} or {@code $}.
     *
     * @param links receives the actions that add the links and comments in the skipped text to the scan result
     * @return the index after the skipped text, or -1 if there is nothing to skip
     */
    default int skipNonMarkdown(MappedText block, int at, LinkFilter linkFilter, Consumer<Consumer<ScanResult>> links) {
        return -1;
    }

    /** Returns whether a link should be written as HTML tags rather than as Markdown, where tags are possible. */
    default boolean prefersTags(OutputLink link) {
        return !link.isPlain();
    }

    /**
     * Returns whether the reference links that use a definition should be written as HTML tags, where tags are
     * possible.
     */
    default boolean prefersTagsForReferences(OutputLink link) {
        return false;
    }

    /**
     * Returns the destination to write in a Markdown link, or empty if the renderer would turn it into a different URL.
     */
    default Optional<String> destination(OutputLink link) {
        return Optional.of(link.href());
    }

    /** Returns the end tag for a link that is written as HTML in place of the given text. */
    default String closingTag(SourceSpan link) {
        return "</a>";
    }

    /** Returns the start tag for a link that is written as HTML. */
    default String openingTag(OutputLink link) throws UnwritableException {
        return link.openingTag();
    }

    /**
     * Returns markup that renders as nothing. It keeps a tag from being alone on its line, or a link from joining the
     * character before it.
     */
    default String invisibleSeparator() {
        return "<!---->";
    }

    /** Returns whether braces after a link are its attributes even without a class, an id or a value, as in <code>{ download }</code>. */
    default boolean takesAnyBracesAsAttributes() {
        return false;
    }
}
