package org.cmdlink.internal.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Percent;
import org.cmdlink.internal.text.Words;

/** The destination {@code cmd:name?a=1&b}, and AsciiDoc's macro {@code cmd:name[label,a=1,b]}. */
final class CmdSyntax implements LinkSyntax {
    private static final String SCHEME = "cmd:";
    private static final Set<String> LINK_OPTIONS = Set.of("role", "title", "window");

    @Override
    public String name() {
        return "cmd";
    }

    @Override
    public boolean claims(String href, CommandIndex index) {
        return LinkSyntax.startsWith(href, SCHEME);
    }

    @Override
    public boolean claims(Written written, CommandIndex index) {
        return written instanceof Written.Macro || LinkSyntax.super.claims(written, index);
    }

    @Override
    public Optional<String> likelySlip(Rule rule, Written written) {
        if (!(written instanceof Written.Macro macro)) {
            return Optional.empty();
        } else if (rule == Rule.MISSING_PARAMETER && macro.words().isEmpty()) {
            return Optional.of("the label comes first, as in cmd:name[label,value] or cmd:name[,value]");
        }
        return Optional.of("put a label or a value that has a comma in double quotes")
                .filter(advice -> rule == Rule.TOO_MANY_ARGUMENTS);
    }

    @Override
    public Call read(Written written, CommandIndex index, Path file) throws NoCallException {
        if (written instanceof Written.Macro macro) {
            int query = macro.name().text().indexOf('?');
            if (query >= 0) {
                throw NoCallException.malformed(
                        macro.name().from(query),
                        "the cmd: macro takes no query",
                        "write cmd:name[label,a=1], or put 'link:' before it");
            }
            return Call.of(macro.name(), SCHEME, BracketSyntax.arguments(macro.words()))
                    .withOptions(LINK_OPTIONS);
        }
        Excerpt href = ((Written.Destination) written).address();
        List<Excerpt> halves = href.from(SCHEME.length()).split("?", 2);
        List<Call.Given> arguments = new ArrayList<>();
        for (Excerpt part :
                halves.size() == 1 ? List.<Excerpt>of() : halves.get(1).split("&")) {
            int equals = part.text().indexOf('=');
            if (!part.text().isEmpty()) {
                arguments.add(Call.Given.text(
                        equals < 0 ? null : decode(part.part(0, equals)), decode(part.from(equals + 1))));
            }
        }
        return Call.of(decode(halves.get(0)), href.text().substring(0, SCHEME.length()), arguments);
    }

    static Excerpt decode(Excerpt part) throws NoCallException {
        return Percent.decode(part)
                .orElseThrow(() -> NoCallException.malformed(
                        part,
                        "the escapes in " + Words.quote(part.text()) + " are no UTF-8",
                        "write a percent sign as %25"));
    }
}
