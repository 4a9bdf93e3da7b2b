package org.cmdlink.internal.host.eclipse.link;

import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.host.eclipse.bundle.CustomIntroAction;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.NoCallException;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Words;

/** An address {@code http://org.eclipse.ui.intro/action?key=value}, taken apart as Eclipse does it. */
record IntroAddress(Excerpt whole, Excerpt action, List<Excerpt> pairs) {
    static final String START = "http://org.eclipse.ui.intro/";

    static IntroAddress of(Excerpt href) {
        return new IntroAddress(
                href,
                href.from(START.length()).split("#", 2).get(0).split("?", 2).get(0),
                ExecuteUrl.pairs(href));
    }

    /** The address that a custom action stands for, with this one's query added. */
    IntroAddress replacedBy(CustomIntroAction custom) {
        String start = LinkSyntax.startsWith(custom.replaces(), START) ? custom.replaces() : START + custom.replaces();
        Excerpt.Builder address = Excerpt.builder(whole.source())
                .put(start, action.span().start(), action.span().end());
        for (int i = 0; i < pairs.size(); i++) {
            int at = pairs.get(i).start(0);
            address.put(i == 0 && !start.contains("?") ? "?" : "&", at, at).append(pairs.get(i));
        }
        return of(address.build());
    }

    /** The last of a key counts, and an empty one is absent. */
    Optional<Excerpt> value(String key) throws NoCallException {
        List<Excerpt> given = pairs.stream()
                .filter(pair -> pair.text().startsWith(key + "="))
                .map(pair -> pair.from(key.length() + 1))
                .map(value ->
                        value.part(0, value.text().replaceFirst("=++$", "").length()))
                .filter(value -> !value.text().isEmpty())
                .toList();
        Optional<Excerpt> value =
                given.stream().filter(text -> !text.text().contains("=")).reduce((first, last) -> last);
        if (value.isEmpty() && !given.isEmpty()) {
            int equals = given.get(0).text().indexOf('=');
            throw NoCallException.malformed(
                    given.get(0).part(equals, equals + 1),
                    "Eclipse discards " + Words.quote(key) + ", since its value has a raw '='",
                    "write it as %3D");
        }
        return value.isEmpty() ? value : Optional.of(ExecuteUrl.decoded(value.get(), pairs));
    }
}
