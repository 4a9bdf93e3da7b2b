package org.cmdlink.internal.format.script;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.cmdlink.internal.format.JsLexer;
import org.cmdlink.internal.format.JsLexer.Kind;
import org.cmdlink.internal.format.JsLexer.Token;
import org.cmdlink.internal.format.JsString;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * The tokens of a JavaScript or TypeScript file, including the code inside template literals. In a Vue or Svelte
 * component, only the {@code <script>} elements are read.
 */
public final class TokenizedScript {
    /**
     * Matches {@code <script lang="ts">…</script>} and captures its code. It also matches HTML comments, to skip them.
     */
    private static final Pattern SCRIPT_OR_COMMENT =
            Pattern.compile("(?s)<!--.*?(?:-->|\\z)|<script\\b(?:[^>\"]++|\"[^\"]*+\")*+>(.*?)(?:</script>|\\z)");

    /** A bracket below this depth encloses nothing, so that walking up from a token takes limited time. */
    private static final int DEEPEST_BRACKET = 1000;

    private final Source source;
    private final JsLexer lexer;
    private final List<Token> tokens = new ArrayList<>();
    private final List<Token> comments = new ArrayList<>();

    /** The index of the opening brace of each substitution, by its offset in the source. */
    private final Map<Integer, Integer> substitutionsByOffset = new HashMap<>();

    private final Lazy<Map<String, List<Integer>>> indexesByWord =
            Lazy.of(() -> index(at -> isWord(at) || sign(at) == '*', 0));
    private final Lazy<Map<String, List<Integer>>> indexesByLiteral = Lazy.of(() -> index(this::isString, 1));
    private final Map<String, List<Declaration>> declarationsByName = new ConcurrentHashMap<>();
    private final int[] partners;
    private final int[] parents;

    public TokenizedScript(Source source) {
        this.source = source;
        lexer = new JsLexer(source.text(), 0);
        if (isComponent(source)) {
            SCRIPT_OR_COMMENT
                    .matcher(source.text())
                    .results()
                    .filter(found -> found.group(1) != null)
                    .forEach(found -> tokenize(found.start(1), found.end(1)));
        } else {
            tokenize(0, source.text().length());
        }
        // The tokens inside template literals go at the end, so that each literal stays next to the tokens around it.
        Map<Integer, Integer> templatesByBrace = new HashMap<>();
        for (int i = 0; i < tokens.size(); i++) {
            for (Token hole : tokens.get(i).substitutions()) {
                substitutionsByOffset.put(hole.start(), tokens.size());
                templatesByBrace.put(tokens.size(), i);
                tokenize(hole.start() + 1, hole.end());
            }
        }
        partners = new int[tokens.size()];
        parents = new int[tokens.size()];
        matchBrackets(templatesByBrace);
    }

    public Source source() {
        return source;
    }

    /** Returns whether a file is a Vue or Svelte component, which is HTML with scripts in it. */
    public static boolean isComponent(Source source) {
        return source.name().endsWith(".vue") || source.name().endsWith(".svelte");
    }

    /** Returns all tokens except comments. */
    public List<Token> tokens() {
        return tokens;
    }

    public List<Token> comments() {
        return comments;
    }

    /** Returns the source text of the token at an index, or an empty string if the index is out of range. */
    public String text(int index) {
        return index < 0 || index >= tokens.size()
                ? ""
                : source.text()
                        .substring(tokens.get(index).start(), tokens.get(index).end());
    }

    /** Returns whether the token at an index has a text. */
    public boolean is(int index, String text) {
        if (index < 0 || index >= tokens.size()) {
            return false;
        }
        Token token = tokens.get(index);
        return token.end() - token.start() == text.length() && source.text().startsWith(text, token.start());
    }

    public boolean isAny(int index, Set<String> texts) {
        return !isString(index) && texts.contains(text(index));
    }

    /** Returns the character of a punctuation token, or a space for any other token and for an index out of range. */
    public char sign(int index) {
        return index >= 0 && index < tokens.size() && tokens.get(index).kind() == Kind.PUNCTUATION
                ? source.text().charAt(tokens.get(index).start())
                : ' ';
    }

    public boolean isSign(int index, String signs) {
        return signs.indexOf(sign(index)) >= 0;
    }

    public boolean isWord(int index) {
        return index >= 0 && index < tokens.size() && tokens.get(index).kind() == Kind.WORD;
    }

    /** Returns whether a token is the first of its line, which is where a statement without a semicolon ends. */
    public boolean startsLine(int index) {
        return index <= 0
                || index >= tokens.size()
                || source.line(tokens.get(index - 1).end() - 1)
                        != source.line(tokens.get(index).start());
    }

    /** Returns the index of the bracket that matches the one at an index. Any other token is its own partner. */
    public int partner(int index) {
        return index < 0 || index >= partners.length ? index : partners[index];
    }

    /**
     * Returns the index of the bracket that encloses a token, or -1 at the top level. The parent of a substitution's
     * braces is its template.
     */
    public int parent(int index) {
        return index < 0 || index >= parents.length ? -1 : parents[index];
    }

    /** Returns whether a token lies inside the bracket at {@code open}. Every token lies inside -1. */
    public boolean isInside(int index, int open) {
        int offset = tokens.get(index).start();
        return open < 0
                || (tokens.get(open).start() < offset
                        && offset < tokens.get(partner(open)).start());
    }

    /** Returns the indexes of the opening braces of a template's substitutions. */
    public List<Integer> substitutionsOf(int template) {
        return tokens.get(template).substitutions().stream()
                .map(hole -> requireNonNull(substitutionsByOffset.get(hole.start())))
                .toList();
    }

    /** Returns the indexes of the tokens that are a given word, or the sign {@code *}. */
    public List<Integer> indexesOf(String word) {
        return indexesByWord.get().getOrDefault(word, List.of());
    }

    /** Returns the indexes of the string literals that have a given text between their quotes. */
    public List<Integer> indexesOfLiteral(String text) {
        return indexesByLiteral.get().getOrDefault(text, List.of());
    }

    /** Returns every declaration of a name. */
    List<Declaration> declarationsOf(String name) {
        return declarationsByName.computeIfAbsent(
                name,
                unused -> indexesOf(name).stream()
                        .flatMap(at -> Declaration.at(this, at).stream())
                        .toList());
    }

    private Map<String, List<Integer>> index(IntPredicate wanted, int quoteLength) {
        Map<String, List<Integer>> indexes = new HashMap<>();
        for (int at = 0; at < tokens.size(); at++) {
            if (wanted.test(at)) {
                Token token = tokens.get(at);
                String text = source.text().substring(token.start() + quoteLength, token.end() - quoteLength);
                indexes.computeIfAbsent(text, unused -> new ArrayList<>()).add(at);
            }
        }
        return indexes;
    }

    /** Returns the source text from one token up to and including another. */
    public SourceSpan span(int first, int last) {
        return source.span(tokens.get(first).start(), tokens.get(last).end());
    }

    public boolean isString(int index) {
        return index >= 0
                && index < tokens.size()
                && (tokens.get(index).kind() == Kind.STRING || tokens.get(index).kind() == Kind.TEMPLATE);
    }

    /**
     * Returns the decoded text of the string or template literal at an index, split at its <code>${…}</code>
     * substitutions.
     */
    public List<MappedText> stringParts(int index) {
        Token token = tokens.get(index);
        List<MappedText> parts = new ArrayList<>();
        int start = token.start() + 1;
        for (Token hole : token.substitutions()) {
            parts.add(unescaped(start, hole.start()));
            start = hole.end();
        }
        parts.add(unescaped(start, token.end() - 1));
        return parts;
    }

    private MappedText unescaped(int start, int end) {
        return JsString.unescape(MappedText.of(source.span(start, end)));
    }

    private void tokenize(int start, int end) {
        JsLexer part = lexer.from(start);
        for (Token token = part.next(); token != null && token.end() <= end; token = part.next()) {
            (token.kind() == Kind.COMMENT ? comments : tokens).add(token);
        }
    }

    /** A closing bracket without a partner, as in the text between JSX tags, is ignored. */
    private void matchBrackets(Map<Integer, Integer> templatesByBrace) {
        int open = -1;
        int[] depths = new int[tokens.size()];
        for (int at = 0; at < tokens.size(); at++) {
            char sign = sign(at);
            partners[at] = at;
            parents[at] = sign == '{' ? templatesByBrace.getOrDefault(at, open) : open;
            depths[at] = parents[at] < 0 ? 0 : depths[parents[at]] + 1;

            int kind = ")]}".indexOf(sign);
            if ("([{".indexOf(sign) >= 0 && depths[at] < DEEPEST_BRACKET) {
                open = at;
            } else if (kind >= 0) {
                int match = open;
                // A brace also closes the parentheses and square brackets that were left open inside it.
                while (sign == '}' && isSign(match, "([")) {
                    match = parents[match];
                }
                if (sign(match) == "([{".charAt(kind)) {
                    partners[at] = match;
                    partners[match] = at;
                    parents[at] = parents[match];
                    open = isString(parents[match]) ? -1 : parents[match];
                }
            }
        }
    }
}
