package org.cmdlink.internal.catalog;

import java.nio.file.Path;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.text.FileMessage;

/**
 * A {@link Fact} that an import is the output of a Maven build which is missing or older than its sources. No link may
 * pass on it, but a project without links is not affected.
 *
 * @param container the imported folder or jar
 * @param message what is wrong and what to run, at the position of the import
 */
public record OutdatedExport(Path container, FileMessage message) implements Fact {
    /** Thrown when a link would be checked against such an export. */
    public static final class InUseException extends CmdlinkException {
        private static final long serialVersionUID = 1;

        private final transient Path container;

        private InUseException(OutdatedExport export) {
            super(export.message.toString());
            container = export.container;
        }

        public Path container() {
            return container;
        }
    }

    /** Throws {@link InUseException} if the index has an outdated export. */
    public static void requireNoneIn(CommandIndex index) {
        index.facts(OutdatedExport.class).stream().findFirst().ifPresent(export -> {
            throw new InUseException(export);
        });
    }
}
