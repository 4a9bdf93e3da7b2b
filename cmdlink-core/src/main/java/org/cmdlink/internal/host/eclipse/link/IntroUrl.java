package org.cmdlink.internal.host.eclipse.link;

import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.host.eclipse.bundle.CustomIntroAction;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Phrases;

/**
 * An Intro URL, {@code http://org.eclipse.ui.intro/action?key=value}, split into its action and its query.
 *
 * <p>Mirrors {@code IntroURLParser} in org.eclipse.ui.intro 3.7.500.
 *
 * @param whole the complete URL
 * @param pairs the query's {@code key=value} pairs, not yet decoded
 */
record IntroUrl(MappedText whole, MappedText action, List<MappedText> pairs) {
    static final String PREFIX = "http://org.eclipse.ui.intro/";

    static IntroUrl parse(MappedText href) {
        return new IntroUrl(
                href,
                href.sliceFrom(PREFIX.length())
                        .split("#", 2)
                        .get(0)
                        .split("?", 2)
                        .get(0),
                ExecuteUrl.queryPairs(href));
    }

    /** Returns the URL that a custom action stands for, with this URL's query appended. */
    IntroUrl expand(CustomIntroAction custom) {
        String start = LinkSyntax.startsWithIgnoreCase(custom.replaces(), PREFIX)
                ? custom.replaces()
                : PREFIX + custom.replaces();
        MappedText.Builder url = MappedText.builder(whole.source())
                .appendReplacement(start, action.span().start(), action.span().end());
        for (int i = 0; i < pairs.size(); i++) {
            int at = pairs.get(i).sourceStart(0);
            url.appendReplacement(i == 0 && !start.contains("?") ? "?" : "&", at, at)
                    .append(pairs.get(i));
        }
        return parse(url.build());
    }

    /**
     * Returns the decoded value of a query parameter, or empty if it is missing or has no value. If the key is
     * repeated, the last usable value wins. Throws if every value has a raw {@code =}, because Eclipse discards those.
     */
    Optional<MappedText> value(String key) throws UnparsableLinkException {
        List<MappedText> values = pairs.stream()
                .filter(pair -> pair.text().startsWith(key + "="))
                .map(pair -> pair.sliceFrom(key.length() + 1))
                .map(value ->
                        value.slice(0, value.text().replaceFirst("=++$", "").length()))
                .filter(value -> !value.text().isEmpty())
                .toList();
        Optional<MappedText> value =
                values.stream().filter(text -> !text.text().contains("=")).reduce((first, last) -> last);
        if (value.isEmpty() && !values.isEmpty()) {
            int equals = values.get(0).text().indexOf('=');
            throw UnparsableLinkException.malformed(
                    values.get(0).slice(equals, equals + 1),
                    "Eclipse discards " + Phrases.quote(key) + ", since its value has a raw '='",
                    "write it as %3D");
        }
        return value.isEmpty() ? value : Optional.of(ExecuteUrl.decodeQueryValue(value.get(), pairs));
    }
}
