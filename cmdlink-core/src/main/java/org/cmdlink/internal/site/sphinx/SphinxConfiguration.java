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
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.markup.markdown.LinkGrammar;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Extracts the string literals that a {@code conf.py} assigns or adds to each setting, without running the file. For
 * example, {@code extensions += ["myst_parser"]} adds one string to {@code extensions}.
 *
 * <p>It understands {@code =}, {@code +=}, {@code append}, {@code extend}, {@code update} and {@code add}. It ignores
 * f-strings, and strings that are arguments of any other call.
 */
final class SphinxConfiguration {
    /**
     * Matches the start of a statement that changes a setting, such as {@code name =}, {@code name: str =},
     * {@code name +=} or {@code name.append}. Group 1 is the name, and group 2 is set for a plain assignment.
     */
    private static final Pattern STATEMENT = Pattern.compile(
            "[ \\t]*+(\\w++)[ \\t]*+(?:(?::[^=\\r\\n]*+)?(=)(?!=)|\\+=|\\.(?:append|extend|update|add)(?=\\())");

    private static final Pattern STRING_START = Pattern.compile("(?i)([rubf]{0,2})(\"\"\"|'''|\"|')");

    private final Source source;
    private final String text;
    private final Json effective;
    private final Map<String, List<Literal>> settings = new HashMap<>();

    /** A string literal, and whether it is a key in a dict. */
    private record Literal(PythonString string, boolean key) {}

    /**
     * Parses a {@code conf.py}.
     *
     * @param effective the values that a running Sphinx has reported, which take precedence over the file's literals
     */
    SphinxConfiguration(Source source, Json effective) {
        this.source = source;
        this.effective = effective;
        text = source.text();
        Matcher statement = STATEMENT.matcher(text);
        for (int at = 0; at < text.length(); at++) {
            List<Literal> literals = new ArrayList<>();
            if (statement.region(at, text.length()).lookingAt()) {
                // An indented assignment may be conditional, so it adds to the earlier values and keeps them.
                boolean replaces = statement.group(2) != null && statement.start(1) == at;
                literals = replaces ? literals : settings.getOrDefault(statement.group(1), literals);
                settings.put(statement.group(1), literals);
                at = statement.end();
            }
            at = readStatement(at, literals);
        }
    }

    boolean has(String name) {
        return isEffective(name) || settings.containsKey(name);
    }

    /** Returns the string literals of a setting, except for dict keys. */
    List<PythonString> strings(String name) {
        return literals(name)
                .filter(literal -> !literal.key)
                .map(Literal::string)
                .toList();
    }

    List<String> texts(String name) {
        if (isEffective(name)) {
            return effective.get(name).strings();
        }
        return strings(name).stream().map(string -> string.value().text()).toList();
    }

    /** Returns a list or dict setting as a map. Each item of a list becomes a key whose value is the empty string. */
    Map<String, String> entries(String name) {
        Map<String, String> entries = new LinkedHashMap<>();
        if (isEffective(name)) {
            effective
                    .get(name)
                    .members()
                    .forEach((key, value) -> entries.put(key, value.string().orElse("")));
            return entries;
        }
        String key = null;
        for (Literal literal : literals(name).toList()) {
            String value = literal.string.value().text();
            entries.put(key == null || literal.key ? value : key, key == null || literal.key ? "" : value);
            key = literal.key ? value : null;
        }
        return entries;
    }

    private boolean isEffective(String name) {
        return effective.members().containsKey(name);
    }

    private Stream<Literal> literals(String name) {
        return settings.getOrDefault(name, List.of()).stream();
    }

    /**
     * Collects the string literals of a statement. Returns the index of the line break that ends it, or an index at or
     * past the end of the text.
     */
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

    /** Adds a string literal to the list unless it is an f-string, and returns the index after its closing quote. */
    private int readString(MatchResult opener, List<Literal> literals) {
        String prefix = opener.group(1).toLowerCase(Locale.ROOT);
        String quote = opener.group(2);
        int close = opener.end();
        while (close < text.length() && !text.startsWith(quote, close) && !(quote.length() == 1 && isLineEnd(close))) {
            if (text.charAt(close) == '\\') {
                close += text.startsWith("\r\n", close + 1) ? 3 : 2;
            } else {
                close++;
            }
        }
        if (!text.startsWith(quote, close)) {
            throw new UnreadableException("its string at line " + source.line(opener.start()) + " is never closed");
        }
        int end = close + quote.length();
        if (!prefix.contains("f")) {
            literals.add(new Literal(
                    new PythonString(source.span(opener.end(), close), prefix.contains("r"), quote),
                    text.startsWith(":", LinkGrammar.skipSpacesAndTabs(text, end))));
        }
        return end;
    }

    private boolean isLineEnd(int at) {
        return text.charAt(at) == '\n' || text.charAt(at) == '\r';
    }
}
