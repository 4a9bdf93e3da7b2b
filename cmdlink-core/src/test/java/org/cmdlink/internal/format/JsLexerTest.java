package org.cmdlink.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.UnreadableException;
import org.junit.jupiter.api.Test;

class JsLexerTest {
    @Test
    void splitsCodeIntoTokens() {
        assertThat(tokens("run('a\\'b', 12) // done"))
                .containsExactly(
                        "WORD run",
                        "PUNCTUATION (",
                        "STRING 'a\\'b'",
                        "PUNCTUATION ,",
                        "WORD 12",
                        "PUNCTUATION )",
                        "COMMENT // done");
    }

    @Test
    void aSlashStartsARegexOnlyWhereAValueIsExpected() {
        assertThat(tokens("return /['/]/")).containsExactly("WORD return", "REGEX /['/]/");
        assertThat(tokens("a / b / c")).containsExactly("WORD a", "PUNCTUATION /", "WORD b", "PUNCTUATION /", "WORD c");
    }

    @Test
    void aTemplateEndsAfterTheTemplatesAndBracesInsideIt() {
        assertThat(tokens("`a${ {b: `}`} }c` d")).containsExactly("TEMPLATE `a${ {b: `}`} }c`", "WORD d");
    }

    @Test
    void textInJsxOpensNeitherAStringNorAComment() {
        assertThat(tokens("<p>it's at https://a</p>; 'next'"))
                .filteredOn(token -> token.matches("(STRING|COMMENT) .*"))
                .containsExactly("STRING 'next'");
    }

    @Test
    void aQuoteThatItsLineDoesNotCloseHidesNothingAfterIt() {
        assertThat(tokens("\"a\n'b'")).containsExactly("PUNCTUATION \"", "WORD a", "STRING 'b'");
    }

    @Test
    void templatesThatAreNestedTooDeeplyAreRefused() {
        assertThatThrownBy(() -> tokens("`${".repeat(Limits.NESTING + 1))).isInstanceOf(UnreadableException.class);
    }

    private static List<String> tokens(String code) {
        JsLexer lexer = new JsLexer(code, 0);
        List<String> tokens = new ArrayList<>();
        for (JsLexer.Token token = lexer.next(); token != null; token = lexer.next()) {
            tokens.add(token.kind() + " " + code.substring(token.start(), token.end()));
        }
        return tokens;
    }
}
