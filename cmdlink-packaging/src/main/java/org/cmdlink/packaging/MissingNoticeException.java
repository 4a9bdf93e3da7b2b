package org.cmdlink.packaging;

/** Stops the build, because a package would contain a library whose licence is not known. */
final class MissingNoticeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    MissingNoticeException(String message) {
        super(message);
    }
}
