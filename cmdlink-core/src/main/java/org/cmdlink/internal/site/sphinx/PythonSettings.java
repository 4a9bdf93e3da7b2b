package org.cmdlink.internal.site.sphinx;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.markup.markdown.LinkGrammar;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/**
 * The string literals that a {@code conf.py} gives its settings, by {@code =}, {@code +=}, {@code append} or
 * {@code extend}. The file is never run: a string in a call of anything else, or one with fields, does not count.
 */
final class PythonSettings {
    private static final Pattern STATEMENT = Pattern.compile(
            "[ \\t]*+(\\w++)[ \\t]*+(?:(?::[^=\\r\\n]*+)?(=)(?!=)|\\+=|\\.(?:append|extend|update|add)(?=\\())");
    private static final Pattern STRING_START = Pattern.compile("(?i)([rubf]{0,2})(\"\"\"|'''|\"|')");

    private final Source source;
    private final String text;
    private final Map<String, List<Literal>> settings = new HashMap<>();

    /** A string, and whether it is the key of a mapping. */
    private record Literal(PythonString string, boolean key) {}

    PythonSettings(Source source) {
        this.source = source;
        text = source.text();
        Matcher statement = STATEMENT.matcher(text);
        for (int at = 0; at < text.length(); at++) {
            List<Literal> literals = new ArrayList<>();
            if (statement.region(at, text.length()).lookingAt()) {
                // An indented assignment may or may not be run, so it only adds.
                boolean replaces = statement.group(2) != null && statement.start(1) == at;
                literals = replaces ? literals : settings.getOrDefault(statement.group(1), literals);
                settings.put(statement.group(1), literals);
                at = statement.end();
            }
            at = readStatement(at, literals);
        }
    }

    boolean has(String name) {
        return settings.containsKey(name);
    }

    /** All strings of a setting but the keys of a mapping. */
    List<PythonString> strings(String name) {
        return literals(name)
                .filter(literal -> !literal.key)
                .map(Literal::string)
                .toList();
    }

    List<String> texts(String name) {
        return strings(name).stream().map(string -> string.value().text()).toList();
    }

    /** The items of a list with no value, or the keys of a mapping with theirs. */
    Map<String, String> entries(String name) {
        Map<String, String> entries = new LinkedHashMap<>();
        String key = null;
        for (Literal literal : literals(name).toList()) {
            String value = literal.string.value().text();
            entries.put(key == null || literal.key ? value : key, key == null || literal.key ? "" : value);
            key = literal.key ? value : null;
        }
        return entries;
    }

    private Stream<Literal> literals(String name) {
        return settings.getOrDefault(name, List.of()).stream();
    }

    /** Gives the index of the line end that ends it. */
    private int readStatement(int start, List<Literal> literals) {
        Deque<Boolean> inCall = new ArrayDeque<>();
        Matcher string = STRING_START.matcher(text);
        int at = start;
        for (boolean afterName = false; at < text.length() && !(isLineEnd(at) && inCall.isEmpty()); at++) {
            char c = text.charAt(at);
            if ((!afterName || !Character.isLetter(c))
                    && string.region(at, text.length()).lookingAt()) {
                at = readString(string, Boolean.TRUE.equals(inCall.peek()) ? new ArrayList<>() : literals) - 1;
            } else if (c == '#') {
                at = source.lineEnd(source.line(at)) - 1;
            } else if (c == '\\') {
                at += text.startsWith("\r\n", at + 1) ? 2 : 1;
            } else if ("([{".indexOf(c) >= 0) {
                inCall.push(afterName || Boolean.TRUE.equals(inCall.peek()));
            } else if (")]}".indexOf(c) >= 0) {
                inCall.poll();
            }
            afterName = Character.isJavaIdentifierPart(text.charAt(Math.min(at, text.length() - 1)));
        }
        return at;
    }

    private int readString(MatchResult opener, List<Literal> literals) {
        String prefix = opener.group(1).toLowerCase(Locale.ROOT);
        String quote = opener.group(2);
        int close = opener.end();
        while (close < text.length() && !text.startsWith(quote, close) && !(quote.length() == 1 && isLineEnd(close))) {
            close += text.charAt(close) != '\\' ? 1 : text.startsWith("\r\n", close + 1) ? 3 : 2;
        }
        if (!text.startsWith(quote, close)) {
            throw new UnreadableException("its string at line " + source.line(opener.start()) + " is never closed");
        }
        int end = close + quote.length();
        if (!prefix.contains("f")) {
            literals.add(new Literal(
                    new PythonString(source.span(opener.end(), close), prefix.contains("r"), quote),
                    text.startsWith(":", LinkGrammar.skipBlanks(text, end))));
        }
        return end;
    }

    private boolean isLineEnd(int at) {
        return text.charAt(at) == '\n' || text.charAt(at) == '\r';
    }
}
