package org.cmdlink.internal.run.goal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** Changes a file's text, and keeps every byte that the change does not touch. */
final class EditedFile {
    private EditedFile() {}

    /**
     * Gives the bytes of a file after a change.
     *
     * @throws CmdlinkException if other bytes would change too
     */
    static byte[] bytes(SourceReader reader, Path file, UnaryOperator<Source> decoding, UnaryOperator<String> change) {
        String name = reader.nameOf(file);
        try {
            byte[] bytes = SourceReader.bytes(file);
            Source source = decoding.apply(reader.decoder().decode(file, name, bytes));
            // Some legacy encodings have two spellings of one character.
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
