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
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;

/** {@code page.html#resource,token=value}, and the form of 2011, {@code page.html#resource?token=value}. */
final class OrionSyntax implements LinkSyntax {

    /** A piece of the fragment whose key is a binding's token, or nearly. */
    private record Use(OrionBinding binding, String key, int start, String piece, boolean oldForm) {
        MappedText in(MappedText address) {
            return address.slice(start, start + piece.length());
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
    public Call read(RawLink written, CommandIndex index, Path file) throws UnparsableLinkException {
        MappedText address = ((RawLink.Destination) written).url();
        String href = address.text();
        List<Use> uses = uses(href, index);
        Use use = uses.get(0);
        OrionBinding binding = use.binding;
        MappedText token = use.in(address).split("=", 2).get(0);
        if (!use.key.equals(binding.token())) {
            throw new UnparsableLinkException(Mistake.of(
                            Rule.UNKNOWN_COMMAND,
                            "the page " + binding.page() + " binds no token " + Phrases.quote(use.key))
                    .withSuggestion(Optional.of(binding.token()))
                    .at(token));
        }
        MappedText fragment = address.sliceFrom(href.indexOf('#') + 1);
        if (PercentEncoding.decodeStrictly(fragment).isEmpty()) {
            throw UnparsableLinkException.malformed(
                    fragment, "Orion can't decode this fragment", "write a percent sign as %25");
        }
        List<Call.RawArgument> arguments = uses.stream()
                .filter(other -> other.key.equals(use.key) && other.piece.contains("="))
                .map(other -> PercentEncoding.decode(
                                other.in(address).split("=", 2).get(1))
                        .orElseThrow())
                .map(value -> Call.RawArgument.implied(binding.parameter(), value))
                .toList();
        boolean outdated = use.oldForm && !OrionTarget.wantsOldForm(index.targetOptions(OrionHost.NAME));
        return Call.ofToken(binding.command(), token, arguments, outdated ? List.of(outdated(fragment)) : List.of());
    }

    private static Mistake outdated(MappedText fragment) {
        MappedText query = fragment.sliceFrom(fragment.text().indexOf('?'));
        return Mistake.of(Rule.OUTDATED_SYNTAX, "Orion no longer finds a token after '?'")
                .withAdvice(
                        "put a comma before each parameter, or set targets.orion.form to query for an Orion of 2011")
                .withReplacement(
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
        Map<String, OrionBinding> tokens = new HashMap<>();
        bound.stream()
                .flatMap(command -> OrionBinding.of(command).stream())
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
    private static void addUses(
            String href, int first, char separator, Map<String, OrionBinding> tokens, List<Use> uses) {
        for (int at = first, next; at >= 0; at = next) {
            next = href.indexOf(separator, at + 1);
            use(at + 1, href.substring(at + 1, next < 0 ? href.length() : next), separator == '&', tokens)
                    .ifPresent(uses::add);
        }
    }

    private static Optional<Use> use(int start, String piece, boolean oldForm, Map<String, OrionBinding> tokens) {
        String typed = piece.split("=", 2)[0];
        String key = PercentEncoding.decode(typed).orElse(typed);
        return Optional.ofNullable(tokens.get(key))
                .or(() -> SpellingSuggester.of(tokens.keySet()).nearMiss(key).map(tokens::get))
                .map(binding -> new Use(binding, key, start, piece, oldForm));
    }
}
