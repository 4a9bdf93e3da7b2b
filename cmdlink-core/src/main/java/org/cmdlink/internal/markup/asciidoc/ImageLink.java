package org.cmdlink.internal.markup.asciidoc;

import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.markup.Flaw;
import org.cmdlink.internal.markup.Interest;
import org.cmdlink.internal.markup.Occurrence;
import org.cmdlink.internal.markup.Slot;
import org.cmdlink.internal.markup.UnwritableException;
import org.cmdlink.internal.markup.Written;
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
        String damage = attributes.has(Sub.REPLACEMENTS) ? Replacements.damage(href.text()) : null;
        Flaw flaw = damage != null
                ? new Flaw(Flaw.Kind.MANGLED, damage, Destination.ENCODE_ADVICE, List.of())
                : Destination.unresolved(href.unknown());
        Slot slot = anchor -> {
            if (!anchor.data().isEmpty()) {
                throw new UnwritableException("the link of an image can't carry prompts, messages or typed values");
            }
            return List.of(value.replaceWith(attributes.cell().escape('"' + Replacements.defuse(anchor.href()) + '"')));
        };
        return Optional.of(
                new Occurrence(image, value, new Written.Destination(Replacements.apply(href.text())), flaw, slot));
    }
}
