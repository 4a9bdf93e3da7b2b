package org.cmdlink.internal.host.didact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.MappedText;

/**
 * Parses links that open or register a Didact tutorial from outside VS Code, such as
 * {@code vscode://redhat.vscode-didact?https=example.org/a.didact.md}.
 *
 * <p>Locates the tutorial as {@code handleVSCodeDidactUriParsingForPath} does in Didact 0.4.2.
 */
final class TutorialLink {
    private static final String START_COMMAND = "vscode.didact.startDidact";
    private static final String REGISTER_COMMAND = "vscode.didact.registry.addUri";
    private static final Pattern PREFIX =
            Pattern.compile("(?i)vscode(?:-insiders)?://" + Pattern.quote(DidactHost.EXTENSION_ID) + "(?![\\w.-])");
    private static final Pattern URL_SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+://");

    /** Matches the {@code publisher.name/} at the start of a path. */
    private static final Pattern EXTENSION_ID_PREFIX = Pattern.compile("[\\w-]++\\.[\\w-]++/");

    /** The keys that can name the tutorial. Didact uses the first one in this list that the link has. */
    private static final List<String> LOCATION_KEYS = List.of("extension", "extFilePath", "workspace", "https", "http");

    private TutorialLink() {}

    static boolean matches(String href) {
        return LinkSyntax.startsWithIgnoreCase(href, "vscode")
                && PREFIX.matcher(href).lookingAt();
    }

    static Call read(DidactQuery query) throws UnparsableLinkException {
        String key = LOCATION_KEYS.stream()
                .filter(query::has)
                .findFirst()
                .orElseThrow(() -> UnparsableLinkException.malformed(
                        query.key(LOCATION_KEYS.get(0)),
                        "the link names no tutorial to open",
                        "give one of extension=, workspace=, https= or http="));
        MappedText location = query.getUnquoted(key).orElse(query.key(key).decodedAs(""));
        String value = location.text();
        List<Mistake> mistakes = new ArrayList<>();
        Matcher url = URL_SCHEME.matcher(value);
        if (url.lookingAt()) {
            String scheme = value.startsWith("http:") ? "http" : "https";
            mistakes.add(Mistake.malformed(
                            key.startsWith("http")
                                    ? "Didact adds '" + key + "://' to the value of '" + key + "', which has its own"
                                    : "Didact treats the value of '" + key + "' as a path, but it is a URL",
                            "write " + scheme + "=" + value.substring(url.end()))
                    .at(location.span(0, url.end())));
        }
        List<Call.RawArgument> arguments = new ArrayList<>(List.of(tutorialArgument(key, location)));
        Optional<MappedText> registration = query.getUnquoted(DidactSyntax.COMMAND_KEY)
                .filter(id -> id.text().equals(REGISTER_COMMAND));
        if (registration.isPresent()) {
            Stream.of("name", "category")
                    .forEach(name -> query.getUnquoted(name)
                            .ifPresent(text -> arguments.add(Call.RawArgument.text(query.key(name), text))));
            Stream.of("https", "name", "category")
                    .filter(name -> !query.has(name))
                    .findFirst()
                    .ifPresent(name -> mistakes.add(Mistake.of(
                                    Rule.MISSING_PARAMETER,
                                    "without '" + name + "', Didact opens the tutorial and does not register it")
                            .withAdvice("a registration needs https, name and category")));
        }
        mistakes.addAll(0, query.mistakes());
        return Call.ofHost(
                registration.orElse(query.key(key).decodedAs(START_COMMAND)),
                DidactSyntax.COMMAND_KEY + "=",
                arguments,
                mistakes);
    }

    private static Call.RawArgument tutorialArgument(String key, MappedText value) {
        if (key.startsWith("http")) {
            return Call.RawArgument.positional(new Value.Text(key + "://" + value.text()), value);
        }
        if (key.equals("workspace")) {
            return PathKey.WORKSPACE.toArgument(value);
        }
        PathKey root = EXTENSION_ID_PREFIX.matcher(value.text()).lookingAt() ? PathKey.EXTENSION : PathKey.DIDACT;
        return root.toArgument(value);
    }
}
