package org.cmdlink.internal.markup.asciidoc;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;

/** Reads the {@code link} attribute of an AsciiDoc image, as in {@code image:run.png[Run,link=command:app.run]}. */
final class ImageLinkReader {
    private ImageLinkReader() {}

    /** Returns the image's link, or an empty result if it has none or the filter does not claim it. */
    static Optional<LinkOccurrence> read(SourceSpan image, InlineText attributes, LinkFilter linkFilter) {
        AttributeList.Entry link = attributes.raw().contains("link")
                ? AttributeList.parse(attributes.raw()).entry("link")
                : null;
        AttributeScope.Expansion href = attributes.expand(link == null ? "" : link.value());
        if (link == null || !linkFilter.recognizes(href.text())) {
            return Optional.empty();
        }
        MappedText url =
                attributes.expandMapped(link.toWord(attributes.mappedText()).value());
        Mistake damage = attributes.has(Substitution.REPLACEMENTS) ? TextReplacements.findDamage(url) : null;
        SourceSpan name =
                requireNonNull(link.toWord(attributes.mappedText()).name()).span();
        LinkReplacer replacer =
                new Writer(name, attributes.mappedText().span(link.start(), link.end()), attributes.escapes());
        return Optional.of(LinkOccurrence.of(image, new RawLink.Destination(TextReplacements.apply(url)), replacer)
                .withMistake(damage != null ? damage : ParsedDestination.unresolvedAttribute(href.unknownAttribute())));
    }

    private record Writer(SourceSpan name, SourceSpan value, EscapeContext escapes) implements LinkReplacer {
        @Override
        public List<Edit> replace(OutputLink output) throws UnwritableException {
            if (!output.data().isEmpty()) {
                throw new UnwritableException("the link of an image can't hold prompts, messages or typed values");
            }
            return List.of(value.replaceWith(
                    escapes.escape('"' + TextReplacements.encodeRiskyCharacters(output.href()) + '"')));
        }

        /** Renames the attribute. Removing it would move the positional attributes after it. */
        @Override
        public List<Edit> unlink(String label) {
            return List.of(name.replaceWith("unlinked"));
        }
    }
}
