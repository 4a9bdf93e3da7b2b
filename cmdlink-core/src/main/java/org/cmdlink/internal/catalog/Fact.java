package org.cmdlink.internal.catalog;

/**
 * Data from a catalog or a manifest that does not fit the model of commands, such as the folder of a VS Code extension.
 * It is stored with {@link Declarations#addFact}, and looked up by its class with {@link CommandIndex#facts}. Code that
 * the general checks call belongs in {@link HostServices} instead.
 */
public interface Fact {}
