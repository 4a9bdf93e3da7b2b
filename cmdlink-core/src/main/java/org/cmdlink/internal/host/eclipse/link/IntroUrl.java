package org.cmdlink.internal.host.eclipse.link;

import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.host.eclipse.bundle.CustomIntroAction;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Phrases;

/** An address {@code http://org.eclipse.ui.intro/action?key=value}, taken apart as Eclipse does it. */
record IntroUrl(MappedText whole, MappedText action, List<MappedText> pairs) {
    static final String START = "http://org.eclipse.ui.intro/";

    static IntroUrl of(MappedText href) {
        return new IntroUrl(
                href,
                href.sliceFrom(START.length())
                        .split("#", 2)
                        .get(0)
                        .split("?", 2)
                        .get(0),
                ExecuteUrl.pairs(href));
    }

    /** The address that a custom action stands for, with this one's query added. */
    IntroUrl replacedBy(CustomIntroAction custom) {
        String start = LinkSyntax.startsWith(custom.replaces(), START) ? custom.replaces() : START + custom.replaces();
        MappedText.Builder address = MappedText.builder(whole.source())
                .appendReplacement(start, action.span().start(), action.span().end());
        for (int i = 0; i < pairs.size(); i++) {
            int at = pairs.get(i).sourceStart(0);
            address.appendReplacement(i == 0 && !start.contains("?") ? "?" : "&", at, at)
                    .append(pairs.get(i));
        }
        return of(address.build());
    }

    /** The last of a key counts, and an empty one is absent. */
    Optional<MappedText> value(String key) throws UnparsableLinkException {
        List<MappedText> given = pairs.stream()
                .filter(pair -> pair.text().startsWith(key + "="))
                .map(pair -> pair.sliceFrom(key.length() + 1))
                .map(value ->
                        value.slice(0, value.text().replaceFirst("=++$", "").length()))
                .filter(value -> !value.text().isEmpty())
                .toList();
        Optional<MappedText> value =
                given.stream().filter(text -> !text.text().contains("=")).reduce((first, last) -> last);
        if (value.isEmpty() && !given.isEmpty()) {
            int equals = given.get(0).text().indexOf('=');
            throw UnparsableLinkException.malformed(
                    given.get(0).slice(equals, equals + 1),
                    "Eclipse discards " + Phrases.quote(key) + ", since its value has a raw '='",
                    "write it as %3D");
        }
        return value.isEmpty() ? value : Optional.of(ExecuteUrl.decoded(value.get(), pairs));
    }
}
