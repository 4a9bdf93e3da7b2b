package org.cmdlink.internal.host.described;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.AddressForm;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.SpellingSuggester;

/** Parses the URLs that the catalog describes, such as {@code kiln://settings/heat.max}. The first route that matches wins. */
record AddressSyntax(List<Route> routes) implements LinkSyntax {
    static final String NAME = "address";

    private static final int FORMS_SHOWN = 5;

    static List<Route> routesOf(CommandIndex index) {
        return index.facts(AddressForm.class).stream()
                .map(form -> new Route(form, index))
                .toList();
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Optional<LinkSyntax> forCatalog(CommandIndex index) {
        List<Route> declared = routesOf(index);
        return declared.isEmpty() ? Optional.empty() : Optional.of(new AddressSyntax(declared));
    }

    @Override
    public boolean recognizes(String href, CommandIndex index) {
        for (Route route : routes) {
            if (route.claims(href)) {
                return true;
            }
        }
        return false;
    }

    /** Asciidoctor makes no link of {@code kiln://a[label]}, although it does of a web URL. */
    @Override
    public boolean recognizesInProse(String text) {
        return routes.stream()
                .anyMatch(route -> route.claims(text)
                        && text.startsWith("://", route.form().scheme().length()));
    }

    @Override
    public boolean staysAsWritten(RawLink rawLink) {
        return true;
    }

    @Override
    public Call parse(RawLink rawLink, CommandIndex index, Path file) throws UnparsableLinkException {
        return parse(((RawLink.Destination) rawLink).url());
    }

    Call parse(MappedText url) throws UnparsableLinkException {
        for (Route route : routes) {
            Optional<Call> call = route.parse(url);
            if (call.isPresent()) {
                return call.get();
            }
        }
        // A template may fill in any number of segments.
        if (Placeholders.containsAny(url.text())) {
            return Call.ofHost(url, "", List.of(), List.of());
        }
        throw new UnparsableLinkException(unknownAddress(url));
    }

    private Mistake unknownAddress(MappedText url) {
        List<AddressForm> forms = routes.stream()
                .filter(route -> route.claims(url.text()))
                .map(Route::form)
                .toList();
        Mistake mistake = Mistake.of(
                        Rule.UNKNOWN_COMMAND,
                        "no address under 'links' in the catalog matches " + Phrases.quote(url.text()))
                .withAdvice("write it as "
                        + forms.stream()
                                .limit(FORMS_SHOWN)
                                .map(form -> form.template().text())
                                .collect(Collectors.joining(" or "))
                        + ", or add another address under 'links'");
        for (AddressForm form : forms) {
            String start = form.fixedPrefix().replaceFirst("/$", "");
            List<String> segments = List.of(url.text().split("[?#]", 2)[0].split("/", -1));
            String given =
                    String.join("/", segments.subList(0, Math.min(segments.size(), start.split("/", -1).length)));
            Optional<String> near = given.equalsIgnoreCase(start)
                    ? Optional.empty()
                    : SpellingSuggester.of(List.of(start)).nearMiss(given);
            if (near.isPresent()) {
                return mistake.withSuggestion(near).at(url.slice(0, given.length()));
            }
        }
        return mistake.at(url);
    }
}
