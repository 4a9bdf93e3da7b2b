package org.cmdlink.internal.host.didact;

import java.net.URL;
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

/** {@code vscode://redhat.vscode-didact?…}, which opens or registers a tutorial from outside VS Code. */
final class TutorialLink {
    private static final String START = "vscode.didact.startDidact";
    private static final String REGISTER = "vscode.didact.registry.addUri";
    private static final Pattern PREFIX =
            Pattern.compile("(?i)vscode(?:-insiders)?://" + Pattern.quote(DidactHost.EXTENSION) + "(?![\\w.-])");
    private static final Pattern URL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+://");
    private static final Pattern IN_EXTENSION = Pattern.compile("[\\w-]++\\.[\\w-]++/");

    /** Didact takes the first of these that the link has. */
    private static final List<String> KEYS = List.of("extension", "extFilePath", "workspace", "https", "http");

    private TutorialLink() {}

    static boolean is(String href) {
        return LinkSyntax.startsWith(href, "vscode") && PREFIX.matcher(href).lookingAt();
    }

    static Call read(DidactQuery query) throws UnparsableLinkException {
        String key = KEYS.stream()
                .filter(query::has)
                .findFirst()
                .orElseThrow(() -> UnparsableLinkException.malformed(
                        query.key(KEYS.get(0)),
                        "the link names no tutorial to open",
                        "give one of extension=, workspace=, https= or http="));
        MappedText written = query.getUnquoted(key).orElse(query.key(key).decodedAs(""));
        String value = written.text();
        List<Mistake> mistakes = new ArrayList<>();
        Matcher url = URL.matcher(value);
        if (url.lookingAt()) {
            String scheme = value.startsWith("http:") ? "http" : "https";
            mistakes.add(Mistake.malformed(
                            key.startsWith("http")
                                    ? "Didact adds '" + key + "://' to the value of '" + key + "', which has its own"
                                    : "Didact takes the value of '" + key + "' for a path, but it is a URL",
                            "write " + scheme + "=" + value.substring(url.end()))
                    .at(written.span(0, url.end())));
        }
        List<Call.RawArgument> arguments = new ArrayList<>(List.of(tutorial(key, written)));
        Optional<MappedText> registration =
                query.getUnquoted(DidactSyntax.COMMAND).filter(id -> id.text().equals(REGISTER));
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
                registration.orElse(query.key(key).decodedAs(START)), DidactSyntax.COMMAND + "=", arguments, mistakes);
    }

    private static Call.RawArgument tutorial(String key, MappedText value) {
        if (key.startsWith("http")) {
            return Call.RawArgument.positional(new Value.Text(key + "://" + value.text()), value);
        }
        PathKey root = key.equals("workspace")
                ? PathKey.WORKSPACE
                : IN_EXTENSION.matcher(value.text()).lookingAt() ? PathKey.EXTENSION : PathKey.DIDACT;
        return root.path(value);
    }
}
