package org.cmdlink.internal.host.eclipse.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.testing.RandomText;
import org.eclipse.ui.internal.intro.impl.model.url.IntroURLParser;
import org.junit.jupiter.api.Test;

/** Holds the reading of Intro addresses to Eclipse's own parser. */
class IntroUrlTest {
    private static final List<String> PIECES =
            List.of("a", "/b.html", "+", "%20", "%3D", "%26", "%2520", "%C3%A9", "?", "$nl$", "(c)");

    private final RandomText generator = new RandomText();

    @Test
    void givesTheActionAndTheValuesThatEclipseDoes() throws UnparsableLinkException, IOException {
        for (int i = 0; i < RandomText.samples(2000); i++) {
            String href = IntroUrl.PREFIX + generator.any(List.of("showPage", "a/b", "")) + "?"
                    + generator.join(
                            3,
                            "&",
                            () -> generator.any(List.of("id=", "ID=", "url=", "standby=true&id="))
                                    + generator.join(3, "", () -> generator.any(PIECES))
                                    + generator.any(List.of("", "", "=")))
                    + generator.any(List.of("", "#top", "#&id=x"));
            URL url = URI.create(href).toURL();
            Properties expected = new IntroURLParser(href).getQueryParameters(url);
            IntroUrl read = IntroUrl.parse(MappedText.of(new Source(Path.of("a"), "a", href, Encoding.PLAIN_UTF_8)));

            assertThat("/" + read.action().text()).as(href).isEqualTo(url.getPath());
            assertThat(read.value("id").map(MappedText::text))
                    .as(href)
                    .isEqualTo(Optional.ofNullable(expected.getProperty("id")));
        }
    }
}
