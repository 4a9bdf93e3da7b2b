package org.cmdlink.internal.markup.asciidoc;

import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.Occurrence;
import org.cmdlink.internal.link.Slot;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Span;

/** The {@code link} attribute of an image. */
final class ImageLink {
    private ImageLink() {}

    static Optional<Occurrence> in(Span image, Text attributes, Interest interest) {
        AttributeList.Entry link = attributes.raw().contains("link")
                ? AttributeList.parse(attributes.raw()).entry("link")
                : null;
        Scope.Expansion href = attributes.expand(link == null ? "" : link.value());
        if (link == null || !interest.claims(href.text())) {
            return Optional.empty();
        }
        Span value = attributes.excerpt().span(link.start(), link.end());
        Excerpt address = attributes.placed(link.in(attributes.excerpt()).value());
        Mistake damage = attributes.has(Sub.REPLACEMENTS) ? Replacements.damage(address) : null;
        Slot slot = anchor -> {
            if (!anchor.data().isEmpty()) {
                throw new UnwritableException("the link of an image can't carry prompts, messages or typed values");
            }
            return List.of(value.replaceWith(attributes.cell().escape('"' + Replacements.defuse(anchor.href()) + '"')));
        };
        return Optional.of(Occurrence.of(image, new Written.Destination(Replacements.apply(address)), slot)
                .with(damage != null ? damage : Destination.unresolved(href.unknown())));
    }
}
