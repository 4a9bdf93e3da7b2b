package org.cmdlink.internal.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.internal.text.Phrases;

/**
 * Parses {@code cmd:} links, both as a URL ({@code cmd:name?a=1&b}) and as an AsciiDoc macro
 * ({@code cmd:name[label,a=1,b]}).
 */
public final class CmdSyntax implements LinkSyntax {
    private static final String SCHEME = "cmd:";
    private static final Set<String> LINK_OPTIONS = Set.of("role", "title", "window");

    @Override
    public String name() {
        return "cmd";
    }

    @Override
    public boolean recognizes(String href, CommandIndex index) {
        return LinkSyntax.startsWithIgnoreCase(href, SCHEME);
    }

    @Override
    public boolean recognizes(RawLink rawLink, CommandIndex index) {
        return rawLink instanceof RawLink.Macro || LinkSyntax.super.recognizes(rawLink, index);
    }

    @Override
    public Optional<String> likelyCause(Rule rule, RawLink rawLink) {
        if (!(rawLink instanceof RawLink.Macro macro)) {
            return Optional.empty();
        } else if (rule == Rule.MISSING_PARAMETER && macro.arguments().isEmpty()) {
            return Optional.of("the label comes first, as in cmd:name[label,value] or cmd:name[,value]");
        } else if (rule == Rule.TOO_MANY_ARGUMENTS) {
            return Optional.of("put a label or a value that has a comma in double quotes");
        }
        return Optional.empty();
    }

    @Override
    public Call parse(RawLink rawLink, CommandIndex index, Path file) throws UnparsableLinkException {
        if (rawLink instanceof RawLink.Macro macro) {
            int query = macro.name().text().indexOf('?');
            if (query >= 0) {
                throw UnparsableLinkException.malformed(
                        macro.name().sliceFrom(query),
                        "the cmd: macro takes no query",
                        "write cmd:name[label,a=1], or put 'link:' before it");
            }
            return Call.of(macro.name(), SCHEME, BracketSyntax.toArguments(macro.arguments()))
                    .withOptions(LINK_OPTIONS);
        }
        MappedText href = ((RawLink.Destination) rawLink).url();
        List<MappedText> nameAndQuery = href.sliceFrom(SCHEME.length()).split("?", 2);
        List<Call.RawArgument> arguments = new ArrayList<>();
        for (MappedText part : nameAndQuery.size() == 1
                ? List.<MappedText>of()
                : nameAndQuery.get(1).split("&")) {
            int equals = part.text().indexOf('=');
            if (!part.text().isEmpty()) {
                arguments.add(Call.RawArgument.text(
                        equals < 0 ? null : decode(part.slice(0, equals)), decode(part.sliceFrom(equals + 1))));
            }
        }
        return Call.of(decode(nameAndQuery.get(0)), href.text().substring(0, SCHEME.length()), arguments);
    }

    /** Percent-decodes a part of a URL, and throws if the escapes are not valid UTF-8. */
    public static MappedText decode(MappedText part) throws UnparsableLinkException {
        return PercentEncoding.decode(part)
                .orElseThrow(() -> UnparsableLinkException.malformed(
                        part,
                        "the escapes in " + Phrases.quote(part.text()) + " are not valid UTF-8",
                        "write a percent sign as %25"));
    }
}
