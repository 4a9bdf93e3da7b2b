package org.cmdlink.internal.host.vscode;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.json.Json;
import org.cmdlink.internal.json.JsonReader;
import org.cmdlink.internal.markup.Written;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.Fault;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.NoCallException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.Percent;
import org.cmdlink.internal.text.Words;

/** {@code command:id?JSON}, decoded as VS Code 1.139 does. */
final class VsCodeSyntax implements LinkSyntax {
    static final String SCHEME = "command:";

    private static final String TO_SIDE = "toSide:";
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

    @Override
    public String name() {
        return "vscode";
    }

    @Override
    public boolean claims(Written written, CommandIndex index) {

        return written instanceof Written.Destination destination && LinkSyntax.startsWith(destination.href(), SCHEME);
    }

    @Override
    public boolean claimsInProse(String text) {
        return text.startsWith(SCHEME)
                && text.length() > SCHEME.length()
                && Character.isJavaIdentifierStart(text.charAt(SCHEME.length()));
    }

    @Override
    public List<String> builtIns() {
        return List.of("vscode");
    }

    @Override
    public Call read(Written written, CommandIndex index, Path file) throws NoCallException {
        Written.Destination destination = (Written.Destination) written;
        boolean encoded = destination.context() != Written.Context.UNENCODED;
        String rest = destination.href().substring(SCHEME.length());
        int hash = encoded ? rest.indexOf('#') : -1;
        String[] halves = (hash < 0 ? rest : rest.substring(0, hash)).split("\\?", 2);
        String id = encoded ? decode(halves[0]) : halves[0];
        List<Fault> faults = new ArrayList<>();
        if (id.startsWith(TO_SIDE)) {
            id = id.substring(TO_SIDE.length());
            if (!isInWalkthrough(destination.context(), index, file)) {
                faults.add(Fault.malformed(
                                "'toSide:' only works in a walkthrough; here VS Code takes it for part of the id",
                                "remove that prefix")
                        .repairedBy(List.of(new Fault.Respelling(TO_SIDE, ""))));
            }
        }
        if (id.isEmpty() || id.startsWith("//")) {
            throw NoCallException.malformed(
                    "VS Code finds no command id in this link", "write command:ID, without slashes");
        }
        String query = halves.length == 1 ? "" : halves[1];
        Optional<Json> json = encoded ? arguments(decode(query)) : JsonReader.parse(query);
        if (json.isEmpty() && !query.isEmpty()) {
            faults.add(dropped(query, hash >= 0, destination.context()));
        }
        // An array is spread, and any other value is the one argument.
        List<Call.Given> arguments = json.stream()
                .flatMap(value -> value.items().stream())
                .map(value -> Call.Given.positional(new Value.Typed(value)))
                .toList();
        Call call = Call.ofHost(id, "", arguments, faults);
        return destination.context() == Written.Context.EVENT ? call.asMention() : call;
    }

    /** The query has been decoded once with its URI. VS Code tries it decoded again, and then as it is. */
    private static Optional<Json> arguments(String query) {
        return Percent.decodeStrictly(query).flatMap(JsonReader::parse).or(() -> JsonReader.parse(query));
    }

    /** As a URI is parsed: what can't be decoded stays. */
    private static String decode(String part) {
        return ESCAPES.matcher(part)
                .replaceAll(run ->
                        Matcher.quoteReplacement(Percent.decode(run.group()).orElse(run.group())));
    }

    private static Fault dropped(String query, boolean cut, Written.Context context) {
        if (cut) {
            return Fault.malformed(
                    "a '#' cuts the arguments short, so VS Code runs the command without any", "write it as %23");
        }
        boolean linkedText = context == Written.Context.WELCOME || context == Written.Context.WALKTHROUGH;
        return Fault.malformed(
                "the arguments " + Words.quote(decode(query)) + " are no JSON, so VS Code runs the command without any",
                linkedText && query.contains("(")
                        ? "a ')' ends the link here; write parentheses as %28 and %29"
                        : "write a JSON value or array, percent-encoded, such as ?%5B%22text%22%5D");
    }

    /** Without any manifest, a page may be a walkthrough's for all we know. */
    private static boolean isInWalkthrough(Written.Context context, CommandIndex index, Path file) {
        List<Extension> extensions = index.facts(Extension.class);
        return switch (context) {
            case WALKTHROUGH, EVENT -> true;
            case WELCOME, UNENCODED -> false;
            case PAGE, XML ->
                extensions.isEmpty() || extensions.stream().anyMatch(extension -> extension.hasMedia(file));
        };
    }
}
