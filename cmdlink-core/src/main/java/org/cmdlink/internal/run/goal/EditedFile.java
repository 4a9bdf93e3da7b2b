package org.cmdlink.internal.run.goal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** Applies a change to a file's text in memory, and preserves every byte outside the change. */
final class EditedFile {
    private EditedFile() {}

    /**
     * Returns the bytes that the file would have after the change. Does not write the file.
     *
     * @throws CmdlinkException if the file can't be read, or if encoding its text again would change other bytes
     */
    static byte[] bytesAfter(
            SourceReader reader, Path file, UnaryOperator<Source> decoding, UnaryOperator<String> change) {
        String name = reader.nameOf(file);
        try {
            byte[] bytes = SourceReader.readBytes(file);
            Source source = decoding.apply(reader.decoder().decode(file, name, bytes));
            // Some legacy encodings have two byte sequences for one character, so a round trip can change the bytes.
            if (!Arrays.equals(source.encoding().encode(source.text()), bytes)) {
                throw new UnreadableException("its text can't be saved in "
                        + source.encoding().charset() + " as the same bytes; save it as UTF-8");
            }
            return source.encoding().encode(change.apply(source.text()));
        } catch (UnreadableException e) {
            throw new CmdlinkException(name + ": can't change this file: " + e.getMessage());
        }
    }
}
