package org.cmdlink.internal.text;

import java.nio.file.Path;

/**
 * An error or a warning about a catalog, a baseline or another file that configures a run.
 *
 * @param location what the console shows before the text, such as {@code cmdlink.yaml:3:5}
 * @param line the line that an editor marks, which is 1 if the message is about the whole file
 */
public record FileMessage(Path file, String location, int line, int column, String text) {
    public static FileMessage about(Path file, String name, String text) {
        return new FileMessage(file, name, 1, 1, text);
    }

    public static FileMessage atLine(Source source, int line, String text) {
        return new FileMessage(source.path(), source.name() + ":" + line, line, 1, text);
    }

    @Override
    public String toString() {
        return location + ": " + text;
    }
}
