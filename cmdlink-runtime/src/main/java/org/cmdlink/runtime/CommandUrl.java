package org.cmdlink.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The command and the arguments in a URL such as {@code cmd:note.open?tea&line=3}. It reads them as {@code CmdSyntax} in
 * cmdlink-core and {@code values.js} do.
 */
record CommandUrl(String name, List<Argument> arguments) {
    private static final String SCHEME = "cmd:";

    /** Maven's site only keeps a fragment that is an id, so there {@code #cmd:a?b} is written as {@code #cmd._3Aa._3Fb}. */
    private static final Pattern ID_ESCAPE = Pattern.compile("\\._([0-9A-F]{2})");

    private static final Pattern PERCENT_ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

    /** An argument, whose name is null if the link gives it by position. */
    record Argument(@Nullable String name, String text) {}

    /** Returns the text after {@code cmd:} at the start of a URL or of its fragment, or empty if there is none. */
    static Optional<String> commandPartOf(String url) {
        if (url.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return Optional.of(url.substring(SCHEME.length()));
        }
        String fragment = url.substring(url.indexOf('#') + 1);
        if (url.contains("#") && fragment.startsWith("cmd._3A")) {
            fragment = ID_ESCAPE
                    .matcher(fragment)
                    .replaceAll(escape ->
                            Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
        }
        return fragment.startsWith(SCHEME) ? Optional.of(fragment.substring(SCHEME.length())) : Optional.empty();
    }

    static CommandUrl parse(String url) {
        String[] nameAndQuery = commandPartOf(url)
                .orElseThrow(() -> new CommandLinkException("'" + url + "' is not a command link"))
                .split("\\?", 2);
        String name = decode(nameAndQuery[0], nameAndQuery[0]);
        List<Argument> arguments = new ArrayList<>();
        for (String part : (nameAndQuery.length == 1 ? "" : nameAndQuery[1]).split("&", -1)) {
            int equals = part.indexOf('=');
            if (!part.isEmpty()) {
                String subject = name + "?" + part;
                arguments.add(new Argument(
                        equals < 0 ? null : decode(part.substring(0, equals), subject),
                        decode(part.substring(equals + 1), subject)));
            }
        }
        return new CommandUrl(name, arguments);
    }

    /** A {@code +} stays as it is, and so does a {@code %} that starts no escape. */
    private static String decode(String text, String subject) {
        return PERCENT_ESCAPES.matcher(text).replaceAll(escapes -> {
            try {
                byte[] bytes = HexFormat.of().withPrefix("%").parseHex(escapes.group());
                return Matcher.quoteReplacement(
                        UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
            } catch (CharacterCodingException e) {
                throw new CommandLinkException("the escapes in '" + subject + "' are not valid UTF-8");
            }
        });
    }
}
