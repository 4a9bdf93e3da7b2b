package org.cmdlink.internal.host.didact;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.Fault;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.NoCallException;
import org.cmdlink.internal.syntax.Value;

/** {@code vscode://redhat.vscode-didact?…}, which opens or registers a tutorial from outside VS Code. */
final class OpenLink {
    private static final String START = "vscode.didact.startDidact";
    private static final String REGISTER = "vscode.didact.registry.addUri";
    private static final Pattern PREFIX =
            Pattern.compile("(?i)vscode(?:-insiders)?://" + Pattern.quote(DidactHost.EXTENSION) + "(?![\\w.-])");
    private static final Pattern URL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+://");
    private static final Pattern IN_EXTENSION = Pattern.compile("[\\w-]++\\.[\\w-]++/");

    /** Didact takes the first of these that the link has. */
    private static final List<String> KEYS = List.of("extension", "extFilePath", "workspace", "https", "http");

    private OpenLink() {}

    static boolean is(String href) {
        return LinkSyntax.startsWith(href, "vscode") && PREFIX.matcher(href).lookingAt();
    }

    static Call read(Query query) throws NoCallException {
        String key = KEYS.stream()
                .filter(query::has)
                .findFirst()
                .orElseThrow(() -> NoCallException.malformed(
                        "the link names no tutorial to open", "give one of extension=, workspace=, https= or http="));
        String value = query.getUnquoted(key).orElse("");
        List<Fault> faults = new ArrayList<>();
        Matcher url = URL.matcher(value);
        if (url.lookingAt()) {
            String scheme = value.startsWith("http:") ? "http" : "https";
            faults.add(Fault.malformed(
                    key.startsWith("http")
                            ? "Didact adds '" + key + "://' to the value of '" + key + "', which has its own"
                            : "Didact takes the value of '" + key + "' for a path, but it is a URL",
                    "write " + scheme + "=" + value.substring(url.end())));
        }
        List<Call.Given> arguments = new ArrayList<>(List.of(Call.Given.positional(tutorial(key, value))));
        boolean registers =
                query.getUnquoted(DidactSyntax.COMMAND).filter(REGISTER::equals).isPresent();
        if (registers) {
            Stream.of("name", "category")
                    .forEach(name -> query.getUnquoted(name)
                            .ifPresent(text -> arguments.add(new Call.Given(name, new Value.Text(text)))));
            Stream.of("https", "name", "category")
                    .filter(name -> !query.has(name))
                    .findFirst()
                    .ifPresent(name -> faults.add(Fault.of(
                                    Rule.MISSING_PARAMETER,
                                    "without '" + name + "', Didact opens the tutorial and does not register it")
                            .advising("a registration needs https, name and category")));
        }
        faults.addAll(0, query.faults());
        return Call.ofHost(registers ? REGISTER : START, DidactSyntax.COMMAND + "=", arguments, faults);
    }

    private static Value tutorial(String key, String value) {
        if (key.startsWith("http")) {
            return new Value.Text(key + "://" + value);
        }
        PathKey root = key.equals("workspace")
                ? PathKey.WORKSPACE
                : IN_EXTENSION.matcher(value).lookingAt() ? PathKey.EXTENSION : PathKey.DIDACT;
        return root.path(value);
    }
}
