package org.cmdlink.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cmdlink.internal.format.JsLexer.Kind;
import org.cmdlink.internal.format.JsLexer.Token;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;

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

    private final Source source;
    private final List<Token> tokens = new ArrayList<>();
    private final List<Token> comments = new ArrayList<>();

    public TokenizedScript(Source source) {
        this.source = source;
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
        for (int i = 0; i < tokens.size(); i++) {
            tokens.get(i).substitutions().forEach(hole -> tokenize(hole.start() + 1, hole.end()));
        }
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

    public boolean isString(int index) {
        return index < tokens.size()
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
        JsLexer lexer = new JsLexer(source.text(), start);
        for (Token token = lexer.next(); token != null && token.end() <= end; token = lexer.next()) {
            (token.kind() == Kind.COMMENT ? comments : tokens).add(token);
        }
    }
}
