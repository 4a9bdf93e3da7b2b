package org.cmdlink.internal.catalog;

/**
 * Something that a host learned from a manifest and that does not fit the catalog format, such as the folder of a VS
 * Code extension. The host stores it with {@link Declarations#addFact}, and its checks look it up by its class with
 * {@link CommandIndex#facts}.
 */
public interface Fact {}
