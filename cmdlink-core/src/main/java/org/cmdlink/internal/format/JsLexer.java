package org.cmdlink.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * Splits JavaScript or TypeScript into tokens. It fails only when the nesting limit is exceeded. A quote or slash that
 * is not closed on its line, as in the text between JSX tags, is treated as punctuation.
 */
public final class JsLexer {
    /** The keywords after which a slash starts a regular expression instead of a division. */
    private static final Set<String> KEYWORDS_BEFORE_VALUE = Set.of(
            "return", "typeof", "case", "in", "of", "new", "delete", "void", "throw", "else", "do", "yield", "await");

    private final String text;
    private final int depth;
    private int at;
    private boolean expectsValue = true;

    /**
     * For each delimiter, the range that the last failed search for it covered. A literal that opens in that range is
     * treated as unclosed too, so that a line with many quotes is searched only once.
     */
    private final Map<Character, FailedSearch> failedSearches;

    private record FailedSearch(int start, int end) {}

    /** The kinds of token. A word is a name, a keyword or a number, and {@link #PUNCTUATION} is any other character. */
    public enum Kind {
        STRING,
        TEMPLATE,
        COMMENT,
        REGEX,
        WORD,
        PUNCTUATION
    }

    /**
     * A token. Its range includes its quotes, if it has any.
     *
     * @param substitutions the <code>${…}</code> substitutions of a template literal, each as one {@link Kind#PUNCTUATION} token
     */
    public record Token(Kind kind, int start, int end, List<Token> substitutions) {}

    public JsLexer(String text, int from) {
        this(text, from, 0, new HashMap<>());
    }

    private JsLexer(String text, int from, int depth, Map<Character, FailedSearch> failedSearches) {
        if (depth > Limits.NESTING) {
            throw UnreadableException.nestedTooDeep("its templates");
        }
        this.text = text;
        this.depth = depth;
        this.failedSearches = failedSearches;
        at = from;
    }

    /** Returns the index after the brace that closes the one at {@code open}, or -1 if it is never closed. */
    public int afterBraces(int open) {
        return new JsLexer(text, open, depth + 1, failedSearches).afterBraces();
    }

    /** Returns a lexer for another part of the same text, which does not repeat this one's failed searches. */
    public JsLexer from(int index) {
        return new JsLexer(text, index, depth, failedSearches);
    }

    /** Returns the next token, or null at the end of the text. */
    public @Nullable Token next() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        if (at >= text.length()) {
            return null;
        }
        Token token = read(at);
        at = token.end;
        if (token.kind != Kind.COMMENT) {
            // After "<", a slash belongs to a closing JSX tag.
            expectsValue = token.kind == Kind.PUNCTUATION
                    ? ")]}<".indexOf(text.charAt(token.start)) < 0
                    : token.kind == Kind.WORD
                            && token.end - token.start <= 6
                            && KEYWORDS_BEFORE_VALUE.contains(text.substring(token.start, token.end));
        }
        return token;
    }

    private int afterBraces() {
        int open = 0;
        for (Token token = next(); token != null; token = next()) {
            char punctuation = token.kind == Kind.PUNCTUATION ? text.charAt(token.start) : ' ';
            if (punctuation == '{') {
                open++;
            } else if (punctuation == '}') {
                open--;
            }
            if (open == 0) {
                return token.end;
            } else if (open > Limits.NESTING) {
                throw UnreadableException.nestedTooDeep("its braces");
            }
        }
        return -1;
    }

    private Token read(int start) {
        char c = text.charAt(start);
        if (text.startsWith("//", start) && !text.startsWith(":", start - 1)) {
            return token(Kind.COMMENT, start, lineEnd(start));
        } else if (text.startsWith("/*", start)) {
            int close = text.indexOf("*/", start + 2);
            return token(Kind.COMMENT, start, close < 0 ? text.length() : close + 2);
        } else if (c == '`') {
            return readTemplate(start);
        } else if (Character.isJavaIdentifierPart(c)) {
            int end = start;
            while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
                end++;
            }
            return token(Kind.WORD, start, end);
        }
        // A string never starts right after a letter, so such a quote is an apostrophe in JSX text.
        boolean quote =
                c == '"' || (c == '\'' && (expectsValue || start == 0 || !Character.isLetter(text.charAt(start - 1))));
        int end = quote || (c == '/' && expectsValue) ? findLiteralEnd(start) : -1;
        if (end < 0) {
            return token(Kind.PUNCTUATION, start, start + 1);
        }
        return token(quote ? Kind.STRING : Kind.REGEX, start, end);
    }

    private Token readTemplate(int start) {
        List<Token> holes = new ArrayList<>();
        int end = start + 1;
        while (end < text.length() && text.charAt(end) != '`') {
            if (text.startsWith("${", end)) {
                int close = afterBraces(end + 1);
                holes.add(token(Kind.PUNCTUATION, end, close < 0 ? text.length() : close));
                end = holes.get(holes.size() - 1).end;
            } else {
                end += text.charAt(end) == '\\' ? 2 : 1;
            }
        }
        return end < text.length()
                ? new Token(Kind.TEMPLATE, start, end + 1, holes)
                : token(Kind.COMMENT, start, text.length());
    }

    /**
     * Returns the index after the string or regular expression that opens at {@code start}, or -1 if it is not closed
     * on its line.
     */
    private int findLiteralEnd(int start) {
        char delimiter = text.charAt(start);
        FailedSearch failed = failedSearches.get(delimiter);
        if (failed != null && failed.start <= start && start < failed.end) {
            return -1;
        }
        boolean inClass = false;
        int i = start + 1;
        for (; i < text.length() && !isLineEnd(i); i++) {
            char c = text.charAt(i);
            if (c == '\\') {
                i += text.startsWith("\r\n", i + 1) ? 2 : 1;
            } else if (c == delimiter && !inClass) {
                return i + 1;
            } else if (delimiter == '/') {
                inClass = c == '[' || (inClass && c != ']');
            }
        }
        failedSearches.put(delimiter, new FailedSearch(start, i));
        return -1;
    }

    private int lineEnd(int from) {
        int end = from;
        while (end < text.length() && !isLineEnd(end)) {
            end++;
        }
        return end;
    }

    private boolean isLineEnd(int index) {
        return text.charAt(index) == '\n' || text.charAt(index) == '\r';
    }

    private static Token token(Kind kind, int start, int end) {
        return new Token(kind, start, end, List.of());
    }
}
