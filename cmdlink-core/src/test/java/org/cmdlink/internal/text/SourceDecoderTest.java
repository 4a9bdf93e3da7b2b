package org.cmdlink.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceDecoderTest {
    private static final Charset KOI8 = Charset.forName("KOI8-R");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkChoosesTheEncodingAndIsNotPartOfTheText(Charset charset) {
        byte[] bytes = "\uFEFFcafé".getBytes(charset);

        Source source = decode(KOI8, "a.md", bytes);

        assertThat(source.text()).isEqualTo("café");
        assertThat(source.encoding().encode(source.text())).isEqualTo(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void theUsualEncodingsAreRecognizedWithoutAMark(Charset charset) {
        assertThat(decode(null, "a.md", "a café".getBytes(charset)).encoding()).isEqualTo(new Encoding(charset, false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.xml  | <?xml version="1.0" encoding="KOI8-R"?>
            a.html | <!-- <meta charset="GBK"> --><meta charset="koi8-r">
            a.rst  | .. -*- coding: koi8-r -*-
            """)
    void aFileMayDeclareItsEncoding(String name, String declaration) {
        assertThat(decode(UTF_8, name, (declaration + "\nда").getBytes(KOI8)).text())
                .endsWith("да");
    }

    @Test
    void theSettingAppliesExceptToFormatsThatAreUtf8ByDefinition() {
        assertThat(decode(KOI8, "a.md", "да".getBytes(KOI8)).text()).isEqualTo("да");
        assertThat(decode(KOI8, "a.json", "да".getBytes(UTF_8)).text()).isEqualTo("да");
    }

    @Test
    void bytesThatContradictTheSettingAreRefused() {
        assertThatThrownBy(() -> decode(UTF_8, "a.md", "да".getBytes(KOI8)))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining("UTF-8");
    }

    private static Source decode(Charset setting, String name, byte[] bytes) {
        return new SourceDecoder(setting).decode(Path.of(name).toAbsolutePath(), name, bytes);
    }
}
