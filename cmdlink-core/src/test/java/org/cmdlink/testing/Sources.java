package org.cmdlink.testing;

import java.nio.file.Path;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;

/** Creates sources that exist only in memory. */
public final class Sources {
    private Sources() {}

    public static Source of(String text) {
        return new Source(Path.of("a.txt").toAbsolutePath(), "a.txt", text, Encoding.PLAIN_UTF_8);
    }

    public static MappedText mapped(String text) {
        return MappedText.of(of(text));
    }
}
