package org.cmdlink.internal.markup.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Creates the replacers for links in Markdown. They write a Markdown link where that can express the whole new link,
 * and HTML tags around the label otherwise.
 *
 * @param whileParsing whether the edits are for {@link RewritingExtension}, which accepts only tags, and keeps them
 *     from changing how the surrounding text is parsed
 */
record MarkdownLinkWriter(MarkdownDialect dialect, boolean whileParsing) {
    private static final Pattern SPECIAL_IN_DESTINATION = Pattern.compile("[()]|&(?=#?\\w++;)");

    /**
     * A link that has its own label in the source.
     *
     * @param needsBrackets whether the surrounding text would be parsed differently if tags replaced the brackets
     */
    record LabelledLink(SourceSpan link, SourceSpan label, BooleanSupplier needsBrackets) {}

    /** A replacer that can also write cross-references. */
    @FunctionalInterface
    private interface MarkdownReplacer extends LinkReplacer {
        @Override
        default boolean supportsCrossReferences() {
            return true;
        }
    }

    /**
     * Returns a replacer for a link without its own label, which is a bracket link or an autolink.
     *
     * @param inBrackets whether the link is inside brackets, where a Markdown link would break an enclosing link
     * @param hasAttributes whether an attribute list follows, which applies only to a Markdown link
     */
    LinkReplacer forUnlabelledLink(SourceSpan link, boolean inBrackets, boolean hasAttributes) {
        MarkdownReplacer replacer = outputLink -> {
            String label = escapeLabel(outputLink.label(), link);
            // Directly after '!' or ']', a '[' would start an image or a reference label.
            String before = link.source().text().substring(Math.max(0, link.start() - 1), link.start());
            boolean joinsPrevious = before.equals("!") || before.equals("]");
            Optional<String> destination = destination(
                    outputLink, dialect.prefersTags(outputLink) || inBrackets || joinsPrevious, () -> hasAttributes);
            if (destination.isEmpty()) {
                return List.of(link.replaceWith(dialect.openingTag(outputLink) + label + dialect.closingTag(link)));
            }
            String separator = joinsPrevious ? dialect.invisibleSeparator() : "";
            return List.of(link.replaceWith(separator + "[" + label + "](" + destination.get() + ")"));
        };
        return unlinking(replacer, link, "");
    }

    /**
     * Returns a replacer for {@code [label](destination "title")}. The title is passed as in the source, with its
     * quotes.
     */
    LinkReplacer forInlineLink(LabelledLink link, SourceSpan destinationSpan, String title) {
        MarkdownReplacer replacer = outputLink -> {
            Optional<String> destination = destination(outputLink, dialect.prefersTags(outputLink), link.needsBrackets);
            List<Edit> edits = new ArrayList<>(
                    destination.isPresent()
                            ? List.of(destinationSpan.replaceWith(destination.get()))
                            : tagEdits(link, outputLink, title));
            if (link.label.start() == link.label.end()) {
                edits.add(link.label.replaceWith(escapeLabel(outputLink.label(), link.link)));
            }
            return edits;
        };
        return unlinking(replacer, link.link, link.label.text());
    }

    /**
     * Returns a replacer for a link reference definition. A definition can't carry a class or data attributes, so the
     * links that use it are rewritten as tags where the new link or the dialect requires that.
     */
    LinkReplacer forDefinition(SourceSpan destinationSpan, List<LabelledLink> uses) {
        return (MarkdownReplacer) outputLink -> {
            List<Edit> edits = new ArrayList<>(List.of(destinationSpan.replaceWith(
                    escapeDestination(dialect.destination(outputLink).orElse(outputLink.href())))));
            for (LabelledLink use : uses) {
                // A link's edits all apply to one file, so a use in another file keeps referring to the definition.
                if (!use.link.source().path().equals(destinationSpan.source().path())) {
                    if (!outputLink.data().isEmpty()) {
                        throw new UnwritableException("it needs an HTML tag at each use, and one use is in "
                                + use.link.source().name() + "; move the definition there");
                    }
                } else if (destination(outputLink, dialect.prefersTagsForReferences(outputLink), use.needsBrackets)
                        .isEmpty()) {
                    edits.addAll(tagEdits(use, outputLink, ""));
                }
            }
            return edits;
        };
    }

    /** Returns the escaped destination for a Markdown link, or empty if the link must be written as tags. */
    private Optional<String> destination(OutputLink outputLink, boolean preferTags, BooleanSupplier needsBrackets) {
        if (outputLink.crossReference()) {
            return Optional.of(escapeDestination(outputLink.href()));
        }
        boolean useTags = whileParsing || !outputLink.data().isEmpty() || (preferTags && !needsBrackets.getAsBoolean());
        return useTags ? Optional.empty() : dialect.destination(outputLink).map(MarkdownLinkWriter::escapeDestination);
    }

    /** Returns the edits that replace the Markdown around a link's label with {@code <a>} and {@code </a>}. */
    private List<Edit> tagEdits(LabelledLink labelled, OutputLink outputLink, String title) throws UnwritableException {
        if (!whileParsing && labelled.needsBrackets.getAsBoolean()) {
            throw new UnwritableException(
                    "it must be written as an HTML tag, which would change the meaning of the brackets, emphasis or attributes around it; separate them from the link, or escape them");
        }
        SourceSpan link = labelled.link;
        SourceSpan label = labelled.label;
        String tag = dialect.openingTag(outputLink);
        if (!title.isEmpty()) {
            String titleText = LinkGrammar.unescape(title.substring(1, title.length() - 1));
            tag = tag.substring(0, tag.length() - 1) + OutputLink.formatAttribute("title", titleText) + ">";
        }
        // A tag that is alone on its line would start an HTML block, in which the label is not parsed as Markdown.
        String filler = label.text().lines().findFirst().orElse("text").isBlank() ? dialect.invisibleSeparator() : "";
        return List.of(
                new Edit(link.start(), label.start(), tag + filler),
                new Edit(label.end(), link.end(), dialect.closingTag(link)));
    }

    private static String escapeDestination(String href) {
        return SPECIAL_IN_DESTINATION.matcher(href).replaceAll(m -> m.group().equals("&") ? "&amp;" : "\\\\$0");
    }

    /** Returns a replacer that can also reduce a link to its own label, or to the catalog's if its own is empty. */
    private static LinkReplacer unlinking(MarkdownReplacer replacer, SourceSpan link, String ownLabel) {
        return new MarkdownReplacer() {
            @Override
            public List<Edit> replace(OutputLink outputLink) throws UnwritableException {
                return replacer.replace(outputLink);
            }

            @Override
            public List<Edit> unlink(String label) {
                return List.of(link.replaceWith(ownLabel.isEmpty() ? escapeLabel(label, link) : ownLabel));
            }
        };
    }

    private static String escapeLabel(String label, SourceSpan link) {
        boolean encodable = link.source().encoding().canEncode(label);
        return HtmlText.escape(label, c -> c < ' ' || "\\`*_[]<>&|~{}$#!\"".indexOf(c) >= 0 || (c > '~' && !encodable));
    }
}
