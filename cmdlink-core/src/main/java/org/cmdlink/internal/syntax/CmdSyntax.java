package org.cmdlink.internal.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.markup.Written;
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
    public boolean claims(Written written, CommandIndex index) {
        return written instanceof Written.Macro
                || (written instanceof Written.Destination destination
                        && LinkSyntax.startsWith(destination.href(), SCHEME));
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
            if (macro.name().contains("?")) {
                throw NoCallException.malformed(
                        "the cmd: macro takes no query", "write cmd:name[label,a=1], or put 'link:' before it");
            }
            return Call.of(macro.name(), SCHEME, BracketSyntax.arguments(macro.words()))
                    .withOptions(LINK_OPTIONS);
        }
        String href = ((Written.Destination) written).href();
        String[] halves = href.substring(SCHEME.length()).split("\\?", 2);
        List<Call.Given> arguments = new ArrayList<>();
        for (String part : (halves.length == 1 ? "" : halves[1]).split("&", -1)) {
            int equals = part.indexOf('=');
            if (!part.isEmpty()) {
                String name = equals < 0 ? null : decode(part.substring(0, equals));
                arguments.add(new Call.Given(name, new Value.Text(decode(part.substring(equals + 1)))));
            }
        }
        return Call.of(decode(halves[0]), href.substring(0, SCHEME.length()), arguments);
    }

    static String decode(String part) throws NoCallException {
        return Percent.decode(part)
                .orElseThrow(() -> NoCallException.malformed(
                        "the escapes in " + Words.quote(part) + " are no UTF-8", "write a percent sign as %25"));
    }
}
