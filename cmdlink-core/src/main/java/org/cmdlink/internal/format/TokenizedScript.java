package org.cmdlink.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cmdlink.internal.format.JsLexer.Kind;
import org.cmdlink.internal.format.JsLexer.Token;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;

/** The tokens of a source file, those inside templates included. Of a Vue or Svelte component, only the scripts count. */
public final class TokenizedScript {
    private static final Pattern ELEMENT =
            Pattern.compile("(?s)<!--.*?(?:-->|\\z)|<script\\b(?:[^>\"]++|\"[^\"]*+\")*+>(.*?)(?:</script>|\\z)");

    private final Source source;
    private final List<Token> tokens = new ArrayList<>();
    private final List<Token> comments = new ArrayList<>();

    public TokenizedScript(Source source) {
        this.source = source;
        if (isComponent(source)) {
            ELEMENT.matcher(source.text())
                    .results()
                    .filter(found -> found.group(1) != null)
                    .forEach(found -> read(found.start(1), found.end(1)));
        } else {
            read(0, source.text().length());
        }
        // The code in a template comes after all else, so that the template stays beside its neighbours.
        for (int i = 0; i < tokens.size(); i++) {
            tokens.get(i).holes().forEach(hole -> read(hole.start() + 1, hole.end()));
        }
    }

    /** Whether a file is HTML with scripts in it. */
    public static boolean isComponent(Source source) {
        return source.name().endsWith(".vue") || source.name().endsWith(".svelte");
    }

    /** All but the comments. */
    public List<Token> tokens() {
        return tokens;
    }

    public List<Token> comments() {
        return comments;
    }

    /** The token at an index as it is written. Empty where there is none. */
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

    /** The text of the string or template at an index, in the parts before, between and after its holes. */
    public List<MappedText> parts(int index) {
        Token token = tokens.get(index);
        List<MappedText> parts = new ArrayList<>();
        int start = token.start() + 1;
        for (Token hole : token.holes()) {
            parts.add(unescaped(start, hole.start()));
            start = hole.end();
        }
        parts.add(unescaped(start, token.end() - 1));
        return parts;
    }

    private MappedText unescaped(int start, int end) {
        return JsString.unescape(MappedText.of(source.span(start, end)));
    }

    private void read(int start, int end) {
        JsLexer lexer = new JsLexer(source.text(), start);
        for (Token token = lexer.next(); token != null && token.end() <= end; token = lexer.next()) {
            (token.kind() == Kind.COMMENT ? comments : tokens).add(token);
        }
    }
}
