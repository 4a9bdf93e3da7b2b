package org.cmdlink.internal.catalog;

/**
 * A command or an id that an earlier release of its owner declared. A link to it is an error, unless something that was
 * read still declares it.
 *
 * @param owner the owner as messages name it, such as "the bundle org.eclipse.ui.ide"
 */
public record RemovedName(String id, String owner) implements Fact {}
