package org.cmdlink.internal.host.vscode.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Link;
import org.cmdlink.Result;
import org.cmdlink.Rule;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What VS Code 1.139.1 was seen to make of each destination and each welcome text. */
class VsCodeSyntaxTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '»', quoteCharacter = '´', textBlock = """
            command:a.b                                           » a.b []
            command:a.b?                                          » a.b []
            command:a.b?%5B%22x%22%2C2%5D                         » a.b ["x",2]
            command:a.b?["x",2]                                   » a.b ["x",2]
            command:a.b?%22x%22                                   » a.b ["x"]
            command:a.b?3                                         » a.b [3]
            command:a.b?null                                      » a.b [null]
            command:a.b?{"k":1}                                   » a.b [{"k":1}]
            command:a.b?[["x"]]                                   » a.b [["x"]]
            command:a.b?x                                         » a.b [] malformed
            command:a.b?k=v                                       » a.b [] malformed
            command:a.b?['x']                                     » a.b [] malformed
            command:a.b?["x",]                                    » a.b [] malformed
            command:a.b?%255B%2522x%2522%255D                     » a.b ["x"]
            command:a.b?%25255B%252522x%252522%25255D             » a.b [] malformed
            command:a.b?%5B%22a%2520b%22%5D                       » a.b ["a b"]
            command:a.b?%5B%22100%25%22%5D                        » a.b ["100%"]
            command:a.b?%5B%22100%25%20a%2520b%22%5D              » a.b ["100% a%20b"]
            command:a.b?%5B%22a%2522b%22%5D                       » a.b ["a%22b"]
            command:a.b?["a+b"]                                   » a.b ["a+b"]
            command:a.b?["p.e#w"]                                 » a.b [] malformed
            command:a.b?["p.e%23w"]                               » a.b ["p.e#w"]
            command:a.b?["a?b&c"]                                 » a.b ["a?b&c"]
            command:a%2Eb                                         » a.b []
            COMMAND:a.b                                           » a.b []
            command://a.b                                         » malformed
            command:///a.b                                        » malformed
            command:toSide:a.b                                    » a.b [] malformed
            command: a.b                                          » ´ a.b []´
            command:a.b?[{"$mid":1,"scheme":"file","path":"/t"}]  » a.b [{"$mid":1,"scheme":"file","path":"/t"}]
            """)
    void aDestinationIsDecodedAsVsCodeDoes(String href, String expected) {
        assertThat(outcome("a.html", "<a href=\"" + HtmlText.escapeAttribute(href) + "\">"))
                .isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '»', quoteCharacter = '´', textBlock = """
            [a](command:x?["p q"])   » malformed
            [a](command:x?["f(1)"])  » x [] malformed
            [a] (command:x)          » malformed
            [a](command:x "t")       » x []
            [a](command:x 't')       » x []
            [a [b]](command:x)       » malformed
            [a]](command:x)          » malformed
            [a](<command:x>)         » ´´
            [](command:x)            » ´´
            `[a](command:x)`         » x []
            [a](command:x )          » malformed
            [a](command:x?["p"])     » x ["p"]
            """)
    void welcomeTextIsNotMarkdown(String text, String expected) {
        assertThat(outcome(
                        "package.json",
                        "{\"contributes\": {\"viewsWelcome\": [{\"contents\": " + Json.quote(text) + "}]}}"))
                .isEqualTo(expected);
    }

    private String outcome(String file, String text) {
        Result result = new Sandbox(folder)
                .write("package.json", "{\"engines\": {\"vscode\": \"*\"}}")
                .write(file, text)
                .verify();
        Stream<String> links = result.links().stream()
                .map(link -> link.command() + " "
                        + Json.array(link.arguments().stream()
                                .map(Link.Argument::json)
                                .toList()));
        Stream<String> mistakes = result.problems().stream()
                .filter(problem -> problem.rule() == Rule.MALFORMED_LINK)
                .map(problem -> "malformed");
        return Stream.concat(links, mistakes).collect(Collectors.joining(" "));
    }
}
