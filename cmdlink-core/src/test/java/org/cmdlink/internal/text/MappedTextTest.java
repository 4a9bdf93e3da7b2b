package org.cmdlink.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.cmdlink.testing.Sources;
import org.junit.jupiter.api.Test;

class MappedTextTest {
    private static final Pattern ENTITY = Pattern.compile("&amp;");

    @Test
    void aSliceKnowsItsOffsetsInTheSource() {
        MappedText slice = Sources.mapped("one two three").sliceFrom(4).slice(4, 9);

        assertThat(slice.text()).isEqualTo("three");
        assertThat(slice.span().start()).isEqualTo(8);
        assertThat(slice.span().end()).isEqualTo(13);
        assertThat(slice.isVerbatim()).isTrue();
    }

    @Test
    void aDecodedCharacterMapsToItsWholeEscape() {
        MappedText decoded = Sources.mapped("a&amp;b").replace(ENTITY, match -> "&");

        assertThat(decoded.text()).isEqualTo("a&b");
        assertThat(decoded.span(1, 2).text()).isEqualTo("&amp;");
        assertThat(decoded.span(2, 3).text()).isEqualTo("b");
        assertThat(decoded.isVerbatim()).isFalse();
        assertThat(decoded.sliceFrom(2).isVerbatim()).isTrue();
    }

    @Test
    void positionsSurviveTwoLayersOfEscapes() {
        MappedText decoded = Sources.mapped("x%26amp;y")
                .replace(Pattern.compile("%26"), match -> "&")
                .replace(ENTITY, match -> "&");

        assertThat(decoded.split("&")).extracting(part -> part.span().start()).containsExactly(0, 8);
        assertThat(decoded.span(1, 2).text()).isEqualTo("%26amp;");
    }

    @Test
    void splitKeepsEmptyPartsAndStopsAtTheLimit() {
        assertThat(Sources.mapped("a,,b,").split(","))
                .extracting(MappedText::text)
                .containsExactly("a", "", "b", "");
        assertThat(Sources.mapped("a=b=c").split("=", 2))
                .extracting(MappedText::text)
                .containsExactly("a", "b=c");
    }

    @Test
    void anEmptyResultKeepsItsPosition() {
        MappedText empty = Sources.mapped("ab   ").sliceFrom(2).strip();

        assertThat(empty.text()).isEmpty();
        assertThat(empty.span().start()).isEqualTo(5);
    }

    @Test
    void joinedLinesSpanTheIndentationThatWasRemoved() {
        List<MappedText> lines = Sources.mapped("a\r\n   b\rc").lines().stream()
                .map(MappedText::strip)
                .toList();

        MappedText joined = MappedText.ofLines(lines);

        assertThat(joined.text()).isEqualTo("a\nb\nc");
        assertThat(joined.span(1, 2).text()).isEqualTo("\r\n   ");
    }

    @Test
    void textFromAnotherDecoderMapsExactlyOutsideThePartThatDiffers() {
        MappedText decoded = Sources.mapped("ab%20cd").decodedAs("ab cd");

        assertThat(decoded.span(2, 3).text()).isEqualTo("%20");
        assertThat(decoded.span(3, 5).text()).isEqualTo("cd");
    }
}
