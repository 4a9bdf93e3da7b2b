package org.cmdlink.internal.host.described;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.catalog.ParameterType;
import org.cmdlink.internal.catalog.AddressForm;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.PublicSchemes;
import org.cmdlink.internal.catalog.Template;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.CmdSyntax;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.StepLimitedText;

/** Matches URLs against one template under {@code links}, and writes URLs from it. */
final class Route {
    private static final Pattern PLUS = Pattern.compile("\\+");

    private final AddressForm form;
    private final CommandIndex index;
    private final Template path;
    private final List<String> pathParameters;
    private final Map<String, Template> query = new LinkedHashMap<>();
    private final Pattern pattern;
    private final Pattern prefix;

    Route(AddressForm form, CommandIndex index) {
        this.form = form;
        this.index = index;
        String[] pathAndQuery = form.template().text().split("\\?", 2);
        path = new Template(pathAndQuery[0]);
        pathParameters = path.placeholders().stream()
                .map(Template.Placeholder::parameter)
                .toList();
        for (String pair : pathAndQuery.length == 1 ? new String[0] : pathAndQuery[1].split("&", -1)) {
            query.put(pair.substring(0, pair.indexOf('=')), new Template(pair.substring(pair.indexOf('=') + 1)));
        }
        // The last placeholder may match several segments here. Whether its parameter allows that is checked later.
        List<String> fixed = List.of(path.text().replaceFirst("(?<![/:])/$", "").split("\\{[^}]*+}", -1));
        StringBuilder regex = new StringBuilder(startRegex(fixed.get(0)));
        for (int i = 1; i < fixed.size(); i++) {
            regex.append(i == fixed.size() - 1 ? "([^?#]+?)" : "([^/?#]+?)").append(Pattern.quote(fixed.get(i)));
        }
        pattern = Pattern.compile(regex + "/?(?:\\?([^#]*+))?(?:#.*+)?", Pattern.DOTALL);
        // Without a placeholder, the prefix must not end in the middle of a word.
        prefix = Pattern.compile(
                form.template().placeholders().isEmpty()
                        ? startRegex(fixed.get(0)) + "(?![\\w-]|\\.\\w)"
                        : startRegex(form.fixedPrefix()));
    }

    AddressForm form() {
        return form;
    }

    /** Returns whether a URL is meant as a command link, even if it does not match the template. */
    boolean claims(String url) {
        String scheme = form.scheme();
        return LinkSyntax.startsWithIgnoreCase(url, scheme)
                && url.startsWith(":", scheme.length())
                && (!PublicSchemes.contains(scheme) || prefix.matcher(url).lookingAt());
    }

    /** Returns the call that a URL makes, or empty if the URL does not match the template. */
    Optional<Call> parse(MappedText url) throws UnparsableLinkException {
        Matcher match = pattern.matcher(new StepLimitedText(
                url.text(), "the address " + Phrases.quote(form.template().text())));
        if (!match.matches()) {
            return Optional.empty();
        }
        List<Call.RawArgument> arguments = new ArrayList<>();
        for (int i = 0; i < pathParameters.size(); i++) {
            arguments.add(Call.RawArgument.implied(
                    pathParameters.get(i), CmdSyntax.decode(url.slice(match.start(i + 1), match.end(i + 1)))));
        }
        int queryGroup = pathParameters.size() + 1;
        MappedText given = match.start(queryGroup) < 0
                ? url.slice(0, 0)
                : url.slice(match.start(queryGroup), match.end(queryGroup));
        if (!readQuery(given, arguments)) {
            return Optional.empty();
        }
        Optional<Call> call = toCall(url, arguments);
        boolean spansSegments =
                !pathParameters.isEmpty() && match.group(pathParameters.size()).contains("/");
        return call.filter(
                found -> !spansSegments || takesRest(pathParameters.get(pathParameters.size() - 1), found.name()));
    }

    /** Returns the URL for a command with its values by name, or empty if the template has no place for them. */
    Optional<String> write(CommandName command, Map<String, String> values) {
        Map<String, String> left = new LinkedHashMap<>(values);
        if (form.command() == null
                ? left.putIfAbsent(AddressForm.COMMAND, command.toString()) != null
                : !command.equals(form.command())) {
            return Optional.empty();
        }
        if (pathParameters.stream()
                .anyMatch(name -> left.getOrDefault(name, "").matches("(?s)|(?:.*/)?\\.\\.?(?:/.*)?"))) {
            return Optional.empty();
        }
        String start = path.fill(placeholder -> PercentEncoding.encode(
                requireNonNull(left.remove(placeholder.parameter())),
                takesRest(placeholder.parameter(), command) ? "/" : ""));
        StringJoiner pairs = new StringJoiner("&", "?", "").setEmptyValue("");
        query.forEach((key, template) -> {
            String value = template.leadingParameter().isEmpty()
                    ? template.text()
                    : left.remove(template.leadingParameter().get());
            if (value != null) {
                pairs.add(key + "=" + (template.leadingParameter().isEmpty() ? value : PercentEncoding.encode(value)));
            }
        });
        left.forEach((name, value) -> pairs.add(PercentEncoding.encode(name) + "=" + PercentEncoding.encode(value)));
        return Optional.of(PercentEncoding.encodeUrl(start + pairs));
    }

    /** Adds the query's values to the arguments. Returns false if the query lacks a fixed value of the template. */
    private boolean readQuery(MappedText given, List<Call.RawArgument> arguments) throws UnparsableLinkException {
        Set<String> matchedFixed = new HashSet<>();
        for (MappedText pair : given.split("&")) {
            if (pair.text().isEmpty()) {
                continue;
            }
            List<MappedText> keyAndValue = pair.replace(PLUS, plus -> " ").split("=", 2);
            MappedText key = CmdSyntax.decode(keyAndValue.get(0));
            MappedText value = keyAndValue.size() == 1
                    ? pair.sliceFrom(pair.text().length())
                    : CmdSyntax.decode(keyAndValue.get(1));
            Template expected = query.get(key.text());
            if (expected == null) {
                arguments.add(Call.RawArgument.text(key, value));
            } else if (expected.leadingParameter().isPresent()) {
                arguments.add(
                        Call.RawArgument.implied(expected.leadingParameter().get(), value));
            } else if (PercentEncoding.decode(expected.text().replace('+', ' ')).equals(Optional.of(value.text()))) {
                matchedFixed.add(key.text());
            }
        }
        return query.keySet().stream()
                .allMatch(key -> matchedFixed.contains(key)
                        || requireNonNull(query.get(key)).leadingParameter().isPresent());
    }

    private Optional<Call> toCall(MappedText url, List<Call.RawArgument> arguments) throws UnparsableLinkException {
        CommandName fixed = form.command();
        if (fixed != null) {
            return Optional.of(Call.ofToken(fixed, url, arguments, List.of()));
        }
        for (int i = 0; i < arguments.size(); i++) {
            if (AddressForm.COMMAND.equals(arguments.get(i).name())
                    && arguments.get(i).nameSpan() == null) {
                return Optional.of(Call.of(arguments.remove(i).rawValue(), "", arguments));
            }
        }
        return Optional.empty();
    }

    /** Returns whether a parameter is the last in the path and is a file or a page, whose value may have slashes. */
    private boolean takesRest(String parameter, CommandName command) {
        return pathParameters.indexOf(parameter) == pathParameters.size() - 1
                && index.find(command).or(() -> index.findDescriptionOnly(command)).stream()
                        .flatMap(found -> found.signature().parameters().stream())
                        .anyMatch(spec -> spec.name().equals(parameter)
                                && Set.of(ParameterType.FILE, ParameterType.PAGE)
                                        .contains(spec.type().kind()));
    }

    /** Returns a regular expression for the start of a URL, in which the scheme and the host may have any letter case. */
    private static String startRegex(String start) {
        Matcher origin = AddressForm.ORIGIN.matcher(start);
        int end = origin.lookingAt() ? origin.end() : 0;
        return "(?i:" + Pattern.quote(start.substring(0, end)) + ")" + Pattern.quote(start.substring(end));
    }
}
