package org.cmdlink.internal.host.orion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.NoCallException;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Percent;
import org.cmdlink.internal.text.Spelling;
import org.cmdlink.internal.text.Words;

/** {@code page.html#resource,token=value}, and the form of 2011, {@code page.html#resource?token=value}. */
final class OrionSyntax implements LinkSyntax {

    /** A piece of the fragment whose key is a binding's token, or nearly. */
    private record Use(Binding binding, String key, int start, String piece, boolean oldForm) {
        Excerpt in(Excerpt address) {
            return address.part(start, start + piece.length());
        }
    }

    @Override
    public String name() {
        return OrionHost.NAME;
    }

    @Override
    public boolean claims(String href, CommandIndex index) {
        return !uses(href, index).isEmpty();
    }

    @Override
    public Call read(Written written, CommandIndex index, Path file) throws NoCallException {
        Excerpt address = ((Written.Destination) written).address();
        String href = address.text();
        List<Use> uses = uses(href, index);
        Use use = uses.get(0);
        Binding binding = use.binding;
        Excerpt token = use.in(address).split("=", 2).get(0);
        if (!use.key.equals(binding.token())) {
            throw new NoCallException(Mistake.of(
                            Rule.UNKNOWN_COMMAND,
                            "the page " + binding.page() + " binds no token " + Words.quote(use.key))
                    .suggesting(Optional.of(binding.token()))
                    .at(token));
        }
        Excerpt fragment = address.from(href.indexOf('#') + 1);
        if (Percent.decodeStrictly(fragment).isEmpty()) {
            throw NoCallException.malformed(
                    fragment, "Orion can't decode this fragment", "write a percent sign as %25");
        }
        List<Call.Given> arguments = uses.stream()
                .filter(other -> other.key.equals(use.key) && other.piece.contains("="))
                .map(other ->
                        Percent.decode(other.in(address).split("=", 2).get(1)).orElseThrow())
                .map(value -> Call.Given.implied(binding.parameter(), value))
                .toList();
        boolean outdated = use.oldForm && !OrionTarget.wantsOldForm(index.targetOptions(OrionHost.NAME));
        return Call.ofToken(binding.command(), token, arguments, outdated ? List.of(outdated(fragment)) : List.of());
    }

    private static Mistake outdated(Excerpt fragment) {
        Excerpt query = fragment.from(fragment.text().indexOf('?'));
        return Mistake.of(Rule.OUTDATED_SYNTAX, "Orion no longer finds a token after '?'")
                .advising("put a comma before each parameter, or set targets.orion.form to query for an Orion of 2011")
                .respelling(
                        query,
                        "," + query.text().substring(1).replace(",", "%2C").replace('&', ','));
    }

    /** Exact tokens first, and of those the ones in today's form. */
    private static List<Use> uses(String href, CommandIndex index) {
        List<CommandSpec> bound = index.commandsWith(OrionHost.NAME);
        int hash = bound.isEmpty() ? -1 : href.indexOf('#');
        if (hash < 0) {
            return List.of();
        }
        Map<String, Binding> tokens = new HashMap<>();
        bound.stream()
                .flatMap(command -> Binding.of(command).stream())
                .filter(binding -> binding.isOn(href.substring(0, hash)))
                .forEach(binding -> tokens.putIfAbsent(binding.token(), binding));
        String fragment = href.substring(hash + 1);
        int mark = fragment.indexOf('?');
        boolean query = mark >= 0 && !fragment.substring(0, mark).contains(",");
        List<Use> uses = new ArrayList<>();
        addUses(href, href.indexOf(',', hash), ',', tokens, uses);
        addUses(href, query ? hash + 1 + mark : -1, '&', tokens, uses);
        uses.sort(Comparator.comparing(use -> !use.key.equals(use.binding.token())));
        return uses;
    }

    /** Takes the pieces after an index. */
    private static void addUses(String href, int first, char separator, Map<String, Binding> tokens, List<Use> uses) {
        for (int at = first, next; at >= 0; at = next) {
            next = href.indexOf(separator, at + 1);
            use(at + 1, href.substring(at + 1, next < 0 ? href.length() : next), separator == '&', tokens)
                    .ifPresent(uses::add);
        }
    }

    private static Optional<Use> use(int start, String piece, boolean oldForm, Map<String, Binding> tokens) {
        String typed = piece.split("=", 2)[0];
        String key = Percent.decode(typed).orElse(typed);
        return Optional.ofNullable(tokens.get(key))
                .or(() -> Spelling.of(tokens.keySet()).nearMiss(key).map(tokens::get))
                .map(binding -> new Use(binding, key, start, piece, oldForm));
    }
}
