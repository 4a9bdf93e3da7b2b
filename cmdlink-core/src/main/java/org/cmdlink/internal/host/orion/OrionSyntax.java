package org.cmdlink.internal.host.orion;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.markup.Written;
import org.cmdlink.internal.spelling.Spelling;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.Fault;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.NoCallException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.Percent;
import org.cmdlink.internal.text.Words;

/** {@code page.html#resource,token=value}, and the form of 2011, {@code page.html#resource?token=value}. */
final class OrionSyntax implements LinkSyntax {
    private static final int TYPO_EDITS = 2;

    /** A piece of the fragment whose key is a binding's token, or nearly. */
    private record Use(Binding binding, String key, String piece, boolean oldForm) {}

    @Override
    public String name() {
        return OrionHost.NAME;
    }

    @Override
    public boolean claims(Written written, CommandIndex index) {
        return written instanceof Written.Destination destination
                && !uses(destination.href(), index).isEmpty();
    }

    @Override
    public Call read(Written written, CommandIndex index, Path file) throws NoCallException {
        String href = ((Written.Destination) written).href();
        List<Use> uses = uses(href, index);
        Use use = uses.get(0);
        Binding binding = use.binding;
        if (!use.key.equals(binding.token())) {
            throw new NoCallException(Fault.of(
                            Rule.UNKNOWN_COMMAND,
                            "the page " + binding.page() + " binds no token " + Words.quote(use.key))
                    .suggesting(Optional.of(binding.token())));
        }
        String fragment = href.substring(href.indexOf('#') + 1);
        if (Percent.decodeStrictly(fragment).isEmpty()) {
            throw NoCallException.malformed("Orion can't decode this fragment", "write a percent sign as %25");
        }
        List<Call.Given> arguments = uses.stream()
                .filter(other -> other.key.equals(use.key) && other.piece.contains("="))
                .map(other -> Percent.decode(other.piece.split("=", 2)[1]).orElseThrow())
                .map(value -> new Call.Given(binding.parameter(), new Value.Text(value)))
                .toList();
        boolean outdated = use.oldForm && !OrionTarget.wantsOldForm(index.targetOptions(OrionHost.NAME));
        return Call.ofToken(binding.command(), arguments, outdated ? List.of(outdated(fragment)) : List.of());
    }

    private static Fault outdated(String fragment) {
        String query = fragment.substring(fragment.indexOf('?'));
        return Fault.of(Rule.OUTDATED_SYNTAX, "Orion no longer finds a token after '?'")
                .advising("put a comma before each parameter, or set targets.orion.form to query for an Orion of 2011")
                .repairedBy(List.of(new Fault.Respelling(
                        query, "," + query.substring(1).replace(",", "%2C").replace('&', ','))));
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
        return Stream.concat(
                        Stream.of(fragment.split(",", -1)).skip(1).flatMap(piece -> use(piece, false, tokens).stream()),
                        Stream.of((query ? fragment.substring(mark + 1) : "").split("&", -1))
                                .flatMap(piece -> use(piece, true, tokens).stream()))
                .sorted(Comparator.comparing(use -> !use.key.equals(use.binding.token())))
                .toList();
    }

    private static Optional<Use> use(String piece, boolean oldForm, Map<String, Binding> tokens) {
        String typed = piece.split("=", 2)[0];
        String key = Percent.decode(typed).orElse(typed);
        return Optional.ofNullable(tokens.get(key))
                .or(() -> Spelling.of(tokens.keySet()).nearest(key, TYPO_EDITS).map(tokens::get))
                .map(binding -> new Use(binding, key, piece, oldForm));
    }
}
