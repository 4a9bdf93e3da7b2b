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

/**
 * Parses Orion links: {@code page.html#resource,token=value}, and the older form {@code page.html#resource?token=value}
 * that Orion used in 2011.
 *
 * <p>Mirrors {@code matchResourceParameters} in Orion's {@code PageUtil.js}, which has split the fragment at commas
 * since 2012.
 */
final class OrionSyntax implements LinkSyntax {

    /**
     * A {@code key=value} pair in the fragment whose key is a binding's token, or a likely typo of one.
     *
     * @param start the pair's offset in the URL
     * @param pair the pair's text, still percent-encoded
     * @param oldForm whether the pair follows a {@code ?} instead of a comma
     */
    private record TokenMatch(OrionBinding binding, String key, int start, String pair, boolean oldForm) {
        MappedText sliceOf(MappedText url) {
            return url.slice(start, start + pair.length());
        }
    }

    @Override
    public String name() {
        return OrionHost.NAME;
    }

    @Override
    public boolean recognizes(String href, CommandIndex index) {
        return !findMatches(href, index).isEmpty();
    }

    @Override
    public Call parse(RawLink rawLink, CommandIndex index, Path file) throws UnparsableLinkException {
        MappedText url = ((RawLink.Destination) rawLink).url();
        String href = url.text();
        List<TokenMatch> matches = findMatches(href, index);
        TokenMatch match = matches.get(0);
        OrionBinding binding = match.binding;
        MappedText token = match.sliceOf(url).split("=", 2).get(0);
        if (!match.key.equals(binding.token())) {
            throw new UnparsableLinkException(Mistake.of(
                            Rule.UNKNOWN_COMMAND,
                            "the page " + binding.page() + " binds no token " + Phrases.quote(match.key))
                    .withSuggestion(Optional.of(binding.token()))
                    .at(token));
        }
        MappedText fragment = url.sliceFrom(href.indexOf('#') + 1);
        if (PercentEncoding.decodeStrictly(fragment).isEmpty()) {
            throw UnparsableLinkException.malformed(
                    fragment, "Orion can't decode this fragment", "write a percent sign as %25");
        }
        // Orion uses the last value of a repeated token.
        List<Call.RawArgument> arguments = matches.stream()
                .filter(other -> other.key.equals(match.key) && other.oldForm == match.oldForm)
                .reduce((earlier, later) -> later)
                .filter(last -> last.pair.contains("="))
                .map(last -> PercentEncoding.decode(
                                last.sliceOf(url).split("=", 2).get(1))
                        .orElseThrow())
                .map(value -> Call.RawArgument.implied(binding.parameter(), value))
                .stream()
                .toList();
        boolean outdated = match.oldForm && !OrionTarget.wantsOldForm(index.targetOptions(OrionHost.NAME));
        return Call.ofToken(
                binding.command(), token, arguments, outdated ? List.of(outdatedFormMistake(fragment)) : List.of());
    }

    private static Mistake outdatedFormMistake(MappedText fragment) {
        MappedText query = fragment.sliceFrom(fragment.text().indexOf('?'));
        return Mistake.of(Rule.OUTDATED_SYNTAX, "Orion no longer finds a token after '?'")
                .withAdvice(
                        "put a comma before each parameter, or set targets.orion.form to query for an Orion of 2011")
                .withReplacement(
                        query,
                        "," + query.text().substring(1).replace(",", "%2C").replace('&', ','));
    }

    /**
     * Returns the pairs in a URL's fragment that match a token of its page. Exact matches come before typos, and within
     * each group the comma form comes before the old form.
     */
    private static List<TokenMatch> findMatches(String href, CommandIndex index) {
        List<CommandSpec> bound = index.commandsWithSection(OrionHost.NAME);
        int hash = bound.isEmpty() ? -1 : href.indexOf('#');
        if (hash < 0) {
            return List.of();
        }
        Map<String, OrionBinding> tokens = new HashMap<>();
        bound.stream()
                .flatMap(command -> OrionBinding.of(command).stream())
                .filter(binding -> binding.matchesPage(href.substring(0, hash)))
                .forEach(binding -> tokens.putIfAbsent(binding.token(), binding));
        String fragment = href.substring(hash + 1);
        int questionMark = fragment.indexOf('?');
        boolean query =
                questionMark >= 0 && !fragment.substring(0, questionMark).contains(",");
        List<TokenMatch> matches = new ArrayList<>();
        addMatches(href, href.indexOf(',', hash), ',', tokens, matches);
        addMatches(href, query ? hash + 1 + questionMark : -1, '&', tokens, matches);
        matches.sort(Comparator.comparing(match -> !match.key.equals(match.binding.token())));
        return matches;
    }

    /** Adds the matching pairs that follow the delimiter at offset {@code first}. Adds nothing if that is -1. */
    private static void addMatches(
            String href, int first, char separator, Map<String, OrionBinding> tokens, List<TokenMatch> matches) {
        for (int at = first, next; at >= 0; at = next) {
            next = href.indexOf(separator, at + 1);
            matchToken(at + 1, href.substring(at + 1, next < 0 ? href.length() : next), separator == '&', tokens)
                    .ifPresent(matches::add);
        }
    }

    private static Optional<TokenMatch> matchToken(
            int start, String pair, boolean oldForm, Map<String, OrionBinding> tokens) {
        String rawKey = pair.split("=", 2)[0];
        String key = PercentEncoding.decode(rawKey).orElse(rawKey);
        return Optional.ofNullable(tokens.get(key))
                .or(() -> SpellingSuggester.of(tokens.keySet()).nearMiss(key).map(tokens::get))
                .map(binding -> new TokenMatch(binding, key, start, pair, oldForm));
    }
}
